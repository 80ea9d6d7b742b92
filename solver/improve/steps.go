package improve

import (
	"context"
	"errors"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// finish solves a set as well as the time allows, and puts its additions in order. If the whole set cannot be solved,
// it gives as many of its first steps as have a result.
func (s *search) finish(ctx context.Context, set []int) (steps []Step, solved []int) {
	// A solve that fails leaves the earlier result, if there is one.
	if !isExact(s.result(set)) {
		_ = s.solve(ctx, set, schedule.ImprovingPlan.Duration(ctx), 1)
	}
	if errors.Is(ctx.Err(), context.Canceled) {
		grace := min(schedule.ImprovingInterrupted, model.Remaining(ctx))
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(context.WithoutCancel(ctx), grace)
		defer cancel()
	}
	if s.result(set) == nil {
		_ = s.solve(ctx, set, model.Remaining(ctx), 1)
	}
	if gain, _ := Gain(s.result(nil), s.result(set)); gain <= 0 && len(set) > 0 && !isExact(s.result(nil)) {
		_ = s.solve(ctx, nil, model.Remaining(ctx), 1)
	}
	order := s.rank(ctx, set)
	stages := make([][]int, len(order))
	for i := range order {
		stages[i] = with(order[:i+1])
	}
	s.solveAll(ctx, stages, model.Remaining(ctx))
	for i, c := range order {
		steps = append(steps, Step{Candidate: c, Cost: s.costAfter(order[:i], c), Result: s.result(stages[i])})
		if steps[i].Result != nil {
			solved = stages[i]
		}
	}
	return steps[:len(solved)], solved
}

// rank orders a set's additions from the back: the last is the one that the others can best do without. That also
// keeps together those that help only together. Short of time for exact solves, it goes by the results that it has,
// and else by the order in which they were taken.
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
		latest := slices.MaxFunc(set, func(a, b int) int { return s.takenAt[a] - s.takenAt[b] })
		last := slices.Index(set, latest)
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
