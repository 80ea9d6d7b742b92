package improve

import (
	"context"
	"errors"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// finish puts a set's additions in order, and spends the time that is left on their results.
func (s *search) finish(ctx context.Context, set []int) []Step {
	working := ctx
	if errors.Is(ctx.Err(), context.Canceled) {
		grace := min(schedule.ImprovingInterrupted, model.Remaining(ctx))
		var cancel context.CancelFunc
		working, cancel = context.WithTimeout(context.WithoutCancel(ctx), grace)
		defer cancel()
	}
	stepping, cancel := schedule.ImprovingSteps.Of(working)
	defer cancel()
	order := s.rank(stepping, set)
	stages := make([][]int, len(order))
	for i := range order {
		stages[i] = with(order[:i+1])
	}
	s.solveAll(stepping, stages, model.Remaining(stepping))
	s.refine(working, set)
	steps := make([]Step, len(order))
	for i, c := range order {
		steps[i] = Step{Candidate: c, Cost: s.costAfter(order[:i], c), Result: s.result(stages[i])}
	}
	return steps
}

// refine narrows the interval of a set, and that of the problem as it is where the two overlap.
func (s *search) refine(ctx context.Context, set []int) {
	// A solve that fails leaves the earlier result.
	if gain, _ := Gain(s.result(nil), s.result(set)); gain <= 0 && len(set) > 0 && !isExact(s.result(nil)) {
		_ = s.solve(ctx, nil, schedule.ImprovingRetry.Duration(ctx), 1)
	}
	if !isExact(s.result(set)) {
		_ = s.solve(ctx, set, model.Remaining(ctx), 1)
	}
}

// rank orders a set's additions from the back: the last is the one that the others can best do without. That also
// keeps together those that help only together. Short of time for exact solves, it goes by the results that it has.
func (s *search) rank(ctx context.Context, set []int) []int {
	order := make([]int, len(set))
	for len(set) > 0 {
		rests := make([][]int, len(set))
		for at := range set {
			rests[at] = without(set, at)
		}
		if within := schedule.ImprovingRound.Duration(ctx); s.affordableSolves(within) >= len(rests) {
			s.solveAll(ctx, rests, within)
		}
		last := len(set) - 1
		for at, rest := range slices.Backward(rests) {
			best := s.result(rests[last])
			if gain, _ := Gain(best, s.result(rest)); gain > 0 || best == nil && s.result(rest) != nil {
				last = at
			}
		}
		order[len(set)-1] = set[last]
		set = rests[last]
	}
	return order
}
