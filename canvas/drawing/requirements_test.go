package drawing_test

import (
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

func TestTheWholeIntervalDecides(t *testing.T) {
	required := drawing.Requirements{Reliability: drawing.Some(0.9)}
	for interval, want := range map[[2]float64]drawing.Outcome{
		{0.9, 0.95}: drawing.Pass, {0.8999999999999999, 0.9}: drawing.Pass,
		{0.8, 0.9}: drawing.Undecided, {0.8, 0.899999}: drawing.Fail,
	} {
		result := &solver.Result{Reliability: solver.Estimate{Low: interval[0], High: interval[1]}}
		if got := drawing.Overall(required.Judge(result)); got != want {
			t.Errorf("%v: got %s, want %s", interval, got, want)
		}
	}
}

func TestDeadlinesAreJudgedByTheChanceOfBeingInTime(t *testing.T) {
	// Both targets are one hop away with probability 0.9² = 0.81, and within two with 0.972.
	problem, _ := triangle().Problem()
	measures := drawing.Requirements{Deadline: drawing.Some(1.0), Hops: drawing.Some(1.0)}.Measures()
	result, err := solver.Solve(t.Context(), problem, solver.Options{Measures: measures})
	if err != nil {
		t.Fatal(err)
	}
	for keys, want := range map[string]string{
		`"deadline": 1, "hops": 2, "reliability": 0.9`:    "[pass fail pass]",
		`"deadline": 1, "on_time": 0.8, "reliability": 1`: "[fail pass]",
		`"hops": 2`: "[fail]", // against 0.99
		``:          "[]",
	} {
		var outcomes []drawing.Outcome
		for _, check := range parsed(t, `"requirements": {`+keys+`}`).Requirements.Judge(result) {
			outcomes = append(outcomes, check.Outcome)
		}
		prints(t, outcomes, want)
	}
	unmeasured := drawing.Requirements{Hops: drawing.Some(2.0)}.Judge(&solver.Result{})
	prints(t, drawing.Overall(unmeasured), "undecided")
}

func TestAFailureOutweighsAnUndecidedCheck(t *testing.T) {
	failed, undecided := drawing.Check{Outcome: drawing.Fail}, drawing.Check{Outcome: drawing.Undecided}
	prints(t, drawing.Overall([]drawing.Check{undecided, failed, undecided}), "fail")
	prints(t, drawing.Overall(nil), "pass")
}

func TestOnlyRoundingIsForgiven(t *testing.T) {
	complement := func(p float64) float64 { return 1 - p }
	both, tiny := complement(0.9)*complement(0.9), complement(0.9999999999999)
	for name, c := range map[string]struct {
		least, low, high float64 // the last two are unreliabilities
		want             drawing.Outcome
	}{
		"two in parallel":     {0.99, both, both, drawing.Pass},
		"an input near 1":     {0.9999999999999, tiny, tiny, drawing.Pass},
		"fifteen nines":       {0.999999999999999, 1e-15, 1e-15, drawing.Pass},
		"half as much again":  {0.999999999999999, 1.5e-15, 1.5e-15, drawing.Fail},
		"just short":          {0.99, 0.010000000001, 0.010000000001, drawing.Fail},
		"not quite perfect":   {1, 1e-20, 1e-20, drawing.Fail},
		"perfect":             {1, 0, 0, drawing.Pass},
		"never works":         {1e-20, 1, 1, drawing.Fail},
		"a tiny straddle":     {0.999999999999999, 0.5e-15, 1.5e-15, drawing.Undecided},
		"no failure was seen": {1, 0, 1e-20, drawing.Undecided},
	} {
		method := solver.Sampled
		if c.low == c.high {
			method = solver.Exact
		}
		result := &solver.Result{
			Reliability:   solver.Estimate{Low: 1 - c.high, High: 1 - c.low, Method: method},
			Unreliability: solver.Estimate{Low: c.low, High: c.high, Method: method},
		}
		required := drawing.Requirements{Reliability: drawing.Some(c.least)}
		if got := drawing.Overall(required.Judge(result)); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}
