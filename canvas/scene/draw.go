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
	p := painter{Scene: s, on: on, focus: focus}
	p.drawLayers()
}

// painter draws one frame of a scene that has been projected.
type painter struct {
	*Scene
	on    paint.Surface
	focus Focus
}

// drawLayers works from the bottom up. Each layer claims its places, so that later text avoids them.
func (p *painter) drawLayers() {
	p.taken.reset(p.view.Size)
	p.taken.claim(p.legendBox())
	p.drawBackground()
	p.drawHeatMap()
	tags := slices.Concat(p.drawAreas(), p.drawGroups(), p.drawDependencies())
	p.drawRanges()
	p.drawEdges()
	p.drawVertices()
	p.drawBadges()
	p.drawNotes()
	p.drawTags(tags)
	p.drawLabels()
	p.drawLegend()
	p.drawKey()
	p.drawScaleBar()
}

// glow gives the colour around a component that is in focus.
func (p *painter) glow(c *part) (color paint.Color, ok bool) {
	switch {
	case p.focus.Selected[c.id]:
		return paint.Blend(p.Palette.Paper, p.Palette.Accent, 0.5), true
	case p.focus.Hovered == c.id:
		return paint.Blend(p.Palette.Paper, p.Palette.Accent, 0.22), true
	default:
		return p.markGlow(c.marks)
	}
}

// heat gives a component's place on the ramp and its colour, if it has a value in the overlay.
func (p *painter) heat(c *part) (heat float64, color paint.Color, ok bool) {
	if math.IsNaN(c.value) {
		return 0, color, false
	}
	heat = p.gauge.heat(p.Scale, c.value)
	return heat, p.rampColor(heat), true
}

func (p *painter) rampColor(heat float64) paint.Color {
	if p.outOfDate() {
		return paint.Blend(p.Palette.Heat(heat), p.Palette.Ramp[0], 0.5)
	}
	return p.Palette.Heat(heat)
}

// outOfDate reports whether the overlay shows a result of an earlier version of the design.
func (p *painter) outOfDate() bool { return p.Stale && !p.gauge.written }

func (p *painter) drawHeatMap() {
	if p.gauge == nil || !p.gauge.spreads {
		return
	}
	for i := range p.vertices {
		if heat, color, ok := p.heat(&p.vertices[i].part); ok {
			p.on.Mark(p.points[i], paint.Marker{Radius: 3.2 * p.radius, Fill: paint.Faded(color, 0.12+0.25*heat)})
		}
	}
}

func strokeFor(heat float64) float64 { return 1.4 + 3.6*heat }

func (p *painter) pen(e *edge) paint.Pen {
	if e.marks&faint != 0 {
		return p.markedPen(e.marks)
	}
	if heat, color, ok := p.heat(&e.part); ok {
		if p.gauge.written { // many edges share an input's top value, and thick lines for all would crowd the picture
			heat /= 2
		}
		return paint.Pen{Color: color, Width: strokeFor(heat) * p.weight}
	}
	if p.Scale.used {
		return paint.Pen{Color: p.Palette.Ramp[0], Width: 1.2 * p.weight}
	}
	return paint.Pen{Color: p.Palette.Faint, Width: 1.5 * p.weight}
}

func (p *painter) drawEdges() {
	frame := p.view.Frame()
	if len(p.focus.Selected) > 0 || p.focus.Hovered != "" || p.badged != 0 {
		p.drawEdgeGlows()
	}
	// The heavy edges go on top.
	for _, heavy := range [2]bool{false, true} {
		for i := range p.edges {
			e := &p.edges[i]
			if (e.value > p.Scale.High/4) == heavy && p.nearEdge(e, frame) {
				p.drawEdge(e, p.pen(e))
			}
		}
	}
}

func (p *painter) drawEdgeGlows() {
	frame := p.view.Frame()
	for i := range p.edges {
		e := &p.edges[i]
		if color, ok := p.glow(&e.part); ok && p.nearEdge(e, frame) {
			p.on.Line(p.route(e), paint.Pen{Color: color, Width: p.pen(e).Width + 6*p.weight})
		}
	}
}

// drawEdge draws an edge's line, with an arrowhead if it is directed and long enough for one.
func (p *painter) drawEdge(e *edge, pen paint.Pen) {
	route := p.route(e)
	size := 5*p.weight + 1.6*pen.Width + 2
	gap := p.outerRadius(&p.vertices[e.to]) + 1
	end := route[len(route)-1]
	if !e.directed || e.from == e.to || end.Minus(route[0]).Length() < gap+size {
		p.on.Line(route, pen)
		return
	}
	for len(route) > 2 && end.Minus(route[len(route)-2]).Length() < gap+size {
		route = route[:len(route)-1]
	}
	back := route[len(route)-2].Minus(end).Unit()
	tip, base := end.Plus(back.Times(gap)), end.Plus(back.Times(gap+size))
	route[len(route)-1] = base.Towards(tip, 0.2)
	p.on.Line(route, pen)
	wing := back.Across().Times(0.42 * size)
	p.on.Fill([]paint.Point{tip, base.Plus(wing), base.Minus(wing)}, pen.Color)
}

func (p *painter) marker(v *vertex) paint.Marker {
	m := paint.Marker{
		Form: v.form, Radius: p.radius, Fill: p.Palette.Paper, Stroke: p.Palette.Muted, Width: 1.4 * p.weight,
	}
	if v.marks&faint != 0 {
		m.Stroke = p.markedPen(v.marks).Color
		return m
	}
	if heat, color, ok := p.heat(&v.part); ok {
		m.Fill = paint.Blend(p.Palette.Paper, color, min(0.3+4*heat, 1))
		m.Radius = p.radius * (0.9 + 0.35*heat)
	}
	return m
}

func (p *painter) ringStep() float64 { return 3.4 * p.weight }

func (p *painter) outerRadius(v *vertex) float64 {
	radius := p.marker(v).Radius + p.weight
	for _, has := range v.roles {
		if has {
			radius += p.ringStep()
		}
	}
	return radius
}

func (s *Scene) roleColor(role int) paint.Color {
	return [2]paint.Color{s.Palette.Source, s.Palette.Target}[role]
}

func (p *painter) drawVertices() {
	frame := p.view.Frame().Grown(4 * fullRadius)
	for i, at := range p.points {
		if !frame.Holds(at) {
			continue
		}
		v := &p.vertices[i]
		m := p.marker(v)
		outer := p.outerRadius(v)
		if color, ok := p.glow(&v.part); ok {
			p.on.Mark(at, paint.Marker{Form: m.Form, Radius: outer + 4*p.weight, Fill: color})
		}
		ring := outer - p.weight
		for role := len(roles) - 1; role >= 0; role-- {
			if v.roles[role] {
				p.on.Mark(at, paint.Marker{
					Form: m.Form, Radius: ring, Fill: p.Palette.Paper, Stroke: p.roleColor(role), Width: 1.8 * p.weight,
				})
				ring -= p.ringStep()
			}
		}
		p.on.Mark(at, m)
		p.drawRole(v, at, m)
		if v.deadEnd { // a bar, as on a road sign
			middle, half := at.Plus(paint.Pt(0, outer+2)), paint.Pt(m.Radius, 0)
			bar := []paint.Point{middle.Minus(half), middle.Plus(half)}
			p.on.Line(bar, paint.Pen{Color: p.Palette.Muted, Width: 2 * p.weight})
		}
		p.taken.claim(paint.Rect{Min: at, Max: at}.Grown(outer - 1))
	}
}

// drawRole puts a terminal's letter in it, so that the two roles differ by more than colour.
func (p *painter) drawRole(v *vertex, at paint.Point, m paint.Marker) {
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
	p.on.Text(at.Plus(paint.Pt(0, font.Middle())), letter, font)
}

// isLight reports whether a colour's luma, roughly weighted, is above 140 of 255.
func isLight(c paint.Color) bool { return 3*int(c.R)+6*int(c.G)+int(c.B) > 1400 }
