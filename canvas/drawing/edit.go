package drawing

import (
	"maps"
	"slices"
)

// The methods in this file change a design in place. To make a change undoable,
// call them inside [History.Do].

// New gives an empty design with the defaults that the window starts from.
func New() *Design {
	return &Design{Defaults: Defaults{Edge: Default{Values: Values{Failure: Failure{P: Some(0.9)}, Delay: Some(1.0)}}}}
}

// AddVertex places a new vertex and gives its id.
func (d *Design) AddVertex(at Point) string {
	v := Vertex{ID: d.newNamer().fresh("v", len(d.Vertices)+1)}
	v.MoveTo(at)
	d.Vertices = append(d.Vertices, v)
	return v.ID
}

// AddEdge links two vertices and gives the new edge's id.
func (d *Design) AddEdge(from, to string) string {
	e := Edge{ID: d.newNamer().fresh("e", len(d.Edges)+1), From: from, To: to}
	d.Edges = append(d.Edges, e)
	return e.ID
}

// Move shifts the named vertices. Other ids are ignored.
func (d *Design) Move(ids []string, by Point) {
	moving := setOf(ids)
	for i := range d.Vertices {
		if v := &d.Vertices[i]; moving[v.ID] {
			v.MoveTo(Point{v.X.value + by.X, v.Y.value + by.Y})
		}
	}
}

// Remove deletes components, the edges of deleted vertices, and every mention of them.
func (d *Design) Remove(ids ...string) {
	gone := setOf(ids)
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
	for i := range d.Correlations {
		d.Correlations[i].dropRows(gone)
	}
	d.eachGroupList(func(groups *[]Group) { *groups = withoutMembers(*groups, gone) })
	d.eachIDList(func(ids *[]string) { *ids = slices.DeleteFunc(*ids, func(id string) bool { return gone[id] }) })
	d.Correlations = slices.DeleteFunc(d.Correlations, func(c Correlation) bool { return len(c.Members) < 2 })
	for _, phase := range d.Phases {
		maps.DeleteFunc(phase.Overrides, func(id string, _ Override) bool { return gone[id] })
	}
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

// withoutMembers drops members, then the groups that this empties, and lowers a need that is now too high.
func withoutMembers(groups []Group, gone map[string]bool) []Group {
	kept := groups[:0]
	for _, g := range groups {
		before := len(g.Members)
		g.Members = slices.DeleteFunc(g.Members, func(id string) bool { return gone[id] })
		if g.Need.set {
			g.Need.value = min(g.Need.value, len(g.Members))
		}
		if len(g.Members) > 0 || before == 0 {
			kept = append(kept, g)
		}
	}
	return kept
}

// Toggle takes a vertex out of all the groups, or if it is in none makes it a
// required terminal: it joins the last plain group, one with no name and no need.
func Toggle(groups []Group, id string) []Group {
	if slices.ContainsFunc(groups, func(g Group) bool { return slices.Contains(g.Members, id) }) {
		return withoutMembers(groups, map[string]bool{id: true})
	}
	for i, g := range slices.Backward(groups) {
		if g.Name == "" && !g.Need.set {
			groups[i].Members = append(g.Members, id) //nolint:gocritic // g is a copy of groups[i]
			return groups
		}
	}
	return append(groups, Group{Members: []string{id}})
}

// Regroup adds a group, and takes its members out of the plain groups, where
// they would all still be required.
func Regroup(groups []Group, added Group) []Group {
	members := setOf(added.Members)
	var out []Group
	for _, g := range groups {
		if g.Name == "" && !g.Need.set {
			out = append(out, withoutMembers([]Group{g}, members)...)
		} else {
			out = append(out, g)
		}
	}
	return append(out, added)
}

// TargetAllOthers makes every vertex that is not a source a required target.
// Where there is no such vertex, the sources are the targets.
func (d *Design) TargetAllOthers() {
	isSource := map[string]bool{}
	for _, g := range d.Sources {
		maps.Copy(isSource, setOf(g.Members))
	}
	var all, others []string
	for i := range d.Vertices {
		if all = append(all, d.Vertices[i].ID); !isSource[d.Vertices[i].ID] {
			others = append(others, d.Vertices[i].ID)
		}
	}
	if others == nil {
		others = all
	}
	d.Targets = []Group{{Members: others}}
}

// SetDirected makes an edge of d run one way or both, and leaves that out where the default says the same.
func (d *Design) SetDirected(e *Edge, directed bool) {
	if e.Directed = (Optional[bool]{}); d.IsDirected(e) != directed {
		e.Directed = Some(directed)
	}
}
