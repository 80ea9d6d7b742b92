package solver

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/quadrature"
)

// History describes a network over time, from a start at which every ageing component works.
type History struct {
	// Curve gives the reliability at even steps from 0, or the availability if anything is Repaired.
	Curve    []Moment `json:"curve"`
	Repaired bool     `json:"repaired"`
	// Downtime is the hours a year for which a network with repair is down in the steady state.
	Downtime *Estimate `json:"downtime,omitempty"`
	// FallsBelow is the hours after which the curve is below [Options.Level], or infinity.
	FallsBelow *Estimate `json:"falls_below,omitempty"`
}

// Moment is one point of a curve.
type Moment struct {
	Hours       float64  `json:"hours"`
	Reliability Estimate `json:"reliability"`
}

const curveSteps, hoursAYear = 60, 8766

// lifeJob finds the MTTF and the history.
type lifeJob struct {
	*job
	// ageing lists the failure models that depend on time, and repaired those of them with repair.
	ageing, repaired []Failure
}

func (j *job) lifetime(ctx context.Context) error {
	l := lifeJob{job: j}
	for c := range j.problem.Components() {
		if _, failure := j.problem.Component(c); model.Ages(failure) {
			l.ageing = append(l.ageing, failure)
			if failure != model.WithoutRepair(failure) {
				l.repaired = append(l.repaired, failure)
			}
		}
	}
	return j.exactElseSampled(ctx, l.exactly, l.sampled)
}

func (l lifeJob) unrepairedAt(hours float64) []model.Chance {
	chances := make([]model.Chance, l.problem.Components())
	for c := range chances {
		_, failure := l.problem.Component(c)
		chances[c] = model.ChanceAt(model.WithoutRepair(failure), hours)
	}
	return chances
}

// evidentMTTF is for a network that may work for ever, or never works.
func (l lifeJob) evidentMTTF() (mttf Estimate, evident bool) {
	const atStart, atEnd = 1, 2
	state := make([]uint64, l.net.Components())
	for lane, hours := range [2]float64{0, math.Inf(1)} {
		for c, chance := range l.unrepairedAt(hours) {
			if chance.Up > 0 {
				state[c] |= 1 << lane
			}
		}
	}
	works := network.NewTester(l.net).Works(state)
	if works&atEnd != 0 {
		return model.Exactly(math.Inf(1)), true
	}
	return model.Exactly(0), works&atStart == 0
}

// span gives the times before which nothing has failed, to ten places, and after which everything has.
func (l lifeJob) span() (first, last float64) {
	first = math.Inf(1)
	for _, failure := range l.ageing {
		first, last = min(first, model.AgeAt(failure, 1e-10/float64(len(l.ageing)))), max(last, model.AgeAt(failure, 200))
	}
	return max(first, 1e-300), min(last, 1e300)
}

// curveTimes runs on until the curve has shown its shape, and at least to the problem's time.
func (l lifeJob) curveTimes(mttf float64) []float64 {
	horizon := 2.5 * mttf
	if settles := len(l.repaired) == len(l.ageing); settles || mttf == 0 || math.IsInf(mttf, 1) {
		horizon = 0
		for _, failure := range l.ageing {
			if times := model.MeanTimes(failure); settles {
				horizon = max(horizon, 6/(1/times.MTTF+1/times.MTTR))
			} else {
				horizon = max(horizon, 3*times.MTTF)
			}
		}
	}
	if l.problem.Time != nil {
		horizon = max(horizon, *l.problem.Time)
	}
	digit := math.Pow(10, math.Floor(math.Log10(horizon))) / 2
	times := make([]float64, curveSteps+1)
	for i := range times {
		times[i] = math.Ceil(horizon/digit) * digit * float64(i) / curveSteps
	}
	return times
}

func (l lifeJob) exactly(ctx context.Context) error {
	mttf, evident := l.evidentMTTF()
	if len(l.ageing) == 0 {
		l.result.MTTF = &mttf
		return nil
	}
	if err := l.ensureSwept(ctx); err != nil {
		return err
	}
	replay := l.replay(ctx)
	odds := copula.Paced(ctx, 1.5*quadrature.Calls, func(chances []model.Chance) ([]float64, error) { return l.law.Integrate(ctx, chances, replay) })
	var err error
	if !evident {
		if mttf, err = l.integrate(odds); err != nil {
			return err
		}
	}
	at := func(hours float64) model.Odds {
		values, failure := odds(network.Chances(l.problem, hours))
		if failure != nil {
			err, values = failure, []float64{0, 1}
		}
		return model.ExactOdds(model.Chance{Up: values[0], Down: values[1]})
	}
	times := l.curveTimes(mttf.Value)
	history := l.history(times, func(i int) model.Odds { return at(times[i]) }, func() model.Odds { return at(math.Inf(1)) })
	if l.Level > 0 {
		history.FallsBelow = new(model.Exactly(l.crossing(func(hours float64) bool { return at(hours).Works.Value < l.Level })))
	}
	if err == nil {
		l.result.MTTF, l.result.History = &mttf, history
	}
	return err
}

// integrate works in the logarithm of time, in which lives of any scale look alike.
func (l lifeJob) integrate(odds copula.Measure) (Estimate, error) {
	const mostBreaks = 400
	first, last := l.span()
	stride := 4.0
	for _, failure := range l.ageing {
		stride = min(stride, 4*math.Log(model.AgeAt(failure, math.E)/model.AgeAt(failure, 1)))
	}
	stride = max(stride, (math.Log(last)-math.Log(first))/mostBreaks)
	var breaks []float64
	for u := math.Log(first); u < math.Log(last)+stride; u += stride {
		breaks = append(breaks, u)
	}
	area := quadrature.Func(func(u float64) ([]float64, error) {
		values, err := odds(l.unrepairedAt(math.Exp(u)))
		if err != nil {
			return nil, err
		}
		return []float64{values[0] * math.Exp(u)}, nil
	})
	before, err := area(breaks[0])
	if err != nil {
		return Estimate{}, err
	}
	after, err := area.Integrate(breaks)
	if err != nil {
		return Estimate{}, err
	}
	return model.Exactly(before[0] + after[0]), nil
}

// crossing finds the time from which the curve, which never rises, is below the level.
func (l lifeJob) crossing(isBelow func(hours float64) bool) float64 {
	early, late := l.span()
	if isBelow(0) {
		return 0
	} else if !isBelow(late) {
		return math.Inf(1)
	}
	for early *= 1e-8; late > early*(1+1e-11); {
		if middle := math.Sqrt(early) * math.Sqrt(late); isBelow(middle) {
			late = middle
		} else {
			early = middle
		}
	}
	return late
}

func (l lifeJob) history(times []float64, at func(i int) model.Odds, steady func() model.Odds) *History {
	history := &History{Repaired: len(l.repaired) > 0}
	for i, hours := range times {
		history.Curve = append(history.Curve, Moment{hours, at(i).Works})
	}
	if history.Repaired {
		q := steady().Fails
		history.Downtime = &Estimate{Value: hoursAYear * q.Value, Low: hoursAYear * q.Low, High: hoursAYear * q.High, Method: q.Method}
	}
	return history
}
