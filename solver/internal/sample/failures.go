package sample

import (
	"context"
	"math"
	"math/bits"
	"time"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/separation"
)

// Failures estimates unreliability, however small, as the sum of two parts:
//
//   - the states in which one of some known events happens, such as a cluster being cut off, by the estimator of
//     Karp and Luby, whose relative error does not grow as failures get rare;
//   - all other failing states, by plain sampling where that can see them, and otherwise by splitting.
//
// The events only move probability from the second part to the first, so a poor list costs precision but never
// correctness. The failures that the second part finds lead to a better list.
type Failures struct {
	Subject
	runner  Runner
	workers func(int) *worker
	// examining also finds the critical components of each failure.
	examining bool
	// Keeping, where failures are examined, keeps them for States instead.
	Keeping bool
	// MostCuts, if not 0, shortens the search for events, for a rough estimate.
	MostCuts int

	// certain is set for a network that always works or never does, and plain for one that needs no events.
	certain *model.Chance
	plain   bool
	learning
	known *known
	// schedule is nil where the rest is sampled plainly. chosen says that this has been decided.
	schedule []level
	chosen   bool

	onKnown, rest stratum
	// failing sums each splitting run's estimate of all failures.
	failing moments
}

// learning is what the searches for events go by.
type learning struct {
	began   time.Time
	lessons int
	// hurried says that the last search ran out of time.
	hurried bool
	// missed holds the sets of vertices that were cut off in failures that no event covers, and seeds those of earlier
	// lists of events. missedCuts holds cuts of such failures, where sets of vertices cannot describe them all.
	missed, seeds [][]int32
	missedCuts    []cuts.Cut
	// earlier is the estimate from before the last search. It stands in until the new one is narrower.
	earlier model.Estimate
}

// stratum is the tally of one of the two parts.
type stratum struct {
	values moments
	rounds rounds
	// examined sums the weights of the failures examined. critical sums, by
	// component, the weights of those in which it was critical.
	examined moments
	critical []float64
	states   []State
}

// outcome is the tally of one batch.
type outcome struct {
	values, failing, examined moments
	critical                  []int // components, each with the weight examined.sum/examined.count
	states                    [][]int
	missed                    [][]int32
	missedCuts                []cuts.Cut
}

// worker is one thread's tools and scratch states.
type worker struct {
	tester               *network.Tester
	draw                 Draw
	state, spare, repair []uint64
	lanes                *separation.Lanes
}

// NewFailures starts an estimate. With examining, it also gives Improvement or States.
func NewFailures(subject Subject, runner Runner, examining bool) *Failures {
	f := &Failures{Subject: subject, runner: runner, examining: examining, known: &known{}}
	f.earlier = Proportion(0, 0)
	f.workers = perThread(&f.runner, func() *worker {
		n := subject.Net
		state := n.AllUp()
		lanes := separation.NewLanes(n, subject.Chances, state)
		return &worker{network.NewTester(n), subject.newDraw(), state, n.AllUp(), n.AllUp(), lanes}
	})
	f.onKnown = f.newStratum()
	f.rest = f.newStratum()
	return f
}

func (f *Failures) newStratum() (s stratum) {
	if f.examining {
		s.critical = make([]float64, f.Net.Components())
	}
	return s
}

// Step does one more round, on whichever part gains more from it.
func (f *Failures) Step(ctx context.Context) {
	switch {
	case f.certain != nil:
	case f.lessons == 0 && f.rest.values.count == 0:
		f.pilotSample(ctx)
	case f.needsLesson(ctx):
		f.learn(ctx)
		f.stepKnown(ctx)
	case f.knownAreNext():
		f.stepKnown(ctx)
	default:
		f.stepRest(ctx)
	}
}

func (f *Failures) stepKnown(ctx context.Context) {
	if len(f.known.events) > 0 {
		f.collect(&f.onKnown, run(ctx, &f.runner, f.onKnown.rounds.next(), f.sampleKnown))
	}
}

func (f *Failures) stepRest(ctx context.Context) {
	if !f.chosen && !f.plain {
		f.chooseForRest(ctx)
	}
	switch {
	case f.schedule != nil:
		runs := max(f.rest.rounds.next()*wordsFor(f.work())/(4*len(f.schedule)), 4)
		split := func(worker int, random *Random) outcome { return f.split(ctx, f.workers(worker), random) }
		f.collect(&f.rest, run(ctx, &f.runner, runs, split))
	case f.chosen || f.plain:
		f.collect(&f.rest, run(ctx, &f.runner, f.rest.rounds.next(), f.samplePlainly))
	}
}

// knownAreNext reports whether a round on the known events would narrow the interval more than one on the rest.
func (f *Failures) knownAreNext() bool {
	if len(f.known.events) == 0 || f.onKnown.values.count == 0 || f.rest.values.count == 0 {
		return len(f.known.events) > 0 && f.onKnown.values.count == 0
	}
	gain := func(s *stratum, part model.Estimate) float64 {
		width := part.Width()
		if f.examining {
			width += part.Value / math.Sqrt(1+s.examined.effective())
		}
		return width / math.Sqrt(float64(s.rounds.total))
	}
	onKnown, rest := f.parts()
	return gain(&f.onKnown, onKnown) > gain(&f.rest, rest)
}

// collect adds the outcomes of some batches to a stratum.
func (f *Failures) collect(s *stratum, outcomes []outcome) {
	for _, o := range outcomes {
		s.values.merge(o.values)
		s.examined.merge(o.examined)
		f.failing.merge(o.failing)
		f.missed = append(f.missed, o.missed...)
		f.missedCuts = append(f.missedCuts, o.missedCuts...)
		for _, down := range o.states {
			s.states = append(s.states, State{down, o.examined.sum / o.examined.count})
		}
		for _, c := range o.critical {
			s.critical[c] += o.examined.sum / o.examined.count
		}
	}
}

// samplePlainly is one batch of plain sampling. It counts the failures in which no known event happens.
func (f *Failures) samplePlainly(worker int, random *Random) (o outcome) {
	w := f.workers(worker)
	for range wordsFor(f.work()) {
		w.draw(random, w.state)
		failed := ^w.tester.Works(w.state)
		if failed != 0 {
			failed &^= f.known.covering(w, failed)
		}
		hits := float64(bits.OnesCount64(failed))
		o.values.merge(moments{64, hits, hits})
		f.noteMissed(w, failed, &o)
		f.examine(w, failed, 1, &o)
	}
	return o
}

// parts gives the two probabilities that add up to the unreliability.
func (f *Failures) parts() (onKnown, rest model.Estimate) {
	onKnown = model.Scaled(f.onKnown.values.mean(0, 1), f.known.total)
	if f.schedule != nil {
		return onKnown, model.Scaled(splitMean(f.rest.values, f.failing), f.schedule[0].scale)
	}
	rest = Proportion(f.rest.values.sum, f.rest.values.count)
	if f.rest.values.count == 0 {
		rest.Value = 0
	}
	return onKnown, rest
}

// Odds gives the estimate so far.
func (f *Failures) Odds() model.Odds {
	if f.certain != nil {
		return model.ExactOdds(*f.certain)
	}
	// The earlier samples chose the events, so they are not mixed in.
	if fails := independentSum(f.parts()); f.rest.values.count > 0 && fails.Width() <= f.earlier.Width() {
		return OddsOf(fails)
	}
	return OddsOf(f.earlier)
}
