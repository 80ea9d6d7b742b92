package scene

import (
	"math"

	"github.com/netrel/netrel/canvas/drawing"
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

// project brings the frame up to date for a view.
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
		s.points = append(s.points, view.ToScreen(s.vertices[i].at).Plus(s.vertices[i].offset.Times(s.radius)))
	}
}

// route gives an edge's line, valid until the next call.
func (s *Scene) route(e *edge) []paint.Point {
	a, b := s.points[e.from], s.points[e.to]
	if e.from == e.to {
		size := s.radius*1.1 + 3*e.lane
		return paint.Closed(paint.Ring(a.Plus(paint.Pt(size, -size).Times(0.8)), size))
	}
	s.path = append(s.path[:0], a)
	if e.lane != 0 { // a quadratic Bézier curve, clear of its parallels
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

func (s *Scene) toScreen(r paint.Rect) paint.Rect {
	return paint.Rect{Min: s.view.ToScreen(drawing.Point(r.Min)), Max: s.view.ToScreen(drawing.Point(r.Max))}
}
