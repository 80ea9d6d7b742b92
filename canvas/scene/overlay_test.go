package scene_test

import (
	"maps"
	"math"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/solver"
)

func blaming(e1, e2 float64) *solver.Result {
	return &solver.Result{Importance: map[string]solver.ComponentImportance{
		"e1": {Improvement: e1, Criticality: e1}, "e2": {Improvement: e2, Criticality: e2},
	}}
}

func TestImportanceColoursAndThickensEdges(t *testing.T) {
	options := scene.Options{Overlay: scene.Importance, Result: blaming(0.75, 0.25)}
	r := drawn(prepared(corner(), options))
	wantWords(t, r, "Share of failures caused", "0%", "37.5%", "75%")
	worst, lesser := pensFrom(r, 100, 100)[0], pensFrom(r, 300, 100)[0]
	if worst.Color != scene.Light.Ramp[3] || lesser.Color != scene.Light.Ramp[1] || worst.Width <= lesser.Width {
		t.Errorf("the pens are %v and %v", worst, lesser)
	}
	options.Stale = true
	r = drawn(prepared(corner(), options))
	wantWords(t, r, "Out of date: solving…")
	if pensFrom(r, 100, 100)[0].Color == worst.Color {
		t.Error("an old result is not greyed")
	}
}

func TestLegendOfEachOverlay(t *testing.T) {
	d := corner()
	d.Units.Delay = "ms"
	d.Edges[1].Q = drawing.Some(0.001)
	reach := &solver.Result{Reach: map[string]solver.Estimate{
		"v1": {Value: 1}, "v2": {Value: .9999}, "v3": {Value: .99},
	}}
	for overlay, want := range map[scene.Overlay][]string{
		scene.Reliability: {"Probability of working", "0.999", "0.99", "0.9"},
		scene.Reach:       {"Probability of being in touch", "0.9999", "0.999", "0.99"},
		scene.Delay:       {"Delay of each component", "0 ms", "0.5 ms", "1 ms"},
	} {
		wantWords(t, drawn(prepared(d, scene.Options{Overlay: overlay, Result: reach})), want...)
	}
	for _, overlay := range []scene.Overlay{scene.Plain, scene.Importance, scene.Reach} {
		if words := drawn(prepared(d, scene.Options{Overlay: overlay})).Words(); len(words) != 3 {
			t.Errorf("%s with no result shows %q", overlay.Title(), words)
		}
	}
	d.Phases = []drawing.Phase{{}}
	wantWords(t, drawn(prepared(d, scene.Options{Overlay: scene.Importance})), "Works at the end, at its own rates")
}

func TestOwnChance(t *testing.T) {
	ageing := drawing.Values{Failure: drawing.Failure{MTTF: drawing.Some(10.0)}}
	repaired := ageing
	repaired.MTTR = drawing.Some(2.5)
	phase := drawing.Phase{Duration: drawing.Some(10.0)}
	for _, c := range []struct {
		design drawing.Design
		values drawing.Values
		want   float64
	}{
		{drawing.Design{Time: drawing.Some(5.0)}, ageing, math.Exp(-0.5)},
		{drawing.Design{Phases: []drawing.Phase{phase, phase}}, ageing, math.Exp(-2)},
		{drawing.Design{}, repaired, 0.8},
	} {
		if up, down := scene.OwnChance(&c.design, c.values); !(math.Abs(up-c.want)+math.Abs(up+down-1) < 1e-12) {
			t.Errorf("got %v and %v, want %v", up, down, c.want)
		}
	}
	if up, _ := scene.OwnChance(drawing.New(), ageing); !math.IsNaN(up) {
		t.Errorf("with no time, got %v", up)
	}
}

func TestDifference(t *testing.T) {
	type marks = map[string]scene.Mark
	for name, c := range map[string]struct {
		edit func(d *drawing.Design)
		want marks
	}{
		"moved":      {func(d *drawing.Design) { d.Vertices[0].X = drawing.Some(7.0) }, nil},
		"relabelled": {func(d *drawing.Design) { d.Vertices[0].Label = "new" }, nil},
		"new range":  {func(d *drawing.Design) { d.Vertices[0].Range = drawing.Some(7.0) }, nil},
		"reversed":   {func(d *drawing.Design) { d.Edges[0] = drawing.Edge{ID: "x", From: "v2", To: "v1"} }, nil},
		"unrelated":  {func(d *drawing.Design) { *d = drawing.Design{Vertices: []drawing.Vertex{{ID: "z"}}} }, nil},
		"directed": {
			func(d *drawing.Design) { d.Edges[0].Directed = drawing.Some(true) }, marks{"e1": scene.Changed},
		},
		"dearer": {func(d *drawing.Design) { d.Vertices[0].Cost = drawing.Some(1.0) }, marks{"v1": scene.Changed}},
		"no relay": {
			func(d *drawing.Design) { d.Vertices[1].Relays = drawing.Some(false) }, marks{"v2": scene.Changed},
		},
		"new default": {
			func(d *drawing.Design) { d.Defaults.Edge.P = drawing.Some(0.5) },
			marks{"e1": scene.Changed, "e2": scene.Changed},
		},
		"a parallel, listed first": {func(d *drawing.Design) {
			d.Edges = append([]drawing.Edge{{ID: "x", From: "v1", To: "v2"}}, d.Edges...)
			d.Edges[0].P = drawing.Some(0.5)
		}, marks{"x": scene.Added}},
		"a vertex replaced": {func(d *drawing.Design) {
			d.Vertices[2].ID = "z"
			d.Edges[1].To = "z"
		}, marks{"z": scene.Added, "e2": scene.Added, "v3": scene.Removed, "\x00e2": scene.Removed}},
	} {
		d := corner()
		c.edit(d)
		shown, got := scene.Difference(corner(), d)
		if !maps.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
		for id := range got {
			if shown.Vertex(id) == nil && shown.Edge(id) == nil {
				t.Errorf("%s: %q is marked but not shown", name, id)
			}
		}
	}
}

func TestScenesSideBySideShareAScale(t *testing.T) {
	smaller := corner()
	smaller.Remove("v3")
	smaller.AddNote(drawing.Point{X: 900}, "A note")
	variants := []scene.Variant{
		{Design: corner(), Result: blaming(0.2, 0.8)}, {Design: smaller, Result: blaming(0.4, 0)},
	}
	scenes, bounds := scene.SideBySide(variants, &scene.Light, scene.Importance)
	wantWords(t, drawn(scenes[1]), "80%", "removed", "v3")
	wantNoWords(t, drawn(scenes[0]), "removed")
	if bounds != scenes[0].Bounds(nil) || len(smaller.Notes) != 1 {
		t.Errorf("the bounds %v include the note, or the design has lost it", bounds)
	}
}

func TestDependenciesShowTheirResults(t *testing.T) {
	d := corner()
	members := []string{d.Edges[0].ID, d.Edges[1].ID}
	d.Risks = []drawing.Risk{{ID: "duct", Members: members}}
	d.Correlations = []drawing.Correlation{{Members: members, Rho: drawing.Some(0.5)}}
	share := solver.Estimate{Value: 0.412, Low: 0.35, High: 0.47, Method: solver.Sampled}
	result := &solver.Result{
		SinglePoints:   []string{"duct"},
		CorrelatedSets: []solver.SetImportance{{Members: members, Criticality: share}},
		Importance: map[string]solver.ComponentImportance{
			members[0]: {Improvement: 0.1, Criticality: 0.1234, Method: solver.Sampled},
		},
	}
	wantWords(t, drawn(prepared(d, scene.Options{Overlay: scene.Importance, Result: result})),
		"!", "single point of failure", "ρ = 0.5 · ≈ 41% of failures", "Estimated share of failures", "≈ 12%")
}

func TestARiskShowsItsShareOnlyWithFreshImportance(t *testing.T) {
	d := corner()
	d.Risks = []drawing.Risk{{ID: "duct", Members: []string{d.Edges[0].ID}}}
	result := &solver.Result{Importance: map[string]solver.ComponentImportance{
		"duct": {Birnbaum: 1, Improvement: 0.1, Criticality: 0.25, Method: solver.Exact},
	}}
	wantWords(t, drawn(prepared(d, scene.Options{Overlay: scene.Importance, Result: result})), "duct · 25% of failures")
	wantWords(t, drawn(prepared(d, scene.Options{Overlay: scene.Importance, Result: result, Stale: true})), "duct")
	wantWords(t, drawn(prepared(d, scene.Options{Result: result})), "duct")
}
