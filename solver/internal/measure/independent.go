package measure

import (
	"context"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

// independent is the system of one network whose components fail independently.
type independent struct {
	study  *Study
	policy engine.Policy
}

func (i independent) solveExactly(ctx context.Context) (Answer, error) {
	s := i.study
	form, err := s.Compiled.Cheapest(ctx, i.policy)
	var found model.Chance
	if err == nil {
		found, err = form.Evaluate(ctx, s.Chances, i.limits())
	}
	s.exactFailed = err != nil
	if err != nil {
		return Answer{}, err
	}
	s.solved = &form
	return Answer{Odds: model.ExactOdds(found), Algorithm: form.Engine.Name()}, nil
}

func (i independent) limits() engine.Limits {
	s := i.study
	return engine.Limits{
		Budget:      s.Budget,
		Record:      s.Record || s.Copula != nil,
		GiveUpEarly: !i.policy.Insists,
		Progress:    s.Turn.Progress,
	}
}

func (i independent) bounders(context.Context) (bounders []engine.Refiner, err error) {
	for _, start := range i.policy.Bounds {
		bounders = append(bounders, start(i.study.Compiled, i.study.Chances))
	}
	return bounders, nil
}

func (i independent) sampler(context.Context) engine.Refiner {
	return rareFailureSampler(i.study.Net, i.study.Chances, i.study.runner())
}

// rareFailureSampler estimates the unreliability of a network of independent components, however small it is.
func rareFailureSampler(n *network.Network, chances []model.Chance, runner sample.Runner) engine.Refiner {
	reduction, merged := reduce.Merge(n)
	subject := sample.Subject{Net: merged.Net, Chances: merged.Chances(reduction.Wires(chances))}
	return engine.Sampling(sample.NewFailures(subject, runner, false))
}
