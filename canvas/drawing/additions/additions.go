// Package additions answers "what should I add?" for a design. It is the program's own.
package additions

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/improve"
)

// Kind is a sort of addition.
type Kind string

// The kinds. A parallel link joins two vertices that already have an edge.
const (
	Link     Kind = "link"
	Parallel Kind = "parallel"
	Twin     Kind = "twin"
)

// Addition is a link from one vertex to another, or the twin of a vertex.
type Addition struct {
	Kind   Kind    `json:"kind"`
	From   string  `json:"from,omitempty"`
	To     string  `json:"to,omitempty"`
	Vertex string  `json:"vertex,omitempty"`
	Cost   float64 `json:"cost"`
}

// Apply makes additions, and gives the ids of the new components of each.
// Twins go first, so that they get no free copies of new links.
func Apply(d *drawing.Design, additions ...Addition) [][]string {
	ids := make([][]string, len(additions))
	for i, a := range additions {
		if a.Kind == Twin {
			ids[i] = d.AddTwin(a.Vertex)
		}
	}
	for i, a := range additions {
		if a.Kind == Twin || d.Vertex(a.From) == nil || d.Vertex(a.To) == nil {
			continue
		}
		for j := range d.Edges {
			if e := &d.Edges[j]; e.From == a.From && e.To == a.To || e.From == a.To && e.To == a.From {
				e.Radio = false // or the new edge would take the radio link's place
			}
		}
		ids[i] = []string{d.AddEdge(a.From, a.To)}
		d.Edges[len(d.Edges)-1].Cost = drawing.Some(a.Cost)
	}
	return ids
}

// Request says what to look for. With neither a budget nor a goal, the budget is three links.
type Request struct {
	Budget, Goal drawing.Number
	LinkCost     float64
	Options      solver.Options
}

// Plan is what a search found.
type Plan struct {
	Steps []Step `json:"additions"`
	// Cost is that of the additions.
	Cost    float64 `json:"cost"`
	Optimal bool    `json:"optimal"`
	GoalMet *bool   `json:"goal_met,omitempty"`
	// Before is the design's result as it is, and the embedded one that with all the additions.
	Before *solver.Result `json:"before"`
	*solver.Result
}

// Step is an addition, and the outcome with it and all before it.
type Step struct {
	Addition
	Reliability   solver.Estimate `json:"reliability"`
	Unreliability solver.Estimate `json:"unreliability"`
}

// Additions lists the plan's additions.
func (p *Plan) Additions() []Addition {
	all := make([]Addition, len(p.Steps))
	for i, step := range p.Steps {
		all[i] = step.Addition
	}
	return all
}

// Search finds the best additions to a valid design.
func Search(ctx context.Context, d *drawing.Design, request Request) (*Plan, error) {
	if !(request.LinkCost > 0) {
		return nil, errors.New("a link's cost must be above 0")
	}
	all, candidates, err := candidatesOf(d, request.LinkCost)
	if err != nil {
		return nil, err
	}
	const usualLinks = 3
	budget := usualLinks * request.LinkCost
	if request.Goal.IsSet() {
		budget = math.Inf(1)
	}
	goal, hasGoal := request.Goal.Get()
	if hasGoal {
		goal = max(goal, math.SmallestNonzeroFloat64)
	}
	answer, err := improve.Search(ctx, improve.Question{
		Candidates: candidates, Budget: request.Budget.Or(budget), Goal: goal, Options: request.Options,
		Build: func(set []int) (*solver.Problem, error) {
			chosen := make([]Addition, len(set))
			for i, c := range set {
				chosen[i] = all[c]
			}
			improved, err := Improved(d, chosen...)
			if err != nil {
				return nil, err
			}
			return improved.Problem()
		},
	})
	if err != nil {
		return nil, err
	}
	plan := &Plan{Steps: []Step{}, Optimal: answer.Optimal, Before: answer.Before, Result: answer.Before}
	for _, step := range answer.Steps {
		addition, result := all[step.Candidate], step.Result
		plan.Steps = append(plan.Steps, Step{addition, result.Reliability, result.Unreliability})
		plan.Cost += addition.Cost
		plan.Result = result
	}
	if hasGoal {
		plan.GoalMet = &answer.GoalMet
	}
	return plan, nil
}

// Improved gives a copy of d with the additions made.
func Improved(d *drawing.Design, additions ...Addition) (*drawing.Design, error) {
	hasTwin := slices.ContainsFunc(additions, func(a Addition) bool { return a.Kind == Twin })
	if hasTwin { // a twin may need radio links
		return d.Edited(func(d *drawing.Design) { Apply(d, additions...) })
	}
	improved := d.Clone()
	Apply(improved, additions...)
	return improved, nil
}

// maxPairs is every pair of about a thousand vertices.
const maxPairs = 500_000

func candidatesOf(d *drawing.Design, linkCost float64) (all []Addition, candidates []improve.Candidate, err error) {
	pairs, err := pairsOf(d)
	if err != nil {
		return nil, nil, err
	}
	linked := map[[2]string]bool{}
	for _, e := range d.Edges {
		linked[[2]string{e.From, e.To}], linked[[2]string{e.To, e.From}] = true, true
	}
	// The links, as the edges of a design, get the values that they would really have.
	trial := drawing.Design{Defaults: d.Defaults, Vertices: d.Vertices, Edges: pairs}
	for i, values := range trial.EachEdgeValues() {
		e, kind := &pairs[i], Link
		failure, err := values.Model()
		if err != nil {
			continue // its values go by length, and it has none
		}
		if linked[[2]string{e.From, e.To}] {
			kind = Parallel
		}
		all = append(all, Addition{Kind: kind, From: e.From, To: e.To, Cost: linkCost})
		link := solver.Edge{From: e.From, To: e.To, Directed: d.IsDirected(e), Failure: failure}
		candidates = append(candidates, improve.Candidate{Link: link, Cost: linkCost})
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		if cost := d.VertexValues(v).Cost.Or(0); cost > 0 {
			all = append(all, Addition{Kind: Twin, Vertex: v.ID, Cost: cost})
			candidates = append(candidates, improve.Candidate{Twin: v.ID, Cost: cost})
		}
	}
	return all, candidates, nil
}

// pairsOf lists the edges that could be added: between any two vertices, or
// those within radio range where the design has one.
func pairsOf(d *drawing.Design) (pairs []drawing.Edge, err error) {
	ranges := make([]float64, len(d.Vertices)+1)
	for i := range d.Vertices {
		ranges[i] = d.VertexEquipment(&d.Vertices[i]).Range.Or(0)
	}
	blocked := map[[2]string]bool{}
	for _, pair := range d.Radio.Blocked {
		blocked[pair], blocked[[2]string{pair[1], pair[0]}] = true, true
	}
	add := func(u, v int) {
		from, to := d.Vertices[u].ID, d.Vertices[v].ID
		if blocked[[2]string{from, to}] {
			return
		}
		pairs = append(pairs, drawing.Edge{From: from, To: to})
		if d.Defaults.Edge.Directed.Or(false) {
			pairs = append(pairs, drawing.Edge{From: to, To: from})
		}
	}
	if farthest := slices.Max(ranges); farthest > 0 {
		for u, v := range drawing.PairsWithin(d.Vertices, farthest) {
			if d.Vertices[u].Distance(&d.Vertices[v]) <= min(ranges[u], ranges[v])*(1+1e-12) {
				add(u, v)
			}
		}
		return pairs, nil
	}
	if n := len(d.Vertices); n*(n-1)/2 > maxPairs {
		const advice = "give the design a radio range, to limit them"
		return nil, fmt.Errorf("%d vertices have too many pairs to search; %s", n, advice)
	}
	for u := range d.Vertices {
		for v := u + 1; v < len(d.Vertices); v++ {
			add(u, v)
		}
	}
	return pairs, nil
}
