package scene

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// labelSides are the places for a vertex's label, best first: below, above, right, left.
var labelSides = [4]paint.Point{{Y: 1}, {Y: -1}, {X: 1}, {X: -1}}

// findCrowding scores each side of each vertex by the edge that points most nearly that way.
func (s *Scene) findCrowding() {
	for i := range s.edges {
		e := &s.edges[i]
		way := s.step(e).Unit()
		for side, direction := range labelSides {
			from, to := &s.vertices[e.from].crowding[side], &s.vertices[e.to].crowding[side]
			*from = max(*from, float32(way.Dot(direction)))
			*to = max(*to, float32(-way.Dot(direction)))
		}
	}
}

// labelSpacing is the distance between neighbours below which only terminals are named.
const labelSpacing = 26

// drawLabels names what it has room for, the most important first.
func (s *Scene) drawLabels(on paint.Surface, focus Focus) {
	font := paint.Font{Size: 11.5, Color: s.Palette.Ink, Halo: paint.Faded(s.Palette.Paper, 0.85)}
	if s.radius < 6 {
		font.Size = 10.5
	}
	roomy := s.spacing*s.view.Zoom >= labelSpacing || len(s.vertices) <= 200
	lowest := prominentLabel
	if roomy {
		lowest = otherLabel
	}
	frame := s.view.Frame()
	for rank := focusedLabel; rank <= lowest; rank++ {
		for i, at := range s.points {
			if v := &s.vertices[i]; frame.Holds(at) && s.rankOf(v, focus) == rank {
				s.drawName(on, v, at, font)
			}
		}
	}
	if roomy {
		s.drawEdgeLabels(on, paint.Font{Size: 10, Color: s.Palette.Muted, Halo: font.Halo, Align: paint.Centre})
	}
}

// labelRank is the order in which vertices' labels get their places.
type labelRank int

const (
	focusedLabel labelRank = iota
	// prominentLabel belongs to a terminal, or to a vertex that the result singles out.
	prominentLabel
	otherLabel
)

func (s *Scene) rankOf(v *vertex, focus Focus) labelRank {
	switch {
	case focus.Selected[v.id] || focus.Hovered == v.id:
		return focusedLabel
	case v.roles[0] || v.roles[1] || v.value > s.Scale.High/2 && !s.gauge.written:
		return prominentLabel
	default:
		return otherLabel
	}
}

func (s *Scene) drawEdgeLabels(on paint.Surface, font paint.Font) {
	frame := s.view.Frame()
	for i := range s.edges {
		switch e := &s.edges[i]; {
		case e.marks&Ghost != 0:
			gain := paint.Font{Size: 11, Bold: true, Color: s.Palette.Accent, Halo: s.Palette.Paper}
			on.Text(middleOf(s.route(e)).Plus(paint.Pt(10, -6)), e.label, gain)
		case e.marks&faint == 0 && (e.label != "" || s.showsValue(e)) && s.nearEdge(e, frame):
			s.drawEdgeLabel(on, e, font)
		}
	}
}

// showsValue reports whether an edge is labelled with its value in the overlay.
func (s *Scene) showsValue(e *edge) bool { return !math.IsNaN(e.value) && s.gauge.written }

func (s *Scene) drawName(on paint.Surface, v *vertex, at paint.Point, font paint.Font) {
	half := paint.Pt(font.Width(v.label)/2, font.Size*0.45)
	gap := s.outerRadius(v) + 4
	sides := [len(labelSides)]int{0, 1, 2, 3}
	slices.SortStableFunc(sides[:], func(a, b int) int { return int(v.crowding[a]*4) - int(v.crowding[b]*4) })
	for _, side := range sides {
		way := labelSides[side]
		centre := at.Plus(paint.Pt(way.X*(gap+half.X), way.Y*(gap+half.Y)))
		if box := (paint.Rect{Min: centre.Minus(half), Max: centre.Plus(half)}); s.taken.free(box) {
			s.taken.claim(box.Grown(2))
			on.Text(paint.Pt(box.Min.X, centre.Y+font.Middle()), v.label, font)
			return
		}
	}
}

func (s *Scene) drawEdgeLabel(on paint.Surface, e *edge, font paint.Font) {
	length := s.points[e.from].Minus(s.points[e.to]).Length()
	if length < 8*s.radius {
		return
	}
	text := e.label
	if s.showsValue(e) {
		text = s.gauge.show(e.value)
	}
	centre := middleOf(s.route(e))
	half := paint.Pt(font.Width(text)/2+2, font.Size*0.55)
	box := paint.Rect{Min: centre.Minus(half), Max: centre.Plus(half)}
	if length > 2*half.X+4*s.radius && s.taken.free(box) {
		s.taken.claim(box)
		on.Fill(box.Corners(), s.Palette.Paper)
		font.Halo = paint.Color{}
		on.Text(centre.Plus(paint.Pt(0, font.Middle())), text, font)
	}
}
