package chart

import (
	"math"
	"math/big"

	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Cumulative gives the steps of the probability of working within each delay, up to a last delay.
func Cumulative(d *solver.Distribution, first, last float64) (steps []paint.Point) {
	total := 0.0
	steps = append(steps, paint.Pt(first, 0))
	for _, p := range d.Points {
		at := min(max(p.Delay, first), last)
		if p.Delay <= last && at-steps[len(steps)-1].X > (last-first)/500 {
			steps = append(steps, paint.Pt(at, total), paint.Pt(at, total))
		}
		if p.Delay <= last { // steps too close to tell apart become one
			total += p.Probability
			steps[len(steps)-1].Y = total
		}
	}
	return append(steps, paint.Pt(last, total))
}

// Span gives a range of delays that shows all of the distributions but their thin tails.
func Span(distributions ...*solver.Distribution) (first, last float64) {
	first, last = math.Inf(1), math.Inf(-1)
	for _, d := range distributions {
		if points, _ := body(d.Points); len(points) > 0 {
			first, last = min(first, points[0].Delay), max(last, points[len(points)-1].Delay)
		}
	}
	if first > last {
		return 0, 1
	}
	margin := max((last-first)/10, last/20, 1e-3)
	return max(first-margin, 0), last + margin
}

// Polynomial plots the reliability if every fallible component worked with the same probability.
func Polynomial(counts solver.Counts) Plot {
	logs := make([]float64, len(counts))
	for i, count := range counts {
		var mantissa big.Float
		exponent := new(big.Float).SetInt(count).MantExp(&mantissa)
		fraction, _ := mantissa.Float64()
		logs[i] = math.Log(fraction) + float64(exponent)*math.Ln2
	}
	const steps = 200
	var curve Series
	for step := range steps + 1 {
		p, sum := min(max(float64(step)/steps, 1e-12), 1-1e-12), 0.0
		for failed, count := range logs {
			sum += math.Exp(count + float64(failed)*math.Log1p(-p) + float64(len(logs)-1-failed)*math.Log(p))
		}
		curve.Points = append(curve.Points, paint.Pt(float64(step)/steps, math.Round(sum*1e6)/1e6))
	}
	components := words.Count(len(counts)-1, "fallible component", "fallible components")
	title := "Probability p that each of the " + components + " works"
	return Plot{XTitle: title, YTitle: "Reliability", Series: []Series{curve}}
}
