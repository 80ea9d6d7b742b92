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
	s := i.study
	for _, start := range i.policy.Bounds {
		bounder := start(s.Compiled, s.Chances)
		if passes, ok := bounder.(*engine.TreePasses); ok && s.Importance && s.Copula == nil {
			passes.Record = true
			s.passes = passes
		}
		bounders = append(bounders, bounder)
	}
	return bounders, nil
}

func (i independent) sampler(context.Context) engine.Refiner {
	return engine.Sampling(i.study.failureStream())
}

// failureStream samples the failures of a network of independent components, however rare they are. It works on the
// network with its series and parallel edges merged.
type failureStream struct {
	*sample.Failures
	reduction *reduce.Reduction
	wires     []model.Chance
}

func newFailureStream(n *network.Network, chances []model.Chance, runner sample.Runner, examining bool) *failureStream {
	reduction, merged := reduce.Merge(n)
	wires := reduction.Wires(chances)
	subject := sample.Subject{Net: merged.Net, Chances: merged.Chances(wires)}
	return &failureStream{sample.NewFailures(subject, runner, examining), reduction, wires}
}

// failureStream gives the one stream that serves the reliability, its preview and importance.
func (s *Study) failureStream() *failureStream {
	if s.failures == nil {
		s.failures = newFailureStream(s.Net, s.Chances, s.runner(), s.Importance)
	}
	return s.failures
}
