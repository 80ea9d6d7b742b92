package measure

import (
	"context"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

// correlated is the system of one network with correlations. Given the copula's factors its components are
// independent, so every way to solve it averages a way to solve those.
type correlated struct {
	given independent
}

func (c correlated) solveExactly(ctx context.Context) (Answer, error) {
	s := c.given.study
	answer, err := c.given.solveExactly(ctx)
	if err != nil {
		return Answer{}, err
	}
	evaluator, err := s.solved.Correlated(ctx, s.Copula)
	if err != nil {
		return Answer{}, err
	}
	found, err := evaluator.Evaluate(ctx, s.Chances, c.given.limits())
	return Answer{Odds: model.ExactOdds(found), Algorithm: answer.Algorithm + " with quadrature"}, err
}

// strata gives the mixtures of the copula, if they are all of it and have few combinations, and otherwise nil.
func (c correlated) strata(ctx context.Context) []model.Mixture {
	s := c.given.study
	integrator, err := copula.NewIntegrator(s.Copula)
	if err != nil || integrator.Calls() > 1 || integrator.Combinations() > engine.MostStrata {
		return nil
	}
	mixtures, err := integrator.Mixtures(ctx, s.Chances)
	if err != nil {
		return nil
	}
	return mixtures
}

func (c correlated) bounders(ctx context.Context) ([]engine.Refiner, error) {
	s := c.given.study
	mixtures := c.strata(ctx)
	if mixtures == nil {
		return nil, nil
	}
	start := func(chances []model.Chance) engine.Refiner { return engine.PrunedSweep(s.Compiled, chances) }
	return []engine.Refiner{engine.Stratified(mixtures, s.Chances, start)}, nil
}

// sampler draws only the factors, if an exact engine can quickly do the rest. Otherwise it draws whole states.
func (c correlated) sampler(ctx context.Context) engine.Refiner {
	s := c.given.study
	if len(c.given.policy.Exact) > 0 && s.solved != nil {
		measure := func(ctx context.Context) copula.Measure {
			return engine.ChanceMeasure(ctx, s.solved, s.quietLimits())
		}
		if factors := newFactorSampler(ctx, s, measure, false); factors != nil {
			return reliabilityFromFactors{factors, s.solved.Engine.Name()}
		}
	}
	// Only independent edges can be merged, so the network is just trimmed.
	plain := engine.Sampling(sample.NewFailures(s.subject(reduce.Trim(s.Net)), s.runner(), false))
	mixtures := c.strata(ctx)
	if mixtures == nil {
		return plain
	}
	runner := s.runner()
	start := func(chances []model.Chance) engine.Refiner {
		runner.Seed += 1 << 32
		return engine.Sampling(newFailureStream(s.Net, chances, runner, false))
	}
	return &plainThenRare{plain: plain, startRare: func() engine.Refiner {
		return engine.Stratified(mixtures, s.Chances, start)
	}}
}

// plainThenRare samples plainly, until that shows that failures are rare. It then changes to a sampler for those.
type plainThenRare struct {
	plain     engine.Refiner
	startRare func() engine.Refiner
	rare      engine.Refiner
}

func (*plainThenRare) Name() string { return engine.SamplingName }

func (p *plainThenRare) Step(ctx context.Context) bool {
	const rare = 1e-3
	if p.rare == nil && p.plain.Odds().Fails.High < rare {
		p.rare = p.startRare()
	}
	if p.rare == nil {
		return p.plain.Step(ctx)
	}
	return p.rare.Step(ctx) && !model.Within(p.rare.Odds().Rarer(), engine.SamplingPrecision)
}

func (p *plainThenRare) Odds() model.Odds {
	if p.rare != nil && p.rare.Odds().Fails.Width() < p.plain.Odds().Fails.Width() {
		return p.rare.Odds()
	}
	return p.plain.Odds()
}
