package sweep

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestPrunerDropsTheLightest(t *testing.T) {
	masses := []float64{0.25, 0.001, 0.5, 0.01, 0.01, 0.2}
	for _, test := range []struct {
		pruning Pruning
		kept    []int // nil for no pruning
		dropped float64
	}{
		{Pruning{}, nil, 0},
		{Pruning{Most: 6}, nil, 0},
		{Pruning{Spend: 0.1}, nil, 0},
		{Pruning{Most: 2}, []int{0, 2}, 0.221},
		{Pruning{Most: 4}, []int{0, 2, 4, 5}, 0.011},
		{Pruning{Spend: 0.02, Eager: true}, []int{0, 2, 3, 4, 5}, 0.001},
		{Pruning{Spend: 0.03, Eager: true}, []int{0, 2, 5}, 0.021},
	} {
		p := pruner{Pruning: test.pruning}
		kept := network.Flagged(p.choose(masses))
		if !slices.Equal(kept, test.kept) || !fixture.Near(p.dropped, test.dropped) {
			t.Errorf("%+v keeps %v and drops %v", test.pruning, kept, p.dropped)
		}
	}
}

func TestAPrunedSweepBoundsTheTruth(t *testing.T) {
	p := newThreshold(7, 20, 500)
	want, _ := p.solve(p.chances)
	for _, oneWord := range []bool{true, false} {
		options := roomy(2)
		options.Pruning.Most = 600
		out := mustRun(t, p.spec(oneWord), p.chances, options)
		if slices.Max(out.Sizes) != 600 || out.Diagram != nil {
			t.Errorf("sizes %v, with a diagram: %v", out.Sizes, out.Diagram != nil)
		}
		accounted := out.Found.Up + out.Found.Down + out.Dropped
		if out.Found.Up > want.Up || out.Found.Down > want.Down || !fixture.Near(accounted, 1) {
			t.Errorf("found %v and dropped %v, where the truth is %v", out.Found, out.Dropped, want)
		}
	}
}
