package tree

import (
	"context"
	"errors"
	"iter"
	"math"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

var roomy = Options{Budget: model.Budget{Memory: 1 << 30, Threads: 2}, Record: true}

// suited gives random networks, made to suit the engine: with no direction and no risk, and with any source enough.
func suited(count uint64) iter.Seq2[uint64, fixture.Case] {
	return func(yield func(uint64, fixture.Case) bool) {
		for seed := range count {
			p := oracle.Random(seed)
			p.Risks = nil
			p.Each = model.EachTarget
			p.Sources = []model.Group{{Members: p.Sources[0].Members, Need: 1}}
			for i := range p.Edges {
				p.Edges[i].Directed = false
			}
			for i := range p.Vertices {
				p.Vertices[i].NoRelay = false
			}
			if !yield(seed, fixture.Of(p)) {
				return
			}
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func solve(t *testing.T, c fixture.Case, options Options) *Solution {
	t.Helper()
	return must(must(Compile(t.Context(), c.Net, math.Inf(1))).Solve(t.Context(), c.Chances, options))
}

func TestReliabilityAndItsReplayMatchEnumeration(t *testing.T) {
	for seed, c := range suited(600) {
		s := solve(t, c, roomy)
		if want := c.Chance(); !fixture.SameChance(s.Found, want) || s.Dropped != 0 {
			t.Fatalf("seed %d: got %v, want %v", seed, s.Found, want)
		}
		for i, chance := range c.Chances {
			c.Chances[i] = chance.And(chance)
		}
		if want := c.Chance(); !fixture.SameChance(s.Replay(c.Chances), want) {
			t.Fatalf("seed %d: the replay gave %v, want %v", seed, s.Found, want)
		}
	}
}

func TestInfluencesMatchForcing(t *testing.T) {
	for seed, c := range suited(120) {
		influences := must(solve(t, c, roomy).Influences(t.Context()))
		for _, i := range network.Flagged(c.Net.Fallible) {
			got := influences[i]
			ifUp := c.Forced(i, false)
			ifDown := c.Forced(i, true)
			same := fixture.SameChance(got.IfUp, ifUp) && fixture.SameChance(got.IfDown, ifDown)
			if !same || math.Abs(got.Gain-(ifDown.Down-ifUp.Down)) > 1e-13 {
				t.Fatalf("seed %d, component %d: got %v, want %v and %v", seed, i, got, ifUp, ifDown)
			}
		}
	}
}

func reachOf(t *testing.T, c fixture.Case, options Options) ([]float64, float64) {
	t.Helper()
	n := network.ForReach(c.Problem, must(model.Check(c.Problem)))
	s := must(must(CompileReach(t.Context(), n, math.Inf(1))).Solve(t.Context(), c.Chances, options))
	return must(s.Reach(t.Context())), s.Dropped
}

func TestReachMatchesEnumeration(t *testing.T) {
	for seed, c := range suited(300) {
		got, _ := reachOf(t, c, roomy)
		if want := c.Reach(); !slices.EqualFunc(got, want, fixture.Near) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestPrunedSolutionsHoldTheTruth(t *testing.T) {
	within := func(truth, found, gap float64) bool { return found-1e-13 <= truth && truth <= found+gap+1e-13 }
	pruned := 0
	for seed, c := range suited(300) {
		options := roomy
		options.Least = []float64{0.05, 0.003}[seed%2]
		s := solve(t, c, options)
		if want := c.Chance(); !within(want.Up, s.Found.Up, s.Dropped) || !within(want.Down, s.Found.Down, s.Dropped) {
			t.Fatalf("seed %d: got %v and %v more, want %v", seed, s.Found, s.Dropped, want)
		}
		if s.Dropped > 0 {
			pruned++
		}
		reach, dropped := reachOf(t, c, options)
		for v, want := range c.Reach() {
			if !within(want, reach[v], dropped) {
				t.Fatalf("seed %d: vertex %d has %v and %v more, want %v", seed, v, reach[v], dropped, want)
			}
		}
	}
	if pruned < 50 {
		t.Errorf("only %d solves dropped anything", pruned)
	}
}

func TestAPrunedSolveThatIsShortOfTimeStillHoldsTheTruth(t *testing.T) {
	c := fixture.Of(fixture.Grid(6, 6, 0.1))
	plan := must(Compile(t.Context(), c.Net, 0))
	want := must(plan.Solve(t.Context(), c.Chances, roomy)).Found
	options := roomy
	options.GiveUpEarly = true
	options.Least = 1e-30
	// The clock stands still here, so there is always time for a few thousand pairs.
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Microsecond)
		defer cancel()
		got := must(plan.Solve(ctx, c.Chances, options))
		if got.Dropped < 1e-20 || got.Found.Down > want.Down || got.Found.Down+got.Dropped < want.Down {
			t.Errorf("got %v and %v more, want %v", got.Found, got.Dropped, want)
		}
	})
}

func TestOvertimeFollowsADeadlineButNotACancellation(t *testing.T) {
	c := fixture.Of(fixture.Bridge(0.1))
	plan := must(Compile(t.Context(), c.Net, 0))
	late, cancel := context.WithTimeout(t.Context(), -time.Second)
	defer cancel()
	options := roomy
	options.Overtime = time.Hour
	if _, err := plan.Solve(late, c.Chances, options); err != nil {
		t.Error(err)
	}
	if _, err := plan.Solve(fixture.Cancelled(), c.Chances, options); err == nil {
		t.Error("a cancelled solve went on")
	}
	if _, err := plan.Solve(late, c.Chances, roomy); !errors.Is(err, model.ErrTimeLimit) {
		t.Errorf("without overtime, got %v", err)
	}
}

func TestAGridHasItsPublishedReliability(t *testing.T) {
	// Yeh, Lu and Kuo (2002) give this for all the terminals of a 5×5 grid.
	const want = 0.93981
	c := fixture.Of(fixture.AllTerminal(fixture.Grid(5, 5, 0.1)))
	if got := solve(t, c, roomy).Found.Up; math.Abs(got-want) > 1e-5 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnnealingSavesWorkAndKeepsTheAnswer(t *testing.T) {
	c := fixture.Of(fixture.Grid(7, 7, 0.1))
	hasty := must(Compile(fixture.Cancelled(), c.Net, 0))
	annealed := must(Compile(t.Context(), c.Net, math.Inf(1)))
	before := must(hasty.Solve(t.Context(), c.Chances, Options{Budget: roomy.Budget}))
	after := must(annealed.Solve(t.Context(), c.Chances, Options{Budget: roomy.Budget}))
	if !fixture.SameChance(before.Found, after.Found) || after.Pairs >= before.Pairs || after.Recorded() {
		t.Errorf("annealing went from %+v to %+v", before, after)
	}
}

func TestWhatDoesNotSuitOrFitIsRefused(t *testing.T) {
	oneWay := fixture.Bridge(0.1)
	oneWay.Edges[0].Directed = true
	for want, p := range map[error]*model.Problem{ErrUnsuited: oneWay, model.ErrTooWide: fixture.Complete(20, 0.1)} {
		if _, err := Compile(t.Context(), fixture.Of(p).Net, 1e6); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
	c := fixture.Of(fixture.Grid(6, 6, 0.1))
	plan := must(Compile(t.Context(), c.Net, math.Inf(1)))
	whole := must(plan.Solve(t.Context(), c.Chances, roomy))
	cramped := roomy
	cramped.Memory = whole.Bytes()
	if got := must(plan.Solve(t.Context(), c.Chances, cramped)); got.Recorded() || got.Found != whole.Found {
		t.Errorf("with no room for the record, got %+v", got)
	}
	if _, err := plan.Solve(fixture.Cancelled(), c.Chances, roomy); err == nil {
		t.Error("a cancelled solve went on")
	}
}
