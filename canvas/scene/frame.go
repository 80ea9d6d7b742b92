package scene

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// frame is where things are in one view. Strokes and text keep their size at any zoom.
type frame struct {
	view   View
	radius float64
	// weight thins the strokes of a crowded view.
	weight float64
	points []paint.Point // by vertex
	path   []paint.Point
	taken  occupancy
}

const (
	fullRadius, leastRadius = 7.5, 1.6
	laneWidth               = 16
)

func (s *Scene) project(view View) {
	if view == s.view && len(s.points) == len(s.vertices) {
		return
	}
	s.view = view
	s.radius = min(max(0.17*s.spacing*view.Zoom, leastRadius), fullRadius)
	if len(s.vertices) <= 200 { // a small map is not crowded, however close its cities are
		s.radius = max(s.radius, min(s.Bounds(nil).Size().Length()*view.Zoom/150, 5))
	}
	s.weight = 0.45 + 0.55*s.radius/fullRadius
	s.points = s.points[:0]
	for i := range s.vertices {
		s.points = append(s.points, view.ToScreen(s.vertices[i].at).Plus(s.vertices[i].nudge.Times(s.radius)))
	}
}

// route gives an edge's line, valid until the next call.
func (s *Scene) route(e *edge) []paint.Point {
	a, b := s.points[e.from], s.points[e.to]
	if e.from == e.to {
		size := s.radius*1.1 + 3*e.lane
		return paint.Closed(paint.Ring(a.Plus(paint.Pt(size, -size).Times(0.8)), size))
	}
	if s.path = append(s.path[:0], a); e.lane != 0 {
		step := b.Minus(a)
		bulge := 2 * e.lane * min(laneWidth*s.weight, step.Length()/5)
		if e.from > e.to {
			bulge = -bulge
		}
		control := a.Towards(b, 0.5).Plus(step.Unit().Across().Times(bulge))
		const pieces = 12
		for t := 1.0; t < pieces; t++ {
			s.path = append(s.path, a.Towards(control, t/pieces).Towards(control.Towards(b, t/pieces), t/pieces))
		}
	}
	s.path = append(s.path, b)
	return s.path
}

func middleOf(route []paint.Point) paint.Point {
	return route[(len(route)-1)/2].Towards(route[len(route)/2], 0.5)
}

// nearEdge is a quick test that an edge could be inside area.
func (s *Scene) nearEdge(e *edge, area paint.Rect) bool {
	return paint.Bounds(s.points[e.from], s.points[e.to]).Grown(laneWidth * (math.Abs(e.lane) + 1)).Meets(area)
}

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
	return [2]paint.Point{first.Plus(route[1].Minus(first).Unit().Times(gap)), last.Plus(route[len(route)-2].Minus(last).Unit().Times(gap))}, true
}
