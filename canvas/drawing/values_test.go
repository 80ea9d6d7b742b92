package drawing_test

import (
	"math"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

func TestAVertexInheritsFromItsKindAndThenFromAll(t *testing.T) {
	d := parsed(t, `"radio": {"range": 9},
		"defaults": {"vertex": {"p": 0.9, "cost": 1, "sensing": 4}, "relay": {"mttf": 10, "mttr": 1, "relays": false}},
		"vertices": [{}, {"kind": "relay", "delay": 2}, {"kind": "relay", "mttf": 5, "cost": 0, "range": 3}]`)
	for i, want := range []string{
		`[{"p":0.9,"delay":0,"cost":1},{"range":9,"sensing":4}]`,
		`[{"mttf":10,"mttr":1,"delay":2,"cost":1},{"relays":false,"range":9}]`,
		`[{"mttf":5,"delay":0,"cost":0},{"relays":false,"range":3}]`, // a failure model is inherited only whole
	} {
		is(t, []any{d.VertexValues(&d.Vertices[i]), d.VertexEquipment(&d.Vertices[i])}, want)
	}
}

func TestValuesPerLengthAreThoseOfPiecesInSeries(t *testing.T) {
	fourPieces := func(keys string) drawing.Values {
		d := parsed(t, `"edges": [{"length": 8, "per": 2, `+keys+`}]`)
		return d.EdgeValues(&d.Edges[0])
	}
	near(t, fourPieces(`"p": 0.9`).P, 0.6561)
	near(t, fourPieces(`"q": 0.1`).Q, 0.3439)
	near(t, fourPieces(`"q": 1e-20`).Q, 4e-20)
	is(t, fourPieces(`"mttf": 100, "mttr": 3`), `{"mttf":25,"mttr":3,"delay":1}`)
	is(t, fourPieces(`"mttf": 100, "shape": 2`), `{"mttf":50,"shape":2,"delay":1}`)
	is(t, fourPieces(`"delay": 3, "cost": 5`), `{"delay":12,"cost":20}`)
}

func TestTheDefaultsPerScalesOnlyTheDefaults(t *testing.T) {
	d := triangle()
	d.Defaults.Edge.Per = drawing.Some(2.0)
	d.Edges[0].Length = drawing.Some(0.0)
	d.Edges[2].Delay = drawing.Some(7.0)
	var delays []float64
	for _, values := range d.EachEdgeValues() {
		delays = append(delays, values.Delay.Or(-1))
	}
	prints(t, delays, "[0 2 7]")
	near(t, d.EdgeValues(&d.Edges[0]).P, 1)
	near(t, d.EdgeValues(&d.Edges[1]).P, 0.81)
}

func TestLengthCountsHeightsAndNeedsPositions(t *testing.T) {
	d := parsed(t, `"vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 2, "y": 3, "z": 6},
		{"id": "c", "x": 1}]`)
	near(t, drawing.Some(d.Length(&drawing.Edge{From: "a", To: "b"})), 7)
	for _, to := range []string{"c", "nowhere"} {
		if got := d.Length(&drawing.Edge{From: "a", To: to}); !math.IsNaN(got) {
			t.Errorf("the way to %s is %v long", to, got)
		}
	}
}

func TestCostAddsEveryComponent(t *testing.T) {
	prints(t, parsed(t, `"defaults": {"vertex": {"cost": 1}, "edge": {"cost": 10, "per": 1}},
		"vertices": [{}, {"cost": 2}], "edges": [{"length": 4}], "risks": [{"cost": 500}]`).Cost(), "543")
}

func TestCanFailAndAgesGoByTheValuesInForce(t *testing.T) {
	const wearing = `"defaults": {"edge": {"mttf": 1}, "sensor": {"mttf": 1}}, `
	for _, c := range []struct {
		keys          string
		canFail, ages bool
	}{
		{wearing + `"vertices": [{}]`, false, false},
		{wearing + `"vertices": [{"kind": "sensor"}]`, true, true},
		{wearing + `"vertices": [{"kind": "sensor", "q": 0.1}]`, true, false},
		{wearing + `"edges": [{}]`, true, true},
		{wearing + `"edges": [{"p": 0.9}]`, true, false},
		{`"defaults": {"vertex": {"mttf": 1}}, "vertices": [{"kind": "relay"}]`, true, true},
		{`"edges": [{}, {"mttf": 1}]`, true, true},
		{`"edges": [{"mttf": 1, "per": 1, "length": 0}]`, true, false},
		{`"risks": [{"mttf": 1}]`, true, true},
		{`"edges": [{}], "risks": [{}]`, false, false},
	} {
		d := parsed(t, c.keys)
		if d.CanFail() != c.canFail || d.Ages() != c.ages {
			t.Errorf("%s: can fail %v, ages %v", c.keys, d.CanFail(), d.Ages())
		}
		measures := d.Measures()
		if (measures[len(measures)-1] == solver.Lifetime) != c.ages {
			t.Errorf("%s has the measures %v", c.keys, measures)
		}
	}
	prints(t, parsed(t, `"phases": [{}]`).Measures(), "[]")
}
