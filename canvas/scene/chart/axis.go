// Package chart draws the charts of the window and the reports. It is the program's own.
package chart

import (
	"math"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// axis maps values to places along one side of a plot.
type axis struct {
	low, high float64
	from, to  float64
}

func (a axis) place(value float64) float64 {
	return a.from + (a.to-a.from)*(value-a.low)/(a.high-a.low)
}

// ticks gives round values at least gap apart on the surface, and at least finest apart in value.
func (a axis) ticks(gap, finest float64) (values []float64) {
	least := max((a.high-a.low)*gap/math.Abs(a.to-a.from), finest)
	step := scene.RoundStep(least)
	for i := math.Ceil(a.low/step - 1e-9); i*step <= a.high+1e-9*step && len(values) < 100; i++ {
		values = append(values, i*step)
	}
	return values
}

func plain(value float64) string { return words.Number(value, 10) }

func tickFont(palette *scene.Palette) paint.Font { return paint.Font{Size: 10, Color: palette.Muted} }

// drawBottom draws an axis along the height y, with its labels below.
func (a axis) drawBottom(on paint.Surface, palette *scene.Palette, y, finest float64) {
	rule := paint.Pen{Color: palette.Faint, Width: 1}
	font := tickFont(palette).Aligned(paint.Centre)
	on.Line([]paint.Point{{X: a.from, Y: y}, {X: a.to, Y: y}}, rule)
	for _, value := range a.ticks(font.Width(words.Number(a.high, 3))+20, finest) {
		x := math.Floor(a.place(value)) + 0.5
		on.Line([]paint.Point{{X: x, Y: y}, {X: x, Y: y + 3}}, rule)
		on.Text(paint.Pt(x, y+14), plain(value), font)
	}
}

// drawGridLine draws a level line across the plot at the height y, with its label on the left.
func (a axis) drawGridLine(on paint.Surface, palette *scene.Palette, y float64, label string) {
	y = math.Floor(y) + 0.5
	font := tickFont(palette).Aligned(paint.Right)
	on.Line([]paint.Point{{X: a.from, Y: y}, {X: a.to, Y: y}}, paint.Pen{Color: palette.Rule, Width: 1})
	on.Text(paint.Pt(a.from-4, y+font.Middle()), label, font)
}
