package gml

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// quote gives a GML string, which is ASCII with character references.
func quote(text string) string {
	var out strings.Builder
	out.WriteByte('"')
	for _, r := range text {
		if r < ' ' || r > '~' || r == '"' || r == '&' || r == '\\' {
			fmt.Fprintf(&out, "&#%d;", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String() + `"`
}

func literal(a foreign.Attribute) string {
	switch foreign.TypeOf(a.Name) {
	case foreign.Text:
		return quote(a.Value)
	case foreign.Flag:
		return map[string]string{"false": "0", "true": "1"}[a.Value]
	default:
		mantissa, exponent, scientific := strings.Cut(a.Value, "e")
		if scientific && !strings.Contains(mantissa, ".") {
			return mantissa + ".0e" + exponent // a real needs its point
		}
		return a.Value
	}
}

// Write gives a network as GML.
func Write(x *foreign.Exported) ([]byte, error) {
	var out bytes.Buffer
	digit := map[bool]int{true: 1}
	allDirected := x.AllDirected()
	fmt.Fprintf(&out, "graph [\n  directed %d\n  multigraph 1\n", digit[allDirected])
	fmt.Fprintf(&out, "  name %s\n  %s %s\n", quote(x.Name), foreign.SettingsAttribute, quote(x.Settings))
	finish := func(item foreign.Item) {
		fmt.Fprintf(&out, " %s %s", idAttribute, quote(item.ID))
		for _, a := range item.Attributes {
			fmt.Fprintf(&out, " %s %s", a.Name, literal(a))
		}
		out.WriteString(" ]\n")
	}
	number := make(map[string]int, len(x.Items[foreign.Vertices]))
	for i, v := range x.Items[foreign.Vertices] {
		number[v.ID] = i
		fmt.Fprintf(&out, "  node [ id %d", i)
		if v.Value("label") == "" { // NetworkX wants a label
			out.WriteString(" label " + quote(v.ID))
		}
		finish(v)
	}
	for _, e := range x.Items[foreign.Edges] {
		fmt.Fprintf(&out, "  edge [ source %d target %d", number[e.From], number[e.To])
		if e.Directed && !allDirected {
			out.WriteString(" directed 1")
		}
		finish(e)
	}
	out.WriteString("]\n")
	return out.Bytes(), nil
}
