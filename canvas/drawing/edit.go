package drawing

import (
	"maps"
	"slices"
)

// The methods in this file change a design in place. To make a change undoable,
// call them inside [History.Do].

// New gives an empty design with the defaults that the window starts from.
func New() *Design {
	d := &Design{}
	d.Defaults.Edge.P = Some(0.9)
	d.Defaults.Edge.Delay = Some(usualEdgeDelay)
	return d
}

// AddVertex places a new vertex and gives its id.
func (d *Design) AddVertex(at Point) string {
	v := Vertex{ID: d.freshID("v", len(d.Vertices)+1)}
	v.MoveTo(at)
	d.Vertices = append(d.Vertices, v)
	return v.ID
}

// AddEdge links two vertices and gives the new edge's id.
func (d *Design) AddEdge(from, to string) string {
	e := Edge{ID: d.freshID("e", len(d.Edges)+1), From: from, To: to}
	d.Edges = append(d.Edges, e)
	return e.ID
}

// Move shifts the named vertices, notes and areas. Other ids are ignored.
func (d *Design) Move(ids []string, by Point) {
	moving := setOf(ids)
	shift := func(id string, x, y *float64) {
		if moving[id] {
			*x, *y = withoutRoundoff(*x+by.X), withoutRoundoff(*y+by.Y)
		}
	}
	for i := range d.Vertices {
		if v := &d.Vertices[i]; v.isPlaced() {
			shift(v.ID, &v.X.value, &v.Y.value)
		}
	}
	for i := range d.Notes {
		shift(d.Notes[i].ID, &d.Notes[i].X, &d.Notes[i].Y)
	}
	d.eachArea(func(g *Group) { shift(g.Area.ID, &g.Area.X, &g.Area.Y) })
}

// Remove deletes whatever has one of the ids, the edges of deleted vertices, and
// every mention of them. A deleted radio link is blocked, so that it does not come back.
func (d *Design) Remove(ids ...string) {
	gone := setOf(ids)
	for _, e := range d.Edges {
		if e.Radio && gone[e.ID] {
			d.Radio.Blocked = append(d.Radio.Blocked, pairOf(e.From, e.To))
		}
	}
	d.remove(gone)
}

func (d *Design) remove(gone map[string]bool) {
	d.Notes = slices.DeleteFunc(d.Notes, func(n Note) bool { return gone[n.ID] })
	d.Radio.Blocked = slices.DeleteFunc(d.Radio.Blocked, func(ends [2]string) bool {
		return gone[ends[0]] || gone[ends[1]]
	})
	d.Vertices = slices.DeleteFunc(d.Vertices, func(v Vertex) bool { return gone[v.ID] })
	d.Edges = slices.DeleteFunc(d.Edges, func(e Edge) bool {
		if gone[e.From] || gone[e.To] {
			gone[e.ID] = true
		}
		return gone[e.ID]
	})
	d.Risks = slices.DeleteFunc(d.Risks, func(r Risk) bool {
		if len(r.Members) > 0 && !slices.ContainsFunc(r.Members, func(id string) bool { return !gone[id] }) {
			gone[r.ID] = true
		}
		return gone[r.ID]
	})
	d.uncorrelate(gone)
	d.eachGroupList(func(groups *[]Group) { *groups = withoutMembers(*groups, gone) })
	d.eachIDList(func(ids *[]string) { *ids = slices.DeleteFunc(*ids, func(id string) bool { return gone[id] }) })
	for _, phase := range d.Phases {
		maps.DeleteFunc(phase.Overrides, func(id string, _ Override) bool { return gone[id] })
	}
}

// Uncorrelate takes components out of their correlations.
func (d *Design) Uncorrelate(ids []string) { d.uncorrelate(setOf(ids)) }

func (d *Design) uncorrelate(gone map[string]bool) {
	for i := range d.Correlations {
		set := &d.Correlations[i]
		set.dropRows(gone)
		set.Members = slices.DeleteFunc(set.Members, func(id string) bool { return gone[id] })
	}
	d.Correlations = slices.DeleteFunc(d.Correlations, func(c Correlation) bool { return len(c.Members) < 2 })
}

func (c *Correlation) dropRows(gone map[string]bool) {
	for i, id := range slices.Backward(c.Members) {
		if gone[id] && c.Matrix != nil {
			c.Matrix = slices.Delete(c.Matrix, i, i+1)
			for row := range c.Matrix {
				c.Matrix[row] = slices.Delete(c.Matrix[row], i, i+1)
			}
		}
	}
}

// SetDirected makes an edge of d run one way or both, and leaves that out where the default says the same.
func (d *Design) SetDirected(e *Edge, directed bool) {
	e.Directed = Optional[bool]{}
	if d.IsDirected(e) != directed {
		e.Directed = Some(directed)
	}
}
