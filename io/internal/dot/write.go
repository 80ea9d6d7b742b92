package dot

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// DOT itself has an escape only for the quote. A backslash is doubled so that it
// cannot swallow one, and % is hidden because Graphviz keeps names that start with it for itself.
var (
	escaper   = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "%", `\%`)
	unescaper = strings.NewReplacer(`\\`, `\`, `\%`, "%")
	// In a label, Graphviz reads backslashes and character references.
	labelEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "<", "&lt;", "\n", `\n`)
)

// shapeAttribute holds a Weibull shape, since to Graphviz "shape" is the outline of a node.
const shapeAttribute = "weibull_shape"

// quote gives a string in continued lines, since Graphviz limits the length of each.
// Pieces joined by + would take it quadratic time.
func quote(text string, escape *strings.Replacer) string {
	const piece = 2000
	var pieces []string
	for runes := range slices.Chunk([]rune(text), piece) {
		pieces = append(pieces, escape.Replace(string(runes)))
	}
	return `"` + strings.Join(pieces, "\\\n") + `"`
}

// Write gives a network as DOT.
func Write(x *foreign.Exported) ([]byte, error) {
	var out bytes.Buffer
	kind, joint := "graph", "--"
	if x.AnyDirected {
		kind, joint = "digraph", "->"
	}
	if x.AnyDirected && x.AnyUndirected {
		x.Notes = append(x.Notes, "Two-way edges were written with dir=none. "+
			"Graphviz draws them so, but a tool that ignores \"dir\", such as NetworkX, will take them for one-way.")
	}
	fmt.Fprintf(&out, "%s %s {\n", kind, quote(x.Name, escaper))
	fmt.Fprintf(&out, "  %s=%s\n", foreign.SettingsAttribute, quote(x.Settings, escaper))
	for _, v := range x.Items[foreign.Vertices] {
		list := attributeList(v)
		left, down := v.Value("x"), v.Value("y")
		if left != "" && down != "" {
			list = append(list, fmt.Sprintf(`pos="%s,%s"`, left, strings.TrimPrefix("-"+down, "--")))
		}
		fmt.Fprintf(&out, "  %s [%s]\n", quote(v.ID, escaper), strings.Join(list, ", "))
	}
	for _, e := range x.Items[foreign.Edges] {
		list := append(attributeList(e), "id="+quote(e.ID, escaper))
		if x.AnyDirected && !e.Directed {
			list = append(list, "dir=none")
		}
		from, to := quote(e.From, escaper), quote(e.To, escaper)
		fmt.Fprintf(&out, "  %s %s %s [%s]\n", from, joint, to, strings.Join(list, ", "))
	}
	out.WriteString("}\n")
	return out.Bytes(), nil
}

func attributeList(item foreign.Item) (list []string) {
	for _, a := range item.Attributes {
		switch a.Name {
		case "label":
			list = append(list, "label="+quote(a.Value, labelEscaper))
		case "x", "y":
		case "shape":
			list = append(list, shapeAttribute+"="+quote(a.Value, escaper))
		default:
			list = append(list, a.Name+"="+quote(a.Value, escaper))
		}
	}
	return list
}
