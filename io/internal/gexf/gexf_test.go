package gexf_test

import (
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/gexf"
)

var read = foreigntest.Reader(gexf.Read)

var cases = []foreigntest.Case{
	{
		Name: "Gephi: attributes, defaults, positions and directions",
		Text: `<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph defaultedgetype="directed">
<attributes class="node"><attribute id="0" title="relays"><default>false</default></attribute></attributes>
<attributes class="edge"><attribute id="0" title="Availability"><default>0.9</default></attribute></attributes>
<nodes><node id="a" label="A"><viz:position x="1" y="2" z="0"/></node>
<node id="b"><attvalues><attvalue for="0" value="true"/></attvalues></node></nodes>
<edges><edge id="k" source="a" target="b" weight="2"/><edge source="a" target="b" type="mutual" label="L"/>
<edge source="b" target="a" type="Undirected"><attvalues><attvalue for="0" value="0.5"/></attvalues></edge>
</edges></graph></gexf>`,
		Want: "edge(p=0.9) a(label=A x=1 y=-2 relays=false) b(relays=true) k:a>b e2:a-b(label=L) e3:b-a(p=0.5)",
		Note: `"weight" could mean anything`,
	},
	{
		Name: "groups, nested and by parent",
		Text: `<gexf><graph><nodes><node id="g"><nodes><node id="a"/></nodes></node><node id="h"/><node id="b" pid="h"/>
<node id="i"/><node id="c"><parents><parent for="i"/></parents></node></nodes>
<edges><edge source="a" target="b"/></edges></graph></gexf>`,
		Want: "a b c e1:a-b", Note: `no "defaultedgetype"`,
	},
	{
		Name: "values that change",
		Text: `<gexf><graph mode="dynamic"><nodes><node id="a"><attvalues>
<attvalue for="p" value="0.9" start="1" end="2"/><attvalue for="p" value="0.8" start="2"/>
</attvalues></node></nodes></graph></gexf>`,
		Want: "a(p=0.8)", Warning: "changes over time (first at line 2)",
	},
}

func TestRead(t *testing.T) { read.Reads(t, cases) }

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"<gexf/>", "holds no GEXF <graph>"},
		{"<gexf><graph>\n<edge type='up'/></graph></gexf>", `line 2: the edge type "up"`},
		{"<gexf><graph><node id='a'/>\n<node id='a'/>\n</graph></gexf>", `line 2: the vertex id "a" is used twice`},
		{"<gexf><graph>\n<edge source='a'/></graph></gexf>", "line 2: an edge needs both"},
	})
}

func TestResembles(t *testing.T) {
	if !gexf.Resembles([]byte("<?xml?>\n<gexf>")) || gexf.Resembles([]byte("<graphml>")) {
		t.Error("GEXF is not told from GraphML")
	}
}

func FuzzRead(f *testing.F) { read.Fuzz(f, cases) }
