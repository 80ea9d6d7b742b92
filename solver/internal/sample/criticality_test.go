package sample

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestImprovementsCoverTheTruth(t *testing.T) {
	var covered coverage
	for seed, c := range fixture.Random(40) {
		f := stepped(t, NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, true), 5)
		truth := c.Chance().Down
		for _, i := range network.Flagged(c.Net.Fallible) {
			e := f.Improvement(i)
			covered.add(e, c.Chances[i].Down*max(c.Forced(i, true).Down-c.Forced(i, false).Down, 0))
			if f.Examined() > 0 {
				covered.add(
					f.Criticality(i),
					c.Chances[i].Down*max(c.Forced(i, true).Down-c.Forced(i, false).Down, 0)/truth,
				)
			}
			if f.Examined() > 0 && e.Width() > truth {
				t.Errorf("seed %d, component %d: %v says nothing", seed, i, e)
			}
		}
	}
	covered.check(t)
}

func TestCriticalAmongManyFailures(t *testing.T) {
	// With all its edges down, only those straight from source to target are critical.
	edges := slices.Repeat([][2]int{{0, 1}}, 300)
	for _, e := range []int{0, 150, 299} {
		edges[e] = [2]int{0, 2}
	}
	n := fixture.Of(fixture.Graph(3, 0.1, edges...)).Net
	w := &worker{tester: network.NewTester(n), repair: fixture.Lanes(n.Fallible)}
	if got := w.criticalOf(network.Flagged(n.Fallible), nil); !slices.Equal(got, []int{3, 153, 302}) {
		t.Errorf("got %v", got)
	}
}

func TestKeptStatesStandForAllFailures(t *testing.T) {
	c := fixture.Of(fixture.Grid(1, 3, 0.04))
	f := NewFailures(subjectOf(c), Runner{Threads: 1}, true)
	f.Keeping = true
	weights := map[string]float64{}
	for _, state := range stepped(t, f, 9).States() {
		weights[fmt.Sprint(state.Down)] += state.Weight
	}
	want := map[string]float64{"[3]": 0.04 * 0.96, "[4]": 0.04 * 0.96, "[3 4]": 0.04 * 0.04}
	if !maps.EqualFunc(weights, want, func(a, b float64) bool { return math.Abs(a-b) < 0.3*b }) {
		t.Errorf("got %v, want %v", weights, want)
	}
}
