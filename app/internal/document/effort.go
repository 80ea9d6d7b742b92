package document

import (
	"cmp"
	"slices"
	"time"

	"github.com/netrel/netrel/solver"
)

// effort is how much work a solve may do.
type effort int

const (
	// draft is a moment's sampling, to keep up with a gesture on a network that has no quick exact answer.
	draft effort = iota
	// quick follows every edit. It ends once the digits on the screen are settled.
	quick
	// full goes on to the user's limits.
	full
)

const (
	// draftTime is also how long any solve may go on after a gesture has moved on.
	draftTime = 100 * time.Millisecond
	// draftTimeAComponent gives a large network the time to get as far as its first samples.
	draftTimeAComponent = 30 * time.Microsecond

	// quickPrecision is ±1%, which settles two digits of the probability of failure.
	quickPrecision = 0.02
	quickTime      = 4 * time.Second
	quickMemory    = 512 << 20
)

// options cuts the user's options down to the effort.
func (e effort) options(o solver.Options, p *solver.Problem) solver.Options {
	if e == full {
		return o
	}
	o.Precision = quickPrecision
	o.TimeLimit = min(cmp.Or(o.TimeLimit, quickTime), quickTime)
	o.MemoryLimit = min(cmp.Or(o.MemoryLimit, quickMemory), quickMemory)
	if e == draft {
		isLifetime := func(m solver.Measure) bool { return m == solver.Lifetime }
		o.Measures = slices.DeleteFunc(slices.Clone(o.Measures), isLifetime)
		o.Method = solver.Sample
		o.TimeLimit = max(draftTime, draftTimeAComponent*time.Duration(p.Components()))
	}
	return o
}

// firstEffort is that of the first solve of a problem. inHardGesture says that a gesture is under way, on a network
// that had no exact answer at once.
func firstEffort(method solver.Method, inHardGesture bool) effort {
	switch {
	case method == solver.Frontier || method == solver.Expansion: // these give nothing until they have finished
		return full
	case inHardGesture && method != solver.Bounds:
		return draft
	default:
		return quick
	}
}
