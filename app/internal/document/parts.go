package document

import (
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// part is the fields of a result that hold one measure.
type part struct {
	measure solver.Measure
	isIn    func(*solver.Result) bool
	// doubt is 0 for a measure that is exact, and grows with its intervals. The result must have the measure.
	doubt func(*solver.Result) float64
	copy  func(to, from *solver.Result)
}

var parts = []part{
	{
		measure: solver.Importance,
		isIn:    func(r *solver.Result) bool { return r.Importance != nil },
		doubt:   importanceDoubt,
		copy: func(to, from *solver.Result) {
			to.Importance = from.Importance
			to.CorrelatedSets = from.CorrelatedSets
		},
	},
	{
		measure: solver.Reach,
		isIn:    func(r *solver.Result) bool { return r.InTouch != nil },
		doubt:   func(r *solver.Result) float64 { return doubtOf(*r.InTouch) },
		copy: func(to, from *solver.Result) {
			to.Reach = from.Reach
			to.InTouch = from.InTouch
		},
	},
	{
		measure: solver.Cuts,
		isIn:    func(r *solver.Result) bool { return r.Cuts != nil },
		doubt: func(r *solver.Result) float64 {
			if r.CutsIncomplete {
				return 1
			}
			return 0
		},
		copy: func(to, from *solver.Result) {
			to.Cuts = from.Cuts
			to.CutsIncomplete = from.CutsIncomplete
			to.FussellVesely = from.FussellVesely
		},
	},
	{
		measure: solver.Delay,
		isIn:    func(r *solver.Result) bool { return r.Delay != nil },
		doubt:   func(r *solver.Result) float64 { return doubtOf(r.Delay.Mean) },
		copy:    func(to, from *solver.Result) { to.Delay = from.Delay },
	},
	{
		measure: solver.Hops,
		isIn:    func(r *solver.Result) bool { return r.Hops != nil },
		doubt:   func(r *solver.Result) float64 { return doubtOf(r.Hops.Mean) },
		copy:    func(to, from *solver.Result) { to.Hops = from.Hops },
	},
	{
		measure: solver.Lifetime,
		isIn:    func(r *solver.Result) bool { return r.MTTF != nil },
		doubt:   func(r *solver.Result) float64 { return doubtOf(*r.MTTF) },
		copy: func(to, from *solver.Result) {
			to.MTTF = from.MTTF
			to.History = from.History
		},
	},
}

// doubtOf is the width of an interval. It is infinite where that is undefined.
func doubtOf(e solver.Estimate) float64 {
	switch {
	case e.Method == solver.Exact:
		return 0
	case math.IsNaN(e.Width()):
		return math.Inf(1)
	default:
		return e.Width()
	}
}

// importanceDoubt leaves out what is only rounding, which no more work would mend.
func importanceDoubt(r *solver.Result) (sum float64) {
	for _, c := range r.Importance {
		if !words.IsNegligible(c) {
			sum += doubtOf(c.Estimates().Improvement)
		}
	}
	return sum
}

// bestOf gives a result with the narrower of each measure in two results for one problem. earlier may be nil.
func bestOf(earlier, later *solver.Result) *solver.Result {
	if earlier == nil {
		return later
	}
	best := *later
	if doubtOf(earlier.Unreliability) < doubtOf(later.Unreliability) {
		best.Reliability = earlier.Reliability
		best.Unreliability = earlier.Unreliability
		best.Algorithm = earlier.Algorithm
		best.Phases = earlier.Phases
	}
	if best.IfIndependent == nil {
		best.IfIndependent = earlier.IfIndependent
	}
	if best.SinglePoints == nil {
		best.SinglePoints = earlier.SinglePoints
	}
	for _, p := range parts {
		if p.isIn(earlier) && (!p.isIn(later) || p.doubt(earlier) < p.doubt(later)) {
			p.copy(&best, earlier)
			saysItIsMissing := func(note string) bool { return strings.HasPrefix(note, "No "+string(p.measure)+":") }
			best.Notes = slices.DeleteFunc(slices.Clone(best.Notes), saysItIsMissing)
		}
	}
	return &best
}

// mayImprove reports whether a result has a measure that is not exact, or lacks one because of a limit.
func mayImprove(r *solver.Result) bool {
	isInexact := func(p part) bool { return p.isIn(r) && p.doubt(r) > 0 }
	namesLimit := func(note string) bool {
		return strings.Contains(note, solver.ErrTimeLimit.Error()) ||
			strings.Contains(note, solver.ErrMemoryLimit.Error())
	}
	return r.Reliability.Method != solver.Exact ||
		slices.ContainsFunc(parts, isInexact) || slices.ContainsFunc(r.Notes, namesLimit)
}
