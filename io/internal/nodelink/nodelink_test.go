package nodelink_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/nodelink"
)

var read = foreigntest.Reader(nodelink.Read)

func TestRead(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "D3: ends are positions",
			Text: `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}`,
			Want: "a b e1:b-a",
			Note: "read as positions",
		},
		{
			Name: "NetworkX: numbers are ids",
			Text: `{"directed": true, "edges": [{"source": 1, "target": 0, "pdr": 0.5}],
"nodes": [{"id": 1}, {"id": 0}]}`,
			Want: "1 0 e1:1>0(p=0.5)",
		},
		{
			Name: "numbers that match ids in quotes",
			Text: `{"nodes": ["1", "0"], "links": [[0, 1]]}`,
			Want: "1 0 e1:0-1",
		},
		{
			Name: "repeated names are only labels",
			Text: `{"nodes": [{"name": "a"}, {"name": "a"}]}`,
			Want: "0(label=a) 1(label=a)",
		},
		{
			Name: "tuples as ids, and y upwards",
			Text: `{"nodes": [{"id": [0, 1], "pos": [3, 4]}, {"id": [1, 1], "pos": [0, -2, [9]]}],
"links": [{"source": [0, 1], "target": [1, 1]}]}`,
			Want: "0,1(x=3 y=-4) 1,1(x=0 y=2) e1:0,1-1,1",
		},
		{
			Name: "whole nodes as ends",
			Text: `{"nodes": ["a", "b"], "links": [{"source": {"id": "a"}, "target": {"name": "b"}}]}`,
			Want: "a b e1:a-b",
		},
		{
			Name: "Cytoscape",
			Text: `{"elements": {"nodes": [{"data": {"id": "a"}, "position": {"x": 1, "y": 2}}],
"edges": [{"data": {"id": "k", "source": "a", "target": "a", "p": null}}]}}`,
			Want: "a(x=1 y=2) k:a-a",
		},
		{
			Name: "nested values are ignored",
			Text: `{"nodes": [{"id": "a", "tags": [1], "style": {}}]}`,
			Want: "a",
			Note: `"tags", "style"`,
		},
		{
			Name: "comments",
			Text: "{\"nodes\": [\"a\",], // by hand\n}",
			Want: "a",
			Note: "Comments were skipped",
		},
	})
}

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{
			"{\"nodes\": [{}],\n\"links\": [{\"source\": 0, \"target\": 1}]}",
			"line 2: a link ends at position 1, but the nodes run from 0 to 0",
		},
		{`{"colour": "red"}`, `neither the key "netrel"`},
		{"[1]", `neither the key "netrel"`},
		{`{"adjacency": [[]]}`, `"adjacency" is not in the node-link form`},
		{`{"nodes": []} {}`, "more text after the network"},
		{"{\"nodes\": [\"a\",\n\"a\"]}", `line 2: the vertex id "a" is used twice`},
		{"{\"nodes\": [\n", "line 2: the file ends"},
		{`{"directed": "maybe", "nodes": []}`, "neither true nor false"},
		{strings.Repeat(`{"graph": `, 300) + "{}", "nested"},
	})
}

func TestResembles(t *testing.T) {
	for start, want := range map[string]bool{
		`{"nodes"`: true,
		"a b {}":   false,
	} {
		if got := nodelink.Resembles([]byte(start)); got != want {
			t.Errorf("%q: got %v", start, got)
		}
	}
}

func TestWrite(t *testing.T) {
	const edges = `[
    {"id": "e1", "source": "a", "target": "b", "q": 1e-9, "delay": 1},
    {"id": "e1_back", "source": "b", "target": "a", "q": 1e-9, "delay": 1, "netrel_reverse_of": "e1"},
    {"id": "e2", "source": "b", "target": "a", "delay": 1}
  ]`
	foreigntest.Writer(nodelink.Write).Writes(t, `{
  "directed": true,
  "multigraph": true,
  "graph": {"name": "N", "netrel_design": "{\"netrel\": 1, \"name\": \"N\", \"vertices\": []}"},
  "nodes": [
    {"id": "a", "label": "A&ü", "x": 1, "y": 2, "delay": 0, "relays": false},
    {"id": "b", "delay": 0}
  ],
  "edges": `+edges+`,
  "links": `+edges+`
}
`)
}

func TestRoundTrip(t *testing.T) { foreigntest.RoundTrips(t, nodelink.Write, read) }
