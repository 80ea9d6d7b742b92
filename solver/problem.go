// Package solver computes the reliability, message delay and component importance of a network whose vertices and
// edges can fail.
//
// Describe the network as a [Problem] and call [Solve]. Every number in the [Result] is exact, or carries its
// interval and the kind of method behind it. The package knows nothing of files or drawing.
package solver

import "github.com/netrel/netrel/solver/internal/model"

// Problem is a network of components that can fail, and what it must do to count as working.
//
// A path needs every vertex and edge on it to work, both ends included. With Each set to [EachSource], a source
// succeeds when it reaches Need members of every group in Targets, and the network works when every group in Sources
// has Need members that succeed. [EachTarget] is the mirror of that.
type Problem struct {
	// Vertices, Edges and Risks are the components. They share one space of ids.
	Vertices []Vertex
	Edges    []Edge
	Risks    []Risk

	Sources, Targets []Group
	// Each says whose success is counted. It matters only where there are several sources and several targets.
	Each Side

	// Time is the moment, in hours, at which ageing components are judged. Without it, repairable components are in
	// their steady state.
	Time *float64

	Correlations []Correlation
	// Phases turn the problem into a mission that must work throughout each one.
	Phases []Phase
	// IdleRests keeps a component as it is while it is absent from a phase. Otherwise it goes on failing and being
	// repaired.
	IdleRests bool
}

// Vertex is a place that messages start from, pass through or arrive at.
type Vertex struct {
	ID      string
	Failure Failure
	// Delay is exact to nine decimal places.
	Delay float64
	// NoRelay lets the vertex send and receive, but not pass messages on.
	NoRelay bool
}

// Edge links two vertices.
type Edge struct {
	ID string
	// From and To are the ids of the ends.
	From, To string
	Directed bool
	Failure  Failure
	// Delay is exact to nine decimal places.
	Delay float64
}

// Risk is a common cause: while it is down, so are its member vertices and edges.
type Risk struct {
	ID      string
	Failure Failure
	Members []string
}

// Group is a set of terminals.
type Group struct {
	Name    string
	Members []string
	// Need is how many of the members are required; 0 requires all.
	Need int
}

// Required is the number of members that the group needs.
func (g Group) Required() int { return model.Group(g).Required() }

// Side names the terminals whose success is counted.
type Side int

const (
	// EachSource counts the sources that reach enough of every target group.
	EachSource Side = iota
	// EachTarget counts the targets that enough of every source group reach.
	EachTarget
)

// Correlation joins its members' failures by a Gaussian copula, which keeps each member's own probability.
type Correlation struct {
	Members []string
	// Rho, from 0 to 1, is the correlation of every pair.
	Rho float64
	// Matrix, if not nil, gives each pair its own in place of Rho.
	Matrix [][]float64
}

// Phase is one part of a mission.
type Phase struct {
	Name string
	// Duration is in hours.
	Duration float64
	// Absent lists the components that take no part.
	Absent []string
	// Sources and Targets, where given, replace the problem's.
	Sources, Targets []Group
	// Overrides gives, by id, the mean times that hold in this phase only.
	Overrides map[string]Rates
	// Steps splits the phase into equal parts, after each of which a repaired component counts again. 0 means 1.
	Steps int
}

// Rates replaces a component's mean times to failure and to repair during one phase; 0 keeps its own.
type Rates struct {
	MTTF, MTTR float64
}

// Validate reports the first id, member or value that makes no sense. A problem that passes may still lack terminals
// or a time, which only solving needs.
func (p *Problem) Validate() error { return p.internal().Validate() }

// Terminals gives the groups in force during a phase.
func (p *Problem) Terminals(phase Phase) (sources, targets []Group) {
	return model.InForce(phase.Sources, p.Sources), model.InForce(phase.Targets, p.Targets)
}

// Components is the number of vertices, edges and risks. They are numbered in that order.
func (p *Problem) Components() int { return len(p.Vertices) + len(p.Edges) + len(p.Risks) }

// Component gives the id and failure model of the component numbered c.
func (p *Problem) Component(c int) (id string, failure Failure) {
	switch edge := c - len(p.Vertices); {
	case edge < 0:
		return p.Vertices[c].ID, p.Vertices[c].Failure
	case edge < len(p.Edges):
		return p.Edges[edge].ID, p.Edges[edge].Failure
	default:
		risk := p.Risks[edge-len(p.Edges)]
		return risk.ID, risk.Failure
	}
}
