package report

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

func TestEveryMeasureHasOneSection(t *testing.T) {
	got := measuresOf(func(*section) bool { return true })
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(solver.Measures()))) {
		t.Errorf("the sections have %v, and the solver %v", got, solver.Measures())
	}
}

func TestMeasuresThatAreNotAskedForByName(t *testing.T) {
	ageing := &drawing.Design{Vertices: []drawing.Vertex{{ID: "v"}}}
	ageing.Vertices[0].MTTF = drawing.Some(1.0)
	mission := ageing.Clone()
	mission.Phases = []drawing.Phase{{}}
	for name, c := range map[string]struct{ got, want []solver.Measure }{
		"text":          {TextMeasures(drawing.New()), []solver.Measure{"delay", "hops", "importance"}},
		"text, ageing":  {TextMeasures(ageing), []solver.Measure{"lifetime", "delay", "hops", "importance"}},
		"text, mission": {TextMeasures(mission), nil},
		"comparison": {
			WithDesignMeasures(ComparisonMeasures(), ageing), []solver.Measure{"delay", "cuts", "lifetime"},
		},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}

func TestALongDistributionIsSummedUpInItsLastRow(t *testing.T) {
	d := &solver.Distribution{Mean: solver.Estimate{Method: solver.Exact}}
	for i, probability := range []float64{0.4, 0.3, 0.2, 0.1} {
		d.Points = append(d.Points, solver.Point{Delay: float64(i + 1), Probability: probability})
	}
	for most, want := range map[int][]string{3: {"up to 4", "0.3", "1"}, 4: {"4", "0.1", "1"}, 5: {"4", "0.1", "1"}} {
		table := distributionTable("", "Delay", &solver.Result{Delay: d, Unreliability: d.Mean}, solver.Delay, most)
		rows := table.Rows
		if len(rows) != min(most, 4) || !slices.Equal(rows[len(rows)-1], want) {
			t.Errorf("at most %d rows gave %+v", most, table)
		}
	}
}
