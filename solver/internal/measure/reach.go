package measure

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Reaches gives each vertex's chance of being in touch, and the sum of those.
type Reaches struct {
	Vertices []model.Estimate
	InTouch  model.Estimate
}

// Reach finds every vertex's chance of being in touch: exactly if an engine can, else within bounds, else by sampling.
func Reach(ctx context.Context, s *Study, offer func(Reaches)) error {
	n := network.ForReach(s.Problem, s.Index)
	var sampler *sample.Reach
	exactly := func(ctx context.Context) error { return exactReach(ctx, s, n, offer) }
	bounding := func(ctx context.Context) error { return boundReach(ctx, s, n, offer) }
	err := s.follow(ctx, engine.Plan{
		Exact: s.orBounded(exactly, bounding),
		Sampling: func() []schedule.Contender {
			sampler = sample.NewReach(s.subject(reduce.Whole(n)), s.runner())
			enough := s.fewer(enoughStates, someStates)
			return alone(sampler.Step, sampler.InTouch, func() bool { return sampler.States() >= enough })
		},
		SlowUpdate: true,
		Update: func() {
			if sampler.States() == 0 {
				return
			}
			found := Reaches{Vertices: make([]model.Estimate, n.Vertices), InTouch: sampler.InTouch()}
			for v := range found.Vertices {
				found.Vertices[v] = sampler.Vertex(v)
			}
			offer(found)
		},
	})
	if err == nil && sampler != nil && sampler.States() == 0 {
		return model.ErrTimeLimit
	}
	return err
}

func exactReach(ctx context.Context, s *Study, n *network.Network, offer func(Reaches)) error {
	evaluator, err := compileReach(ctx, s, n)
	if err != nil {
		return err
	}
	limits := s.limits(s.Compiled.Spare())
	reach, err := s.integrate(ctx, func(chances []model.Chance) ([]float64, error) {
		return evaluator.Reach(ctx, chances, limits)
	})
	if err != nil {
		return err
	}
	vertices := make([]model.Estimate, len(reach))
	inTouch := 0.0
	for v, chance := range reach {
		vertices[v] = model.Exactly(min(chance, 1))
		inTouch += chance
	}
	offer(Reaches{Vertices: vertices, InTouch: model.Exactly(inTouch)})
	return nil
}

// compileReach gives the cheapest evaluator of the engines that offer reach, if it has any hope of finishing. The
// engine that found the reliability goes first.
func compileReach(ctx context.Context, s *Study, n *network.Network) (engine.ReachEvaluator, error) {
	if s.exactFailed {
		return nil, errBeyondExact
	}
	policy := s.Method.Measures
	if s.solved != nil && slices.Index(policy.Exact, s.solved.Engine) > 0 {
		policy.Exact = slices.Clone(policy.Exact)
		slices.Reverse(policy.Exact)
	}
	compile := func(candidate engine.Exact, affordable float64) (engine.ReachEvaluator, error) {
		compiler, offers := candidate.(engine.ReachCompiler)
		if !offers {
			return nil, model.Unsupported(candidate.Name() + " gives no reach")
		}
		ctx, cancel := schedule.Ordering.Of(ctx)
		defer cancel()
		return compiler.CompileReach(ctx, n, affordable)
	}
	_, evaluator, err := engine.Cheapest(ctx, policy, n, s.Budget.Threads, compile)
	return evaluator, err
}
