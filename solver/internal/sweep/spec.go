// Package sweep builds a decision diagram level by level, merging equal states,
// with two levels in memory. It is the augmented OBDD of Herrmann (2013) and the
// decomposition method of Carlier and Lucet (1996).
//
// A problem supplies a root state and a transition; this package has the level
// loop, hashing, threads and pruning. Each level decides one variable, which gives
// every state a down child and an up child. A state's mass is the probability of
// arriving at it. The states of a level are numbered the same way whatever the
// thread count, so results do not depend on it.
package sweep

import "github.com/netrel/netrel/solver/internal/model"

// A state that is just one of these words is decided.
const (
	Fails = ^uint64(0)
	Works = ^uint64(1)
)

// NoVariable marks a level that decides nothing, and follows only its up branch.
const NoVariable = -1

// Spec is a problem for the sweep. Equal states must have equal words.
type Spec struct {
	// Variables gives the variable that each level decides.
	Variables []int
	// Weights estimates the work of each level, in any unit. It may be nil.
	Weights []float64
	Root    []uint64
	// NewStepper gives a transition for one thread.
	NewStepper func() Stepper
	// Batch, if not nil, is a faster transition for states of one word. It
	// writes the down and then the up child of each parent.
	Batch func(level int, parents, children []uint64)
}

// Stepper appends the child of a state to out. Where states hold delays less an
// offset, shift is how much the offset grew, or for Works the delay beyond it.
type Stepper func(level int, parent []uint64, up bool, out []uint64) (extended []uint64, shift int64)

func chanceOf(variable int, chances []model.Chance) model.Chance {
	if variable == NoVariable {
		return model.Sure
	}
	return chances[variable]
}

// Options are the limits of one sweep.
type Options struct {
	model.Budget
	Pruning Pruning
	// Record asks for the diagram, if it fits in the memory limit.
	Record bool
	// GiveUpEarly ends a sweep as soon as it clearly cannot keep to its limits.
	GiveUpEarly bool
	// Rough leaves in doubt the influences that have lost digits, where a little more work could restore them.
	Rough bool
	// Progress, if not nil, hears the estimated share of the work that is done.
	Progress func(done float64)
}
