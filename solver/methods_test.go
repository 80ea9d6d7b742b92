package solver_test

import (
	"cmp"
	"context"
	"math"
	"reflect"
	"testing"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/bounds"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func TestExpansionAndBoundsMatchEnumeration(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		want := o.Chance()
		for _, method := range []solver.Method{solver.Expansion, solver.Bounds} {
			got := solve(t, o.Problem, solver.Options{Method: method, Verify: true})
			exactly(t, "R", got.Reliability, want.Up)
			exactly(t, "Q", got.Unreliability, want.Down)
			if !got.Verification.Agrees || got.Verification.Algorithm == got.Algorithm {
				t.Errorf("%s was checked by %+v", got.Algorithm, got.Verification)
			}
		}
	})
}

func TestPathSplittingHoldsTheTruthAndEndsOnIt(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		want := o.Chance()
		// So little memory sends it depth-first almost at once.
		splitter := bounds.NewSplitter(networkOf(t, o.Problem), o.Chances, model.Budget{Memory: 600, Threads: 2})
		for more := true; more; {
			pause, cancel := context.WithTimeout(t.Context(), 20*time.Microsecond)
			more = splitter.Step(t.Context(), pause)
			cancel()
			holds(t, "Q", splitter.Odds().Fails, want.Down)
		}
		exactly(t, "R", splitter.Odds().Works, want.Up)
	})
}

func TestPrunedSweepsHoldTheTruth(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		n, options := networkOf(t, o.Problem), sweep.Options{Budget: roomy, Pruning: sweep.Pruning{Most: 2}}
		circuit, _ := exact.Compile(t.Context(), n)
		found, gap, _ := circuit.Solve(t.Context(), o.Chances, options)
		odds, want := model.BoundedOdds(found, gap), o.Chance()
		holds(t, "R", odds.Works, want.Up)
		holds(t, "Q", odds.Fails, want.Down)

		timing, _ := exact.CompileTiming(t.Context(), n, network.Hops(n).Cost)
		options.Pruning = sweep.Pruning{Most: 4, Spend: 0.01, Eager: true}
		hops, _ := timing.Distribute(t.Context(), o.Chances, options)
		missing, truth := want.Up, o.Distribution(true)
		for _, bin := range hops.Bins {
			holds(t, "a bin", model.Between(bin.Mass, bin.Mass+hops.Dropped), truth[float64(bin.At)])
			missing -= bin.Mass
		}
		if missing > hops.Dropped+1e-12 {
			t.Errorf("%v is missing, but only %v was dropped", missing, hops.Dropped)
		}
	})
}

func TestBoundedMeanHoldsTheExactOne(t *testing.T) {
	p, options := grid(5, 5, 0.95, 0.8), solver.Options{Measures: []solver.Measure{solver.Hops}, Method: solver.Frontier}
	want := solve(t, p, options).Hops
	options.Method, options.MemoryLimit = solver.Bounds, 1<<20
	got := solve(t, p, options).Hops
	if got.Mean.Method != solver.Bounded {
		t.Fatalf("the mean is %+v, want it bounded", got.Mean)
	}
	holds(t, "mean", got.Mean, want.Mean.Value)
	holds(t, "within 10", got.Within(10), want.Within(10).Value)
	holds(t, "99th percentile", got.Percentile(0.99), want.Percentile(0.99).Value)
}

func TestEveryLimitStillGivesAnHonestAnswer(t *testing.T) {
	for _, options := range []solver.Options{{MemoryLimit: 1 << 20, TimeLimit: time.Second}, {TimeLimit: 1}, {TimeLimit: 1, Method: solver.Bounds}} {
		got := solve(t, grid(12, 12, 1, 0.9), options)
		slack := got.Unreliability.Width() // how many samples there is time for varies, and so does their luck
		if q := 0.02433836972964; got.Unreliability.Method == solver.Exact || math.Abs(got.Unreliability.Value-q) > 2*slack {
			t.Errorf("with %+v, Q = %+v", options, got.Unreliability)
		}
	}
}

func TestPreviewComesFirstAndSeedRepeats(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var first *solver.Result
	options := solver.Options{Preview: true, Partial: func(r *solver.Result) { first = cmp.Or(first, r); cancel() }}
	if _, err := solver.Solve(ctx, grid(14, 14, 1, 0.9), options); err == nil || first.Reliability.Method != solver.Sampled {
		t.Errorf("got %+v, then %v", first, err)
	}
	sampled := func(seed uint64, threads int) *solver.Result {
		return solve(t, bridge(solver.Works(0.9)), solver.Options{Method: solver.Sample, Seed: seed, Threads: threads, TimeLimit: time.Hour})
	}
	if one := sampled(1, 1); !reflect.DeepEqual(one, sampled(1, 3)) || reflect.DeepEqual(one, sampled(2, 1)) {
		t.Error("the result should follow the seed, and nothing else")
	}
}
