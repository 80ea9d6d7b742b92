package scene

import (
	"github.com/netrel/netrel/canvas/scene/paint"
)

const legendWidth, legendHeight, legendMargin = 196, 54, 10

func (p *painter) legendBox() paint.Rect {
	if p.gauge == nil || !p.Scale.used {
		return paint.Rect{}
	}
	return paint.XYWH(legendMargin, p.view.Size.Y-legendMargin-legendHeight, legendWidth, legendHeight)
}

// drawLegend shows the ramp as a wedge, since weight carries the value as well as colour.
func (p *painter) drawLegend() {
	box := p.legendBox()
	if box == (paint.Rect{}) {
		return
	}
	paint.Box(p.on, box.Rounded(6), paint.Faded(p.Palette.Paper, 0.92), paint.Pen{Color: p.Palette.Rule, Width: 1})
	left, right, middle := box.Min.X+10, box.Max.X-10, box.Min.Y+28
	font := paint.Font{Size: 10.5, Color: p.Palette.Ink}
	title := p.gauge.legend
	if p.outOfDate() {
		title = "Out of date: solving…"
	}
	p.on.Text(paint.Pt(left, box.Min.Y+16), title, font)
	font = paint.Font{Size: 10, Color: p.Palette.Muted}
	if p.gauge.heat(p.Scale, p.Scale.High) < 1 { // all the values are the same
		pen := paint.Pen{Color: p.rampColor(0.5), Width: strokeFor(0.25)}
		p.on.Line([]paint.Point{{X: left, Y: middle}, {X: right, Y: middle}}, pen)
		p.on.Text(paint.Pt((left+right)/2, middle+18), p.gauge.show(p.Scale.High), font.Aligned(paint.Centre))
		return
	}
	const steps = 44
	for i := 0.0; i < steps; i++ {
		from, to := left+(right-left)*i/steps, left+(right-left)*(i+1)/steps
		to = min(to+1, right) // overlapping slices leave no seams
		thin, thick := 0.7*strokeFor(i/steps), 0.7*strokeFor((i+1)/steps)
		slice := []paint.Point{
			{X: from, Y: middle - thin}, {X: to, Y: middle - thick},
			{X: to, Y: middle + thick}, {X: from, Y: middle + thin},
		}
		p.on.Fill(slice, p.rampColor(i/(steps-1)))
	}
	for _, at := range []paint.Align{paint.Left, paint.Centre, paint.Right} {
		value := p.gauge.at(p.Scale, float64(at))
		p.on.Text(paint.Pt(left+(right-left)*float64(at), middle+18), p.gauge.show(value), font.Aligned(at))
	}
}
