package solver

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

func init() {
	model.FromOffered = func(problem any) *model.Problem { return problem.(*Problem).internal() }
}

// internal gives the problem in the types that the solver's other packages use. It shares no memory with p.
func (p *Problem) internal() *model.Problem {
	own := &model.Problem{
		Vertices:     converted(p.Vertices, Vertex.internal),
		Edges:        converted(p.Edges, Edge.internal),
		Risks:        converted(p.Risks, Risk.internal),
		Sources:      converted(p.Sources, Group.internal),
		Targets:      converted(p.Targets, Group.internal),
		Each:         model.Side(p.Each),
		Correlations: converted(p.Correlations, Correlation.internal),
		Phases:       converted(p.Phases, Phase.internal),
		IdleRests:    p.IdleRests,
	}
	if p.Time != nil {
		own.Time = new(*p.Time)
	}
	return own
}

func (v Vertex) internal() model.Vertex {
	return model.Vertex{ID: v.ID, Failure: model.Failure(v.Failure), Delay: v.Delay, NoRelay: v.NoRelay}
}

func (e Edge) internal() model.Edge {
	return model.Edge{
		ID: e.ID, From: e.From, To: e.To, Directed: e.Directed, Failure: model.Failure(e.Failure), Delay: e.Delay,
	}
}

func (r Risk) internal() model.Risk {
	return model.Risk{ID: r.ID, Failure: model.Failure(r.Failure), Members: slices.Clone(r.Members)}
}

func (g Group) internal() model.Group {
	g.Members = slices.Clone(g.Members)
	return model.Group(g)
}

func (c Correlation) internal() model.Correlation {
	c.Members = slices.Clone(c.Members)
	if c.Matrix != nil {
		c.Matrix = converted(c.Matrix, slices.Clone)
	}
	return model.Correlation(c)
}

func (p Phase) internal() model.Phase {
	overrides := make(map[string]model.Rates, len(p.Overrides))
	for id, rates := range p.Overrides {
		overrides[id] = model.Rates(rates)
	}
	return model.Phase{
		Name:      p.Name,
		Duration:  p.Duration,
		Absent:    slices.Clone(p.Absent),
		Sources:   converted(p.Sources, Group.internal),
		Targets:   converted(p.Targets, Group.internal),
		Overrides: overrides,
		Steps:     p.Steps,
	}
}

// converted maps a list. It never gives nil, so that JSON shows an empty list as one.
func converted[From, To any](list []From, convert func(From) To) []To {
	out := make([]To, len(list))
	for i, item := range list {
		out[i] = convert(item)
	}
	return out
}

// idsOf names numbered components.
func idsOf(p *model.Problem, components []int) []string {
	return converted(components, func(c int) string {
		id, _ := p.Component(c)
		return id
	})
}
