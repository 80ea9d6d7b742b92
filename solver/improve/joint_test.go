package improve

import (
	"fmt"
	"math"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/sample"
)

func TestAStateIsMendedJustWhereAllTheLinksWouldMendIt(t *testing.T) {
	for seed, c := range fixture.Random(100) {
		links := randomLinks(seed, 4, len(c.Vertices))
		links[0].Link.Directed = true
		m := newMender(scorerOf(c.Problem, links))
		worksWith := func(down []bool, set []int) bool {
			risks := c.Net.RiskComponent(0)
			grown := append(append(down[:risks:risks], make([]bool, len(set))...), down[risks:]...)
			return oracle.New(built(c.Problem, links, set)).Works(grown)
		}
		states := 0
		c.EachState(func(down []bool, _ float64) {
			states++
			if states%7 != 1 || states > 100 || c.Works(down) {
				return
			}
			set := m.mend(t.Context(), sample.State{Down: network.Flagged(down)}, math.Inf(1))
			if worksWith(down, set) != worksWith(down, every(links)) {
				t.Fatalf("seed %d: got %v with %v down", seed, set, network.Flagged(down))
			}
		})
	}
}

func TestAGapIsBridgedByTheCheapestChainWithinTheBudget(t *testing.T) {
	candidates := []Candidate{site("a", 0, "v0", "b"), site("b", 0, "a", "v1"), site("c", 0, "v0"), link(0, 1, 0, 3)}
	found := findingsOf(t, fixture.Graph(2, 0), candidates)
	for budget, want := range map[float64]string{5: "[[0 1]]", 1.5: "[]"} {
		if got := fmt.Sprint(found.jointly(t.Context(), budget)); got != want {
			t.Errorf("within %v: got %v", budget, got)
		}
	}
}

func TestEachPhaseThatCannotWorkIsMendedAtOnce(t *testing.T) {
	p := fixture.Graph(3, 0)
	p.Phases = []model.Phase{{Duration: 1}, {Duration: 1, Targets: []model.Group{{Members: []string{"v1"}}}}}
	found := findingsOf(t, p, []Candidate{link(0, 1, 0.1, 1), link(0, 2, 0.1, 1)})
	if got := fmt.Sprint(found.jointly(t.Context(), 2)); got != "[[0 1]]" {
		t.Errorf("got %v", got)
	}
}
