package frontier

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestPlansDecideEachComponentOnceInItsOwnSlot(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		p := newPlan(c.Net, shuffled(t, c.Net, seed), planOptions{late: seed%3 == 0})
		inSlot := slices.Repeat([]int{-1}, p.width)
		decisions := make([]int, c.Net.RiskComponent(0))
		for _, o := range p.ops {
			component := int(o.component)
			placed := inSlot[o.a] == component
			switch o.kind {
			case opEnter:
				placed = inSlot[o.a] < 0
				inSlot[o.a] = component
			case opLeave:
				inSlot[o.a] = -1
			case opVertex:
				decisions[component]++
			case opEdge:
				decisions[component]++
				edge := c.Net.Edges[component-c.Net.Vertices]
				placed = inSlot[o.a] == edge.From && inSlot[o.b] == edge.To
			}
			if !placed {
				t.Fatalf("seed %d: %+v with slots %v", seed, o, inSlot)
			}
		}
		for e, edge := range c.Net.Edges {
			if edge.From == edge.To { // loops are left out
				decisions[c.Net.EdgeComponent(e)]++
			}
		}
		if slices.Max(inSlot) >= 0 || slices.Min(decisions) != 1 || slices.Max(decisions) != 1 {
			t.Errorf("seed %d: decisions %v, and slots %v at the end", seed, decisions, inSlot)
		}
	}
}

func TestLateVerticesAreDecidedAsTheyLeave(t *testing.T) {
	// In a star with sure edges, the hub is the first to enter and the last but one to leave.
	p := fixture.Graph(4, 0, [2]int{0, 1}, [2]int{0, 2}, [2]int{0, 3})
	for v := range p.Vertices {
		p.Vertices[v].Failure = model.Works(0.9)
	}
	n := fixture.Of(p).Net
	for late, want := range map[bool][]int{false: {0, 1, 2, 3}, true: {1, 2, 0, 3}} {
		if got := newPlan(n, asListed(n), planOptions{late: late}).variables[1:]; !slices.Equal(got, want) {
			t.Errorf("late %v: got %v, want %v", late, got, want)
		}
	}
}
