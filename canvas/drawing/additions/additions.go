// Package additions answers "what should I add?" for a design. It is the program's own.
package additions

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// Kind is a sort of addition.
type Kind string

// The kinds. A parallel link joins two vertices that already have an edge.
const (
	Link     Kind = "link"
	Parallel Kind = "parallel"
	Twin     Kind = "twin"
	Relay    Kind = "relay"
	Gateway  Kind = "gateway"
)

// Addition is a link from one vertex to another, the twin of a vertex, or a relay or gateway at a place.
type Addition struct {
	Kind   Kind           `json:"kind"`
	From   string         `json:"from,omitempty"`
	To     string         `json:"to,omitempty"`
	Length drawing.Number `json:"length,omitzero"`
	Vertex string         `json:"vertex,omitempty"`
	X      drawing.Number `json:"x,omitzero"`
	Y      drawing.Number `json:"y,omitzero"`
	Z      drawing.Number `json:"z,omitzero"`
	// Cost includes that of the links that a new vertex brings.
	Cost float64 `json:"cost"`

	// siteID, during a search, is the id that a relay or gateway gets.
	siteID string
}

func (a *Addition) isLink() bool { return a.Kind == Link || a.Kind == Parallel }

// Name says what the addition is, by the names in the design that it is for.
func (a *Addition) Name(d *drawing.Design) string {
	name := func(id string) string {
		if v := d.Vertex(id); v != nil {
			return v.Name()
		}
		return id
	}
	between := " – "
	if d.IsDirected(&drawing.Edge{}) {
		between = " → "
	}
	switch a.Kind {
	case Link:
		return "a link " + name(a.From) + between + name(a.To)
	case Parallel:
		return "a parallel link " + name(a.From) + between + name(a.To)
	case Twin:
		return "a twin of " + name(a.Vertex)
	default:
		return fmt.Sprintf("a %s at (%.10g, %.10g)", a.Kind, a.X.Or(0), a.Y.Or(0))
	}
}

// Apply makes additions, and gives the ids of the new components of each, a vertex first. It changes the values of
// no other component. Twins go first and in a fixed order, so that the design does not depend on the order given.
func Apply(d *drawing.Design, additions ...Addition) [][]string {
	ids := make([][]string, len(additions))
	var twins []int
	for i := range additions {
		if additions[i].Kind == Twin {
			twins = append(twins, i)
		}
	}
	slices.SortFunc(twins, func(i, j int) int { return cmp.Compare(additions[i].Vertex, additions[j].Vertex) })
	for _, i := range twins {
		ids[i] = d.AddTwin(additions[i].Vertex)
	}
	for i := range additions {
		if a := &additions[i]; a.isLink() {
			ids[i] = addLink(d, a)
		} else if a.Kind != Twin {
			ids[i] = addStation(d, a)
		}
	}
	return ids
}

// Improved gives a copy of d with the additions made.
func Improved(d *drawing.Design, additions ...Addition) *drawing.Design {
	improved := d.Clone()
	Apply(improved, additions...)
	return improved
}

// addLink adds a default edge. It gets a length and a cost of its own only where the design would give it others.
func addLink(d *drawing.Design, a *Addition) []string {
	if d.Vertex(a.From) == nil || d.Vertex(a.To) == nil {
		return nil
	}
	for i := range d.Edges {
		if e := &d.Edges[i]; e.From == a.From && e.To == a.To || e.From == a.To && e.To == a.From {
			e.Radio = false // or at the next edit the new edge would take the radio link's place
		}
	}
	id := d.AddEdge(a.From, a.To)
	e := &d.Edges[len(d.Edges)-1]
	if length, known := a.Length.Get(); known && length != d.Length(e) {
		e.Length = a.Length
	}
	if d.EdgeValues(e).Cost != drawing.Some(a.Cost) {
		e.Cost = drawing.Some(a.Cost)
	}
	return []string{id}
}
