package scene

import (
	"math"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// Bounds gives the rectangle, on the drawing, around the components with the given ids, or around everything for nil.
func (s *Scene) Bounds(ids map[string]bool) paint.Rect {
	points := s.annotationCorners(ids)
	for i := range s.vertices {
		if ids == nil || ids[s.vertices[i].id] {
			points = append(points, paint.Point(s.vertices[i].at))
		}
	}
	for i := 0; i < len(s.edges) && ids != nil; i++ {
		if e := &s.edges[i]; ids[e.id] {
			points = append(points, paint.Point(s.vertices[e.from].at), paint.Point(s.vertices[e.to].at))
		}
	}
	if len(points) == 0 {
		return paint.Rect{}
	}
	return paint.Bounds(points...)
}

// widestSpacing is how far apart a fitted view puts neighbours, at most.
const widestSpacing = 190

// noteOverhang is how far a note may reach into the margin of a fitted view.
const noteOverhang = 30

// Fit gives the view of a size that shows the components with the given ids, or everything for nil.
func (s *Scene) Fit(ids map[string]bool, size paint.Point) View {
	most := 1.0
	if !math.IsInf(s.spacing, 1) {
		most = widestSpacing / s.spacing
	}
	bounds := s.Bounds(ids)
	switch {
	case ids != nil:
	case s.design.Background != nil:
		most = math.Inf(1)
	case bounds.Size() != (paint.Point{}): // on a map, short links within cities must not limit the zoom
		most = max(most, 2*widestSpacing/bounds.Size().Length())
	}
	view := Fit(bounds, size, most)
	// A note keeps its size at any zoom, so the room that it needs is found by trying.
	for try := 0; try < 3 && ids == nil && len(s.design.Notes) > 0; try++ {
		corners := bounds.Corners()
		for _, note := range s.design.Notes {
			box, _, _ := s.noteBox(note)
			needed := paint.Pt(min(box.Size().X-noteOverhang, size.X/3), 0)
			corners = append(corners, paint.Pt(note.X, note.Y).Plus(needed.Times(1/view.Zoom)))
		}
		view = Fit(paint.Bounds(corners...), size, most)
	}
	return view
}

// FitWidth is the view of everything that is as wide as most, and no higher than it needs to be.
func (s *Scene) FitWidth(most paint.Point) View {
	needed := s.Bounds(nil).Size().Y*s.Fit(nil, most).Zoom + fitTop + fitBottom
	return s.Fit(nil, paint.Pt(most.X, math.Ceil(min(max(needed, 2*(fitTop+fitBottom)), most.Y))))
}
