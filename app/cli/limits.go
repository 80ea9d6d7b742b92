package cli

import (
	"cmp"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/netrel/netrel/solver"
)

// limitMemory makes the garbage collector keep to the limit, since the solver counts only what it holds. The designs
// that have been read come on top, or a large one would leave the collector no rest.
func (f *solverFlags) limitMemory() {
	const idleHeap = 8 << 20
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	if f.inUse == 0 {
		f.inUse = int64(live[0].Value.Uint64()) + idleHeap
	}
	debug.SetMemoryLimit(cmp.Or(f.MemoryLimit, solver.DefaultMemoryLimit) + f.inUse)
}

// allowance divides a command's time limit among its designs. Reading them is not counted.
type allowance struct {
	left    time.Duration
	designs int
}

// allow starts the allowance of a command that works on so many designs.
func (f *solverFlags) allow(designs int) {
	f.time = allowance{left: cmp.Or(f.TimeLimit, solver.DefaultTimeLimit), designs: designs}
}

// part is an equal part of what is left, for the next design. It is never 0, which would mean no limit.
func (a *allowance) part() time.Duration { return max(a.left/time.Duration(max(a.designs, 1)), 1) }

// charge takes off the time since some work began.
func (a *allowance) charge(began time.Time) { a.left -= time.Since(began) }

// reserve keeps time back for work at the end, but never more than half of the next design's part.
func (a *allowance) reserve(wanted time.Duration) { a.left -= min(wanted, a.part()/2) }

// finish charges a design's last work, and leaves what it has not used to the others.
func (a *allowance) finish(began time.Time) {
	a.charge(began)
	a.designs--
}

// roughly gives a time limit that reads well in a message, and is above 0.
func roughly(limit time.Duration) time.Duration {
	unit := time.Millisecond
	for limit > 100*unit {
		unit *= 10
	}
	return max(limit.Round(unit), 1)
}
