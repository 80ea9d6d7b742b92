package gml_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/gml"
)

var read = foreigntest.Reader(gml.Read)

func TestRead(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "loose layout, comments and letter case",
			Text: `Creator some tool 1.0
# a comment
graph[directed 1 edge[source 1 target "b" reliability 9E-1] stats [ deep [ x 1 ] ]
 node [ id 1 ] Node [ ID "b" ] ]`,
			Want: "1 b e1:1>b(p=0.9)",
		},
		{
			Name: "escapes in strings",
			Text: `graph [ node [ id 1 label "a \"b\" &amp; [c] &#252;" ] ]`,
			Want: `1(label=a "b" & [c] ü)`,
		},
		{
			Name: "a string that ends in a backslash",
			Text: `graph [ node [ id 1 label "C:\" ] ]`,
			Want: `1(label=C:\)`,
		},
		{
			Name: "own position before that of the graphics",
			Text: "graph [ node [ id 1 x 5 graphics [ x 1 y 2 Line [ x 9 ] ] ] ]",
			Want: "1(x=5 y=2)",
		},
		{
			Name: "labels as ids",
			Text: `graph [ node [ label "a" ] node [ label "b" ] edge [ from "a" to "b" ] ]`,
			Want: "a b e1:a-b",
		},
		{
			Name: "arrows decide the direction",
			Text: `graph [ directed 1 node [ id 1 ] node [ id 2 ]
edge [ source 1 target 2 graphics [ arrow "first" ] ] edge [ source 1 target 2 graphics [ arrow "both" ] ]
edge [ source 1 target 2 graphics [ sourceArrow "none" targetArrow "delta" ] ]
edge [ source 1 target 2 graphics [ fill "#000000" ] ] ]`,
			Want: "1 2 e1:2>1 e2:1-2 e3:1>2 e4:1>2",
		},
		{
			Name: "yEd draws no arrow unless it lists one",
			Text: `Creator "yFiles" graph [ directed 1
node [ id 0 isGroup 1 ] node [ id 1 isGroup 1 ] node [ id 2 ]
edge [ source 1 target 2 graphics [ fill "#000000" ] ] ]`,
			Want: "1 2 e1:1-2",
			Note: "Left out 1 group box",
		},
		{
			Name: "two graphs",
			Text: "graph [ node [ id 1 ] ] graph [ node [ id 2 ] ]",
			Want: "1",
			Note: "more than one graph",
		},
	})
}

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"graph [\n node [ id 1 ]", "line 2: the file ends before its last ]"},
		{"graph [\n\n node [ label \"a ] ]", "line 3: a quote is never closed"},
		{"graph [ node [ id ] ]", `the key "id" has no value`},
		{"graph [ [ ] ]", "found [ where a key should be"},
		{"graph [ directed maybe ]", "neither true nor false"},
		{"graph [ node [ id 1 ]\nnode [ id 1 ] ]", `line 2: the vertex id "1" is used twice`},
		{"graph [ name \"a\nb\"\nedge [ source 1 ] ]", "line 3: an edge needs both of its ends"},
		{"Version 1", "the file holds no GML graph"},
		{"graph [" + strings.Repeat("a [", 1000), "nested more than 200 deep"},
	})
}

func TestResembles(t *testing.T) {
	for start, want := range map[string]bool{
		"graph [":                        true,
		"Creator \"a{b\"\nGRAPH\n[":      true,
		"# {\ngraph[":                    true,
		"digraph {\n graph [rankdir=LR]": false,
		"graph,to\na,b":                  false,
	} {
		if got := gml.Resembles([]byte(start)); got != want {
			t.Errorf("%q: got %v", start, got)
		}
	}
}

func TestWrite(t *testing.T) {
	foreigntest.Writer(gml.Write).Writes(t, `graph [
  directed 1
  multigraph 1
  name "N"
  netrel_design "{&#34;netrel&#34;: 1, &#34;name&#34;: &#34;N&#34;, &#34;vertices&#34;: []}"
  node [ id 0 label "A&#38;&#252;" netrel_id "a" x 1 y 2 delay 0 relays 0 ]
  node [ id 1 label "b" netrel_id "b" delay 0 ]
  edge [ source 0 target 1 netrel_id "e1" q 1.0e-9 delay 1 ]
  edge [ source 1 target 0 netrel_id "e1_back" q 1.0e-9 delay 1 netrel_reverse_of "e1" ]
  edge [ source 1 target 0 netrel_id "e2" delay 1 ]
]
`)
}

func TestRepeatedLabelsAreMadeToDifferAndComeBack(t *testing.T) {
	d := foreigntest.Design(t, `{"netrel": 1, "vertices": [{"id": "a", "label": "b"}, {"id": "b"},
{"id": "c", "label": "b (a)"}]}`)
	text := foreigntest.Writer(gml.Write).Export(t, d)
	for _, label := range []string{`"b (a)_"`, `"b (b)"`, `"b (a)"`} {
		if strings.Count(text, " label "+label) != 1 {
			t.Errorf("the label %s is not once in %s", label, text)
		}
	}
	read.Reads(t, []foreigntest.Case{{Name: "back", Text: text, Want: "a(label=b) b c(label=b (a))"}})
}

func TestCytoscapesArrowsAndNestedLists(t *testing.T) {
	read.Reads(t, []foreigntest.Case{{
		Name: "arrows",
		Text: `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 data [ p 0.5 ]
graphics [ source_arrow 3 target_arrow 0 ] ] ]`,
		Want: "1 2 e1:2>1", Note: `"data list"`,
	}})
}

func TestRoundTrip(t *testing.T) { foreigntest.RoundTrips(t, gml.Write, read) }
