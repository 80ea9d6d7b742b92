package frontier

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func TestPackedAgreesWithTheOracle(t *testing.T) {
	checkAgainstOracle(t, func(n *network.Network, o order.Order) *sweep.Spec {
		if spec := newPacked(newPlan(n, o, planOptions{}), false); spec != nil && n.Symmetric() {
			return withRisks(n, spec)
		}
		return nil
	})
}

// A canonical form has one state for each partition of the frontier. Once all the
// edges among k vertices of a complete graph are decided, that is the Bell number of k.
func TestPartitionsHaveOneFormEach(t *testing.T) {
	c := fixture.Of(fixture.AllTerminal(fixture.Complete(7, 0.5)))
	p := newPlan(c.Net, asListed(c.Net), planOptions{})
	for name, spec := range map[string]*sweep.Spec{"packed": newPacked(p, false), "partition": newPartition(p)} {
		out := run(t, spec, c.Chances)
		for k, bell := range map[int]int{2: 2, 3: 5, 4: 15, 5: 52, 6: 203} {
			if got := out.Sizes[1+k*(k-1)/2]; got != bell {
				t.Errorf("%s: %d states for %d vertices, want %d", name, got, k, bell)
			}
		}
		const connectedGraphs = 1_866_256 // on 7 labelled vertices
		if want := float64(connectedGraphs) / (1 << 21); !fixture.Near(out.Found.Up, want) {
			t.Errorf("%s: got %v, want %v", name, out.Found.Up, want)
		}
	}
}

// twoStars joins a source and a target by paths of two edges. As listed, its sweep needs the given number
// of slots, but has few states: only three of the source's edges can fail, and the last of the target's.
func twoStars(slots int) *model.Problem {
	paths := slots - 1
	var edges [][2]int
	for _, hub := range []int{0, paths + 1} {
		for v := range paths {
			edges = append(edges, [2]int{hub, v + 1})
		}
	}
	p := fixture.Graph(paths+2, 0.25, edges...)
	for e := 3; e < len(edges)-1; e++ {
		p.Edges[e].Failure = model.Failure{}
	}
	p.Vertices[0].Failure = model.Works(0.75)
	return p
}

// checkWidthLimit requires a kind of state to be right at its greatest width, and to refuse one more slot.
func checkWidthLimit(t *testing.T, limit int, spanning bool, build func(*plan) *sweep.Spec) {
	t.Helper()
	for _, slots := range []int{limit, limit + 1} {
		problem := twoStars(slots)
		if spanning {
			fixture.AllTerminal(problem)
		}
		c := fixture.Of(problem)
		// Calling every edge fallible keeps the plan from deciding the sure ones early.
		for e := range c.Edges {
			c.Net.Fallible[c.Net.EdgeComponent(e)] = true
		}
		p := newPlan(c.Net, asListed(c.Net), planOptions{})
		spec := build(p)
		if p.width != slots || (spec != nil) != (slots == limit) {
			t.Fatalf("width %d of %d: served is %v", p.width, limit, spec != nil)
		}
		if spec == nil {
			continue
		}
		pruned := options
		pruned.Pruning = sweep.Pruning{Spend: 1e-300, Eager: true} // drops the states that cannot happen
		out, err := sweep.Run(t.Context(), spec, c.Chances, pruned)
		if want := c.Chance(); err != nil || !fixture.SameChance(out.Found, want) {
			t.Errorf("width %d: got %v and %v, want %v", slots, out.Found, err, want)
		}
	}
}

func TestPackedWidthLimits(t *testing.T) {
	build := func(p *plan) *sweep.Spec { return newPacked(p, false) }
	checkWidthLimit(t, 16, true, build)
	checkWidthLimit(t, 13, false, build)
}

func TestHoldingFindsEveryLabel(t *testing.T) {
	const state = 0xfedcba9876543210
	for label := range uint64(16) {
		if got := holding(state, label, nibbleOnes); got != 1<<(4*label) {
			t.Errorf("label %d is at %x", label, got)
		}
	}
	if got := holding(0x0505, 5, 0x0011); got != 1 {
		t.Errorf("an unused slot counts: %x", got)
	}
}
