package solver

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
)

func (j *job) reach(ctx context.Context) error {
	n := network.ForReach(j.problem, j.index)
	return j.exactElseSampled(ctx, func(ctx context.Context) error { return j.exactReach(ctx, n) }, func(ctx context.Context) error { return j.sampleReach(ctx, n) })
}

func (j *job) setReach(of func(v int) Estimate, inTouch Estimate) {
	reach := make(map[string]Estimate, len(j.problem.Vertices))
	for v, vertex := range j.problem.Vertices {
		reach[vertex.ID] = of(v)
	}
	j.result.Reach, j.result.InTouch = reach, &inTouch
}

// compileWhole orders a network for a measure that costs many times the reliability, if it has any hope.
func (j *job) compileWhole(ctx context.Context, n *network.Network, compile func(context.Context, *network.Network) (*exact.Whole, error)) (*exact.Whole, error) {
	if j.beyondExact() {
		return nil, errNotSwept
	}
	ordering, cancel := orderingTime(ctx)
	defer cancel()
	whole, err := compile(ordering, n)
	if err != nil {
		return nil, err
	}
	const dearer = 10
	return whole, j.hopeless(ctx, dearer*whole.States)
}

func (j *job) exactReach(ctx context.Context, n *network.Network) error {
	whole, err := j.compileWhole(ctx, n, exact.CompileReach)
	if err != nil {
		return err
	}
	reachOf := whole.Reach(j.exactOptions(j.budget()))
	reach, err := j.law.Integrate(ctx, j.chances, func(chances []model.Chance) ([]float64, error) { return reachOf(ctx, chances) })
	if err != nil {
		return err
	}
	inTouch := 0.0
	for _, chance := range reach {
		inTouch += chance
	}
	j.setReach(func(v int) Estimate { return model.Exactly(min(reach[v], 1)) }, model.Exactly(inTouch))
	return nil
}

// enoughStates puts each vertex's reach within about 0.0005.
const enoughStates = 8_000_000

func (j *job) sampleReach(ctx context.Context, n *network.Network) error {
	reach := sample.NewReach(j.subject(reduce.Keep(n, slices.Repeat([]bool{true}, n.Components()))), j.runner())
	sampler := &contender{estimate: reach.InTouch, step: func(ctx context.Context) bool {
		reach.Step(ctx)
		return reach.States() < enoughStates
	}}
	j.raceAlone(ctx, sampler, func() { j.setReach(reach.Vertex, reach.InTouch()) })
	return nil
}
