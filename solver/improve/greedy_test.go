package improve

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func searchOf(q Question) *search {
	return &search{Question: q, each: q.Options, solved: map[string]*solver.Result{}}
}

func TestASwapUndoesAGreedyMistake(t *testing.T) {
	// The cheap link is the better value, but leaves no room for the better link.
	s := searchOf(ask(fixture.Grid(1, 2, 0.5), []Candidate{link(0, 1, 0.3, 2), link(0, 1, 0.05, 3)}, 3, 0))
	greedy := s.greedy(t.Context(), nil)
	if swapped := s.swap(t.Context(), greedy); !slices.Equal(greedy, []int{0}) || !slices.Equal(swapped, []int{1}) {
		t.Errorf("greedy gives %v, and swaps %v", greedy, swapped)
	}
}

func TestGreedyJoinsANetworkInPieces(t *testing.T) {
	// No single link gains anything.
	p := fixture.AllTerminal(fixture.Graph(4, 0.1, [2]int{0, 1}))
	s := searchOf(ask(p, []Candidate{link(0, 1, 0.1, 1), link(1, 2, 0.1, 1), link(2, 3, 0.1, 1)}, 2, 0))
	if got := s.greedy(t.Context(), nil); !slices.Equal(got, []int{1, 2}) {
		t.Errorf("got %v", got)
	}
}

func TestTheShortlistHasTheBestValueAndTheLargestGain(t *testing.T) {
	var links []Candidate
	for i := range 2 * shortlist {
		links = append(links, link(0, 1, 0.5, float64(1+i)))
	}
	links = append(links, link(0, 1, 0.01, 100), link(0, 1, 0, 101))
	got := slices.Concat(searchOf(ask(fixture.Grid(1, 2, 0.5), links, 100, 0)).favoured(t.Context(), nil)...)
	if !slices.Equal(got, []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 20}) {
		t.Errorf("got %v", got)
	}
}

func TestExhaustDeclinesTooManySets(t *testing.T) {
	s := searchOf(ask(fixture.Bridge(0.1), randomLinks(1, 30, 4), 30, 0))
	got, complete := s.exhaust(t.Context(), []int{1})
	if complete || !slices.Equal(got, []int{1}) || len(s.solved) > 1 {
		t.Errorf("got %v after %d solves; complete: %v", got, len(s.solved), complete)
	}
}

func TestExhaustFindsWhatSwapsCannot(t *testing.T) {
	// Only the two sure links together beat the direct one.
	p := fixture.Graph(3, 0.5, [2]int{0, 2})
	s := searchOf(ask(p, []Candidate{link(0, 2, 0.1, 2), link(0, 1, 0, 1), link(1, 2, 0, 1)}, 2, 0))
	got, complete := s.exhaust(t.Context(), []int{0})
	if !complete || !slices.Equal(got, []int{1, 2}) {
		t.Errorf("got %v; complete: %v", got, complete)
	}
}
