package engine

import (
	"context"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/expansion"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// The exact engines.
var (
	// Sweep is the frontier sweep. Its time is linear in a network's length, and exponential in its width.
	Sweep Exact = sweepEngine{}
	// Expansion is edge expansion. It is slower, but shares no logic with the sweep, and so can check it.
	Expansion Exact = expansionEngine{}
)

type sweepEngine struct{}

func (sweepEngine) Name() string { return "frontier sweep" }

func (sweepEngine) Compile(ctx context.Context, n *network.Network) (Evaluator, error) {
	compiled, err := exact.Compile(ctx, n)
	if err != nil {
		return nil, err
	}
	return sweepEvaluator{compiled}, nil
}

func (sweepEngine) CompileReach(ctx context.Context, n *network.Network) (ReachEvaluator, error) {
	compiled, err := exact.CompileReach(ctx, n)
	if err != nil {
		return nil, err
	}
	return sweepReach{compiled}, nil
}

// sweepEvaluator is also an Influencer and a Recorder.
type sweepEvaluator struct{ *exact.Evaluator }

func (e sweepEvaluator) Cost() float64 { return e.States }

func (e sweepEvaluator) Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error) {
	found, _, err := e.Solve(ctx, chances, limits.Sweep())
	return found, err
}

func (e sweepEvaluator) Influences(
	ctx context.Context, chances []model.Chance, limits Limits,
) (model.Chance, []model.Influence, error) {
	return e.Evaluator.Influences(ctx, chances, limits.Sweep())
}

type sweepReach struct{ compiled *exact.Reach }

func (r sweepReach) Cost() float64 { return r.compiled.States() }

func (r sweepReach) Reach(ctx context.Context, chances []model.Chance, limits Limits) ([]float64, error) {
	return r.compiled.Solve(ctx, chances, limits.Sweep())
}

type expansionEngine struct{}

func (expansionEngine) Name() string { return "edge expansion" }

func (expansionEngine) Compile(_ context.Context, n *network.Network) (Evaluator, error) {
	return expansionEvaluator{n}, nil
}

// expansionEvaluator builds its diagram anew for each evaluation.
type expansionEvaluator struct{ net *network.Network }

func (expansionEvaluator) Cost() float64 { return 0 }

func (e expansionEvaluator) Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error) {
	return expansion.Solve(ctx, e.net, chances, limits.Memory)
}
