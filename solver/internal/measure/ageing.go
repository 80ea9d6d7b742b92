package measure

import (
	"fmt"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// ageing is how a problem's components change with time.
type ageing struct {
	problem *model.Problem
	// failures lists the failure models that depend on time, and repaired counts those of them with repair.
	failures []model.Failure
	repaired int
}

func ageingOf(p *model.Problem) ageing {
	a := ageing{problem: p}
	for c := range p.Components() {
		_, failure := p.Component(c)
		if model.Ages(failure) {
			a.failures = append(a.failures, failure)
		}
		if failure != model.WithoutRepair(failure) {
			a.repaired++
		}
	}
	return a
}

// checkScale refuses mean times so extreme that the times around them, or their squares, would not fit a float64.
func (a ageing) checkScale() error {
	const least, most = 1e-100, 1e100
	for c := range a.problem.Components() {
		id, failure := a.problem.Component(c)
		times := model.MeanTimes(failure)
		for i, hours := range [2]float64{times.MTTF, times.MTTR} {
			if hours != 0 && (hours < least || hours > most) {
				key := [2]string{"mttf", "mttr"}[i]
				return fmt.Errorf("%q of %q is %v, and lifetimes need %v to %v hours", key, id, hours, least, most)
			}
		}
	}
	return nil
}

// unrepairedAt gives every component's chance after the given hours, with repair switched off.
func (a ageing) unrepairedAt(hours float64) []model.Chance {
	chances := make([]model.Chance, a.problem.Components())
	for c := range chances {
		_, failure := a.problem.Component(c)
		chances[c] = model.ChanceAt(model.WithoutRepair(failure), hours)
	}
	return chances
}

// evidentMTTF gives the mean time to failure of a network that may work for ever, or that never works.
func (a ageing) evidentMTTF(n *network.Network) (mttf model.Estimate, evident bool) {
	// The two lanes of the state hold what may be up at the start, and what may be up for ever.
	const atStart, atEnd = 1, 2
	state := make([]uint64, n.Components())
	for lane, hours := range [2]float64{0, math.Inf(1)} {
		for c, chance := range a.unrepairedAt(hours) {
			if chance.Up > 0 {
				state[c] |= 1 << lane
			}
		}
	}
	works := network.NewTester(n).Works(state)
	if works&atEnd != 0 {
		return model.Exactly(math.Inf(1)), true
	}
	return model.Exactly(0), works&atStart == 0
}

// span gives the times before which nothing has failed, to ten places, and after which everything has.
func (a ageing) span() (first, last float64) {
	first = math.Inf(1)
	for _, failure := range a.failures {
		first = min(first, model.AgeAt(failure, 1e-10/float64(len(a.failures))))
		last = max(last, model.AgeAt(failure, 200))
	}
	return max(first, 1e-300), min(last, 1e300)
}

// logBreaks divides the span, in the logarithm of time, finely enough that no component's life hides in one part.
func (a ageing) logBreaks() (breaks []float64) {
	const mostBreaks = 400
	first, last := a.span()
	stride := 4.0
	for _, failure := range a.failures {
		stride = min(stride, 4*math.Log(model.AgeAt(failure, math.E)/model.AgeAt(failure, 1)))
	}
	stride = max(stride, (math.Log(last)-math.Log(first))/mostBreaks)
	for u := math.Log(first); u < math.Log(last)+stride; u += stride {
		breaks = append(breaks, u)
	}
	return breaks
}

// horizon is the time by which the curve has shown its shape.
func (a ageing) horizon(mttf float64) (hours float64) {
	settles := a.repaired == len(a.failures)
	if !settles && mttf != 0 && !math.IsInf(mttf, 1) {
		return 2.5 * mttf
	}
	for _, failure := range a.failures {
		times := model.MeanTimes(failure)
		if settles {
			hours = max(hours, 6/(1/times.MTTF+1/times.MTTR))
		} else {
			hours = max(hours, 3*times.MTTF)
		}
	}
	return hours
}

// curveTimes gives even steps from 0 to a round time that is past the horizon and past the problem's own time.
func (a ageing) curveTimes(mttf float64) []float64 {
	const steps = 60
	horizon := a.horizon(mttf)
	if a.problem.Time != nil {
		horizon = max(horizon, *a.problem.Time)
	}
	horizon = min(horizon, 1e300)
	halfDigit := math.Pow(10, math.Floor(math.Log10(horizon))) / 2
	end := math.Ceil(horizon/halfDigit) * halfDigit
	times := make([]float64, steps+1)
	for i := range times {
		times[i] = end * float64(i) / steps
	}
	return times
}
