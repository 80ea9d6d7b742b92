package scene

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// VertexAt gives the id of the vertex under a point, or "".
func (s *Scene) VertexAt(view View, at paint.Point) (id string) {
	s.project(view)
	nearest := max(s.radius+5.5, 8)
	for i, p := range s.points {
		if distance := p.Minus(at).Length(); distance <= nearest {
			id, nearest = s.vertices[i].id, distance
		}
	}
	return id
}

// EdgeAt gives the id of the edge under a point, or "".
func (s *Scene) EdgeAt(view View, at paint.Point) (id string) {
	s.project(view)
	nearest := 6.0
	for i := range s.edges {
		if e := &s.edges[i]; s.nearEdge(e, paint.Rect{Min: at, Max: at}) {
			if distance := at.DistanceTo(s.route(e)); distance <= nearest {
				id, nearest = e.id, distance
			}
		}
	}
	return id
}

// NoteAt gives the id of the note under a point, or "".
func (s *Scene) NoteAt(view View, at paint.Point) (id string) {
	s.project(view)
	for _, note := range s.design.Notes {
		if box, _, _ := s.noteBox(note); box.Holds(at) {
			id = note.ID
		}
	}
	return id
}

// AreaAt gives the id of the area under a point, or "".
func (s *Scene) AreaAt(view View, at paint.Point) (id string) {
	s.project(view)
	for _, g := range s.areas {
		if s.toScreen(rectOf(g.Area)).Grown(3).Holds(at) {
			id = g.Area.ID
		}
	}
	return id
}

// RiskAt gives the id of the risk whose caption was last drawn under a point, or "".
func (s *Scene) RiskAt(at paint.Point) string {
	for _, dep := range s.dependencies {
		if dep.id != "" && dep.tag.Holds(at) {
			return dep.id
		}
	}
	return ""
}

// Within lists the vertices inside an area, and the edges with both ends inside.
func (s *Scene) Within(view View, area paint.Rect) (ids []string) {
	s.project(view)
	for i, p := range s.points {
		if area.Holds(p) {
			ids = append(ids, s.vertices[i].id)
		}
	}
	for _, g := range s.areas {
		if box := s.toScreen(rectOf(g.Area)); area.Holds(box.Min) && area.Holds(box.Max) {
			ids = append(ids, g.Area.ID)
		}
	}
	for _, note := range s.design.Notes {
		if box, _, _ := s.noteBox(note); area.Holds(box.Middle()) {
			ids = append(ids, note.ID)
		}
	}
	for i := range s.edges {
		if e := &s.edges[i]; area.Holds(s.points[e.from]) && area.Holds(s.points[e.to]) {
			ids = append(ids, e.id)
		}
	}
	return ids
}

// Place gives where a vertex is shown.
func (s *Scene) Place(view View, id string) (at paint.Point, ok bool) {
	s.project(view)
	i, ok := s.index[id]
	if ok {
		at = s.points[i]
	}
	return at, ok
}

// Handles gives the two places at which an edge's ends can be taken hold of, From first.
func (s *Scene) Handles(view View, id string) (handles [2]paint.Point, ok bool) {
	s.project(view)
	i := slices.IndexFunc(s.edges, func(e edge) bool { return e.id == id && e.from != e.to })
	if i < 0 {
		return handles, false
	}
	route := s.route(&s.edges[i])
	first, last := route[0], route[len(route)-1]
	gap := min(s.radius+16, last.Minus(first).Length()/3)
	handles[0] = first.Plus(route[1].Minus(first).Unit().Times(gap))
	handles[1] = last.Plus(route[len(route)-2].Minus(last).Unit().Times(gap))
	return handles, true
}
