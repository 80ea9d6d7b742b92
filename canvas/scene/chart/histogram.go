package chart

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// tail is the share at each end of a distribution that is too thin to show.
const tail = 1e-4

// body gives the points between the two tails, and the probability of all the points.
func body(points []solver.Point) (kept []solver.Point, total float64) {
	for _, p := range points {
		total += p.Probability
	}
	before := 0.0
	for _, p := range points {
		if before+p.Probability > tail*total && before < (1-tail)*total {
			kept = append(kept, p)
		}
		before += p.Probability
	}
	return kept, total
}

// Histogram draws how likely each delay is, given that the network works, and marks the mean.
func Histogram(on paint.Surface, size paint.Point, palette *scene.Palette, d *solver.Distribution) {
	points, total := body(d.Points)
	if len(points) == 0 {
		return
	}
	const left, right, top, bottom, thinnestBar, widestBar = 34, 10, 8, 18, 5, 26
	first, last := points[0].Delay, points[len(points)-1].Delay
	step := barStep(points)
	step *= math.Ceil(max((last-first)/step/((size.X-left-right)/thinnestBar), 1))
	bars := make([]float64, int((last-first)/step+0.5)+1)
	for _, p := range points {
		bars[int((p.Delay-first)/step+0.5)] += p.Probability / total
	}
	x := axis{first - step, last + step, left, size.X - right}
	y := axis{0, slices.Max(bars), math.Floor(size.Y-bottom) + 0.5, top}
	for _, share := range y.ticks(16, 0)[1:] {
		x.drawGridLine(on, palette, y.place(share), words.Percent(share))
	}
	half := min(0.4*(x.place(first+step)-x.place(first)), widestBar/2)
	for i, share := range bars {
		if share > 0 {
			at := x.place(first + float64(i)*step)
			barTop := min(y.place(share), y.from-1.5)
			bar := paint.Rect{Min: paint.Pt(at-half, barTop), Max: paint.Pt(at+half, y.from)}
			on.Fill(bar.Corners(), palette.Accent)
		}
	}
	finest := 0.0
	if step == math.Trunc(step) {
		finest = 1
	}
	x.drawBottom(on, palette, y.from, finest)
	if mean := d.Mean.Value; mean >= x.low && mean <= x.high {
		at := x.place(mean)
		pen := paint.Pen{Color: palette.Ink, Width: 1, Dash: 3}
		on.Line([]paint.Point{{X: at, Y: top - 4}, {X: at, Y: y.from}}, pen)
	}
}

// barStep is the least gap between two delays.
func barStep(points []solver.Point) float64 {
	if len(points) == 1 {
		return max(math.Ceil(points[0].Delay/8), 1)
	}
	step := math.Inf(1)
	for i, p := range points[1:] {
		step = min(step, p.Delay-points[i].Delay)
	}
	return max(step, 1e-9)
}
