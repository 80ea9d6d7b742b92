package measure

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

// correlated is the system of one network with correlations. Given the copula's factors its components are
// independent, so an exact engine's answers are averaged over those factors.
type correlated struct {
	given independent
}

func (c correlated) solveExactly(ctx context.Context) (Answer, error) {
	s := c.given.study
	answer, err := c.given.solveExactly(ctx)
	if err != nil {
		return Answer{}, err
	}
	of, err := average(ctx, s, s.Copula, c.given.policy.Sampling, mostPoints, replay(ctx, s, s.solved))
	if err != nil {
		return Answer{}, err
	}
	answer.Odds = model.Odds{Works: of(0), Fails: of(1)}
	if answer.Works.Method == model.Exact {
		answer.Algorithm += " with quadrature"
	} else {
		answer.Algorithm += " with quasi-random integration"
	}
	return answer, nil
}

// bounders gives none, since bounds at many values of the factors would each take as long as one answer.
func (correlated) bounders(context.Context) ([]engine.Refiner, error) { return nil, nil }

func (c correlated) sampler() engine.Refiner {
	s := c.given.study
	// Only independent edges can be merged, so the network is just trimmed.
	return engine.Sampling(sample.NewFailures(s.subject(reduce.Trim(s.Net)), s.runner(), false))
}

// replay gives the chances of working and failing as a function of the components' chances.
func replay(ctx context.Context, s *Study, evaluator engine.Evaluator) copula.Measure {
	limits := s.limits(s.Budget)
	limits.Record = true
	limits.Progress = nil
	return func(chances []model.Chance) ([]float64, error) {
		found, err := evaluator.Evaluate(ctx, chances, limits)
		return []float64{found.Up, found.Down}, cmp.Or(err, model.Stopped(ctx))
	}
}

const (
	// latticePrecision is the relative width at which an average over many factors stops.
	latticePrecision = 2e-5
	// mostPoints is its greatest effort.
	mostPoints = 4_000_000
	// patience is how long it goes on once it is as narrow as sampling would make it.
	patience = 3 * time.Second
)

// average takes a measure's mean under a copula, which may be nil. It does so exactly where it can, and otherwise,
// if it may sample, on up to so many points of a lattice.
func average(
	ctx context.Context, s *Study, joint *copula.Copula, maySample bool, points int, measure copula.Measure,
) (of func(i int) model.Estimate, err error) {
	values, err := joint.Integrate(ctx, s.Chances, measure)
	if err == nil || joint == nil || !maySample {
		return func(i int) model.Estimate { return model.Exactly(min(values[i], 1)) }, err
	}
	values, err = measure(s.Chances)
	if err != nil {
		return nil, err
	}
	lattice := joint.NewLattice(s.Chances, min(values[0], values[1]), s.Seed)
	rarer := func() model.Estimate {
		return model.Odds{Works: lattice.Estimate(0), Fails: lattice.Estimate(1)}.Rarer()
	}
	began := time.Now()
	allowed := (0.7 * s.Turn.Fair()).Duration(ctx)
	for err == nil && lattice.Points() < points && !model.Within(rarer(), latticePrecision) {
		took := time.Since(began)
		if took > allowed && rarer().Width() < 1 || took > patience && model.Within(rarer(), engine.SamplingPrecision) {
			break
		}
		err = lattice.Step(measure)
	}
	if errors.Is(err, model.ErrTimeLimit) && rarer().Width() < 1 {
		err = nil
	}
	return lattice.Estimate, err
}
