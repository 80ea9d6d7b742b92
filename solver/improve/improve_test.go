package improve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// ask gives a question about p whose time limit is never reached.
func ask(p *model.Problem, candidates []Candidate, budget, goal float64) Question {
	return Question{
		Candidates: candidates,
		Build: func(set []int) (*solver.Problem, error) {
			return offered(built(p, candidates, set)), nil
		},
		Budget:  budget,
		Goal:    goal,
		Options: solver.Options{Threads: 2, TimeLimit: time.Hour, MemoryLimit: 1 << 30},
	}
}

func offered(p *model.Problem) *solver.Problem { return oracle.As[solver.Problem](p) }

// built adds some candidates to a copy of p. A twin is a copy of a vertex and of its edges.
func built(p *model.Problem, candidates []Candidate, set []int) *model.Problem {
	grown := *p
	grown.Vertices, grown.Edges = slices.Clone(p.Vertices), slices.Clone(p.Edges)
	add := func(e model.Edge) {
		e.ID = fmt.Sprint("added", len(grown.Edges))
		grown.Edges = append(grown.Edges, e)
	}
	for _, c := range network.Pick(candidates, set) {
		if c.Site != nil {
			grown.Vertices = append(grown.Vertices, *oracle.As[model.Vertex](c.Site.Vertex))
			for _, e := range c.Site.Links {
				has := func(id string) bool {
					return slices.ContainsFunc(grown.Vertices, func(v model.Vertex) bool { return v.ID == id })
				}
				if has(e.From) && has(e.To) {
					add(*oracle.As[model.Edge](e))
				}
			}
			continue
		}
		if c.Twin == "" {
			add(*oracle.As[model.Edge](c.Link))
			continue
		}
		twin := p.Vertices[slices.IndexFunc(p.Vertices, func(v model.Vertex) bool { return v.ID == c.Twin })]
		twin.ID += "'"
		grown.Vertices = append(grown.Vertices, twin)
		rename := strings.NewReplacer(c.Twin, twin.ID).Replace
		for _, e := range p.Edges {
			if e.From == c.Twin || e.To == c.Twin {
				e.From, e.To = rename(e.From), rename(e.To)
				add(e)
			}
		}
	}
	return &grown
}

func link(from, to int, q, cost float64) Candidate {
	edge := solver.Edge{From: fmt.Sprint("v", from), To: fmt.Sprint("v", to), Failure: solver.Fails(q)}
	return Candidate{Link: edge, Cost: cost, Repeats: true}
}

func randomLinks(seed uint64, count, vertices int) (links []Candidate) {
	random := rand.New(rand.NewPCG(seed, 0))
	for range count {
		ends := random.Perm(vertices)
		links = append(links, link(ends[0], ends[1], 0.05+random.Float64()/2, float64(2+random.IntN(3))))
	}
	return links
}

func failsWith(q Question, set []int) float64 {
	p, _ := q.Build(set)
	return oracle.New(model.FromOffered(p)).Chance().Down
}

// eachSet visits every set of links within a budget.
func eachSet(q Question, set []int, spent float64, visit func(set []int, cost float64)) {
	visit(set, spent)
	for c, candidate := range q.Candidates {
		if (len(set) == 0 || c >= set[len(set)-1]) && spent+candidate.Cost <= q.Budget {
			eachSet(q, append(slices.Clone(set), c), spent+candidate.Cost, visit)
		}
	}
}

// mustSearch gives an answer and its set, having checked each step's result.
func mustSearch(t *testing.T, q Question) (answer *Answer, set []int, cost float64) {
	t.Helper()
	answer, err := Search(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	got, want := answer.Before.Unreliability.Value, failsWith(q, nil)
	if !fixture.Near(got, want) {
		t.Errorf("before: got %v, want %v", got, want)
	}
	for _, step := range answer.Steps {
		set = append(set, step.Candidate)
		cost += q.Candidates[step.Candidate].Cost
		got, want := step.Result.Unreliability.Value, failsWith(q, set)
		if !fixture.Near(got, want) {
			t.Errorf("with %v: got %v, want %v", set, got, want)
		}
	}
	return answer, set, cost
}

func TestSearchAgreesWithTryingEverySet(t *testing.T) {
	for seed := range uint64(6) {
		q := ask(fixture.AllTerminal(fixture.Grid(1, 4, 0.2)), randomLinks(seed, 5, 4), 7, 0)
		const goal = 0.75
		least, cheapest := 1.0, math.Inf(1)
		eachSet(q, nil, 0, func(set []int, cost float64) {
			fails := failsWith(q, set)
			least = min(least, fails)
			if fails <= 1-goal {
				cheapest = min(cheapest, cost)
			}
		})
		answer, set, cost := mustSearch(t, q)
		got := failsWith(q, set)
		if !answer.Optimal || answer.GoalMet || cost > q.Budget || !fixture.Near(got, least) {
			t.Errorf("seed %d: %v fails with %v at a cost of %v; the least is %v", seed, set, got, cost, least)
		}
		q.Goal = goal
		answer, set, cost = mustSearch(t, q)
		possible := cheapest <= q.Budget
		if answer.GoalMet != possible || possible && cost != cheapest {
			t.Errorf("seed %d: %v costs %v; the cheapest way to the goal costs %v", seed, set, cost, cheapest)
		}
	}
}

func TestStepsComeMostUsefulFirst(t *testing.T) {
	p := fixture.Grid(1, 3, 0.1)
	p.Edges[1].Failure = model.Fails(0.3)
	_, set, _ := mustSearch(t, ask(p, []Candidate{link(0, 1, 0, 1), link(1, 2, 0, 1)}, 5, 0))
	if !slices.Equal(set, []int{1, 0}) {
		t.Errorf("got %v", set)
	}
}

func TestALinkMayRepeatButATwinMayNot(t *testing.T) {
	p := fixture.Grid(1, 3, 0.1)
	p.Vertices[1].Failure = model.Fails(0.2)
	for want, candidate := range map[int]Candidate{1: {Twin: "v1", Cost: 0.1}, 3: link(0, 2, 0.5, 0.1)} {
		// Three tenths add up to a little more than 0.3.
		if _, set, _ := mustSearch(t, ask(p, []Candidate{candidate}, 0.3, 0)); len(set) != want {
			t.Errorf("%+v was added %d times", candidate, len(set))
		}
	}
}

func TestAGoalThatIsMetNeedsNothing(t *testing.T) {
	answer, set, _ := mustSearch(t, ask(fixture.Grid(1, 2, 0.1), []Candidate{link(0, 1, 0.1, 1)}, math.Inf(1), 0.9))
	if !answer.GoalMet || !answer.Optimal || len(set) != 0 {
		t.Errorf("got %+v", answer)
	}
}

func TestSearchReportsErrors(t *testing.T) {
	q := ask(fixture.Bridge(0.1), randomLinks(1, 3, 4), 5, 0)
	if _, err := Search(fixture.Cancelled(), q); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	broken := errors.New("broken")
	q.Build = func([]int) (*solver.Problem, error) { return nil, broken }
	if _, err := Search(t.Context(), q); !errors.Is(err, broken) {
		t.Errorf("with a broken Build: %v", err)
	}
}

func TestASetThatCannotBeSolvedIsPassedOver(t *testing.T) {
	q := ask(fixture.Grid(1, 2, 0.1), []Candidate{link(0, 1, 0.01, 1), link(0, 1, 0.5, 1)}, 1, 0)
	build := q.Build
	q.Build = func(set []int) (*solver.Problem, error) {
		if slices.Contains(set, 0) {
			return nil, errors.New("broken")
		}
		return build(set)
	}
	if answer, set, _ := mustSearch(t, q); answer.Optimal || !slices.Equal(set, []int{1}) {
		t.Errorf("got %v; optimal: %v", set, answer.Optimal)
	}
}
