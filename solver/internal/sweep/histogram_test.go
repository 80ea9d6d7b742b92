package sweep

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// delayed gives a spec whose delay is the sum of delays over the variables that are up,
// as far as the one that decides it, and the true distribution of that.
func delayed(p threshold, delays []int64) (*Spec, map[int64]float64) {
	spec := p.spec(false)
	inner := spec.NewStepper()
	step := func(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
		out, _ = inner(level, parent, up, out)
		if up {
			return out, delays[level]
		}
		return out, 0
	}
	spec.NewStepper = func() Stepper { return step }
	truth := map[int64]float64{}
	var follow func(level int, sum uint64, delay int64, mass float64)
	follow = func(level int, sum uint64, delay int64, mass float64) {
		switch {
		case sum >= p.goal:
			truth[delay] += mass
		case level < len(delays):
			follow(level+1, sum, delay, mass*p.chances[level].Down)
			follow(level+1, sum+p.weights[level], delay+delays[level], mass*p.chances[level].Up)
		}
	}
	follow(0, 0, 0, 1)
	return spec, truth
}

func randomDelays(count int, longest int64) []int64 {
	random := rand.New(rand.NewPCG(1, 1))
	delays := make([]int64, count)
	for i := range delays {
		delays[i] = random.Int64N(longest)
	}
	return delays
}

func TestDistributeAgreesWithEnumeration(t *testing.T) {
	for name, test := range map[string]struct {
		heaviest uint64
		longest  int64
	}{"dense bins": {5, 4}, "sparse bins": {5, 1e9}, "sharded states": {2000, 50}} {
		p := newThreshold(8, 14, test.heaviest)
		spec, truth := delayed(p, randomDelays(14, test.longest))
		got, err := Distribute(t.Context(), spec, p.chances, roomy(2))
		if err != nil || got.Dropped != 0 || len(got.Bins) != len(truth) {
			t.Fatalf("%s: %d bins of %d, dropped %v, error %v", name, len(got.Bins), len(truth), got.Dropped, err)
		}
		for i, at := range slices.Sorted(maps.Keys(truth)) {
			if bin := got.Bins[i]; bin.At != at || !fixture.Near(bin.Mass, truth[at]) {
				t.Fatalf("%s: got %v, want %v at %d", name, bin, truth[at], at)
			}
		}
	}
}

func TestAPrunedDistributionAccountsForWhatItDrops(t *testing.T) {
	p := newThreshold(9, 14, 3)
	p.goal = 1 + p.goal/2 // nearly always met, so that a loss cannot hide among the failing states
	spec, truth := delayed(p, randomDelays(14, 1e9))
	for _, pruning := range []Pruning{{Most: 2}, {Most: 6}, {Spend: 1e-3, Eager: true}} {
		options := roomy(1)
		options.Pruning = pruning
		got, err := Distribute(t.Context(), spec, p.chances, options)
		if err != nil {
			t.Fatal(err)
		}
		total, _ := p.solve(p.chances)
		missing := total.Up
		for _, bin := range got.Bins {
			missing -= bin.Mass
			if bin.Mass > truth[bin.At]*(1+1e-12) {
				t.Errorf("%+v: %v is heavier than the truth", pruning, bin)
			}
		}
		if got.Dropped == 0 || missing > got.Dropped+1e-12 || got.Dropped > 2*(missing+total.Down) {
			t.Errorf("%+v: %v is missing, and %v was dropped", pruning, missing, got.Dropped)
		}
	}
}

func TestThinKeepsTheHeaviestBins(t *testing.T) {
	h := histograms{of: [][]model.Bin{{{At: 1, Mass: 0.5}, {At: 2, Mass: 0.125}}, {{At: 3, Mass: 0.25}}}, bins: 3}
	masses := []float64{0.625, 0.25}
	h.thin(2, masses)
	if fmt.Sprint(h.of, masses, h.dropped) != "[[{1 0.5}] [{3 0.25}]] [0.5 0.25] 0.125" {
		t.Errorf("bins %v, masses %v, dropped %v", h.of, masses, h.dropped)
	}
}
