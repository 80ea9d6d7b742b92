package measure

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/quadrature"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Life describes a network over time, from a start at which every ageing component works.
type Life struct {
	// MTTF is the mean time to failure in hours, with repair switched off.
	MTTF model.Estimate
	// Curve gives the reliability at even steps from 0, or the availability if anything is repaired. It is nil where
	// nothing ages, and until it has been found.
	Curve []Moment
	// Steady is the unavailability in the steady state. It is nil where nothing is repaired.
	Steady *model.Estimate
	// FallsBelow is the hours after which the curve is below the study's level, if that has one.
	FallsBelow *model.Estimate
}

// Moment is one point of a curve.
type Moment struct {
	Hours       float64
	Reliability model.Estimate
}

// Lifetime finds the mean time to failure and the curve: by evaluating the network at many times if an exact engine
// can, and otherwise by sampling.
func Lifetime(ctx context.Context, s *Study, offer func(Life)) error {
	a := ageingOf(s.Problem)
	if len(a.failures) == 0 {
		mttf, _ := a.evidentMTTF(s.Net)
		offer(Life{MTTF: mttf})
		return nil
	}
	if err := a.checkScale(); err != nil {
		return err
	}
	sampler := &lifeSampler{study: s, ageing: a, offer: offer}
	err := s.follow(ctx, engine.Plan{
		Exact:      func(ctx context.Context) error { return exactLife(ctx, s, a, offer) },
		Sampling:   sampler.contender,
		Update:     sampler.update,
		SlowUpdate: true,
	})
	if err != nil || !sampler.started {
		return err
	}
	return sampler.finish(ctx)
}

// chanceOf gives the exact chance that a network works, from its components' own.
type chanceOf func(chances []model.Chance) (model.Chance, error)

func exactLife(ctx context.Context, s *Study, a ageing, offer func(Life)) error {
	form, err := s.form(ctx)
	if err != nil {
		return err
	}
	evaluator, err := form.Correlated(ctx, s.Copula)
	if err != nil {
		return err
	}
	pace := schedule.NewPace(1.5 * quadrature.Calls)
	evaluate := func(chances []model.Chance) (model.Chance, error) {
		if err := pace.Next(ctx); err != nil {
			return model.Chance{}, err
		}
		return evaluator.Evaluate(ctx, chances, s.quietLimits())
	}
	mttf, evident := a.evidentMTTF(s.Net)
	if !evident {
		mttf, err = integrateLife(a, evaluate)
		if err != nil {
			return err
		}
	}
	life, err := exactCurve(a, evaluate, mttf, s.Level)
	if err == nil {
		offer(life)
	}
	return err
}

// integrateLife gives the area under the reliability without repair. It works in the logarithm of time, in which
// lives of any scale look alike.
func integrateLife(a ageing, evaluate chanceOf) (model.Estimate, error) {
	area := quadrature.Func(func(logHours float64) ([]float64, error) {
		hours := math.Exp(logHours)
		chance, err := evaluate(a.unrepairedAt(hours))
		return []float64{chance.Up * hours}, err
	})
	breaks := a.logBreaks()
	// Nothing fails before the first break, so the area there is a rectangle.
	before, err := area(breaks[0])
	if err != nil {
		return model.Estimate{}, err
	}
	after, err := area.Integrate(breaks)
	if err != nil {
		return model.Estimate{}, err
	}
	return model.Exactly(before[0] + after[0]), nil
}

func exactCurve(a ageing, evaluate chanceOf, mttf model.Estimate, level float64) (life Life, err error) {
	at := func(hours float64) model.Odds {
		var chance model.Chance
		if err == nil {
			chance, err = evaluate(network.Chances(a.problem, hours))
		}
		return model.ExactOdds(chance)
	}
	life.MTTF = mttf
	for _, hours := range a.curveTimes(mttf.Value) {
		life.Curve = append(life.Curve, Moment{hours, at(hours).Works})
	}
	if a.repaired > 0 {
		life.Steady = new(at(math.Inf(1)).Fails)
	}
	if level > 0 {
		isBelow := func(hours float64) bool { return at(hours).Works.Value < level }
		life.FallsBelow = new(model.Exactly(crossing(a, isBelow)))
	}
	return life, err
}

// crossing finds, by bisection, the time from which the curve, which never rises, is below a level.
func crossing(a ageing, isBelow func(hours float64) bool) float64 {
	early, late := a.span()
	switch {
	case isBelow(0):
		return 0
	case !isBelow(late):
		return math.Inf(1)
	}
	// A level very near 1 is lost long before any one component is likely to fail.
	early *= 1e-8
	for late > early*(1+1e-11) {
		if middle := math.Sqrt(early) * math.Sqrt(late); isBelow(middle) {
			late = middle
		} else {
			early = middle
		}
	}
	return late
}
