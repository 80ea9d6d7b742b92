package sample

import (
	"context"
	"math"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Failures estimates unreliability, however small, as the sum of two parts:
//
//   - the states in which one of some known cuts is down, by the estimator of
//     Karp and Luby, whose relative error does not grow as failures get rare;
//   - all other failing states, by plain sampling where that can see them, and
//     otherwise by splitting.
//
// The cuts only move probability from the second part to the first, so a poor
// list costs precision but never correctness.
type Failures struct {
	Subject
	runner  Runner
	workers func(int) *worker
	// examining also finds the critical components of each failure.
	examining bool
	// Keeping, where failures are examined, keeps them for States instead.
	Keeping bool
	// MostCuts, if not 0, shortens the search for cuts, for a rough estimate.
	MostCuts int

	prepared bool
	// certain is set for a network that always works or never does.
	certain  *model.Chance
	known    *knownCuts
	schedule []level // nil for plain sampling
	pilot    model.Estimate

	onCuts, offCuts stratum
	// failing sums each splitting run's estimate of all failures.
	failing moments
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
}

// worker is one thread's tools and scratch states.
type worker struct {
	tester               *network.Tester
	draw                 Draw
	state, spare, repair []uint64
}

// NewFailures starts an estimate. With examining, it also gives Improvement or States.
func NewFailures(subject Subject, runner Runner, examining bool) *Failures {
	f := &Failures{Subject: subject, runner: runner, examining: examining, known: &knownCuts{}, pilot: Proportion(0, 0)}
	f.workers = perThread(&f.runner, func() *worker {
		n := subject.Net
		return &worker{network.NewTester(n), subject.newDraw(), n.AllUp(), n.AllUp(), n.AllUp()}
	})
	if examining {
		f.onCuts.critical = make([]float64, subject.Net.Components())
		f.offCuts.critical = make([]float64, subject.Net.Components())
	}
	return f
}

// Step does one more round, on whichever part has the wider interval.
func (f *Failures) Step(ctx context.Context) {
	if !f.prepared {
		f.prepare(ctx)
		return
	}
	switch {
	case f.certain != nil:
	case f.cutsAreNext():
		f.collect(&f.onCuts, run(ctx, &f.runner, f.onCuts.rounds.next(), f.sampleOnCuts))
	case f.schedule == nil:
		f.collect(&f.offCuts, run(ctx, &f.runner, f.offCuts.rounds.next(), f.samplePlainly))
	default:
		runs := max(f.offCuts.rounds.next()*wordsFor(f.work())/(4*len(f.schedule)), 4)
		split := func(worker int, random *Random) outcome { return f.split(ctx, f.workers(worker), random) }
		f.collect(&f.offCuts, run(ctx, &f.runner, runs, split))
	}
}

// cutsAreNext reports whether the part on the known cuts needs more samples than the other.
func (f *Failures) cutsAreNext() bool {
	on, off := f.parts()
	widthOn := on.Width()
	widthOff := off.Width()
	if f.examining {
		widthOn += on.Value / math.Sqrt(1+f.onCuts.examined.effective())
		widthOff += off.Value / math.Sqrt(1+f.offCuts.examined.effective())
	}
	return len(f.known.cuts) > 0 && (f.onCuts.values.count == 0 || f.offCuts.values.count > 0 && widthOn > widthOff)
}

// collect adds the outcomes of some batches to a stratum.
func (f *Failures) collect(s *stratum, outcomes []outcome) {
	for _, o := range outcomes {
		s.values.merge(o.values)
		s.examined.merge(o.examined)
		f.failing.merge(o.failing)
		for _, down := range o.states {
			s.states = append(s.states, State{down, o.examined.sum / o.examined.count})
		}
		for _, c := range o.critical {
			s.critical[c] += o.examined.sum / o.examined.count
		}
	}
}

// samplePlainly is one batch of plain sampling. It counts the failures in which no known cut is down.
func (f *Failures) samplePlainly(worker int, random *Random) (o outcome) {
	w := f.workers(worker)
	for range wordsFor(f.work()) {
		w.draw(random, w.state)
		failed := ^w.tester.Works(w.state)
		if failed != 0 {
			failed &^= f.known.covering(w.state, failed)
		}
		hits := float64(bits.OnesCount64(failed))
		o.values.merge(moments{64, hits, hits})
		f.examine(w, failed, 1, &o)
	}
	return o
}

// parts gives the two probabilities that add up to the unreliability.
func (f *Failures) parts() (onCuts, offCuts model.Estimate) {
	onCuts = model.Scaled(f.onCuts.values.mean(1/float64(max(len(f.known.cuts), 1)), 1), f.known.total)
	if f.schedule == nil {
		return onCuts, Proportion(f.offCuts.values.sum, f.offCuts.values.count)
	}
	return onCuts, model.Scaled(splitMean(f.offCuts.values, f.failing), f.schedule[0].scale)
}

// Odds gives the estimate so far.
func (f *Failures) Odds() model.Odds {
	if f.certain != nil {
		return model.ExactOdds(*f.certain)
	}
	// The pilot sample chose the method, so it is not mixed in. It stands in until the method's interval is narrower.
	if fails := plus(f.parts()); f.offCuts.values.count > 0 && fails.Width() <= f.pilot.Width() {
		return OddsOf(fails)
	}
	return OddsOf(f.pilot)
}
