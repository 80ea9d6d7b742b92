package scene

import (
	"math"

	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// drawRanges shows how far a lone selected vertex can send and see.
func (p *painter) drawRanges() {
	for id := range p.focus.Selected {
		i, isVertex := p.index[id]
		if !isVertex || len(p.focus.Selected) > 1 {
			return
		}
		equipment := p.design.VertexEquipment(&p.design.Vertices[i])
		p.drawRange(p.points[i], equipment.Range.Or(0), rangeStyle{"radio", p.Palette.Accent, 6, -1})
		p.drawRange(p.points[i], equipment.Sensing.Or(0), rangeStyle{"sensing", p.Palette.Source, 2, 1})
	}
}

// rangeStyle tells one kind of range from another.
type rangeStyle struct {
	name  string
	color paint.Color
	dash  float64
	// side is −1 for a caption above the circle, and 1 for one below.
	side float64
}

func (p *painter) drawRange(centre paint.Point, radius float64, style rangeStyle) {
	if radius <= 0 {
		return
	}
	shown := radius * p.view.Zoom
	pen := paint.Pen{Color: paint.Faded(style.color, 0.7), Width: 1, Dash: style.dash}
	p.on.Line(paint.Closed(paint.Ring(centre, shown)), pen)
	font := paint.Font{Size: 10, Color: style.color, Halo: p.Palette.Paper, Align: paint.Centre}
	at := centre.Plus(paint.Pt(0, style.side*(shown+7)+font.Middle()))
	p.on.Text(at, style.name+" "+words.Length(p.design, radius), font)
}

// RoundStep gives the least of 1, 2 or 5 times a power of ten that is no less than least.
func RoundStep(least float64) float64 {
	step := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, factor := range []float64{1, 2, 5} {
		if step*factor >= least {
			return step * factor
		}
	}
	return 10 * step
}

func (p *painter) drawScaleBar() {
	if p.design.Units.Length == "" {
		return
	}
	length := RoundStep(50 / p.view.Zoom)
	right := p.view.Size.Minus(paint.Pt(16, 14))
	left := right.Minus(paint.Pt(length*p.view.Zoom, 0))
	up := paint.Pt(0, -5)
	p.on.Line([]paint.Point{left.Plus(up), left, right, right.Plus(up)}, paint.Pen{Color: p.Palette.Muted, Width: 1.2})
	font := paint.Font{Size: 10.5, Color: p.Palette.Muted, Halo: p.Palette.Paper, Align: paint.Centre}
	p.on.Text(left.Towards(right, 0.5).Plus(up), words.Length(p.design, length), font)
}
