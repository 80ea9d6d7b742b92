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

// Write gives a network as node-link JSON, one component a line. The edges are listed twice,
// since NetworkX looks for "edges" from version 3.6 on, and earlier versions and D3 for "links".
func Write(x *foreign.Exported) ([]byte, error) {
	x.SplitTwoWayEdges()
	var out bytes.Buffer
	fmt.Fprintf(&out, "{\n  \"directed\": %t,\n  \"multigraph\": true,\n", x.AllDirected())
	fmt.Fprintf(&out, `  "graph": {"name": %s, %q: %s},`, quote(x.Name), foreign.SettingsAttribute, quote(x.Settings))
	fmt.Fprintf(&out, "\n  \"nodes\": %s,", list(x.Items[foreign.Vertices]))
	fmt.Fprintf(&out, "\n  \"edges\": %[1]s,\n  \"links\": %[1]s\n}\n", list(x.Items[foreign.Edges]))
	return out.Bytes(), nil
}

func list(items []foreign.Item) []byte {
	out := bytes.NewBufferString("[")
	for i, item := range items {
		if i > 0 {
			out.WriteByte(',')
		}
		fmt.Fprintf(out, "\n    {\"id\": %s", quote(item.ID))
		if item.From != "" {
			fmt.Fprintf(out, `, "source": %s, "target": %s`, quote(item.From), quote(item.To))
		}
		for _, a := range item.Attributes {
			if foreign.TypeOf(a.Name) == foreign.Text {
				a.Value = string(quote(a.Value))
			}
			fmt.Fprintf(out, ", %q: %s", a.Name, a.Value)
		}
		out.WriteByte('}')
	}
	out.WriteString("\n  ]")
	return out.Bytes()
}
