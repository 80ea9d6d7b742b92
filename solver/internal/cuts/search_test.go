package cuts

import (
	"context"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestSearchFindsTheLikeliestCuts(t *testing.T) {
	for seed, c := range fixture.Random(400) {
		all := allCuts(c)
		for _, most := range []int{1, 3, 1000} {
			got, certain := Search(t.Context(), c.Net, c.Chances, Limits{Cuts: most, Memory: fixture.Memory})
			if !certain {
				t.Errorf("seed %d: not certain", seed)
			}
			checkLikeliest(t, seed, got, all, most)
		}
	}
}

func TestSearchInANetworkTooWideToSweep(t *testing.T) {
	// The smallest cuts of a grid isolate its four corners, and have two edges each.
	c := fixture.Of(fixture.AllTerminal(fixture.Grid(20, 20, 0.01)))
	limits := Limits{Cuts: 1000, Spread: 1, Memory: fixture.Memory}
	found, certain := Search(t.Context(), c.Net, c.Chances, limits)
	pairs := slices.IndexFunc(append(found, Cut{}), func(cut Cut) bool { return len(cut.Components) != 2 })
	if !certain || pairs != 4 || len(found) > 100 {
		t.Errorf("%d cuts, of which %d are pairs; certain: %v", len(found), pairs, certain)
	}
}

func TestASearchThatEndsAtALimitIsNotCertain(t *testing.T) {
	c := fixture.Of(fixture.Grid(4, 4, 0.1))
	for name, test := range map[string]struct {
		ctx    context.Context
		limits Limits
	}{
		"effort":    {t.Context(), Limits{Cuts: 100, Effort: 1000, Memory: fixture.Memory}},
		"memory":    {t.Context(), Limits{Cuts: 100, Memory: 2000}},
		"cancelled": {fixture.Cancelled(), Limits{Cuts: 100, Memory: fixture.Memory}},
	} {
		if found, certain := Search(test.ctx, c.Net, c.Chances, test.limits); certain || len(found) > 10 {
			t.Errorf("%s: %d cuts; certain: %v", name, len(found), certain)
		}
	}
}
