package cuts

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestFlowsBoundTheCheapestCut(t *testing.T) {
	for seed, c := range fixture.Random(400) {
		all := allCuts(c)
		shrinker := NewShrinker(c.Net, c.Chances)
		bound, stopping := newFlows(t.Context(), c.Net, c.Chances).cheapest(nil, nil, shrinker.Stops)
		if (stopping == nil) != (len(all) == 0) {
			t.Fatalf("seed %d: got %v, where the cuts are %v", seed, stopping, all)
		}
		if stopping == nil {
			continue
		}
		simple := len(c.Risks) == 0 && c.Net.Rooted() && c.Net.NeedsAllMembers()
		if !shrinker.Stops(stopping) || bound > all[0].Cost+1e-9 || simple && bound < all[0].Cost-1e-9 {
			t.Errorf("seed %d: bound %v with %v, where the cheapest cut is %v", seed, bound, stopping, all[0])
		}
	}
}
