package engine

import (
	"context"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/expansion"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// The exact engines.
var (
	// Sweep is the frontier sweep. Its time is linear in a network's length, and exponential in its width.
	Sweep Exact = sweepEngine{}
	// Tree joins tables over a branch decomposition. It is the faster in a network that branches.
	Tree Exact = treeEngine{}
	// Expansion is edge expansion. It is slower, but shares no logic with the sweep, and so can check it.
	Expansion Exact = expansionEngine{}
)

type sweepEngine struct{}

func (sweepEngine) Name() string { return "frontier sweep" }

func (sweepEngine) Compile(ctx context.Context, n *network.Network, affordable float64) (Evaluator, error) {
	compiled, err := exact.Compile(ctx, n, affordable)
	if err != nil {
		return nil, err
	}
	return sweepEvaluator{compiled}, nil
}

func (sweepEngine) CompileReach(ctx context.Context, n *network.Network, _ float64) (ReachEvaluator, error) {
	compiled, err := exact.CompileReach(ctx, n)
	if err != nil {
		return nil, err
	}
	return sweepReach{compiled}, nil
}

func (sweepEngine) CompileMixed(ctx context.Context, n *network.Network, sets [][]int) (MixedEvaluator, error) {
	compiled, err := exact.CompileMixed(ctx, n, sets)
	if err != nil {
		return nil, err
	}
	return sweepMixed{compiled}, nil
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

type sweepMixed struct{ compiled *exact.Mixed }

func (m sweepMixed) Cost() float64 { return m.compiled.States }

func (m sweepMixed) With(ctx context.Context, mixtures []model.Mixture, limits Limits) (Evaluator, error) {
	// The diagram and the replay each get half of the memory.
	limits.Memory /= 2
	replay, err := m.compiled.Replay(ctx, mixtures, limits.Sweep())
	return mixedReplay{replay}, err
}

type mixedReplay struct{ replay *sweep.Mixed }

// Cost counts a replayed state as a tenth of a swept one.
func (r mixedReplay) Cost() float64 { return r.replay.Work / 10 }

func (r mixedReplay) check(ctx context.Context, bytes float64, limits Limits) error {
	const statesASecond = 1e9
	switch {
	case bytes > float64(limits.Memory/2):
		return model.ErrMemoryLimit
	case limits.GiveUpEarly && r.replay.Work > statesASecond*model.Remaining(ctx).Seconds():
		return model.ErrTimeLimit
	default:
		return nil
	}
}

func (r mixedReplay) Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error) {
	if err := r.check(ctx, r.replay.EvaluateBytes(), limits); err != nil {
		return model.Chance{}, err
	}
	return r.replay.Evaluate(ctx, chances)
}

func (r mixedReplay) Influences(
	ctx context.Context, chances []model.Chance, limits Limits,
) (model.Chance, []model.Influence, error) {
	if err := r.check(ctx, r.replay.InfluencesBytes(), limits); err != nil {
		return model.Chance{}, nil, err
	}
	return r.replay.Influences(ctx, chances)
}

type expansionEngine struct{}

func (expansionEngine) Name() string { return "edge expansion" }

func (expansionEngine) Compile(_ context.Context, n *network.Network, _ float64) (Evaluator, error) {
	return expansionEvaluator{n}, nil
}

// expansionEvaluator builds its diagram anew for each evaluation.
type expansionEvaluator struct{ net *network.Network }

func (expansionEvaluator) Cost() float64 { return 0 }

func (e expansionEvaluator) Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error) {
	return expansion.Solve(ctx, e.net, chances, limits.Memory)
}
