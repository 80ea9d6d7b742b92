package oracle_test

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestMissionsByHand(t *testing.T) {
	// Each mission has one or two parallel edges, and two phases of an hour.
	absent := []string{"e0"}
	decay := math.Exp(-0.5)
	repaired := 2.0/3 + math.Exp(-1.5)/3 // up after an hour, with rates 1/2 and 1
	either := func(a, b float64) float64 { return a + b - a*b }
	for name, test := range map[string]struct {
		edges   int
		failure model.Failure
		first   model.Phase
		rests   bool
		want    float64
	}{
		"decided once": {1, model.Works(0.9), model.Phase{}, false, 0.9},
		"exponential":  {1, model.Exponential(2), model.Phase{Steps: 3}, false, decay * decay},
		"Weibull":      {1, model.Weibull(math.Sqrt(math.Pi), 2), model.Phase{}, false, math.Exp(-1)}, // scale 2
		"overridden": {
			1, model.Exponential(2), model.Phase{Overrides: map[string]model.Rates{"e0": {MTTF: 1}}},
			false, math.Exp(-1.5),
		},
		"idle ages":  {2, model.Exponential(2), model.Phase{Absent: absent}, false, decay * either(decay, decay*decay)},
		"idle rests": {2, model.Exponential(2), model.Phase{Absent: absent}, true, decay * either(decay, decay)},
		"idle is repaired": {
			2, model.Repairable(2, 1), model.Phase{Absent: absent}, false, decay * either(decay, repaired*decay),
		},
	} {
		p := fixture.Graph(2, 0, slices.Repeat([][2]int{{0, 1}}, test.edges)...)
		for e := range p.Edges {
			p.Edges[e].Failure = test.failure
		}
		test.first.Duration = 1
		p.Phases = []model.Phase{test.first, {Duration: 1}}
		p.IdleRests = test.rests
		starts, ends := oracle.Mission(p)
		if !fixture.Near(ends[1], test.want) || !fixture.Near(starts[1], ends[0]) {
			t.Errorf("%s: starts %v and ends %v, want the last to be %v", name, starts, ends, test.want)
		}
	}
}
