package solver

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/expansion"
	"github.com/netrel/netrel/solver/internal/model"
)

// Independent is what a problem's odds would be without its correlations.
type Independent struct {
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
}

// latticePrecision is the relative width at which an average over many factors stops, and mostPoints its greatest effort.
const latticePrecision, mostPoints = 2e-5, 4_000_000

// patience is how long it goes on once it is as narrow as sampling would make it.
const patience = 3 * time.Second

// replay gives a measure of the chance of working, which replays the recorded diagram.
func (j *job) replay(ctx context.Context) copula.Measure {
	options := j.exactOptions(j.wholeBudget())
	options.Record, options.Progress = true, nil
	return func(chances []model.Chance) ([]float64, error) {
		found, _, err := j.circuit.Solve(ctx, chances, options)
		return []float64{found.Up, found.Down}, cmp.Or(err, model.Stopped(ctx))
	}
}

// solveCorrelated is solveBy for a problem with correlations.
func (j *job) solveCorrelated(ctx context.Context, method Method, tell func(answer)) error {
	if method != Sample {
		limited, cancel := j.exactTime(ctx)
		defer cancel()
		if err := j.averageOdds(limited, method, tell); err == nil || method != Auto {
			return err
		}
	}
	j.estimate(ctx, Sample, tell)
	return nil
}

func (j *job) averageOdds(ctx context.Context, method Method, tell func(answer)) error {
	measure, algorithm := j.replay(ctx), bySweep
	if method == Expansion {
		algorithm, measure = byExpansion, func(chances []model.Chance) ([]float64, error) {
			found, err := expansion.Solve(ctx, j.net, chances, j.budget().Memory)
			return []float64{found.Up, found.Down}, err
		}
	} else if _, err := j.sweepExactly(ctx); err != nil {
		return err
	}
	of, err := j.average(ctx, j.law, method == Auto || method == Frontier, mostPoints, measure)
	if err != nil {
		return err
	}
	if of(0).Method == Exact {
		algorithm += " with quadrature"
	} else {
		algorithm += " with quasi-random integration"
	}
	tell(answer{Odds: model.Odds{Works: of(0), Fails: of(1)}, algorithm: algorithm})
	return nil
}

// average takes a measure under a law, which may be nil: exactly where it can, else, if roughly is set, on up to so many points of a lattice.
func (j *job) average(ctx context.Context, law *copula.Law, roughly bool, points int, measure copula.Measure) (of func(i int) Estimate, err error) {
	values, err := law.Integrate(ctx, j.chances, measure)
	if err == nil || law == nil || !roughly {
		return func(i int) Estimate { return model.Exactly(min(values[i], 1)) }, err
	}
	if values, err = measure(j.chances); err != nil {
		return nil, err
	}
	lattice := law.NewLattice(j.chances, min(values[0], values[1]), j.Seed)
	rarer := func() Estimate { return model.Odds{Works: lattice.Estimate(0), Fails: lattice.Estimate(1)}.Rarer() }
	began, allowed := time.Now(), time.Duration(0.7*j.share*float64(model.Remaining(ctx)))
	for err == nil && lattice.Points() < points && !within(rarer(), latticePrecision) {
		if took := time.Since(began); took > allowed && rarer().Width() < 1 || took > patience && within(rarer(), samplingPrecision) {
			break
		}
		err = lattice.Step(measure)
	}
	if errors.Is(err, ErrTimeLimit) && rarer().Width() < 1 {
		err = nil
	}
	return lattice.Estimate, err
}

// independent solves the problem again without its correlations.
func (j *job) independent(ctx context.Context) error {
	plain := *j
	plain.law, plain.Partial = nil, nil
	return plain.solveBy(ctx, j.Method, func(a answer) { j.result.IfIndependent = &Independent{a.Works, a.Fails} })
}
