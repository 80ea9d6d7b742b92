package improve

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func searchOf(t *testing.T, q Question) *search {
	t.Helper()
	s, err := newSearch(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestASwapUndoesAGreedyMistake(t *testing.T) {
	// The cheap link is the better value, but leaves no room for the better link.
	s := searchOf(t, ask(fixture.Grid(1, 2, 0.5), []Candidate{link(0, 1, 0.3, 2), link(0, 1, 0.05, 3)}, 3, 0))
	greedy := s.bestValue(nil, s.round(t.Context(), nil))
	if swapped := s.swap(t.Context(), greedy); !slices.Equal(greedy, []int{0}) || !slices.Equal(swapped, []int{1}) {
		t.Errorf("a greedy step gives %v, and swaps %v", greedy, swapped)
	}
}

func TestGreedyJoinsANetworkInPieces(t *testing.T) {
	// No single link gains anything.
	p := fixture.AllTerminal(fixture.Graph(4, 0.1, [2]int{0, 1}))
	s := searchOf(t, ask(p, []Candidate{link(0, 1, 0.1, 1), link(1, 2, 0.1, 1), link(2, 3, 0.1, 1)}, 2, 0))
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
	s := searchOf(t, ask(fixture.Grid(1, 2, 0.5), links, 100, 0))
	got := slices.Concat(setsOf(s.round(t.Context(), nil))...)
	if !slices.Equal(got, []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 20}) {
		t.Errorf("got %v", got)
	}
}

func TestExhaustDeclinesTooManySets(t *testing.T) {
	s := searchOf(t, ask(fixture.Bridge(0.1), randomLinks(1, 30, 4), 30, 0))
	got, complete := s.exhaust(t.Context(), []int{1})
	if complete || !slices.Equal(got, []int{1}) || len(s.solved) > 1 {
		t.Errorf("got %v after %d solves; complete: %v", got, len(s.solved), complete)
	}
}

func TestExhaustFindsWhatSwapsCannot(t *testing.T) {
	// Only the two sure links together beat the direct one.
	p := fixture.Graph(3, 0.5, [2]int{0, 2})
	s := searchOf(t, ask(p, []Candidate{link(0, 2, 0.1, 2), link(0, 1, 0, 1), link(1, 2, 0, 1)}, 2, 0))
	got, complete := s.exhaust(t.Context(), []int{0})
	if !complete || !slices.Equal(got, []int{1, 2}) {
		t.Errorf("got %v; complete: %v", got, complete)
	}
}

func sampled(low, high float64) *solver.Result {
	return &solver.Result{
		Unreliability: solver.Estimate{Value: low, Low: low, High: high, Method: solver.Sampled},
		Reliability:   solver.Estimate{Value: 1 - low, Low: 1 - high, High: 1 - low, Method: solver.Sampled},
	}
}

func TestOnlyIntervalsThatAreApartOverruleTheSample(t *testing.T) {
	s := searchOf(t, ask(fixture.Grid(1, 2, 1e-4), []Candidate{link(0, 1, 0.1, 1), link(0, 1, 0.1, 1)}, 1, 0))
	options := []option{{set: []int{0}, expected: 1e-5}, {set: []int{1}}}
	for name, c := range map[string]struct {
		first, second *solver.Result
		want          string
		secondWins    bool
	}{
		"no failure seen":        {sampled(1e-5, 2e-5), sampled(0, 1e-3), "[0]", false},
		"apart":                  {sampled(1e-5, 2e-5), sampled(1e-6, 2e-6), "[1]", true},
		"both in doubt":          {sampled(0, 1e-3), sampled(0, 5e-4), "[0]", false},
		"noise with no evidence": {nil, sampled(0, 1e-3), "[]", false},
	} {
		s.solved["[0]"], s.solved["[1]"] = c.first, c.second
		got := fmt.Sprint(s.bestValue(nil, options))
		if got != c.want || s.better([]int{1}, []int{0}) != c.secondWins {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestWhereSolvesAreRoughOnlyTheWholePlanIsSolved(t *testing.T) {
	s := searchOf(t, ask(fixture.Grid(1, 2, 0.5), []Candidate{link(0, 1, 0.5, 1), link(0, 1, 0.1, 1)}, 2, 0))
	s.solved["[]"] = sampled(0.3, 0.7)
	s.precise = false
	set := s.greedy(t.Context(), nil)
	if !slices.Equal(set, []int{1, 1}) || len(s.solved) != 1 {
		t.Fatalf("got %v after %d solves", set, len(s.solved))
	}
	steps, _ := s.finish(fixture.Cancelled(), set)
	if len(steps) != 2 || !fixture.Near(steps[1].Result.Unreliability.Value, 0.005) {
		t.Errorf("got %+v", steps)
	}
}

func TestAGainKeepsItsDigitsWhereTheNetworkNearlyAlwaysFails(t *testing.T) {
	before, after := sampled(1, 1), sampled(1, 1)
	after.Reliability.Low, after.Reliability.High = 1e-30, 2e-30
	if least, most := Gain(before, after); least != 1e-30 || most != 2e-30 {
		t.Errorf("got %v to %v", least, most)
	}
}

func TestAnInterruptedSearchKeepsItsBestSet(t *testing.T) {
	q := ask(fixture.Grid(1, 2, 0.5), []Candidate{link(0, 1, 0.5, 1)}, 10, 0)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	build := q.Build
	q.Build = func(set []int) (*solver.Problem, error) {
		if len(set) == 4 {
			cancel()
		}
		return build(set)
	}
	answer, err := Search(ctx, q)
	if err != nil || !answer.Interrupted || answer.Optimal || len(answer.Steps) != 3 {
		t.Fatalf("got %+v, %v", answer, err)
	}
	if got := answer.Steps[2].Result.Unreliability.Value; !fixture.Near(got, 1.0/16) {
		t.Errorf("the last step fails with %v", got)
	}
}

func TestWhatTwoCostTogetherCountsAgainstTheBudget(t *testing.T) {
	sites := []Candidate{site("a", 0, "v0", "v1"), site("b", 0, "v0", "v1")}
	for budget, want := range map[float64]string{2: "[1]", 7: "[1 6]"} {
		q := ask(fixture.Grid(1, 2, 0.5), sites, budget, 0)
		q.Together = func(int, int) float64 { return 5 }
		answer, _, _ := mustSearch(t, q)
		var costs []float64
		for _, step := range answer.Steps {
			costs = append(costs, step.Cost)
		}
		if fmt.Sprint(costs) != want {
			t.Errorf("with a budget of %v, the steps cost %v", budget, costs)
		}
	}
}
