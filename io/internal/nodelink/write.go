package nodelink

import (
	"bytes"
	"fmt"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/io/internal/foreign"
)

func quote(text string) []byte {
	quoted, _ := jsontext.AppendQuote(nil, text) // it replaces invalid UTF-8 as it reports it
	return quoted
}

// Write gives a network as node-link JSON, one component a line.
func Write(x *foreign.Exported) ([]byte, error) {
	var out bytes.Buffer
	allDirected := x.AllDirected()
	fmt.Fprintf(&out, "{\n  \"directed\": %t,\n  \"multigraph\": true,\n", allDirected)
	fmt.Fprintf(&out, `  "graph": {"name": %s, %q: %s}`, quote(x.Name), foreign.SettingsAttribute, quote(x.Settings))
	for sort, items := range x.Items {
		fmt.Fprintf(&out, ",\n  %q: [", [2]string{foreign.Vertices: "nodes", foreign.Edges: "links"}[sort])
		for i, item := range items {
			if i > 0 {
				out.WriteByte(',')
			}
			fmt.Fprintf(&out, "\n    {\"id\": %s", quote(item.ID))
			if foreign.Sort(sort) == foreign.Edges {
				fmt.Fprintf(&out, `, "source": %s, "target": %s`, quote(item.From), quote(item.To))
			}
			if item.Directed && !allDirected {
				out.WriteString(`, "directed": true`)
			}
			for _, a := range item.Attributes {
				if foreign.TypeOf(a.Name) == foreign.Text {
					a.Value = string(quote(a.Value))
				}
				fmt.Fprintf(&out, ", %q: %s", a.Name, a.Value)
			}
			out.WriteByte('}')
		}
		out.WriteString("\n  ]")
	}
	out.WriteString("\n}\n")
	return out.Bytes(), nil
}
