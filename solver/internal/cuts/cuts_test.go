package cuts

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// allCuts gives the oracle's minimal cuts, likeliest first.
func allCuts(c fixture.Case) (all []Cut) {
	named, _ := c.Structure()
	for _, ids := range named {
		all = append(all, newCut(network.Numbers(c.Index, ids), c.Chances))
	}
	Sort(all)
	return all
}

func sameCut(a, b Cut) bool { return slices.Equal(a.Components, b.Components) }

func isAmong(cut Cut, all []Cut) bool {
	return slices.ContainsFunc(all, func(other Cut) bool { return sameCut(cut, other) })
}

// checkLikeliest requires the first most of all cuts, or others that are as likely.
func checkLikeliest(t *testing.T, seed uint64, got, all []Cut, most int) {
	t.Helper()
	want := all[:min(most, len(all))]
	asLikely := func(a, b Cut) bool { return math.Abs(a.Cost-b.Cost) < 1e-8 && isAmong(a, all) }
	distinct := len(slices.CompactFunc(slices.Clone(got), sameCut)) == len(got)
	if !distinct || !slices.EqualFunc(got, want, asLikely) {
		t.Errorf("seed %d: got %v, want %v", seed, got, want)
	}
}

func TestCostAndOrder(t *testing.T) {
	chances := []model.Chance{{Down: 0.5}, {Down: 0.5}, {Down: 0.25}, {Down: 0.3}, {Up: 1}}
	var list []Cut
	for _, components := range [][]int{{4}, {1, 0}, {2}, {1}, {3}, {0}} {
		list = append(list, newCut(components, chances))
	}
	Sort(list)
	for i, want := range [][]int{{0}, {1}, {3}, {2}, {0, 1}, {4}} {
		if !slices.Equal(list[i].Components, want) {
			t.Fatalf("got %v", list)
		}
	}
	if pair := list[4]; pair.Probability(chances) != 0.25 || !fixture.Near(pair.Cost, math.Log(4)) {
		t.Errorf("got %v", pair)
	}
	if math.IsInf(list[5].Cost, 0) {
		t.Error("a component that has had no time to fail has an infinite cost")
	}
}

func TestSinglePointsAreTheCutsOfOne(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		var want []int
		for _, cut := range allCuts(c) {
			if len(cut.Components) == 1 {
				want = append(want, cut.Components[0])
			}
		}
		slices.Sort(want)
		if got, err := SinglePoints(t.Context(), c.Net); err != nil || !slices.Equal(got, want) {
			t.Errorf("seed %d: got %v and %v, want %v", seed, got, err, want)
		}
	}
}

func TestSinglePointsOfALongPath(t *testing.T) {
	n := fixture.Of(fixture.Grid(1, 151, 0.1)).Net
	if got, err := SinglePoints(t.Context(), n); err != nil || len(got) != 150 {
		t.Errorf("got %d and %v", len(got), err)
	}
	if _, err := SinglePoints(fixture.Cancelled(), n); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestShrinkGivesAMinimalCutWithinTheState(t *testing.T) {
	for seed, c := range fixture.Random(100) {
		all := allCuts(c)
		s := NewShrinker(c.Net, c.Chances)
		c.EachState(func(down []bool, _ float64) {
			state := network.Flagged(down)
			stops := s.Stops(state)
			if stops == c.Works(down) {
				t.Fatalf("seed %d: Stops is wrong for %v", seed, state)
			}
			if !stops {
				return
			}
			cut := s.Shrink(state)
			if !isAmong(cut, all) || slices.Contains(network.Pick(down, cut.Components), false) {
				t.Fatalf("seed %d: %v shrank to %v", seed, state, cut)
			}
		})
	}
}

func TestShrinkKeepsTheLikeliestFailure(t *testing.T) {
	p := fixture.Grid(1, 151, 0.1)
	p.Edges[70].Failure = model.Fails(0.2)
	c := fixture.Of(p)
	cut := NewShrinker(c.Net, c.Chances).Shrink(network.Flagged(c.Net.Fallible))
	if !slices.Equal(cut.Components, []int{c.Net.EdgeComponent(70)}) {
		t.Errorf("got %v", cut)
	}
}
