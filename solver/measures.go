package solver

import (
	"cmp"
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/measure"
)

// Measure is something to compute besides reliability.
type Measure string

const (
	// Hops is the expected hop count, with its distribution.
	Hops Measure = "hops"
	// Delay is the expected message delay, with its distribution.
	Delay Measure = "delay"
	// Importance ranks the components.
	Importance Measure = "importance"
	// Reach is each vertex's chance of being in touch.
	Reach Measure = "reach"
	// Cuts lists the likeliest minimal cut sets, and the single points of failure.
	Cuts Measure = "cuts"
	// Polynomial counts the working states by their number of failures.
	Polynomial Measure = "polynomial"
	// Lifetime is the mean time to failure, and the reliability over time.
	Lifetime Measure = "lifetime"
)

// measureRow is one row of the table of measures.
type measureRow struct {
	name Measure
	run  work
	// turn orders the work, quickest first, so that a slow measure holds back no other.
	turn int
	// previewed says that a moment's work gives a useful first estimate.
	previewed bool
	// replays says that the measure evaluates the network again, so that it pays to record the first evaluation.
	replays bool
}

var measures = []measureRow{
	{name: Hops, run: findHops, turn: 5, previewed: true},
	{name: Delay, run: bind(measure.Delay, (*Result).setDelay), turn: 4, previewed: true},
	{name: Importance, run: bind(measure.Importance, (*Result).setImportance), turn: 1, previewed: true, replays: true},
	{name: Reach, run: bind(measure.Reach, (*Result).setReach), turn: 2, previewed: true},
	{name: Cuts, run: bind(measure.Cuts, (*Result).setCuts), turn: 3, previewed: true},
	{name: Polynomial, run: bind(measure.Polynomial, (*Result).setPolynomial), turn: 6},
	{name: Lifetime, run: bind(measure.Lifetime, (*Result).setLifetime), turn: 7, replays: true},
}

// Measures lists every measure.
func Measures() []Measure { return converted(measures, func(m measureRow) Measure { return m.name }) }

// wanted lists the measures that the options ask for, in the order in which they are found.
func (o Options) wanted() []measureRow {
	unwanted := func(m measureRow) bool { return !slices.Contains(o.Measures, m.name) }
	wanted := slices.DeleteFunc(slices.Clone(measures), unwanted)
	slices.SortFunc(wanted, func(a, b measureRow) int { return cmp.Compare(a.turn, b.turn) })
	return wanted
}

// work finds one part of a result. It replaces what the result points to, and never changes it, so that a copy that
// was handed out stays as it was.
type work func(context.Context, *measure.Study, *Result) error

// bind makes work of a measure and of the method that puts its findings into a result.
func bind[Found any](
	find func(context.Context, *measure.Study, func(Found)) error,
	set func(*Result, *measure.Study, Found),
) work {
	return func(ctx context.Context, s *measure.Study, r *Result) error {
		return find(ctx, s, func(found Found) { set(r, s, found) })
	}
}
