package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// PlanSummary says what a plan achieves, and how sure it is to be the best. It claims only what the search has shown.
func PlanSummary(plan *additions.Plan) string {
	if len(plan.Steps) == 0 && plan.GoalMet != nil && *plan.GoalMet {
		return "The design meets the goal as it is."
	}
	text := achievement(plan)
	if plan.GoalMet != nil && !*plan.GoalMet {
		text += " The goal is not met."
	}
	switch {
	case plan.Optimal:
		return text + " This is optimal: every other choice was tried."
	case !plan.Proved:
		return text
	case plan.Interrupted:
		return text + " This is the best found before the search was stopped."
	case plan.OutOfTime:
		return text + " This is the best found in the time allowed."
	default:
		return text + " This is the best found; there were too many choices to try them all."
	}
}

func achievement(plan *additions.Plan) string {
	switch {
	case len(plan.Steps) == 0 && plan.Optimal:
		return "Nothing within the budget makes the design more reliable."
	case len(plan.Steps) == 0:
		return "Nothing was found within the budget that is shown to make the design more reliable."
	case !plan.Proved && !plan.Optimal:
		return "The additions mend some sampled failures, but their gain is not proved."
	}
	return fmt.Sprintf("%s costing %s: reliability goes from %s to %s (unreliability %s).",
		words.Count(len(plan.Steps), "addition", "additions"), words.Number(plan.Cost, 6),
		reliabilityInSentence(plan.Before), reliabilityInSentence(plan.Result),
		words.Factor(plan.Before.Unreliability, plan.Unreliability))
}

// reliabilityInSentence words a range so that it can follow "from" or "to".
func reliabilityInSentence(r *solver.Result) string {
	text := words.Reliability(r, 4)
	if low, high, isRange := strings.Cut(text, " to "); isRange {
		return "between " + low + " and " + high
	}
	return text
}

// StepGains says what each step of a plan does to the unreliability that the steps before it leave.
func StepGains(plan *additions.Plan) []string {
	gains := make([]string, len(plan.Steps))
	before := plan.Before.Unreliability
	for i, step := range plan.Steps {
		switch {
		case !step.Solved():
			gains[i] = "not solved"
			continue
		case step.Proved:
			gains[i] = words.Factor(before, step.Unreliability)
		case before.Method == solver.Exact && step.Unreliability.Method == solver.Exact:
			gains[i] = "no gain yet"
		default:
			gains[i] = "gain not proved"
		}
		before = step.Unreliability
	}
	return gains
}

// WritePlan gives a plan for a terminal: its summary, and a table of its steps.
func WritePlan(out io.Writer, d *drawing.Design, plan *additions.Plan) error {
	t := Table{Columns: slices.Concat(
		textColumns("Add"), numberColumns("Cost"), textColumns("Reliability then", "Unreliability", trustHeading))}
	gains := StepGains(plan)
	for i, step := range plan.Steps {
		name := step.Name(d)
		if length, ok := step.Length.Get(); ok {
			name += ", length " + words.Length(d, length)
		}
		var reliability, trust string
		if step.Solved() {
			then := &solver.Result{Reliability: step.Reliability, Unreliability: step.Unreliability}
			reliability = words.Reliability(then, 4)
			trust = words.ReliabilityTrust(then)
		}
		t.add(name, words.Number(step.Cost, 6), reliability, gains[i], trust)
	}
	var page strings.Builder
	page.WriteString(PlanSummary(plan) + "\n")
	t.writeText(&page)
	_, err := io.WriteString(out, page.String())
	return err
}
