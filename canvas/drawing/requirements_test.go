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
