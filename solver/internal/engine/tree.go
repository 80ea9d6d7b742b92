package engine

import (
	"context"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/tree"
)

// statesAPair is how many states of the frontier sweep take as long as one pair that a tree's plan expects.
const statesAPair = 8

// manyPairs take a second or more.
const manyPairs = 1e7

type treeEngine struct{}

func (treeEngine) Name() string { return "tree decomposition" }

func (treeEngine) Compile(ctx context.Context, n *network.Network, affordable float64) (Evaluator, error) {
	part := reduce.Trim(n)
	plan, err := tree.Compile(ctx, part.Net, affordable/statesAPair)
	if err != nil {
		return nil, err
	}
	return &treeEvaluator{treeForm: treeForm{part: part, plan: plan}}, nil
}

func (treeEngine) CompileReach(ctx context.Context, n *network.Network, affordable float64) (ReachEvaluator, error) {
	form, err := compileTreeReach(ctx, n, affordable)
	if err != nil {
		return nil, err
	}
	return &treeEvaluator{treeForm: form}, nil
}

func compileTreeReach(ctx context.Context, n *network.Network, affordable float64) (treeForm, error) {
	plan, err := tree.CompileReach(ctx, n, affordable/statesAPair)
	return treeForm{part: reduce.Whole(n), plan: plan}, err
}

// CompileMixed leaves dependent sets to the sweep.
func (treeEngine) CompileMixed(ctx context.Context, n *network.Network, sets [][]int) (MixedEvaluator, error) {
	return sweepEngine{}.CompileMixed(ctx, n, sets)
}

// treeForm is the plan for a part of a network.
type treeForm struct {
	part reduce.Part
	plan *tree.Plan
}

// influences gives those of a solution, for the components of the whole network.
func (f treeForm) influences(ctx context.Context, s *tree.Solution, components int) ([]model.Influence, error) {
	own, err := s.Influences(ctx)
	if err != nil {
		return nil, err
	}
	all := make([]model.Influence, components)
	for c := range all {
		all[c] = model.Influence{IfUp: s.Found, IfDown: s.Found}
	}
	for i, c := range f.part.Origin {
		all[c] = own[i]
	}
	return all, nil
}

// treeEvaluator is an Evaluator, Influencer and Recorder, or else a ReachEvaluator.
type treeEvaluator struct {
	treeForm
	// solution is nil unless one was recorded.
	solution *tree.Solution
}

func (e *treeEvaluator) Cost() float64 { return statesAPair * e.plan.Pairs }

func (e *treeEvaluator) Recorded() bool { return e.solution != nil }

func (e *treeEvaluator) Forget() { e.solution = nil }

func (e *treeEvaluator) Bytes() int64 {
	if e.solution == nil {
		return 0
	}
	return e.solution.Bytes()
}

func (e *treeEvaluator) solve(ctx context.Context, chances []model.Chance, limits Limits) (*tree.Solution, error) {
	chances = e.part.Chances(chances)
	if e.solution != nil {
		e.solution.Replay(chances)
		return e.solution, model.Stopped(ctx)
	}
	options := tree.Options{Budget: limits.Budget, Record: limits.Record, GiveUpEarly: limits.GiveUpEarly}
	options.Progress = limits.Progress
	if limits.GiveUpEarly && e.plan.Pairs > manyPairs {
		var cancel context.CancelFunc
		ctx, cancel = schedule.LargeTree.Of(ctx)
		defer cancel()
	}
	solution, err := e.plan.Solve(ctx, chances, options)
	if err == nil && solution.Recorded() {
		e.solution = solution
	}
	return solution, err
}

func (e *treeEvaluator) Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error) {
	solution, err := e.solve(ctx, chances, limits)
	if err != nil {
		return model.Chance{}, err
	}
	return solution.Found, nil
}

func (e *treeEvaluator) Influences(
	ctx context.Context, chances []model.Chance, limits Limits,
) (model.Chance, []model.Influence, error) {
	limits.Record = true
	solution, err := e.solve(ctx, chances, limits)
	if err != nil {
		return model.Chance{}, nil, err
	}
	influences, err := e.influences(ctx, solution, len(chances))
	return solution.Found, influences, err
}

func (e *treeEvaluator) Reach(ctx context.Context, chances []model.Chance, limits Limits) ([]float64, error) {
	limits.Record = true
	solution, err := e.solve(ctx, chances, limits)
	if err != nil {
		return nil, err
	}
	return solution.Reach(ctx)
}
