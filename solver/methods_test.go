package solver_test

import (
	"cmp"
	"context"
	"math"
	"reflect"
	"testing"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/oracle"
)

func TestExpansionAndBoundsMatchEnumeration(t *testing.T) {
	eachRandom(t, 1, func(t *testing.T, o *oracle.Oracle) {
		want := o.Chance()
		for _, method := range []solver.Method{solver.Expansion, solver.Bounds} {
			got := solve(t, offered(o.Problem), solver.Options{Method: method, Verify: true})
			exactly(t, "R", got.Reliability, want.Up)
			exactly(t, "Q", got.Unreliability, want.Down)
			if !got.Verification.Agrees || got.Verification.Algorithm == got.Algorithm {
				t.Errorf("%s was checked by %+v", got.Algorithm, got.Verification)
			}
		}
	})
}

func TestBoundedMeanHoldsTheExactOne(t *testing.T) {
	p := grid(5, 5, 0.95, 0.8)
	options := solver.Options{Measures: []solver.Measure{solver.Hops}, Method: solver.Frontier}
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
	for _, options := range []solver.Options{
		{MemoryLimit: 1 << 20, TimeLimit: time.Second}, {TimeLimit: 1}, {TimeLimit: 1, Method: solver.Bounds},
	} {
		got := solve(t, grid(12, 12, 1, 0.9), options)
		slack := got.Unreliability.Width() // how many samples there is time for varies, and so does their luck
		const q = 0.02433836972964
		if got.Unreliability.Method == solver.Exact || math.Abs(got.Unreliability.Value-q) > 2*slack {
			t.Errorf("with %+v, Q = %+v", options, got.Unreliability)
		}
	}
}

func TestAPreviewOfALargeNetworkEndsAsExactAsNone(t *testing.T) {
	options := measuring(solver.Importance, solver.Reach, solver.Hops)
	want := solve(t, grid(2, 250, 1, 0.999), options)
	options.Preview = true
	got := solve(t, grid(2, 250, 1, 0.999), options)
	exactly(t, "R", got.Reliability, want.Reliability.Value)
	exactly(t, "in touch", *got.InTouch, want.InTouch.Value)
	if got.Hops.Mean.Method == solver.Sampled || len(got.Notes) > 0 {
		t.Errorf("the hops are %+v, with the notes %q", got.Hops.Mean, got.Notes)
	}
}

func TestPreviewComesFirstAndSeedRepeats(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var first *solver.Result
	options := solver.Options{Preview: true, Partial: func(r *solver.Result) { first = cmp.Or(first, r); cancel() }}
	_, err := solver.Solve(ctx, grid(14, 14, 1, 0.9), options)
	if err == nil || first.Reliability.Method != solver.Sampled {
		t.Errorf("got %+v, then %v", first, err)
	}
	sampled := func(seed uint64, threads int) *solver.Result {
		options := solver.Options{Method: solver.Sample, Seed: seed, Threads: threads, TimeLimit: time.Hour}
		return solve(t, bridge(solver.Works(0.9)), options)
	}
	if one := sampled(1, 1); !reflect.DeepEqual(one, sampled(1, 3)) || reflect.DeepEqual(one, sampled(2, 1)) {
		t.Error("the result should follow the seed, and nothing else")
	}
}
