package graphml_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/graphml"
)

var read = foreigntest.Reader(graphml.Read)

func TestRead(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "prefixes, keys, defaults and clashing ids",
			Text: `<?xml version="1.1" encoding="ISO-8859-1"?>
<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">
<g:key id="r" for="edge" attr.name="Reliability"><g:default>0.9</g:default></g:key>
<g:key id="l" for="all" attr.name="latency"/><g:key id="w" for="edge" attr.name="weight"/>
<g:graph edgedefault="undirected">
<g:edge id="0" source="0" target="1"><g:data key="l">2,5</g:data><g:data key="w">7</g:data></g:edge>
<g:node id="0"><g:data key="label">K&ouml;ln</g:data></g:node><g:node id="1"><g:port name="p"/></g:node>
<g:edge id="k" source="1" target="0" directed="true"><g:data key="r">50%</g:data></g:edge>
<g:edge id="k" source="1" target="1"/>
</g:graph></g:graphml>`,
			Want: "edge(p=0.9) 0(label=Köln) 1 e1:0-1(delay=2.5) k:1>0(p=0.5) e3:1-1",
			Note: `"weight" could mean anything`,
		},
		{
			Name: "a default for all",
			Text: `<graphml><key id="cost"><default>2</default></key><graph><node id="a"/></graph></graphml>`,
			Want: "vertex(cost=2) edge(cost=2) a",
			Note: `no "edgedefault"`,
		},
		{
			Name: "a nested graph inherits the direction",
			Text: `<graphml><graph edgedefault=" Directed ">
<node id="a"><graph><node id="b"/><edge source="a" target="b"/></graph></node>
<edge source="b" target="a" directed="false"/></graph></graphml>`,
			Want: "a b e1:a>b e2:b-a",
		},
		{
			Name: "two graphs",
			Text: `<graphml><graph><node id="a"/></graph><graph><node id="b"/></graph></graphml>`,
			Want: "a",
			Note: "more than one graph",
		},
	})
}

func TestYEd(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "centres, labels and group boxes",
			Text: `<graphml xmlns:y="y"><key id="g" yfiles.type="nodegraphics"/><graph>
<node id="box" yfiles.foldertype="group"><graph><node id="a"><data key="g"><y:ShapeNode>
<y:Geometry x="10" y="20" width="30" height="10"/><y:NodeLabel> A <y:LabelModel/></y:NodeLabel>
<y:Geometry x="0" y="0"/><y:NodeLabel>closed</y:NodeLabel></y:ShapeNode></data></node></graph></node>
</graph></graphml>`,
			Want: "a(label=A x=25 y=25)",
			Note: "Left out 1 group box",
		},
		{
			Name: "a group box with an edge is a vertex",
			Text: `<graphml><graph><node id="box" yfiles.foldertype="group"/><node id="a"/>
<edge source="a" target="box"/></graph></graphml>`,
			Want: "box a e1:a-box",
		},
		{
			Name: "arrows decide the direction",
			Text: `<graphml><graph edgedefault="directed"><node id="a"/><node id="b"/>
<edge source="a" target="b"><data><Arrows source="none" target="none"/></data></edge>
<edge source="a" target="b"><data><Arrows target="standard"/></data></edge>
<edge source="a" target="b"><data><Arrows source="delta" target="none"/></data></edge>
<edge source="a" target="b"><data><Arrows source="delta" target="delta"/></data></edge>
</graph></graphml>`,
			Want: "a b e1:a-b e2:a>b e3:b>a e4:a-b",
		},
	})
}

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"<graphml>\n<graph><node id='a'></graph>", "line 2: element <node> closed by </graph>"},
		{
			"<?xml\nversion='1.0'?><graph><node id='a'/>\n<node id='a'/></graph>",
			`line 3: the vertex id "a" is used twice`,
		},
		{"<graph>\n<edge source='a'/></graph>", "line 2: an edge needs both"},
		{"<graph><hyperedge/></graph>", "a <hyperedge> cannot be read"},
		{"<html></html>", "no GraphML <graph>"},
		{"<graphml>" + strings.Repeat("<a>", 1000), "nested"},
		{`<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>`, "entity"},
	})
}

func TestDeclaredEncoding(t *testing.T) {
	for text, want := range map[string]string{
		`<?xml version="1.0" encoding='Shift_JIS'?>`: "Shift_JIS",
		`<?xml version="1.0"?><a encoding="x"/>`:     "",
		"from,to":                                    "",
	} {
		if got := graphml.DeclaredEncoding([]byte(text)); got != want {
			t.Errorf("%s declares %q, want %q", text, got, want)
		}
	}
}

func TestResembles(t *testing.T) {
	for start, want := range map[string]bool{
		`<?xml version="1.0"?><graphml>`: true,
		"<html>":                         false,
		"graphml,to":                     false,
	} {
		if got := graphml.Resembles([]byte(start)); got != want {
			t.Errorf("%q: got %v", start, got)
		}
	}
}

func TestEveryKeysDefaultApplies(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "flags, lengths, directions and the graph's own",
			Text: `<graphml><key id="r" for="node" attr.name="relays"><default>false</default></key>
<key id="l" attr.name="length"><default>7</default></key>
<key id="d" for="edge" attr.name="directed"><default>true</default></key>
<key id="c" for="graph" attr.name="crs"><default>epsg:4326</default></key>
<graph edgedefault="undirected"><node id="a"><data key="x">1</data><data key="y">2</data></node>
<node id="b"><data key="r">true</data></node><edge source="a" target="b"/>
<edge source="a" target="b" directed="false"><data key="l">2</data></edge></graph></graphml>`,
			Want: "a(x=0 y=0 relays=false) b(relays=true) e1:a>b(length=7) e2:a-b(length=2)",
		},
		{
			Name: "a plain vertex that holds a graph",
			Text: `<graphml><graph><node id="g"><graph><node id="a"/></graph></node></graph></graphml>`,
			Want: "g a", Warning: `nothing reaches them: "g"`,
		},
	})
	read.Refuses(t, [][2]string{{`<graphml><graph edgedefault="both"/></graphml>`, `"edgedefault" is "both"`}})
}

func TestAStreetListedBothWaysIsNoPairOfParallelLinks(t *testing.T) {
	read.Reads(t, []foreigntest.Case{{
		Name: "OSMnx",
		Text: `<graphml><graph edgedefault="directed"><edge source="a" target="b"><data key="oneway">False</data></edge>
<edge source="b" target="a"><data key="oneway">False</data></edge>
<edge source="b" target="c"><data key="oneway">False</data></edge>
<edge source="c" target="d"><data key="oneway">[False, True]</data></edge></graph></graphml>`,
		Want: "a b c d e1:a>b e2:b>a e3:b-c e4:c>d", Note: "2 edges stayed one-way",
	}})
}

func TestWrite(t *testing.T) {
	foreigntest.Writer(graphml.Write).Writes(t, `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="graph-name" for="graph" attr.name="name" attr.type="string"/>
  <key id="graph-netrel_design" for="graph" attr.name="netrel_design" attr.type="string"/>
  <key id="node-label" for="node" attr.name="label" attr.type="string"/>
  <key id="node-x" for="node" attr.name="x" attr.type="double"/>
  <key id="node-y" for="node" attr.name="y" attr.type="double"/>
  <key id="node-delay" for="node" attr.name="delay" attr.type="double"/>
  <key id="node-relays" for="node" attr.name="relays" attr.type="boolean"/>
  <key id="edge-q" for="edge" attr.name="q" attr.type="double"/>
  <key id="edge-delay" for="edge" attr.name="delay" attr.type="double"/>
  <key id="edge-netrel_reverse_of" for="edge" attr.name="netrel_reverse_of" attr.type="string"/>
  <graph edgedefault="directed">
    <data key="graph-name">N</data><data key="graph-netrel_design">`+
		`{&#34;netrel&#34;: 1, &#34;name&#34;: &#34;N&#34;, &#34;vertices&#34;: []}</data>
    <node id="a"><data key="node-label">A&amp;ü</data><data key="node-x">1</data><data key="node-y">2</data>`+
		`<data key="node-delay">0</data><data key="node-relays">false</data></node>
    <node id="b"><data key="node-delay">0</data></node>
    <edge id="e1" source="a" target="b"><data key="edge-q">1e-9</data><data key="edge-delay">1</data></edge>
    <edge id="e1_back" source="b" target="a"><data key="edge-q">1e-9</data><data key="edge-delay">1</data>`+
		`<data key="edge-netrel_reverse_of">e1</data></edge>
    <edge id="e2" source="b" target="a"><data key="edge-delay">1</data></edge>
  </graph>
</graphml>
`)
}

func TestRoundTrip(t *testing.T) { foreigntest.RoundTrips(t, graphml.Write, read) }
