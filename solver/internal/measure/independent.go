package measure

import (
	"context"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

// independent is the system of one network whose components fail independently.
type independent struct {
	study  *Study
	policy engine.Policy
}

func (i independent) solveExactly(ctx context.Context) (Answer, error) {
	answer, evaluator, err := i.evaluate(ctx)
	i.study.solved = evaluator
	i.study.exactFailed = err != nil
	return answer, err
}

func (i independent) evaluate(ctx context.Context) (Answer, engine.Evaluator, error) {
	s := i.study
	chosen, evaluator, err := s.Compiled.Cheapest(ctx, i.policy)
	if err != nil {
		return Answer{}, nil, err
	}
	found, err := evaluator.Evaluate(ctx, s.Chances, engine.Limits{
		Budget:      s.Budget,
		Record:      s.Record || s.Copula != nil,
		GiveUpEarly: !i.policy.Insists,
		Progress:    s.Turn.Progress,
	})
	if err != nil {
		return Answer{}, nil, err
	}
	return Answer{Odds: model.ExactOdds(found), Algorithm: chosen.Name()}, evaluator, nil
}

func (i independent) bounders(context.Context) (bounders []engine.Refiner, err error) {
	for _, start := range i.policy.Bounds {
		bounders = append(bounders, start(i.study.Compiled, i.study.Chances))
	}
	return bounders, nil
}

func (i independent) sampler() engine.Refiner {
	reduction, merged := reduce.Merge(i.study.Net)
	subject := sample.Subject{Net: merged.Net, Chances: merged.Chances(reduction.Wires(i.study.Chances))}
	return engine.Sampling(sample.NewFailures(subject, i.study.runner(), false))
}
