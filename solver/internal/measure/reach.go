package measure

import (
	"context"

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

// Reach finds every vertex's chance of being in touch: exactly if an engine can, and otherwise by sampling.
func Reach(ctx context.Context, s *Study, offer func(Reaches)) error {
	n := network.ForReach(s.Problem, s.Index)
	var sampler *sample.Reach
	err := s.follow(ctx, engine.Plan{
		Exact: func(ctx context.Context) error { return exactReach(ctx, s, n, offer) },
		Sampling: func() []schedule.Contender {
			sampler = sample.NewReach(s.subject(reduce.Part{Net: n, Origin: everyComponent(n)}), s.runner())
			return alone(sampler.Step, sampler.InTouch, func() bool { return sampler.States() >= enoughStates })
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

// compileReach gives the evaluator of the first engine that offers reach and has a hope of finishing.
func compileReach(ctx context.Context, s *Study, n *network.Network) (evaluator engine.ReachEvaluator, err error) {
	err = model.Unsupported("no exact engine of this method gives reach")
	for _, candidate := range s.Method.Measures.Exact {
		if compiler, ok := candidate.(engine.ReachCompiler); ok && err != nil {
			evaluator, err = compileAnew(ctx, s, n, compiler.CompileReach, engine.ReachEvaluator.Cost)
		}
	}
	return evaluator, err
}
