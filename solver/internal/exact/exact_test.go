package exact

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/sweep"
)

var roomy = sweep.Options{Budget: model.Budget{Memory: 1 << 28, Threads: 2}}

type randomCase struct {
	*oracle.Oracle
	index model.Index
	net   *network.Network
}

func eachRandom(t *testing.T, count uint64, test func(t *testing.T, c randomCase)) {
	t.Helper()
	for seed := range count {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p := oracle.Random(seed)
			index := must(model.Check(p))
			test(t, randomCase{oracle.New(p), index, network.New(p, index, p.Sources, p.Targets)})
		})
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// inRange allows for rounding.
func inRange(t *testing.T, what string, want, low, gap float64) {
	t.Helper()
	if !(low <= want*(1+1e-10) && want*(1-1e-10) <= low+gap) {
		t.Errorf("%s is %v and up to %v more, want %v", what, low, gap, want)
	}
}

func TestARecordingIsReplayedForOtherChances(t *testing.T) {
	eachRandom(t, 150, func(t *testing.T, c randomCase) {
		evaluator := must(Compile(t.Context(), c.net, 0))
		options := roomy
		options.Record = true
		for range 2 {
			found, gap, err := evaluator.Solve(t.Context(), c.Chances, options)
			if err != nil || gap != 0 || !evaluator.Recorded() {
				t.Fatalf("the gap is %v, and the error %v", gap, err)
			}
			inRange(t, "Q", c.Chance().Down, found.Down, 0)
			for i, chance := range c.Chances {
				c.Chances[i] = chance.And(chance)
			}
		}
		evaluator.Forget()
		if evaluator.Bytes() != 0 {
			t.Errorf("%d bytes were not forgotten", evaluator.Bytes())
		}
	})
}

func TestInfluencesMatchForcing(t *testing.T) {
	eachRandom(t, 50, func(t *testing.T, c randomCase) {
		_, influences, err := must(Compile(t.Context(), c.net, 0)).Influences(t.Context(), c.Chances, roomy)
		if err != nil {
			t.Fatal(err)
		}
		for _, i := range network.Flagged(c.net.Fallible) {
			inRange(t, "Q if down", c.Forced(i, true).Down, influences[i].IfDown.Down, 0)
			inRange(t, "Q if up", c.Forced(i, false).Down, influences[i].IfUp.Down, 0)
		}
	})
}

func TestPrunedSweepsHoldTheTruth(t *testing.T) {
	eachRandom(t, 400, func(t *testing.T, c randomCase) {
		options := roomy
		options.Pruning = sweep.Pruning{Most: 2}
		found, gap, err := must(Compile(t.Context(), c.net, 0)).Solve(t.Context(), c.Chances, options)
		if err != nil {
			t.Fatal(err)
		}
		want := c.Chance()
		inRange(t, "R", want.Up, found.Up, gap)
		inRange(t, "Q", want.Down, found.Down, gap)

		options.Pruning = sweep.Pruning{Most: 4, Spend: 0.01, Eager: true}
		timing := must(CompileTiming(t.Context(), c.net, network.Hops(c.net).Cost))
		hops := must(timing.Distribute(t.Context(), c.Chances, options))
		truth := c.Distribution(true)
		arrived := 0.0
		for _, bin := range hops.Bins {
			inRange(t, "a bin", truth[float64(bin.At)], bin.Mass, hops.Dropped)
			arrived += bin.Mass
			if bin.At < timing.Shortest || bin.At > timing.Longest {
				t.Errorf("%d hops are outside %d to %d", bin.At, timing.Shortest, timing.Longest)
			}
		}
		inRange(t, "all the bins", want.Up, arrived, hops.Dropped)
	})
}

func TestReachMatchesEnumeration(t *testing.T) {
	eachRandom(t, 100, func(t *testing.T, c randomCase) {
		compiled := must(CompileReach(t.Context(), network.ForReach(c.Problem, c.index)))
		got := must(compiled.Solve(t.Context(), c.Chances, roomy))
		for v, want := range c.Reach() {
			inRange(t, "reach", want, got[v], 0)
		}
	})
}

func TestCutsAndCountsKeepTheNumbersOfTheUntrimmedNetwork(t *testing.T) {
	eachRandom(t, 60, func(t *testing.T, c randomCase) {
		whole := must(CompileWhole(t.Context(), c.net))
		minimal, counts := c.Structure()
		got := must(whole.Polynomial(t.Context(), len(network.Flagged(c.net.Fallible)), roomy))
		if fmt.Sprint(got) != fmt.Sprint(counts) {
			t.Errorf("the counts are %v, want %v", got, counts)
		}
		found := must(whole.Cuts(t.Context(), c.Chances, math.MaxInt32, roomy))
		if len(found) != len(minimal) {
			t.Fatalf("there are %d cuts, want %d", len(found), len(minimal))
		}
		for _, cut := range found {
			same := func(ids []string) bool { return slices.Equal(network.Numbers(c.index, ids), cut.Components) }
			if !slices.ContainsFunc(minimal, same) {
				t.Errorf("%v is not among %v", cut.Components, minimal)
			}
		}
	})
}
