package scene

import (
	"github.com/netrel/netrel/canvas/scene/paint"
)

const legendWidth, legendHeight, legendMargin = 196, 54, 10

func (s *Scene) legendBox() paint.Rect {
	if s.gauge == nil || !s.Scale.used {
		return paint.Rect{}
	}
	return paint.XYWH(legendMargin, s.view.Size.Y-legendMargin-legendHeight, legendWidth, legendHeight)
}

// drawLegend shows the ramp as a wedge, since weight carries the value as well as colour.
func (s *Scene) drawLegend(on paint.Surface) {
	box := s.legendBox()
	if box == (paint.Rect{}) {
		return
	}
	paint.Box(on, box.Rounded(6), paint.Faded(s.Palette.Paper, 0.92), paint.Pen{Color: s.Palette.Rule, Width: 1})
	left, right, middle := box.Min.X+10, box.Max.X-10, box.Min.Y+28
	font := paint.Font{Size: 10.5, Color: s.Palette.Ink}
	title := s.gauge.legend
	if s.outOfDate() {
		title = "Out of date: solving…"
	}
	on.Text(paint.Pt(left, box.Min.Y+16), title, font)
	font = paint.Font{Size: 10, Color: s.Palette.Muted}
	if s.gauge.heat(s.Scale, s.Scale.High) < 1 { // all the values are the same
		pen := paint.Pen{Color: s.rampColor(0.5), Width: strokeFor(0.25)}
		on.Line([]paint.Point{{X: left, Y: middle}, {X: right, Y: middle}}, pen)
		on.Text(paint.Pt((left+right)/2, middle+18), s.gauge.show(s.Scale.High), font.Aligned(paint.Centre))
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
		on.Fill(slice, s.rampColor(i/(steps-1)))
	}
	for _, at := range []paint.Align{paint.Left, paint.Centre, paint.Right} {
		value := s.gauge.at(s.Scale, float64(at))
		on.Text(paint.Pt(left+(right-left)*float64(at), middle+18), s.gauge.show(value), font.Aligned(at))
	}
}
