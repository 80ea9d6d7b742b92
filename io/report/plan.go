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

// AdditionName says what an addition is.
func AdditionName(d *drawing.Design, a additions.Addition) string {
	if a.Kind == additions.Twin {
		return "a twin of " + words.Name(d, a.Vertex)
	}
	ends := words.Ends(d, &drawing.Edge{}, words.Name(d, a.From), words.Name(d, a.To))
	return map[additions.Kind]string{additions.Link: "a link ", additions.Parallel: "a parallel link "}[a.Kind] + ends
}

// PlanSummary says what a plan achieves, and how sure it is to be the best.
func PlanSummary(d *drawing.Design, plan *additions.Plan) string {
	text := fmt.Sprintf("%s costing %s: reliability goes from %s to %s (unreliability %s).",
		words.Count(len(plan.Steps), "addition", "additions"), words.Number(plan.Cost, 6),
		words.Reliability(plan.Before, 4), words.Reliability(plan.Result, 4),
		words.Factor(plan.Before.Unreliability, plan.Unreliability))
	switch {
	case len(plan.Steps) == 0 && plan.GoalMet != nil && *plan.GoalMet:
		return "The design meets the goal as it is."
	case len(plan.Steps) == 0:
		text = "Nothing within the budget makes the design more reliable."
	}
	if plan.GoalMet != nil && !*plan.GoalMet {
		text += " The goal is not met."
	}
	isLink := func(step additions.Step) bool { return step.Kind != additions.Twin }
	linksArePerfect := d.Defaults.Edge.Failure == (drawing.Failure{}) && d.Radio.Shadowing.Or(0) == 0
	if linksArePerfect && slices.ContainsFunc(plan.Steps, isLink) {
		text += " New links are taken never to fail, since the default edge has no failure model."
	}
	if plan.Optimal {
		return text + " This is optimal: every other choice was tried."
	}
	return text + " This is the best found; there were too many choices to try them all."
}

// WritePlan gives a plan for a terminal.
func WritePlan(out io.Writer, d *drawing.Design, plan *additions.Plan) error {
	t := Table{Columns: slices.Concat(
		textColumns("Add"), numberColumns("Cost"), textColumns("Reliability then", "Unreliability", trustHeading))}
	before := plan.Before.Unreliability
	for _, step := range plan.Steps {
		then := &solver.Result{Reliability: step.Reliability, Unreliability: step.Unreliability}
		t.add(AdditionName(d, step.Addition), words.Number(step.Cost, 6), words.Reliability(then, 4),
			words.Factor(before, step.Unreliability), words.ReliabilityTrust(then))
		before = step.Unreliability
	}
	var page strings.Builder
	page.WriteString(PlanSummary(d, plan) + "\n")
	t.writeText(&page)
	_, err := io.WriteString(out, page.String())
	return err
}
