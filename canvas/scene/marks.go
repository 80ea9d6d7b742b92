package scene

import (
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Mark is a set of things to say about one component, each by a symbol as well as a colour.
type Mark uint16

const (
	// InCut belongs to the cut set that is being looked at.
	InCut Mark = 1 << iota
	// Off has been switched off to see what would happen.
	Off
	// Dimmed takes no part just now.
	Dimmed
	// Stranded is a vertex that is out of touch.
	Stranded
	// OnRoute carries the message.
	OnRoute
	// Added is not in the baseline.
	Added
	// Removed is only in the baseline.
	Removed
	// Changed has other values there.
	Changed
	// Ghost is only a suggestion.
	Ghost
	// singlePoint stops the network by itself. It comes from the result.
	singlePoint
)

// faint is the marks of components that take no part, which are drawn dashed or pale.
const faint = Off | Dimmed | Removed | Ghost

// badge is a small symbol beside a vertex or on an edge.
type badge struct {
	mark   Mark
	symbol string
	form   paint.Form
	color  func(*Palette) paint.Color
	// meaning is its line in the key.
	meaning string
}

// badges are in order of precedence.
var badges = []badge{
	{InCut, "×", paint.Circle, func(p *Palette) paint.Color { return p.Bad }, "in this cut set"},
	{Off, "×", paint.Circle, func(p *Palette) paint.Color { return p.Muted }, "switched off"},
	{Stranded, "?", paint.Circle, func(p *Palette) paint.Color { return p.Bad }, "cut off"},
	{Ghost, "+", paint.Circle, func(p *Palette) paint.Color { return p.Accent }, "suggested"},
	{Added, "+", paint.Circle, func(p *Palette) paint.Color { return p.Good }, "added"},
	{Removed, "−", paint.Circle, func(p *Palette) paint.Color { return p.Bad }, "removed"},
	{Changed, "~", paint.Circle, func(p *Palette) paint.Color { return p.Accent }, "changed"},
	{singlePoint, "!", paint.Triangle, func(p *Palette) paint.Color { return p.Bad }, "single point of failure"},
}

func badgeOf(marks Mark) *badge {
	for i := 0; i < len(badges) && marks != 0; i++ {
		if marks&badges[i].mark != 0 {
			return &badges[i]
		}
	}
	return nil
}

// maxFlagged is the most single points of failure that get badges. More, as in a large tree, would hide the network.
const maxFlagged = 300

func (s *Scene) applyMarks() {
	flagged := map[string]bool{}
	if r := s.Result; r != nil && !s.Stale && len(r.SinglePoints) <= maxFlagged {
		for _, id := range r.SinglePoints {
			flagged[id] = true
		}
	}
	if len(flagged)+len(s.Marks) == 0 {
		return
	}
	apply := func(p *part) {
		p.marks = s.Marks[p.id]
		if flagged[p.id] {
			p.marks |= singlePoint
		}
		if b := badgeOf(p.marks); b != nil {
			s.badged |= b.mark
		}
		s.badged |= p.marks & OnRoute
	}
	for i := range s.vertices {
		apply(&s.vertices[i].part)
	}
	for i := range s.edges {
		apply(&s.edges[i].part)
	}
	for i := range s.dependencies {
		if dep := &s.dependencies[i]; flagged[dep.id] {
			dep.badge = badgeOf(singlePoint)
			s.badged |= singlePoint
		}
	}
}

// markGlow gives the colour around a marked component.
func (p *painter) markGlow(marks Mark) (color paint.Color, ok bool) {
	switch {
	case marks&(OnRoute|Added) != 0:
		return paint.Blend(p.Palette.Paper, p.Palette.Good, 0.4), true
	case marks&InCut != 0:
		return paint.Blend(p.Palette.Paper, p.Palette.Bad, 0.4), true
	default:
		return color, false
	}
}

// markedPen is the pen of a component with a faint mark.
func (p *painter) markedPen(marks Mark) paint.Pen {
	switch {
	case marks&Ghost != 0:
		return paint.Pen{Color: p.Palette.Accent, Width: 2, Dash: 5}
	case marks&Removed != 0:
		return paint.Pen{Color: paint.Faded(p.Palette.Bad, 0.7), Width: 1.4, Dash: 4}
	default:
		return paint.Pen{Color: paint.Faded(p.Palette.Faint, 0.6), Width: 1, Dash: 3}
	}
}

func (p *painter) drawBadge(at paint.Point, b *badge, radius float64) {
	fill := b.color(p.Palette)
	p.on.Mark(at, paint.Marker{Form: b.form, Radius: radius, Fill: fill, Stroke: p.Palette.Paper, Width: 1})
	if radius < 5 { // too small for a symbol
		return
	}
	font := paint.Font{Size: float64(int(1.7 * radius)), Bold: true, Color: p.Palette.Paper, Align: paint.Centre}
	if b.form == paint.Triangle {
		font.Size -= 2
	}
	p.on.Text(at.Plus(paint.Pt(0, font.Middle())), b.symbol, font)
}

func (p *painter) drawBadges() {
	if p.badged == 0 {
		return
	}
	frame := p.view.Frame()
	radius := 3 + 3.4*p.weight
	put := func(at paint.Point, b *badge) {
		if frame.Holds(at) {
			p.drawBadge(at, b, radius)
			p.taken.claim(paint.Rect{Min: at, Max: at}.Grown(radius))
		}
	}
	for i := range p.edges {
		if b := badgeOf(p.edges[i].marks); b != nil {
			put(middleOf(p.route(&p.edges[i])), b)
		}
	}
	for i := range p.vertices {
		if b := badgeOf(p.vertices[i].marks); b != nil {
			put(p.points[i].Plus(paint.Pt(0.75, -0.75).Times(p.outerRadius(&p.vertices[i])+radius/2)), b)
		}
	}
}

// drawKey explains the badges in use, in a row beside the legend.
func (p *painter) drawKey() {
	font := paint.Font{Size: 10.5, Color: p.Palette.Muted, Halo: p.Palette.Paper}
	at := paint.Pt(p.legendBox().Max.X+legendMargin+8, p.view.Size.Y-legendMargin-10)
	left := at.X
	const roomForBoth = 400
	if p.design.Units.Length != "" && p.view.Size.X-left < roomForBoth { // the scale bar has the last line
		at.Y -= 24
	}
	explain := func(meaning string, symbol func()) {
		if at.X > left && at.X+font.Width(meaning)+20 > p.view.Size.X {
			at = paint.Pt(left, at.Y-17)
		}
		symbol()
		p.on.Text(at.Plus(paint.Pt(11, font.Middle())), meaning, font)
		at.X += font.Width(meaning) + 32
	}
	for i, b := range badges {
		if p.badged&b.mark != 0 {
			explain(b.meaning, func() { p.drawBadge(at, &badges[i], 6.4) })
		}
	}
	if p.badged&OnRoute != 0 {
		color, _ := p.markGlow(OnRoute)
		explain("quickest route", func() {
			half := paint.Pt(7, 0)
			p.on.Line([]paint.Point{at.Minus(half), at.Plus(half)}, paint.Pen{Color: color, Width: 7})
		})
	}
}
