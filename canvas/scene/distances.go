package scene

import (
	"math"

	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// drawRanges shows how far a lone selected vertex can send and see.
func (s *Scene) drawRanges(on paint.Surface, focus Focus) {
	for id := range focus.Selected {
		i, isVertex := s.index[id]
		if !isVertex || len(focus.Selected) > 1 {
			return
		}
		equipment := s.design.VertexEquipment(&s.design.Vertices[i])
		s.drawRange(on, s.points[i], equipment.Range.Or(0), rangeStyle{"radio", s.Palette.Accent, 6, -1})
		s.drawRange(on, s.points[i], equipment.Sensing.Or(0), rangeStyle{"sensing", s.Palette.Source, 2, 1})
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

func (s *Scene) drawRange(on paint.Surface, centre paint.Point, radius float64, style rangeStyle) {
	if radius <= 0 {
		return
	}
	shown := radius * s.view.Zoom
	pen := paint.Pen{Color: paint.Faded(style.color, 0.7), Width: 1, Dash: style.dash}
	on.Line(paint.Closed(paint.Ring(centre, shown)), pen)
	font := paint.Font{Size: 10, Color: style.color, Halo: s.Palette.Paper, Align: paint.Centre}
	at := centre.Plus(paint.Pt(0, style.side*(shown+7)+font.Middle()))
	on.Text(at, style.name+" "+words.Length(s.design, radius), font)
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

func (s *Scene) drawScaleBar(on paint.Surface) {
	if s.design.Units.Length == "" {
		return
	}
	length := RoundStep(50 / s.view.Zoom)
	right := s.view.Size.Minus(paint.Pt(16, 14))
	left := right.Minus(paint.Pt(length*s.view.Zoom, 0))
	up := paint.Pt(0, -5)
	on.Line([]paint.Point{left.Plus(up), left, right, right.Plus(up)}, paint.Pen{Color: s.Palette.Muted, Width: 1.2})
	font := paint.Font{Size: 10.5, Color: s.Palette.Muted, Halo: s.Palette.Paper, Align: paint.Centre}
	on.Text(left.Towards(right, 0.5).Plus(up), words.Length(s.design, length), font)
}
