package report_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

func provedStep(a additions.Addition, then *solver.Result) additions.Step {
	return additions.Step{Addition: a, Reliability: then.Reliability, Unreliability: then.Unreliability, Proved: true}
}

func TestPlanAsText(t *testing.T) {
	plan := &additions.Plan{
		Cost: 7, Proved: true, GoalMet: new(false), Before: failing(.2, .2), Result: failing(.01, .01),
		Steps: []additions.Step{
			provedStep(additions.Addition{Kind: additions.Link, From: "s2", To: "g", Cost: 1}, failing(.1, .1)),
			provedStep(additions.Addition{Kind: additions.Parallel, From: "r1", To: "g", Cost: 1}, failing(.02, .02)),
			provedStep(additions.Addition{Kind: additions.Twin, Vertex: "r2", Cost: 5}, failing(.01, .01)),
		},
	}
	var out strings.Builder
	if err := report.WritePlan(&out, design(t, "plant"), plan); err != nil {
		t.Fatal(err)
	}
	golden(t, "plan.txt", out.String())
}

func TestAPlanClaimsOnlyWhatItsSearchShowed(t *testing.T) {
	steps := make([]additions.Step, 1)
	for ending, plan := range map[string]additions.Plan{
		"more reliable. This is optimal: every other choice was tried.": {Optimal: true},

		"meets the goal as it is.":                   {GoalMet: new(true)},
		"is shown to make the design more reliable.": {},
		"The goal is not met.":                       {GoalMet: new(false)},
		"their gain is not proved.":                  {Steps: steps},
		"too many choices to try them all.":          {Steps: steps, Proved: true},
		"before the search was stopped.":             {Steps: steps, Proved: true, Interrupted: true},
		"in the time allowed.":                       {Steps: steps, Proved: true, OutOfTime: true},
	} {
		plan.Before, plan.Result = failing(.2, .2), failing(.01, .01)
		if got := report.PlanSummary(&plan); !strings.HasSuffix(got, ending) {
			t.Errorf("%q does not end in %q", got, ending)
		}
	}
}

func TestARangeInAPlanReadsAsOneValue(t *testing.T) {
	plan := &additions.Plan{
		Steps: make([]additions.Step, 1), Proved: true, Before: failing(.2, .2), Result: failing(.001, .01),
	}
	wantAll(t, report.PlanSummary(plan), "from 0.8 to between 0.99 and 0.999 (")
}

func TestEachGainIsOverTheLastStepThatWasSolved(t *testing.T) {
	plan := &additions.Plan{Before: failing(.2, .2), Steps: []additions.Step{
		{Unreliability: between(.2, .2)},
		{Unreliability: between(.1, .1), Proved: true},
		{},
		{Unreliability: between(.02, .02), Proved: true},
		{Unreliability: between(.01, .03)},
	}}
	want := []string{"no gain yet", "÷ 2", "not solved", "÷ 5", "gain not proved"}
	if got := report.StepGains(plan); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
