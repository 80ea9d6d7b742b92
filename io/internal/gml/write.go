package gml

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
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

func isLabel(a foreign.Attribute) bool { return a.Name == "label" }

func shownName(v foreign.Item) string { return cmp.Or(v.Value("label"), v.ID) }

// distinctLabels gives each vertex a label of its own, since NetworkX names vertices by those.
func distinctLabels(vertices []foreign.Item) []string {
	uses, taken := map[string]int{}, map[string]bool{}
	for _, v := range vertices {
		uses[shownName(v)]++
		taken[shownName(v)] = true
	}
	labels := make([]string, len(vertices))
	for i, v := range vertices {
		labels[i] = shownName(v)
		if uses[labels[i]] > 1 {
			labels[i] = foreign.FreeName(labels[i]+" ("+v.ID+")", taken)
		}
	}
	return labels
}

// Write gives a network as GML.
func Write(x *foreign.Exported) ([]byte, error) {
	x.SplitTwoWayEdges()
	var out bytes.Buffer
	digit := map[bool]int{true: 1}
	fmt.Fprintf(&out, "graph [\n  directed %d\n  multigraph 1\n", digit[x.AllDirected()])
	fmt.Fprintf(&out, "  name %s\n  %s %s\n", quote(x.Name), foreign.SettingsAttribute, quote(x.Settings))
	finish := func(item foreign.Item) {
		fmt.Fprintf(&out, " %s %s", idAttribute, quote(item.ID))
		for _, a := range item.Attributes {
			fmt.Fprintf(&out, " %s %s", a.Name, literal(a))
		}
		out.WriteString(" ]\n")
	}
	number := make(map[string]int, len(x.Items[foreign.Vertices]))
	labels, relabelled := distinctLabels(x.Items[foreign.Vertices]), false
	for i, v := range x.Items[foreign.Vertices] {
		number[v.ID] = i
		fmt.Fprintf(&out, "  node [ id %d label %s", i, quote(labels[i]))
		if labels[i] != shownName(v) {
			relabelled = true
			fmt.Fprintf(&out, " %s %s", labelAttribute, quote(shownName(v)))
		}
		v.Attributes = slices.DeleteFunc(slices.Clone(v.Attributes), isLabel)
		finish(v)
	}
	if relabelled {
		x.Notes = append(x.Notes, "NetworkX needs labels to differ, so each repeated one was given its vertex's id, "+
			"in brackets. netrel reads the labels back as they were.")
	}
	for _, e := range x.Items[foreign.Edges] {
		fmt.Fprintf(&out, "  edge [ source %d target %d", number[e.From], number[e.To])
		finish(e)
	}
	out.WriteString("]\n")
	return out.Bytes(), nil
}
