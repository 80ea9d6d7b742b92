package network_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestALoneTargetBecomesTheAnchor(t *testing.T) {
	p := fixture.Grid(1, 3, 0.1)
	p.Sources[0].Members = []string{"v0", "v1"}
	p.Vertices[2].NoRelay = true
	n := fixture.Of(p).Net
	if !n.Reversed || fmt.Sprint(n.Anchors, n.Members) != "[{[2] 1}] [{[0 1] 2}]" {
		t.Errorf("anchors %v and members %v", n.Anchors, n.Members)
	}
	if n.Edges[0] != (network.Edge{From: 1, To: 0}) || n.NoRelay[2] {
		t.Errorf("edges %v and no relay %v", n.Edges, n.NoRelay)
	}
}

func TestForReachAgreesWithTheOracle(t *testing.T) {
	for seed, c := range fixture.Random(100) {
		tester := network.NewTester(network.ForReach(c.Problem, c.Index))
		got := make([]float64, len(c.Vertices))
		c.EachState(func(down []bool, probability float64) {
			for v, lanes := range tester.Succeeds(fixture.Lanes(down)) {
				got[v] += probability * float64(lanes&1)
			}
		})
		if want := c.Reach(); !slices.EqualFunc(got, want, fixture.Near) {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestChancesAtATime(t *testing.T) {
	p := fixture.Grid(1, 2, 0)
	p.Edges[0].Failure = model.Exponential(4)
	if got := network.Chances(p, 2); got[0] != model.Sure || !fixture.Near(got[2].Up, math.Exp(-0.5)) {
		t.Errorf("got %v", got)
	}
}
