// Package drawing holds a network design as plain data: what the window edits,
// a .netrel file stores and the solver is asked about.
//
// The field tags give each value's key in the file. Read and write files with
// package [github.com/netrel/netrel/io/files]. Package encoding/json reads and writes
// a design, or any part of one, with the same keys; it checks no values.
package drawing

import (
	"encoding/json"
	"maps"
	"slices"
)

// Design is a network with its terminals. Vertices, edges and risks are its
// components, and share one space of ids.
type Design struct {
	Name string `json:"name,omitzero"`
	// Time is when ageing components are judged, in hours.
	Time     Number   `json:"time,omitzero"`
	Units    Units    `json:"units,omitzero"`
	Defaults Defaults `json:"defaults,omitzero"`
	Radio    Radio    `json:"radio,omitzero"`

	Vertices []Vertex `json:"vertices"`
	Edges    []Edge   `json:"edges,omitempty"`

	Sources []Group `json:"sources,omitempty"`
	Targets []Group `json:"targets,omitempty"`
	// Each says whose success is counted; empty means [Source].
	Each Role `json:"each,omitzero"`

	Risks        []Risk        `json:"risks,omitempty"`
	Correlations []Correlation `json:"correlations,omitempty"`
	Phases       []Phase       `json:"phases,omitempty"`
	// Idle says what a component does while absent from a phase; empty means [Ages].
	Idle Idle `json:"idle,omitzero"`

	Requirements Requirements `json:"requirements,omitzero"`

	Notes      []Note      `json:"notes,omitempty"`
	Background *Background `json:"background,omitzero"`

	Extra Extra `json:",embed"`
}

// Extra holds the keys of a file that netrel does not know, so that they survive
// a save. Copies of a design share it, so replace it rather than change it.
type Extra map[string]json.RawMessage

// Units name what the design's numbers are in. Changing them converts nothing.
type Units struct {
	// Length is the unit of positions, ranges and lengths, such as "m".
	Length string `json:"length,omitzero"`
	// Delay is the unit of delays, such as "ms".
	Delay string `json:"delay,omitzero"`
	Extra Extra  `json:",embed"`
}

// Defaults gives the values that components leave out.
type Defaults struct {
	Vertex Default `json:"vertex,omitzero"`
	Edge   Default `json:"edge,omitzero"`
	// These apply to the vertices of one [Kind].
	Sensor  Default `json:"sensor,omitzero"`
	Relay   Default `json:"relay,omitzero"`
	Gateway Default `json:"gateway,omitzero"`
	Extra   Extra   `json:",embed"`
}

// Default is the values of one sort of component.
type Default struct {
	Values
	// Equipment applies to vertices, and Directed to edges.
	Equipment
	Directed Optional[bool] `json:"directed,omitzero"`
	Extra    Extra          `json:",embed"`
}

// Vertex is a place in the network. X grows to the right and Y downwards; Z
// counts only towards distances.
type Vertex struct {
	ID    string `json:"id"`
	Label string `json:"label,omitzero"`
	Kind  Kind   `json:"kind,omitzero"`
	X     Number `json:"x,omitzero"`
	Y     Number `json:"y,omitzero"`
	Z     Number `json:"z,omitzero"`
	Values
	Equipment
	Extra Extra `json:",embed"`
}

// Edge links two vertices, named by their ids.
type Edge struct {
	ID       string         `json:"id"`
	From     string         `json:"from"`
	To       string         `json:"to"`
	Label    string         `json:"label,omitzero"`
	Directed Optional[bool] `json:"directed,omitzero"`
	Values
	// Length, if left out, is the straight distance between the ends.
	Length Number `json:"length,omitzero"`
	// Fading is the probability that the edge is down for good, as well as failing by its model. The positions
	// decide that of a radio link; see [Radio.Shadowing].
	Fading Number `json:"fading,omitzero" since:"2"`
	// Radio marks a link that follows the positions; see [Radio].
	Radio bool  `json:"radio,omitzero"`
	Extra Extra `json:",embed"`
}

// Group is a set of terminals. It needs all its members unless Need says otherwise.
type Group struct {
	Name    string        `json:"name,omitzero"`
	Members []string      `json:"members"`
	Need    Optional[int] `json:"need,omitzero"`
	// Area, if not nil, decides the members.
	Area  *Area `json:"area,omitzero"`
	Extra Extra `json:",embed"`
}

// Required is the number of members that the group needs.
func (g Group) Required() int { return g.Need.Or(len(g.Members)) }

// Role is the side that a terminal is on.
type Role string

// The two roles.
const (
	Source Role = "source"
	Target Role = "target"
)

// Groups gives the design's list of groups for a role, to read or replace.
func (d *Design) Groups(role Role) *[]Group {
	if role == Target {
		return &d.Targets
	}
	return &d.Sources
}

// Clone gives a copy that can be edited without changing d.
func (d *Design) Clone() *Design {
	c := *d
	c.Vertices = slices.Clone(d.Vertices)
	c.Edges = slices.Clone(d.Edges)
	c.Risks = slices.Clone(d.Risks)
	c.Notes = slices.Clone(d.Notes)
	c.Radio.Blocked = slices.Clone(d.Radio.Blocked)
	c.Correlations = slices.Clone(d.Correlations)
	for i := range c.Correlations {
		set := &c.Correlations[i]
		set.Matrix = slices.Clone(set.Matrix)
		for row := range set.Matrix {
			set.Matrix[row] = slices.Clone(set.Matrix[row])
		}
	}
	c.Phases = slices.Clone(d.Phases)
	for i := range c.Phases {
		c.Phases[i].Overrides = maps.Clone(c.Phases[i].Overrides)
	}
	if d.Background != nil {
		c.Background = new(*d.Background)
	}
	c.eachGroupList(func(groups *[]Group) { *groups = slices.Clone(*groups) })
	c.eachArea(func(g *Group) { g.Area = new(*g.Area) })
	c.eachIDList(func(ids *[]string) { *ids = slices.Clone(*ids) })
	return &c
}

// eachGroupList visits the design's and each phase's sources and targets.
func (d *Design) eachGroupList(visit func(groups *[]Group)) {
	visit(&d.Sources)
	visit(&d.Targets)
	for i := range d.Phases {
		visit(&d.Phases[i].Sources)
		visit(&d.Phases[i].Targets)
	}
}

// eachIDList visits every list that refers to components.
func (d *Design) eachIDList(visit func(ids *[]string)) {
	d.eachGroupList(func(groups *[]Group) {
		for i := range *groups {
			visit(&(*groups)[i].Members)
		}
	})
	for i := range d.Risks {
		visit(&d.Risks[i].Members)
	}
	for i := range d.Correlations {
		visit(&d.Correlations[i].Members)
	}
	for i := range d.Phases {
		visit(&d.Phases[i].Absent)
	}
}
