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
		cost := func(e Entry) solver.Estimate { return words.Exactly(e.Design.Cost()) }
		return []criterion{{title: "Cost", value: cost, show: showNumber}}
	},
}

// maxNines stands in, on a chart, for a design that never fails.
const maxNines = 30

// ParetoPlot draws cost against nines, with a line through the designs that no other beats on both.
// A design with only a bound stands at that bound, off the line.
func ParetoPlot(entries []Entry) chart.Plot {
	var points []paint.Point
	var dots []chart.Series
	for i, e := range entries {
		if e.reliability().IsUnknown() {
			continue
		}
		down, remark := plottedUnreliability(e)
		point := paint.Pt(e.Design.Cost(), min(-math.Log10(down), maxNines))
		caption := words.Shorten(e.Name, 24) + remark
		dots = append(dots, chart.Series{Points: []paint.Point{point}, Captions: []string{caption}, Style: i})
		if e.reliability().HasValue() {
			points = append(points, point)
		}
	}
	slices.SortFunc(points, func(a, b paint.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(b.Y, a.Y)) })
	var front []paint.Point
	for _, point := range points {
		if len(front) == 0 || point.Y > front[len(front)-1].Y {
			front = append(front, point)
		}
	}
	if len(dots) == 0 {
		return chart.Plot{}
	}
	line := chart.Series{Name: "Pareto front", Points: front, Style: chart.Faint}
	if len(front) > 0 {
		dots = slices.Insert(dots, 0, line)
	}
	return chart.Plot{XTitle: "Cost", YTitle: "Nines", Padded: true, Series: dots}
}

// plottedUnreliability gives where a design stands on a chart, and what its caption must add.
func plottedUnreliability(e Entry) (down float64, remark string) {
	switch q := e.Result.Unreliability; {
	case !e.reliability().HasValue():
		return q.High, " (at least)"
	case q.High == 0:
		return 0, " (never fails)"
	case q.Method != solver.Exact:
		return q.Value, " (estimated)"
	default:
		return q.Value, ""
	}
}
