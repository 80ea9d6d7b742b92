// Package model holds the types that every part of the solver shares: a problem, chances, estimates and budgets.
//
// The types of a problem mirror those that package solver offers, field for field. They are declared there too, so
// that its documentation shows them, and so that the types here can change without breaking its users.
package model

// Problem is a network of components that can fail, and what it must do to
// count as working. Vertices, edges and risks share one space of ids.
type Problem struct {
	Vertices []Vertex
	Edges    []Edge
	Risks    []Risk

	Sources, Targets []Group
	// Each says whose success is counted. It matters only where there are
	// several sources and several targets.
	Each Side

	// Time is the moment, in hours, at which ageing components are judged.
	// Without it, repairable components are in their steady state.
	Time *float64

	Correlations []Correlation
	// Phases turn the problem into a mission that must work throughout each one.
	Phases []Phase
	// IdleRests keeps a component as it is while it is absent from a phase.
	// Otherwise it goes on failing and being repaired.
	IdleRests bool
}

// FromOffered converts a *solver.Problem, for the packages that import solver. Package solver sets it, since this
// package cannot name that type.
var FromOffered func(problem any) *Problem

// Vertex is a place that messages start from, pass through or arrive at.
type Vertex struct {
	ID      string
	Failure Failure
	Delay   float64
	// NoRelay lets the vertex send and receive, but not pass messages on.
	NoRelay bool
}

// Edge links two vertices, named by their ids.
type Edge struct {
	ID       string
	From, To string
	Directed bool
	Failure  Failure
	Delay    float64
}

// Risk is a common cause: while it is down, so are its member vertices and edges.
type Risk struct {
	ID      string
	Failure Failure
	Members []string
}

// Group is a set of terminals of which Need are required; 0 requires all.
type Group struct {
	Name    string
	Members []string
	Need    int
}

// Required is the number of members that the group needs.
func (g Group) Required() int {
	if g.Need == 0 {
		return len(g.Members)
	}
	return g.Need
}

// Side names the terminals whose success is counted.
type Side int

const (
	// EachSource counts the sources that reach enough of every target group.
	EachSource Side = iota
	// EachTarget counts the targets that enough of every source group reach.
	EachTarget
)

// Correlation joins its members' failures by a Gaussian copula, which keeps each
// member's own probability. Matrix, where given, takes the place of Rho.
type Correlation struct {
	Members []string
	Rho     float64
	Matrix  [][]float64
}

// Phase is one part of a mission.
type Phase struct {
	Name     string
	Duration float64 // hours
	// Absent lists the components that take no part.
	Absent []string
	// Sources and Targets, where given, replace the problem's.
	Sources, Targets []Group
	Overrides        map[string]Rates
	// Steps splits the phase into equal parts, after each of which a repaired
	// component counts again. 0 means 1.
	Steps int
}

// Rates replaces a component's mean times during one phase; 0 keeps its own.
type Rates struct {
	MTTF, MTTR float64
}

// Terminals gives the groups in force during a phase.
func (p *Problem) Terminals(phase Phase) (sources, targets []Group) {
	return InForce(phase.Sources, p.Sources), InForce(phase.Targets, p.Targets)
}

// InForce gives a phase's own groups if it has any, and otherwise the problem's.
func InForce[G any](own, problems []G) []G {
	if len(own) > 0 {
		return own
	}
	return problems
}

// Components is the number of vertices, edges and risks. They are numbered in that order.
func (p *Problem) Components() int { return len(p.Vertices) + len(p.Edges) + len(p.Risks) }

// FailureOf gives the place of the failure model of the component numbered c, so that it can be changed.
func (p *Problem) FailureOf(c int) *Failure {
	switch edge := c - len(p.Vertices); {
	case edge < 0:
		return &p.Vertices[c].Failure
	case edge < len(p.Edges):
		return &p.Edges[edge].Failure
	default:
		return &p.Risks[edge-len(p.Edges)].Failure
	}
}

// Component gives the id and failure model of the component numbered c.
func (p *Problem) Component(c int) (id string, failure Failure) {
	if c < len(p.Vertices) {
		return p.Vertices[c].ID, p.Vertices[c].Failure
	}
	c -= len(p.Vertices)
	if c < len(p.Edges) {
		return p.Edges[c].ID, p.Edges[c].Failure
	}
	risk := p.Risks[c-len(p.Edges)]
	return risk.ID, risk.Failure
}
