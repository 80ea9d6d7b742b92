package files_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
)

// outline sums up a network in one line: its vertices, then its edges with their values in force.
func outline(d *drawing.Design) string {
	var parts []string
	for _, v := range d.Vertices {
		parts = append(parts, strings.TrimSuffix(v.ID+":"+v.Label, ":"))
	}
	for _, e := range d.Edges {
		joint, values := map[bool]string{false: "-", true: ">"}[d.IsDirected(&e)], d.EdgeValues(&e)
		parts = append(parts, fmt.Sprintf("%s=%s%s%s(%s; %v)", e.ID, e.From, joint, e.To, words.Failure(values.Failure), values.Delay.Or(0)))
	}
	return strings.Join(parts, " ")
}

func readsAs(t *testing.T, name, text, want string) *files.Opened {
	t.Helper()
	opened := read(t, name, text)
	if got := outline(opened.Design); got != want {
		t.Errorf("%s reads as\n%s, want\n%s", name, got, want)
	}
	return opened
}

func TestGraphMLKeysDefaultsAndIDs(t *testing.T) {
	opened := readsAs(t, "x.graphml", `<?xml version="1.1" encoding="ISO-8859-1"?>
<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">
<g:key id="r" for="edge" attr.name="Reliability"><g:default>0.9</g:default></g:key>
<g:key id="l" for="all" attr.name="latency"/><g:key id="w" for="edge" attr.name="weight"/><g:key id="n" for="node" attr.name="label"/>
<g:graph edgedefault="undirected">
<g:edge id="0" source="0" target="1"><g:data key="l">2,5</g:data><g:data key="w">7</g:data></g:edge>
<g:node id="0"><g:data key="n">K`+"\xf6"+`ln</g:data></g:node><g:node id="1"/>
<g:edge id="k" source="1" target="0" directed="true"><g:data key="r">50%</g:data></g:edge>
<g:edge id="k" source="1" target="1"/>
</g:graph></g:graphml>`, "0:Köln 1 e1=0-1(p = 0.9; 2.5) k=1>0(p = 0.5; 1) e3=1-1(p = 0.9; 1)")
	noted(t, opened.Notes, `"weight" could mean anything`)
}

func TestYEdGroupsLabelsAndArrows(t *testing.T) {
	node := func(id, label string) string {
		return `<node id="` + id + `"><data key="g"><y:ShapeNode><y:Geometry x="10" y="20" width="30" height="30"/><y:NodeLabel>` +
			label + `<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`
	}
	edge := func(source, target string) string {
		return `<edge source="a" target="b"><data key="g"><y:Arrows source="` + source + `" target="` + target + `"/></data></edge>`
	}
	opened := readsAs(t, "x.graphml", `<graphml xmlns:y="y"><key id="g" yfiles.type="nodegraphics"/><graph edgedefault="directed">`+
		`<node id="box" yfiles.foldertype="group"><graph>`+node("a", "A")+`</graph></node>`+node("b", "B")+
		edge("none", "none")+edge("none", "standard")+edge("delta", "none")+edge("delta", "delta")+`</graph></graphml>`,
		"a:A b:B e1=a-b(never fails; 1) e2=a>b(never fails; 1) e3=b>a(never fails; 1) e4=a-b(never fails; 1)")
	if at, _ := opened.Design.Vertices[0].Position(); at != (drawing.Point{X: 25, Y: 35}) {
		t.Errorf("the centre is at %v", at)
	}
}

func TestMapAcrossTheDateLineStaysWhole(t *testing.T) {
	place := func(id string, latitude, longitude float64) string {
		return fmt.Sprintf(`<node id=%q><data key="Latitude">%v</data><data key="Longitude">%v</data></node>`, id, latitude, longitude)
	}
	d := read(t, "x.graphml", `<graphml><graph>`+place("west", 0.5, 179.5)+place("east", -0.5, -179.5)+`</graph></graphml>`).Design
	const degree = 111_195
	if east, _ := d.Vertices[1].Position(); math.Hypot(east.X-degree, east.Y-degree) > 1 {
		t.Errorf("a degree east and south is at %v", east)
	}
}

func TestBadGraphMLIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"<graphml>\n<graph><node id='a'></graph>":                          "line 2",
		"<graphml><graph><node id='a'/>\n<node id='a'/></graph></graphml>": `line 2: the vertex id "a" is used twice`,
		"<graphml><graph><hyperedge/></graph></graphml>":                   "hyperedge",
		"<html></html>": "no GraphML",
		"<graphml>" + strings.Repeat("<a>", 1000):                                     "nested",
		`<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>`: "entity",
	} {
		refused(t, "x.graphml", text, want)
	}
}
