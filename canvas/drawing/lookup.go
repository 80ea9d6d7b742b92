package drawing

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"sync"
)

// Vertex finds a vertex by id, or gives nil. It searches the whole list; for many look-ups use [Design.VertexIndex].
func (d *Design) Vertex(id string) *Vertex {
	for i := range d.Vertices {
		if d.Vertices[i].ID == id {
			return &d.Vertices[i]
		}
	}
	return nil
}

// Edge finds an edge by id, or gives nil.
func (d *Design) Edge(id string) *Edge {
	for i := range d.Edges {
		if d.Edges[i].ID == id {
			return &d.Edges[i]
		}
	}
	return nil
}

// Risk finds a risk by id, or gives nil.
func (d *Design) Risk(id string) *Risk {
	if i := slices.IndexFunc(d.Risks, func(r Risk) bool { return r.ID == id }); i >= 0 {
		return &d.Risks[i]
	}
	return nil
}

// VertexIndex gives each vertex's place in Vertices, by id.
func (d *Design) VertexIndex() map[string]int {
	index := make(map[string]int, len(d.Vertices))
	for i := range d.Vertices {
		index[d.Vertices[i].ID] = i
	}
	return index
}

// vertexFinder gives a faster [Design.Vertex], which builds an index when it is first called.
func (d *Design) vertexFinder() func(id string) *Vertex {
	var index map[string]int
	return func(id string) *Vertex {
		if index == nil {
			index = d.VertexIndex()
		}
		if i, ok := index[id]; ok {
			return &d.Vertices[i]
		}
		return nil
	}
}

// Name is the vertex's label, or failing that its id.
func (v *Vertex) Name() string { return cmp.Or(v.Label, v.ID) }

// FindVertices gives the ids of the vertices that names stand for. Each is an id, or a label that only one vertex has.
func (d *Design) FindVertices(names ...string) ([]string, error) {
	index := d.VertexIndex()
	labelled := map[string][]string{}
	for i := range d.Vertices {
		if v := &d.Vertices[i]; v.Label != "" {
			labelled[v.Label] = append(labelled[v.Label], v.ID)
		}
	}
	ids := make([]string, len(names))
	for i, name := range names {
		_, isID := index[name]
		switch matches := labelled[name]; {
		case isID:
			ids[i] = name
		case len(matches) == 1:
			ids[i] = matches[0]
		case len(matches) == 0:
			return nil, fmt.Errorf("no vertex has the id or label %q", name)
		default:
			const ambiguous = "%d vertices have the label %q; use an id, such as %q or %q"
			return nil, fmt.Errorf(ambiguous, len(matches), name, matches[0], matches[1])
		}
	}
	return ids, nil
}

// namer hands out ids that no component has.
type namer struct {
	taken map[string]bool
	next  map[string]int
}

func (d *Design) newNamer() namer { return namer{setOf(d.IDs()), map[string]int{}} }

// fresh gives the first free id of the form prefix+number, counting from at least from.
func (n namer) fresh(prefix string, from int) string {
	for number := max(from, n.next[prefix]); ; number++ {
		if id := prefix + strconv.Itoa(number); !n.taken[id] {
			n.taken[id] = true
			n.next[prefix] = number + 1
			return id
		}
	}
}

// freshID gives one id as [namer.fresh] does. Its first choice is nearly always free, and then no set of ids is built.
func (d *Design) freshID(prefix string, from int) string {
	if id := prefix + strconv.Itoa(from); !slices.Contains(d.IDs(), id) {
		return id
	}
	return d.newNamer().fresh(prefix, from)
}

// FillIDs gives each edge with no id the name e1, e2, … by its position, or
// the next free name where that one is taken. It names notes and areas too.
func (d *Design) FillIDs() {
	names := sync.OnceValue(d.newNamer)
	fill := func(id *string, prefix string, from int) {
		if *id == "" {
			*id = names().fresh(prefix, from)
		}
	}
	for i := range d.Edges {
		fill(&d.Edges[i].ID, "e", i+1)
	}
	for i := range d.Notes {
		fill(&d.Notes[i].ID, "note", 1)
	}
	d.eachArea(func(g *Group) { fill(&g.Area.ID, "area", 1) })
}

func setOf(ids []string) map[string]bool {
	set := make(map[string]bool, len(ids))
	for _, id := range ids {
		set[id] = true
	}
	return set
}

// IDs lists the id of everything that has one: vertices, then edges, risks, notes and areas.
func (d *Design) IDs() []string {
	ids := make([]string, 0, len(d.Vertices)+len(d.Edges)+len(d.Risks))
	for i := range d.Vertices {
		ids = append(ids, d.Vertices[i].ID)
	}
	for i := range d.Edges {
		ids = append(ids, d.Edges[i].ID)
	}
	for _, risk := range d.Risks {
		ids = append(ids, risk.ID)
	}
	for _, note := range d.Notes {
		ids = append(ids, note.ID)
	}
	d.eachArea(func(g *Group) { ids = append(ids, g.Area.ID) })
	return ids
}
