package graphml

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a builder cannot fail
	return out.String()
}

var (
	elements = [2]string{foreign.Vertices: "node", foreign.Edges: "edge"}
	types    = [...]string{foreign.Text: "string", foreign.Number: "double", foreign.Flag: "boolean"}
)

// Write gives a network as GraphML.
func Write(x *foreign.Exported) ([]byte, error) {
	x.SplitTwoWayEdges()
	var out bytes.Buffer
	out.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	declare := func(element, name string, kind foreign.ValueType) {
		const key = `  <key id="%[1]s-%[2]s" for="%[1]s" attr.name="%[2]s" attr.type="%[3]s"/>` + "\n"
		fmt.Fprintf(&out, key, element, name, types[kind])
	}
	data := func(element string, attributes ...foreign.Attribute) {
		for _, a := range attributes {
			fmt.Fprintf(&out, `<data key="%s-%s">%s</data>`, element, a.Name, escaped(a.Value))
		}
	}
	declare("graph", "name", foreign.Text)
	declare("graph", foreign.SettingsAttribute, foreign.Text)
	for sort, names := range x.Names {
		for _, name := range names {
			declare(elements[sort], name, foreign.TypeOf(name))
		}
	}
	edgeDefault := "undirected"
	if x.AllDirected() {
		edgeDefault = "directed"
	}
	fmt.Fprintf(&out, "  <graph edgedefault=%q>\n    ", edgeDefault)
	data("graph", foreign.Attribute{Name: "name", Value: x.Name})
	data("graph", foreign.Attribute{Name: foreign.SettingsAttribute, Value: x.Settings})
	for sort, items := range x.Items {
		for _, item := range items {
			fmt.Fprintf(&out, "\n    <%s id=\"%s\"", elements[sort], escaped(item.ID))
			if foreign.Sort(sort) == foreign.Edges {
				fmt.Fprintf(&out, ` source="%s" target="%s"`, escaped(item.From), escaped(item.To))
			}
			out.WriteString(">")
			data(elements[sort], item.Attributes...)
			out.WriteString("</" + elements[sort] + ">")
		}
	}
	out.WriteString("\n  </graph>\n</graphml>\n")
	return out.Bytes(), nil
}
