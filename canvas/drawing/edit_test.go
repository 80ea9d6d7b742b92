package drawing_test

import (
	"reflect"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func TestNewIDsAvoidEverythingThatHasOne(t *testing.T) {
	d := parsed(t, `"vertices": [{"id": "v2"}], "notes": [{"id": "v3"}], "risks": [{"id": "e1"}]`)
	added := []string{
		d.AddVertex(drawing.Point{}), d.AddEdge("v2", "v4"), d.AddRisk([]string{"v2"}), d.AddNote(drawing.Point{}, "a"),
	}
	prints(t, added, "[v4 e2 risk1 note1]")
	is(t, d.Risk("risk1"), `{"id":"risk1","p":0.999,"members":["v2"]}`)
	if d.Vertex("e2") != nil || d.Edge("v2") != nil || d.Risk("v2") != nil {
		t.Error("something was found by the id of another sort")
	}
}

func TestFillIDsNamesEdgesByTheirPlace(t *testing.T) {
	d := parsed(t, `"edges": [{}, {"id": "e3"}, {}, {}], "notes": [{}], "sources": [{"area": {}}]`)
	prints(t, d.IDs(), "[e1 e3 e4 e5 note1 area1]")
}

func TestFindVertices(t *testing.T) {
	d := parsed(t, `"vertices": [{"id": "a", "label": "b"}, {"id": "b", "label": "Hub"},
		{"id": "c", "label": "Twin"}, {"id": "d", "label": "Twin"}]`)
	ids, _ := d.FindVertices("b", "Hub", "a")
	prints(t, ids, "[b b a]")
	_, err := d.FindVertices("Twin")
	says(t, err, `2 vertices have the label "Twin"; use an id, such as "c" or "d"`)
	_, err = d.FindVertices("z")
	says(t, err, `no vertex has the id or label "z"`)
}

func TestRemoveLeavesNoMentionAndSparesTheOriginalOfAClone(t *testing.T) {
	const keys = `"vertices": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
		"edges": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"}, {"from": "c", "to": "a"}],
		"radio": {"blocked": [["a", "c"], ["a", "b"]]},
		"sources": [{"members": ["c"]}], "targets": [{"members": ["c", "b"], "need": 2}],
		"risks": [{"id": "duct", "members": ["e2"]}, {"id": "flood", "members": ["e3", "a"]}],
		"correlations": [{"members": ["a", "e2", "e1"], "matrix": [[1, 0.1, 0.2], [0.1, 1, 0.3], [0.2, 0.3, 1]]},
			{"members": ["b", "c"], "rho": 0.5}],
		"phases": [{"absent": ["duct", "c", "e1"], "overrides": {"e3": {}}, "targets": [{"members": ["c", "a"]}]}]`
	original := parsed(t, keys)
	d := original.Clone()
	d.Remove("c")
	prints(t, d.IDs(), "[a b e1 flood]")
	prints(t, d.Radio.Blocked, "[[a b]]")
	is(t, [][]drawing.Group{d.Sources, d.Targets}, `[[],[{"members":["b"],"need":1}]]`)
	is(t, d.Correlations, `[{"members":["a","e1"],"matrix":[[1,0.2],[0.2,1]]}]`)
	is(t, d.Phases, `[{"absent":["e1"],"targets":[{"members":["a"]}]}]`)
	if !reflect.DeepEqual(original, parsed(t, keys)) {
		t.Error("editing a clone changed the original")
	}
	d.Uncorrelate([]string{"a"})
	is(t, d.Correlations, `[]`)
}

const annotated = `"vertices": [{"id": "a", "x": 0.1, "y": 1, "z": 5}, {"id": "b"}],
	"notes": [{"x": 1, "y": 2}], "sources": [{"area": {"x": 1, "y": 2, "width": 3, "height": 4}}],
	"background": {"x": 1, "y": 2, "width": 3, "height": 4}`

func TestMoveShiftsOnlyWhatIsNamedAndPlaced(t *testing.T) {
	d := parsed(t, annotated)
	d.Move([]string{"a", "b", "area1"}, drawing.Point{X: 0.2, Y: -1})
	is(t, d.Vertices, `[{"id":"a","x":0.3,"y":0,"z":5},{"id":"b"}]`)
	is(t, d.Sources[0].Area, `{"id":"area1","x":1.2,"y":1,"width":3,"height":4}`)
	is(t, d.Notes, `[{"id":"note1","text":"","x":1,"y":2}]`)
}

func TestRescaleLeavesHeightsAndTheOriginalAlone(t *testing.T) {
	original := parsed(t, annotated)
	d := original.Clone()
	d.Rescale(3)
	is(t, d.Vertices, `[{"id":"a","x":0.3,"y":3,"z":5},{"id":"b"}]`)
	is(t, d.Sources[0].Area, `{"id":"area1","x":3,"y":6,"width":9,"height":12}`)
	is(t, d.Notes, `[{"id":"note1","text":"","x":3,"y":6}]`)
	is(t, d.Background, `{"x":3,"y":6,"width":9,"height":12,"image":""}`)
	if !reflect.DeepEqual(original, parsed(t, annotated)) {
		t.Error("rescaling a clone changed the original")
	}
}

func TestAlignAndDistribute(t *testing.T) {
	d := parsed(t, `"vertices": [{"id": "a", "x": 10, "y": 8}, {"id": "b", "x": 0, "y": 0}, {"id": "c", "x": 1, "y": 1},
		{"id": "d", "x": 99, "y": 99}]`)
	d.Distribute([]string{"a", "b", "c"}, drawing.Horizontal)
	d.Align([]string{"a", "b", "c"}, drawing.Vertical, 0.5)
	d.Distribute([]string{"d"}, drawing.Vertical)
	prints(t, positions(d), "[{10 4} {0 4} {5 4} {99 99}]")
}

func TestSetDirectedLeavesOutWhatTheDefaultSays(t *testing.T) {
	d := triangle()
	d.Defaults.Edge.Directed = drawing.Some(true)
	d.SetDirected(&d.Edges[0], true)
	d.SetDirected(&d.Edges[1], false)
	is(t, []any{d.Edges[0].Directed, d.Edges[1].Directed}, "[null,false]")
}

func TestOpposites(t *testing.T) {
	const both = `{"from": "a", "to": "b"}, {"from": "b", "to": "c", "p": 0.5}, {"from": "a", "to": "a"},
		{"from": "b", "to": "a"}, {"from": "c", "to": "b", "p": 0.4}, {"from": "a", "to": "c", "directed": true}`
	d := parsed(t, `"edges": [`+both+`]`)
	prints(t, d.ListsBothWays(), "true")
	d.MergeOpposites()
	prints(t, links(d), "a-b b>c a-a c>b a>c")
	prints(t, d.ListsBothWays(), "false")
	prints(t, parsed(t, `"edges": [`+both+`, {"from": "a", "to": "b"}]`).ListsBothWays(), "false")
	prints(t, drawing.New().ListsBothWays(), "false")
}

func TestToggleAndRegroup(t *testing.T) {
	groups := drawing.Toggle([]drawing.Group{{Name: "G", Members: []string{"g"}}}, "a")
	groups = drawing.Toggle(groups, "b")
	is(t, groups, `[{"name":"G","members":["g"]},{"members":["a","b"]}]`)
	groups = drawing.Regroup(groups, drawing.Group{Name: "H", Members: []string{"g", "a"}})
	is(t, groups, `[{"name":"G","members":["g"]},{"members":["b"]},{"name":"H","members":["g","a"]}]`)
	is(t, drawing.Toggle(groups, "g"), `[{"members":["b"]},{"name":"H","members":["a"]}]`)
}

func TestTargetAllOthers(t *testing.T) {
	d := triangle()
	d.TargetAllOthers()
	is(t, d.Groups(drawing.Target), `[{"members":["v2","v3"]}]`)
	*d.Groups(drawing.Source) = []drawing.Group{{Members: []string{"v1", "v2", "v3"}}}
	d.TargetAllOthers()
	is(t, d.Targets, `[{"members":["v1","v2","v3"]}]`)
}
