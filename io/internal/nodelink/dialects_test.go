package nodelink_test

import (
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

var dialects = []foreigntest.Case{
	{
		Name: "graphology: mixed, with an attribute named like an end",
		Text: `{"options": {"type": "mixed"}, "nodes": [{"key": "a", "attributes": {"id": 7}}, {"key": "b"}], "edges": [
{"key": "k", "source": "a", "target": "b", "attributes": {"source": "survey"}},
{"source": "a", "target": "b", "undirected": true}]}`,
		Want: "a b k:a>b e2:a-b",
	},
	{
		Name: "graphology: no options",
		Text: `{"nodes": [{"key": "a", "attributes": {}}], "edges": [{"source": "a", "target": "a"}]}`,
		Want: "a e1:a>a", Warning: "graphology",
	},
	{
		Name: "vis.js: each edge's arrows",
		Text: `{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"from": 1, "to": 2, "arrows": "to"},
{"from": 1, "to": 2, "arrows": {"from": {"enabled": true}, "to": false}}, {"from": 1, "to": 2, "arrows": "to, from"},
{"from": 1, "to": 2, "arrows": ["middle"]}, {"from": 1, "to": 2}]}`,
		Want: "1 2 e1:1>2 e2:2>1 e3:1-2 e4:1>2 e5:1-2", Note: "no direction for 1 link",
	},
	{
		Name: "vis.js: arrows in the options",
		Text: `{"data": {"nodes": ["a", "b"], "edges": [{"from": "a", "to": "b"},
{"from": "a", "to": "b", "arrows": ""}]},
"options": {"nodes": {"shape": "dot"}, "edges": {"width": 2, "arrows": {"to": {"scaleFactor": 2}}}}}`,
		Want: "a b e1:a>b e2:a-b",
	},
	{
		Name: "sigma",
		Text: `{"settings": {"defaultEdgeType": "arrow"}, "nodes": ["a", "b"],
"edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "a", "type": "doubleArrow"}]}`,
		Want: "a b e1:a>b e2:b-a",
	},
	{
		Name: "JGF: one-way by default",
		Text: `{"graphs": [{"nodes": {"a": {"metadata": {"p": 0.5}}, "b": {}},
"edges": [{"source": "a", "target": "b"}, {"source": "a", "target": "b", "directed": false}]}, {"nodes": {}}]}`,
		Want: "a(p=0.5) b e1:a>b e2:a-b", Note: "more than one graph", Warning: "JSON Graph Format",
	},
	{
		Name: "Cytoscape: a list of elements, a group and a style",
		Text: `{"elements": [{"data": {"id": "room"}}, {"data": {"id": "a", "parent": "room"}}, {"data": {"id": "b"}},
{"data": {"source": "a", "target": "b"}}, {"data": {"source": "a", "target": "b"}, "classes": ["x", "both"]},
{"data": {"id": "k", "source": "a", "target": "b"}}],
"style": [{"selector": "edge", "style": {"target-arrow-shape": "triangle"}},
{"selector": "edge.both", "css": {"source-arrow-shape": "vee"}},
{"selector": "#k, edge:selected", "style": {"targetArrowShape": "none"}},
{"selector": "edge[w > 1]", "style": {"target-arrow-shape": "none"}}]}`,
		Want: "a b e1:a>b e2:a-b k:a-b", Note: "1 group box", Warning: "edge[w > 1]",
	},
	{
		Name: "Cytoscape: a group with a link",
		Text: `[{"data": {"id": "g"}}, {"data": {"id": "a", "parent": "g"}}, {"data": {"source": "a", "target": "g"}}]`,
		Want: "g a e1:a-g", Warning: `not joined to its members: "g"`,
	},
	{
		Name: "Python's numbers",
		Text: `{"nodes": [{"id": "NaN", "label": NaN, "mttf": Infinity, "mttr": 2}],
"links": [["NaN", "NaN", {"p": NaN, "score": -Infinity, "label": "\"Infinity"}]]}`,
		Want: `NaN(p=1) e1:NaN-NaN(label="Infinity)`, Note: "NaN was read as no value",
	},
	{
		Name: "D3: positions beside numbers for ids",
		Text: `{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}`,
		Want: "1 2 e1:1-2", Warning: "read as positions",
	},
	{
		Name: "D3: ids or positions",
		Text: `{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 1, "target": 2}]}`,
		Want: "1 2 3 e1:1-2", Warning: "could also be positions",
	},
	{
		Name: "NetworkX: keys are no ids",
		Text: `{"multigraph": true, "nodes": ["a"], "links": [{"source": "a", "target": "a", "key": 0}]}`,
		Want: "a e1:a-a",
	},
	{
		Name: "two lists",
		Text: `{"nodes": ["a", "b"], "links": [["a", "b"]], "edges": [["b", "a"]]}`,
		Want: "a b e1:a-b e2:b-a", Warning: "2 different lists",
	},
}

func TestDialects(t *testing.T) { read.Reads(t, dialects) }

func TestContradictionsAreRefused(t *testing.T) {
	read.Refuses(t, [][2]string{
		{`{"directed": false, "options": {"type": "directed"}, "nodes": []}`, "both directed and undirected"},
		{`{"netrel_design": "{\"netrel\": 1, \"vertices\": []}", "links": [[1, 2]], "edges": [[2, 1]]}`, "now differ"},
		{`{"edges": {"a": ["b"]}}`, "not in the node-link form"},
		{"{\"links\": [\n{\"source\": 1, \"target\": 2, \"undirected\": 3}]}", `line 2: "undirected"`},
		{"{\"links\": [\n{\"source\": 1, \"target\": 2, \"delay\": Infinity}]}", `to "2": "delay"`},
	})
}

func FuzzRead(f *testing.F) { read.Fuzz(f, dialects) }
