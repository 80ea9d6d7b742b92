package sample

import (
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Improvement estimates the probability that the network has failed with
// component c critical: repairing c alone would make it work.
func (f *Failures) Improvement(c int) model.Estimate {
	if f.certain != nil { // nothing was drawn
		return model.Estimate{High: f.certain.Down, Method: model.Sampled}
	}
	on, off := f.parts()
	return plus(model.Product(on, f.onKnown.share(c)), model.Product(off, f.rest.share(c)))
}

// Criticality estimates in what share of the network's failures component c is critical. It can be known well even
// where the probability of those failures is not. It is NaN if no failure has been seen.
func (f *Failures) Criticality(c int) model.Estimate {
	on, off := f.parts()
	onShare := f.onKnown.share(c)
	offShare := f.rest.share(c)
	blend := func(on, off, onShare, offShare float64) float64 {
		weight := 1 / (1 + off/on)
		if on == 0 {
			weight = 0
		}
		return weight*onShare + (1-weight)*offShare
	}
	// The blend is at its extremes where one part is as large as it can be, and the other as small.
	ends := func(onShare, offShare float64) (float64, float64) {
		return blend(on.High, off.Low, onShare, offShare), blend(on.Low, off.High, onShare, offShare)
	}
	lowOne, lowOther := ends(onShare.Low, offShare.Low)
	highOne, highOther := ends(onShare.High, offShare.High)
	return model.Estimate{
		Value:  f.Improvement(c).Value / (on.Value + off.Value),
		Low:    min(lowOne, lowOther),
		High:   max(highOne, highOther),
		Method: model.Sampled,
	}
}

// Examined is the effective number of failures that the Improvements rest on.
func (f *Failures) Examined() float64 {
	return f.onKnown.examined.effective() + f.rest.examined.effective()
}

// share estimates in what share of the stratum's failures c is critical.
func (s *stratum) share(c int) model.Estimate {
	trials := s.examined.effective()
	if trials < 1 {
		return model.Estimate{High: 1, Method: model.Sampled}
	}
	return Proportion(min(s.critical[c]/s.examined.sum, 1)*trials, trials)
}

// maxExamined bounds the failures that one batch looks into, since each costs as much as 128 states.
const maxExamined = 16

// examine looks into the failing states in some lanes of the worker's state, each of
// the given weight. It notes their critical components in o, or keeps the states there.
func (f *Failures) examine(w *worker, lanes uint64, weight float64, o *outcome) {
	for ; f.examining && lanes != 0 && o.examined.count < maxExamined; lanes &= lanes - 1 {
		var down []int
		for c, state := range w.state {
			w.repair[c] = -(state >> bits.TrailingZeros64(lanes) & 1) // this lane, copied to all 64
			if w.repair[c] == 0 {
				down = append(down, c)
			}
		}
		o.examined.add(weight, 1)
		if f.Keeping {
			o.states = append(o.states, down)
		} else {
			o.critical = w.criticalOf(down, o.critical)
		}
	}
}

// criticalOf appends to found those of down whose repair alone makes the state in
// w.repair work. It tries 64 groups of repairs at once, and looks closer only at the groups that help.
func (w *worker) criticalOf(down, found []int) []int {
	size := (len(down) + 63) / 64
	for i, c := range down {
		w.repair[c] = 1 << (i / size)
	}
	works := w.tester.Works(w.repair)
	var suspects []int
	for i, c := range down {
		w.repair[c] = 0
		if works>>(i/size)&1 != 0 {
			suspects = append(suspects, c)
		}
	}
	if size <= 1 {
		return append(found, suspects...)
	}
	for part := range slices.Chunk(suspects, max(min(len(suspects), len(down)/2), 64)) {
		found = w.criticalOf(part, found)
	}
	return found
}

// State is a failing state, and an estimate of the probability that it stands for.
type State struct {
	Down   []int
	Weight float64
}

// States gives the failures that were kept. Their weights sum to the estimate of the
// unreliability, once each of its two parts has had a failure examined.
func (f *Failures) States() (states []State) {
	on, off := f.parts()
	totals := [2]float64{on.Value, off.Value}
	for i, s := range [2]*stratum{&f.onKnown, &f.rest} {
		for _, state := range s.states {
			states = append(states, State{state.Down, state.Weight / s.examined.sum * totals[i]})
		}
	}
	return states
}
