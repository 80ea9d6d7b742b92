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
	var points []paint.Point
	switch {
	case len(r.Phases) > 0 && len(r.Phases) == len(d.Phases):
		hours := 0.0
		for i, phase := range r.Phases {
			plot.Rules = append(plot.Rules, Rule{hours, words.PhaseName(d, i)})
			points = append(points, paint.Pt(hours, phase.Start.Value))
			hours += d.Phases[i].Duration.Or(0)
			points = append(points, paint.Pt(hours, phase.End.Value))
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
			points = append(points, paint.Pt(m.Hours/unit, m.Reliability.Value))
		}
		if hours, ok := d.Time.Get(); ok {
			plot.Rules = []Rule{{hours / unit, words.Hours(hours)}}
		}
	default:
		return plot
	}
	method := r.Reliability.Method
	if r.History != nil {
		method = r.History.Curve[len(r.History.Curve)/2].Reliability.Method
	}
	if method != solver.Exact {
		plot.YTitle += " (estimated)"
	}
	plot.Series = []Series{{Points: points}}
	return plot
}
