package chart

import (
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// OverTime plots a mission from the start to the end of each phase, or else the curve of a network that ages.
// It is empty for any other.
func OverTime(d *drawing.Design, r *solver.Result) Plot {
	plot := Plot{XTitle: "Hours", YTitle: "Reliability", Level: d.Requirements.Reliability.Or(0)}
	var points []reading
	switch {
	case len(r.Phases) > 0 && len(r.Phases) == len(d.Phases):
		hours := 0.0
		for i, phase := range r.Phases {
			plot.Rules = append(plot.Rules, Rule{hours, words.PhaseName(d, i)})
			points = append(points, reading{hours, phase.Start})
			hours += d.Phases[i].Duration.Or(0)
			points = append(points, reading{hours, phase.End})
		}
	case r.History != nil:
		curve := r.History.Curve
		unit := 1.0
		if curve[len(curve)-1].Hours > 3*words.HoursAYear {
			unit, plot.XTitle = words.HoursAYear, "Years"
		}
		if r.History.Repaired {
			plot.YTitle = "Availability"
		}
		for _, m := range curve {
			points = append(points, reading{m.Hours / unit, m.Reliability})
		}
		if hours, ok := d.Time.Get(); ok {
			plot.Rules = []Rule{{hours / unit, words.Hours(hours)}}
		}
	default:
		return plot
	}
	plot.Series = seriesOf(points)
	if len(plot.Series) > 1 {
		plot.YTitle += " (estimated)"
	}
	return plot
}

// reading is a probability at a time.
type reading struct {
	at float64
	solver.Estimate
}

// seriesOf gives the line of some readings. If they are not exact it is followed by the two edges of their interval,
// and goes only through the values that are known. Where next to nothing is known there is no line at all.
func seriesOf(readings []reading) []Series {
	var values, lows, highs []paint.Point
	method := solver.Exact
	informative := 0
	for _, r := range readings {
		figure := words.ChanceOf(r.Estimate)
		lows = append(lows, paint.Pt(r.at, r.Low))
		highs = append(highs, paint.Pt(r.at, r.High))
		if figure.HasValue() {
			values = append(values, paint.Pt(r.at, r.Value))
		}
		if !figure.IsUnknown() && r.at > 0 {
			informative++
		}
		if r.Method != solver.Exact {
			method = r.Method
		}
	}
	if method == solver.Exact {
		return []Series{{Points: values}}
	}
	if informative == 0 {
		return nil
	}
	name := map[solver.Certainty]string{solver.Bounded: "bounds", solver.Sampled: "99% interval"}[method]
	series := []Series{{Name: name, Points: lows, Style: Faint}, {Points: highs, Style: Faint}}
	if len(values) > 1 {
		return append([]Series{{Points: values}}, series...)
	}
	return series
}
