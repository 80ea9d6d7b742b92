package additions

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/improve"
)

// Request says what to look for. With neither a budget nor a goal, the budget is three typical additions.
type Request struct {
	Budget, Goal drawing.Number
	// LinkCost, if not 0, is the price of a new link, whatever the design says.
	LinkCost float64
	// MaxLength, if set, is the length of the longest new link.
	MaxLength drawing.Number
	// Allowed, if not nil, lists the only links that may be added, each once.
	Allowed []AllowedLink
	// Options holds the limits of the whole search.
	Options solver.Options
}

// Plan is what a search found.
type Plan struct {
	Steps []Step `json:"additions"`
	// Cost is that of the additions.
	Cost    float64 `json:"cost"`
	Optimal bool    `json:"optimal"`
	GoalMet *bool   `json:"goal_met,omitempty"`
	// Proved is set where the intervals show that the additions make the design more reliable.
	Proved bool `json:"proved"`
	// Interrupted is set where the search was cancelled, and this is its best plan so far.
	Interrupted bool `json:"interrupted,omitempty"`
	// OutOfTime is set where the time limit ended the search.
	OutOfTime bool `json:"-"`
	// Before is the design's result as it is, and the embedded one that with all the additions. The notes of that
	// one also say what the search assumed, left out and could not show.
	Before *solver.Result `json:"before"`
	*solver.Result
}

// Step is an addition, and the outcome with it and all before it. There may have been no time to find that.
type Step struct {
	Addition
	Reliability   solver.Estimate `json:"reliability,omitzero"`
	Unreliability solver.Estimate `json:"unreliability,omitzero"`
	// Proved is set where the intervals show a gain over the last step that has an outcome.
	Proved bool `json:"proved"`
}

// Solved reports whether the step has an outcome.
func (s *Step) Solved() bool { return s.Unreliability.Method != "" }

// Additions lists the plan's additions.
func (p *Plan) Additions() []Addition {
	all := make([]Addition, len(p.Steps))
	for i, step := range p.Steps {
		all[i] = step.Addition
	}
	return all
}

// Search finds the best additions to a valid design. If ctx is cancelled, it gives the best plan so far, provided
// that the design itself has been solved.
func Search(ctx context.Context, d *drawing.Design, request Request) (*Plan, error) {
	if !(request.LinkCost >= 0) {
		return nil, errors.New("a link's cost must be above 0")
	}
	request.Options.TimeLimit = cmp.Or(request.Options.TimeLimit, solver.DefaultTimeLimit)
	ctx, cancel := context.WithTimeout(ctx, request.Options.TimeLimit)
	defer cancel()
	c, err := newCatalogue(ctx, d, request)
	if err != nil {
		return nil, err
	}
	question := improve.Question{
		Candidates: c.candidates, Together: c.together, Build: c.build, Budget: c.budget(), Options: request.Options,
	}
	if goal, ok := request.Goal.Get(); ok {
		question.Goal = max(goal, math.SmallestNonzeroFloat64)
	}
	answer, err := improve.Search(ctx, question)
	if errors.Is(err, solver.ErrTimeLimit) {
		const message = "%w (%v) before the design itself was solved"
		return nil, fmt.Errorf(message, solver.ErrTimeLimit, request.Options.TimeLimit)
	}
	if err != nil {
		return nil, err
	}
	return c.plan(answer), nil
}

// budget gives the request's budget, or the usual one.
func (c *catalogue) budget() float64 {
	if c.request.Budget.IsSet() || c.request.Goal.IsSet() {
		return c.request.Budget.Or(math.Inf(1))
	}
	var costs []float64
	for _, a := range c.additions {
		// The candidates of the usual kind come first: relays, else links.
		if first := &c.additions[0]; a.Cost > 0 && (a.Kind == first.Kind || a.isLink() && first.isLink()) {
			costs = append(costs, a.Cost)
		}
	}
	if len(costs) == 0 {
		return 0
	}
	slices.Sort(costs)
	const usualAdditions = 3
	budget := usualAdditions * costs[len(costs)/2]
	c.note("No budget or goal was given, so the budget is %.7g, the price of three typical additions.", budget)
	return budget
}

func (c *catalogue) plan(answer *improve.Answer) *Plan {
	plan := &Plan{
		Steps: []Step{}, Optimal: answer.Optimal && !c.partial, Before: answer.Before,
		Interrupted: answer.Interrupted, OutOfTime: answer.OutOfTime,
	}
	gains := func(before, after *solver.Result) bool {
		least, _ := improve.Gain(before, after)
		return least > 0
	}
	last := answer.Before
	for _, found := range answer.Steps {
		step := Step{Addition: c.additions[found.Candidate], Proved: gains(last, found.Result)}
		step.Cost = found.Cost
		step.siteID = ""
		if found.Result != nil {
			last = found.Result
			step.Reliability, step.Unreliability = last.Reliability, last.Unreliability
		}
		plan.Steps = append(plan.Steps, step)
		plan.Cost += step.Cost
	}
	plan.Proved = gains(answer.Before, last)
	if c.request.Goal.IsSet() {
		plan.GoalMet = &answer.GoalMet
	}
	plan.Result = new(*last)
	c.noteAssumptions(plan)
	c.noteDoubts(plan, answer)
	// The time limit that a single solve speaks of is only its share of the user's.
	namesItsShare := func(note string) bool { return strings.Contains(note, solver.ErrTimeLimit.Error()) }
	plan.Notes = slices.Concat(c.notes, slices.DeleteFunc(slices.Clone(last.Notes), namesItsShare))
	return plan
}

// noteAssumptions tells of the prices and values that the plan rests on, and that the design does not give.
func (c *catalogue) noteAssumptions(plan *Plan) {
	uses := func(kind Kind) bool {
		return slices.ContainsFunc(plan.Steps, func(s Step) bool { return s.Kind == kind })
	}
	if c.assumedLinkCost {
		c.note("The default edge has no cost and no link cost was given, so a new link is taken to cost %d.", usualCost)
	}
	if c.radio.serves() && !hasCost(c.design, drawing.Relay) {
		c.note("The default relay has no cost, so a relay is taken to cost %d.", usualCost)
	}
	if uses(Twin) && c.assumedLinkCost {
		c.note("A twin's links cost what its original's do, which is nothing for a link with no cost.")
	}
	if uses(Link) || uses(Parallel) || uses(Relay) || uses(Gateway) {
		c.noteNewLinks()
	}
	for _, kind := range []Kind{Relay, Gateway} {
		if !uses(kind) {
			continue
		}
		v := c.radio.station(&Addition{Kind: kind})
		if v.Range.IsSet() {
			c.note("A %s has no range of its own, so it is given the design's shortest, %.7g.", kind, v.Range.Or(0))
		}
		if c.design.VertexValues(&v).Failure == (drawing.Failure{}) {
			c.note("A new %s is taken never to fail, since the defaults give it no failure model.", kind)
		}
	}
}

// noteNewLinks tells of the failures that new links are spared. Those of a twin are copies, and are spared none.
func (c *catalogue) noteNewLinks() {
	d := c.design
	if d.Defaults.Edge.Failure == (drawing.Failure{}) && d.Radio.Shadowing.Or(0) == 0 {
		c.note("New links are taken never to fail, since the default edge has no failure model.")
	}
	if len(d.Risks)+len(d.Correlations) > 0 {
		c.note("A new link, relay or gateway joins no shared risk or correlation, even beside a member of one. " +
			"The gain holds only if it is built apart from them.")
	}
}

// noteDoubts tells what the search could not show.
func (c *catalogue) noteDoubts(plan *Plan, answer *improve.Answer) {
	switch {
	case answer.Interrupted:
		c.note("Interrupted: this is the best plan so far.")
	case answer.OutOfTime:
		c.note("The time limit ended the search. A longer one may find a better plan.")
	}
	exact := plan.Before.Unreliability.Method == solver.Exact && plan.Unreliability.Method == solver.Exact
	switch {
	case exact:
	case len(plan.Steps) == 0 && (plan.GoalMet == nil || !*plan.GoalMet):
		c.note("The results are not exact, so a gain may have gone unseen.")
	case len(plan.Steps) > 0 && !plan.Proved:
		c.note("The gain is not proved: the intervals before and after overlap. A longer time limit may settle it.")
	}
	if plan.GoalMet != nil && !*plan.GoalMet && plan.Reliability.High >= c.request.Goal.Or(0) && !exact {
		c.note("The goal lies inside the interval, so it may be met, but that is not proved.")
	}
}
