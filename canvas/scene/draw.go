package scene

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// Focus is what the user is pointing at and has chosen.
type Focus struct {
	Selected map[string]bool
	Hovered  string
}

// Draw paints the scene over whatever is on the surface.
func (s *Scene) Draw(on paint.Surface, view View, focus Focus) {
	s.project(view)
	s.taken.reset(view.Size)
	s.taken.claim(s.legendBox())
	s.drawBackground(on)
	s.drawHeatMap(on)
	tags := slices.Concat(s.drawAreas(on, focus), s.drawGroups(on), s.drawDependencies(on, focus))
	s.drawRanges(on, focus)
	s.drawEdges(on, focus)
	s.drawVertices(on, focus)
	s.drawBadges(on)
	s.drawNotes(on, focus)
	s.drawTags(on, tags)
	s.drawLabels(on, focus)
	s.drawLegend(on)
	s.drawKey(on)
	s.drawScaleBar(on)
}

// glow gives the colour around a component that is in focus.
func (s *Scene) glow(p *part, focus Focus) (color paint.Color, ok bool) {
	switch {
	case focus.Selected[p.id]:
		return paint.Blend(s.Palette.Paper, s.Palette.Accent, 0.5), true
	case focus.Hovered == p.id:
		return paint.Blend(s.Palette.Paper, s.Palette.Accent, 0.22), true
	default:
		return s.markGlow(p.marks)
	}
}

// heat gives a component's place on the ramp and its colour, if it has a value in the overlay.
func (s *Scene) heat(p *part) (heat float64, color paint.Color, ok bool) {
	if math.IsNaN(p.value) {
		return 0, color, false
	}
	heat = s.gauge.heat(s.Scale, p.value)
	return heat, s.rampColor(heat), true
}

func (s *Scene) rampColor(heat float64) paint.Color {
	if s.outOfDate() {
		return paint.Blend(s.Palette.Heat(heat), s.Palette.Ramp[0], 0.5)
	}
	return s.Palette.Heat(heat)
}

// outOfDate reports whether the overlay shows a result of an earlier version of the design.
func (s *Scene) outOfDate() bool { return s.Stale && !s.gauge.written }

func (s *Scene) drawHeatMap(on paint.Surface) {
	if s.gauge == nil || !s.gauge.spreads {
		return
	}
	for i := range s.vertices {
		if heat, color, ok := s.heat(&s.vertices[i].part); ok {
			on.Mark(s.points[i], paint.Marker{Radius: 3.2 * s.radius, Fill: paint.Faded(color, 0.12+0.25*heat)})
		}
	}
}

func strokeFor(heat float64) float64 { return 1.4 + 3.6*heat }

func (s *Scene) pen(e *edge) paint.Pen {
	if e.marks&faint != 0 {
		return s.markedPen(e.marks)
	}
	if heat, color, ok := s.heat(&e.part); ok {
		if s.gauge.written { // many edges share an input's top value, and thick lines for all would crowd the picture
			heat /= 2
		}
		return paint.Pen{Color: color, Width: strokeFor(heat) * s.weight}
	}
	if s.Scale.used {
		return paint.Pen{Color: s.Palette.Ramp[0], Width: 1.2 * s.weight}
	}
	return paint.Pen{Color: s.Palette.Faint, Width: 1.5 * s.weight}
}

func (s *Scene) drawEdges(on paint.Surface, focus Focus) {
	frame := s.view.Frame()
	if len(focus.Selected) > 0 || focus.Hovered != "" || s.badged != 0 {
		s.drawEdgeGlows(on, focus)
	}
	// The heavy edges go on top.
	for _, heavy := range [2]bool{false, true} {
		for i := range s.edges {
			e := &s.edges[i]
			if (e.value > s.Scale.High/4) == heavy && s.nearEdge(e, frame) {
				s.drawEdge(on, e, s.pen(e))
			}
		}
	}
}

func (s *Scene) drawEdgeGlows(on paint.Surface, focus Focus) {
	frame := s.view.Frame()
	for i := range s.edges {
		e := &s.edges[i]
		if color, ok := s.glow(&e.part, focus); ok && s.nearEdge(e, frame) {
			on.Line(s.route(e), paint.Pen{Color: color, Width: s.pen(e).Width + 6*s.weight})
		}
	}
}

// drawEdge draws an edge's line, with an arrowhead if it is directed and long enough for one.
func (s *Scene) drawEdge(on paint.Surface, e *edge, pen paint.Pen) {
	route := s.route(e)
	size := 5*s.weight + 1.6*pen.Width + 2
	gap := s.outerRadius(&s.vertices[e.to]) + 1
	end := route[len(route)-1]
	if !e.directed || e.from == e.to || end.Minus(route[0]).Length() < gap+size {
		on.Line(route, pen)
		return
	}
	for len(route) > 2 && end.Minus(route[len(route)-2]).Length() < gap+size {
		route = route[:len(route)-1]
	}
	back := route[len(route)-2].Minus(end).Unit()
	tip, base := end.Plus(back.Times(gap)), end.Plus(back.Times(gap+size))
	route[len(route)-1] = base.Towards(tip, 0.2)
	on.Line(route, pen)
	wing := back.Across().Times(0.42 * size)
	on.Fill([]paint.Point{tip, base.Plus(wing), base.Minus(wing)}, pen.Color)
}

func (s *Scene) marker(v *vertex) paint.Marker {
	m := paint.Marker{
		Form: v.form, Radius: s.radius, Fill: s.Palette.Paper, Stroke: s.Palette.Muted, Width: 1.4 * s.weight,
	}
	if v.marks&faint != 0 {
		m.Stroke = s.markedPen(v.marks).Color
		return m
	}
	if heat, color, ok := s.heat(&v.part); ok {
		m.Fill = paint.Blend(s.Palette.Paper, color, min(0.3+4*heat, 1))
		m.Radius = s.radius * (0.9 + 0.35*heat)
	}
	return m
}

func (s *Scene) ringStep() float64 { return 3.4 * s.weight }

func (s *Scene) outerRadius(v *vertex) float64 {
	radius := s.marker(v).Radius + s.weight
	for _, has := range v.roles {
		if has {
			radius += s.ringStep()
		}
	}
	return radius
}

func (s *Scene) roleColor(role int) paint.Color {
	return [2]paint.Color{s.Palette.Source, s.Palette.Target}[role]
}

func (s *Scene) drawVertices(on paint.Surface, focus Focus) {
	frame := s.view.Frame().Grown(4 * fullRadius)
	for i, at := range s.points {
		if !frame.Holds(at) {
			continue
		}
		v := &s.vertices[i]
		m := s.marker(v)
		outer := s.outerRadius(v)
		if color, ok := s.glow(&v.part, focus); ok {
			on.Mark(at, paint.Marker{Form: m.Form, Radius: outer + 4*s.weight, Fill: color})
		}
		ring := outer - s.weight
		for role := len(roles) - 1; role >= 0; role-- {
			if v.roles[role] {
				on.Mark(at, paint.Marker{
					Form: m.Form, Radius: ring, Fill: s.Palette.Paper, Stroke: s.roleColor(role), Width: 1.8 * s.weight,
				})
				ring -= s.ringStep()
			}
		}
		on.Mark(at, m)
		s.drawRole(on, v, at, m)
		if v.deadEnd { // a bar, as on a road sign
			middle, half := at.Plus(paint.Pt(0, outer+2)), paint.Pt(m.Radius, 0)
			bar := []paint.Point{middle.Minus(half), middle.Plus(half)}
			on.Line(bar, paint.Pen{Color: s.Palette.Muted, Width: 2 * s.weight})
		}
		s.taken.claim(paint.Rect{Min: at, Max: at}.Grown(outer - 1))
	}
}

// drawRole puts a terminal's letter in it, so that the two roles differ by more than colour.
func (s *Scene) drawRole(on paint.Surface, v *vertex, at paint.Point, m paint.Marker) {
	if v.roles[0] == v.roles[1] || m.Radius < 4.4 {
		return
	}
	font := paint.Font{Size: math.Round(1.35 * m.Radius), Bold: true, Color: paint.RGB(0xffffff), Align: paint.Centre}
	if isLight(m.Fill) {
		font.Color = Light.Ink
	}
	letter := "T"
	if v.roles[0] {
		letter = "S"
	}
	on.Text(at.Plus(paint.Pt(0, font.Middle())), letter, font)
}

// isLight reports whether a colour's luma, roughly weighted, is above 140 of 255.
func isLight(c paint.Color) bool { return 3*int(c.R)+6*int(c.G)+int(c.B) > 1400 }
