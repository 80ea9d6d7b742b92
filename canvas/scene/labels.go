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
func (p *painter) drawLabels() {
	font := paint.Font{Size: 11.5, Color: p.Palette.Ink, Halo: paint.Faded(p.Palette.Paper, 0.85)}
	if p.radius < 6 {
		font.Size = 10.5
	}
	p.drawGains(font.Halo)
	roomy := p.spacing*p.view.Zoom >= labelSpacing || len(p.vertices) <= 200
	lowest := prominentLabel
	if roomy {
		lowest = otherLabel
	}
	frame := p.view.Frame()
	for rank := focusedLabel; rank <= lowest; rank++ {
		for i, at := range p.points {
			if v := &p.vertices[i]; frame.Holds(at) && v.marks&Ghost == 0 && p.rankOf(v) == rank {
				p.drawName(v, at, font)
			}
		}
	}
	if roomy {
		p.drawEdgeLabels(paint.Font{Size: 10, Color: p.Palette.Muted, Halo: font.Halo, Align: paint.Centre})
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

func (p *painter) rankOf(v *vertex) labelRank {
	switch {
	case p.focus.Selected[v.id] || p.focus.Hovered == v.id:
		return focusedLabel
	case v.roles[0] || v.roles[1] || v.value > p.Scale.High/2 && !p.gauge.written:
		return prominentLabel
	default:
		return otherLabel
	}
}

// drawGains labels every ghost in view with its gain, however crowded the drawing is.
func (p *painter) drawGains(halo paint.Color) {
	const badgeRadius = 7
	font := paint.Font{Size: 11, Bold: true, Color: p.Palette.Accent, Halo: halo}
	frame := p.view.Frame()
	for i, at := range p.points {
		if v := &p.vertices[i]; v.marks&Ghost != 0 && frame.Holds(at) {
			sides := v.clearestSides()
			p.drawGain(v.label, at, p.outerRadius(v), sides[:], font)
		}
	}
	for i := range p.edges {
		if e := &p.edges[i]; e.marks&Ghost != 0 && e.label != "" && p.nearEdge(e, frame) {
			p.drawGain(e.label, middleOf(p.route(e)), badgeRadius, linkGainSides, font)
		}
	}
}

// linkGainSides are the places for a ghost link's label, best first.
var linkGainSides = []paint.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}}

// cornerSides are the places for a ghost's label when its sides are taken.
var cornerSides = []paint.Point{{X: 1, Y: 1}, {X: -1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: -1}}

// drawGain writes beside a mark of some radius: at the first free place, or else over whatever is at the first side.
func (p *painter) drawGain(text string, at paint.Point, radius float64, sides []paint.Point, font paint.Font) {
	sides = slices.Concat(sides, cornerSides)
	boxAt := func(side paint.Point) paint.Rect { return labelBox(text, font, at, side, radius+5) }
	best := slices.IndexFunc(sides, func(side paint.Point) bool { return p.taken.free(boxAt(side)) })
	p.writeLabel(text, font, boxAt(sides[max(best, 0)]))
}

// clearestSides orders the places for a vertex's label, with those that its edges leave clear first.
func (v *vertex) clearestSides() (sides [len(labelSides)]paint.Point) {
	order := [len(labelSides)]int{0, 1, 2, 3}
	slices.SortStableFunc(order[:], func(a, b int) int { return int(v.crowding[a]*4) - int(v.crowding[b]*4) })
	for i, side := range order {
		sides[i] = labelSides[side]
	}
	return sides
}

// labelBox gives the place of a text on one side of a point, and a gap away from it.
func labelBox(text string, font paint.Font, at, side paint.Point, gap float64) paint.Rect {
	half := paint.Pt(font.Width(text)/2, font.Size*0.45)
	centre := at.Plus(paint.Pt(side.X*(gap+half.X), side.Y*(gap+half.Y)))
	return paint.Rect{Min: centre.Minus(half), Max: centre.Plus(half)}
}

func (p *painter) writeLabel(text string, font paint.Font, box paint.Rect) {
	p.taken.claim(box.Grown(2))
	p.on.Text(paint.Pt(box.Min.X, box.Middle().Y+font.Middle()), text, font)
}

func (p *painter) drawEdgeLabels(font paint.Font) {
	frame := p.view.Frame()
	for i := range p.edges {
		if e := &p.edges[i]; e.marks&faint == 0 && (e.label != "" || p.showsValue(e)) && p.nearEdge(e, frame) {
			p.drawEdgeLabel(e, font)
		}
	}
}

// showsValue reports whether an edge is labelled with its value in the overlay.
func (p *painter) showsValue(e *edge) bool { return !math.IsNaN(e.value) && p.gauge.written }

func (p *painter) drawName(v *vertex, at paint.Point, font paint.Font) {
	gap := p.outerRadius(v) + 4
	for _, side := range v.clearestSides() {
		if box := labelBox(v.label, font, at, side, gap); p.taken.free(box) {
			p.writeLabel(v.label, font, box)
			return
		}
	}
}

func (p *painter) drawEdgeLabel(e *edge, font paint.Font) {
	length := p.points[e.from].Minus(p.points[e.to]).Length()
	if length < 8*p.radius {
		return
	}
	text := e.label
	if p.showsValue(e) {
		text = p.gauge.show(e.value)
	}
	centre := middleOf(p.route(e))
	half := paint.Pt(font.Width(text)/2+2, font.Size*0.55)
	box := paint.Rect{Min: centre.Minus(half), Max: centre.Plus(half)}
	if length > 2*half.X+4*p.radius && p.taken.free(box) {
		p.taken.claim(box)
		p.on.Fill(box.Corners(), p.Palette.Paper)
		font.Halo = paint.Color{}
		p.on.Text(centre.Plus(paint.Pt(0, font.Middle())), text, font)
	}
}
