package oracle_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestBridgeByHand(t *testing.T) {
	o := oracle.New(fixture.Bridge(0.1))
	if got := o.Chance(); !fixture.SameChance(got, model.Chance{Up: 0.97848, Down: 0.02152}) {
		t.Errorf("chance %v", got)
	}
	const crossing = 4 + 2
	// Without the crossing there are two paths of two edges; with it, two parallel pairs in series.
	if got := o.Forced(crossing, true).Down; !fixture.Near(got, 0.19*0.19) {
		t.Errorf("fails with %v while the crossing is down", got)
	}
	if got := o.Forced(crossing, false).Up; !fixture.Near(got, 0.99*0.99) {
		t.Errorf("works with %v while the crossing is up", got)
	}
	// Three hops are needed in two states, each with three edges up and two down.
	want := map[float64]float64{2: 1 - 0.19*0.19, 3: 2 * 0.729 * 0.01, math.Inf(1): 0.02152}
	if got := o.Distribution(true); !maps.EqualFunc(got, want, fixture.Near) {
		t.Errorf("hops %v, want %v", got, want)
	}
	found, counts := o.Structure()
	slices.SortFunc(found, slices.Compare)
	if fmt.Sprint(found) != "[[e0 e1] [e0 e2 e4] [e1 e2 e3] [e3 e4]]" {
		t.Errorf("cuts %v", found)
	}
	if !slices.Equal(counts, []int64{1, 5, 8, 2, 0, 0}) {
		t.Errorf("counts %v", counts)
	}
}

func TestRulesOnAPath(t *testing.T) {
	for name, test := range map[string]struct {
		edit  func(p *model.Problem)
		works float64
	}{
		"one way, forwards":   {func(p *model.Problem) { p.Edges[0].Directed = true }, 0.81},
		"a failing source":    {func(p *model.Problem) { p.Vertices[0].Failure = model.Works(0.5) }, 0.405},
		"no relay midway":     {func(p *model.Problem) { p.Vertices[1].NoRelay = true }, 0},
		"no relay at the end": {func(p *model.Problem) { p.Vertices[0].NoRelay = true }, 0.81},
		"one way, backwards": {func(p *model.Problem) {
			p.Edges[0] = model.Edge{ID: "e0", From: "v1", To: "v0", Directed: true}
		}, 0},
		"a risk counts once": {func(p *model.Problem) {
			p.Risks = []model.Risk{{ID: "r", Failure: model.Works(0.5), Members: []string{"e0", "e1"}}}
		}, 0.405},
		"either target": {func(p *model.Problem) {
			p.Targets = []model.Group{{Members: []string{"v1", "v2"}, Need: 1}}
		}, 0.9},
	} {
		p := fixture.Grid(1, 3, 0.1)
		test.edit(p)
		if got := oracle.New(p).Chance().Up; !fixture.Near(got, test.works) {
			t.Errorf("%s: got %v, want %v", name, got, test.works)
		}
	}
}

func TestEachSide(t *testing.T) {
	// Each source has its own target, so every target is reached but no source reaches both.
	p := fixture.Graph(4, 0.1, [2]int{0, 2}, [2]int{1, 3})
	p.Sources = []model.Group{{Members: []string{"v0", "v1"}, Need: 1}}
	p.Targets = []model.Group{{Members: []string{"v2", "v3"}}}
	for side, want := range map[model.Side]float64{model.EachSource: 0, model.EachTarget: 0.81} {
		p.Each = side
		if got := oracle.New(p).Chance().Up; !fixture.Near(got, want) {
			t.Errorf("side %d: got %v, want %v", side, got, want)
		}
	}
}

func TestDelayCountsBothEnds(t *testing.T) {
	p := fixture.Grid(1, 3, 0.1)
	p.Vertices[0].Delay = 0.1
	p.Vertices[2].Delay = 0.2
	o := oracle.New(p)
	down := make([]bool, p.Components())
	delay, hops := o.Delay(down, false), o.Delay(down, true)
	if delay != 2.3 || hops != 2 {
		t.Errorf("delay %v and %v hops", delay, hops)
	}
}

func TestReachStartsFromTheSmallerSide(t *testing.T) {
	p := fixture.Grid(1, 3, 0.1)
	if got := oracle.New(p).Reach(); !slices.EqualFunc(got, []float64{1, 0.9, 0.81}, fixture.Near) {
		t.Errorf("from the source: %v", got)
	}
	p.Sources[0].Members = []string{"v0", "v1"}
	if got := oracle.New(p).Reach(); !slices.EqualFunc(got, []float64{0.81, 0.9, 1}, fixture.Near) {
		t.Errorf("to the target: %v", got)
	}
}
