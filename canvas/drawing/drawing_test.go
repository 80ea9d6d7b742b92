package drawing_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func triangle() *drawing.Design {
	d := drawing.New()
	a, b, c := d.AddVertex(drawing.Point{}), d.AddVertex(drawing.Point{X: 3}), d.AddVertex(drawing.Point{X: 3, Y: 4})
	d.AddEdge(a, b)
	d.AddEdge(b, c)
	d.AddEdge(c, a)
	d.Sources, d.Targets = []drawing.Group{{Members: []string{a}}}, []drawing.Group{{Members: []string{b, c}, Need: drawing.Some(2)}}
	return d
}

func TestOwnFailureModelTakesNothingFromTheDefault(t *testing.T) {
	d := triangle()
	d.Defaults.Edge.Failure = drawing.Failure{MTTF: drawing.Some(10.0), MTTR: drawing.Some(1.0)}
	d.Edges[0].MTTF = drawing.Some(5.0)
	if got := d.EdgeValues(&d.Edges[0]); got.MTTR.IsSet() || got.Delay != drawing.Some(1.0) {
		t.Errorf("got %+v", got)
	}
}

func TestRemoveLeavesNoMention(t *testing.T) {
	d := triangle()
	d.Risks = []drawing.Risk{{ID: "duct", Members: []string{"e2"}}}
	d.Correlations = []drawing.Correlation{{Members: []string{"v1", "e2", "e1"}, Matrix: [][]float64{{1, 0.1, 0.2}, {0.1, 1, 0.3}, {0.2, 0.3, 1}}}}
	d.Phases = []drawing.Phase{{Duration: drawing.Some(1.0), Absent: []string{"duct", "v3", "e1"}, Overrides: map[string]drawing.Override{"e3": {}}}}
	before := d.Clone()
	edited := d.Clone()
	edited.Remove("v3")
	if err := edited.Validate(); err != nil {
		t.Fatal(err)
	}
	if got := edited.Correlations[0].Matrix; !slices.Equal(edited.IDs(), []string{"v1", "v2", "e1"}) || !reflect.DeepEqual(got, [][]float64{{1, 0.2}, {0.2, 1}}) {
		t.Errorf("left %v with the matrix %v", edited.IDs(), got)
	}
	if !reflect.DeepEqual(d, before) {
		t.Error("editing a clone changed the original")
	}
}

func TestHistoryRefusesBadEditsAndSkipsEmptyOnes(t *testing.T) {
	d := triangle()
	h := drawing.NewHistory(d)
	if err := h.Do("bad", func(d *drawing.Design) { d.AddEdge("v1", "nowhere") }); err == nil {
		t.Error("an edge to nowhere was accepted")
	}
	if err := h.Do("empty", func(d *drawing.Design) { d.Remove("nothing") }); err != nil || h.CanUndo() || h.Current() != d {
		t.Errorf("an edit that changed nothing gave %v or made a step", err)
	}
}

func TestPairsWithinIncludesTheRangeItself(t *testing.T) {
	var got [][2]int
	for i, j := range drawing.PairsWithin(triangle().Vertices, 4) {
		got = append(got, [2]int{i, j})
	}
	if want := [][2]int{{0, 1}, {1, 2}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
