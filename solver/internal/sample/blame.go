package sample

import (
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Improvement estimates the probability that the network has failed, and that
// repairing component c alone would mend it.
func (f *Failures) Improvement(c int) model.Estimate {
	if f.certain != nil { // nothing was drawn
		return model.Estimate{High: f.certain.Down}
	}
	on, off := f.parts()
	return plus(Times(on, f.onCuts.share(c)), Times(off, f.offCuts.share(c)))
}

// ImprovementTotal is the estimate of the unreliability that the Improvements are shares of.
func (f *Failures) ImprovementTotal() float64 {
	if f.certain != nil {
		return f.certain.Down
	}
	return plus(f.parts()).Value
}

// Examined is how many failures, of equal weight, the Improvement rests on.
func (f *Failures) Examined() float64 {
	return f.onCuts.blamed.effective() + f.offCuts.blamed.effective()
}

func (s *stratum) share(c int) model.Estimate {
	trials := s.blamed.effective()
	if trials < 1 {
		return model.Estimate{High: 1}
	}
	return Proportion(min(s.blame[c]/s.blamed.sum, 1)*trials, trials)
}

// maxExamined bounds the failures that one batch looks into, since each costs as much as 128 states.
const maxExamined = 16

// examine finds, in some lanes of the worker's state, the components whose repair alone would mend the network.
func (f *Failures) examine(w *worker, lanes uint64, weight float64, o *outcome) {
	for ; f.blaming && lanes != 0 && o.blamed.count < maxExamined; lanes &= lanes - 1 {
		var down []int
		for c, state := range w.state {
			if w.repair[c] = -(state >> bits.TrailingZeros64(lanes) & 1); w.repair[c] == 0 {
				down = append(down, c)
			}
		}
		if o.blamed.add(weight, 1); f.Keeping {
			o.states = append(o.states, down)
		} else {
			o.blame = w.hinges(down, o.blame)
		}
	}
}

// hinges tries 64 groups of repairs at once, and looks closer only at the groups that help.
func (w *worker) hinges(down, found []int) []int {
	size := (len(down) + 63) / 64
	for i, c := range down {
		w.repair[c] = 1 << (i / size)
	}
	mended := w.tester.Works(w.repair)
	var suspects []int
	for i, c := range down {
		if w.repair[c] = 0; mended>>(i/size)&1 != 0 {
			suspects = append(suspects, c)
		}
	}
	if size <= 1 {
		return append(found, suspects...)
	}
	for part := range slices.Chunk(suspects, max(min(len(suspects), len(down)/2), 64)) {
		found = w.hinges(part, found)
	}
	return found
}

// State is a failing state, and an estimate of the probability that it stands for.
type State struct {
	Down   []int
	Weight float64
}

// States gives the failures that were kept. Their weights sum to the unreliability, as far as both parts were seen.
func (f *Failures) States() (states []State) {
	on, off := f.parts()
	for i, s := range [2]*stratum{&f.onCuts, &f.offCuts} {
		for _, state := range s.states {
			states = append(states, State{state.Down, state.Weight / s.blamed.sum * [2]float64{on.Value, off.Value}[i]})
		}
	}
	return states
}
