package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

var costSection = &section{
	criteria: func([]Entry) []criterion {
		cost := func(e Entry) solver.Estimate { return known(e.Design.Cost()) }
		return []criterion{{title: "Cost", value: cost, show: showNumber}}
	},
}

// maxNines stands in, on a chart, for a design that never fails.
const maxNines = 30

// ParetoPlot draws cost against nines, with a line through the designs that no other beats on both.
func ParetoPlot(entries []Entry) chart.Plot {
	points := make([]paint.Point, len(entries))
	dots := make([]chart.Series, len(entries))
	for i, e := range entries {
		points[i] = paint.Pt(e.Design.Cost(), min(-math.Log10(e.Result.Unreliability.Value), maxNines))
		name := words.Shorten(e.Name, 24)
		dots[i] = chart.Series{Points: []paint.Point{points[i]}, Captions: []string{name}, Style: i}
	}
	slices.SortFunc(points, func(a, b paint.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(b.Y, a.Y)) })
	var front []paint.Point
	for _, point := range points {
		if len(front) == 0 || point.Y > front[len(front)-1].Y {
			front = append(front, point)
		}
	}
	line := chart.Series{Name: "Pareto front", Points: front, Style: chart.Faint}
	return chart.Plot{XTitle: "Cost", YTitle: "Nines", Padded: true, Series: append([]chart.Series{line}, dots...)}
}
