package improve

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// exhaustiveWork bounds the sets to try times the network's components, at a few seconds.
const exhaustiveWork = 500_000

// exhaust tries every set that could beat the best so far, if there are few enough, and reports whether it did.
func (s *search) exhaust(ctx context.Context, best []int) (_ []int, complete bool) {
	if s.inexact {
		return best, false
	}
	budget := s.Budget
	if s.meets(best) {
		budget = s.cost(best)
	}
	// The pace errs on the slow side, so more sets are let through than it allows for.
	const optimism = 8
	work := exhaustiveWork
	if slices.ContainsFunc(s.Candidates, func(c Candidate) bool { return c.Site != nil }) {
		work /= 50 // since sites are only a choice of places, and trying all of them proves nothing
	}
	most := min(work/(s.components+10), optimism*s.affordableSolves(model.Remaining(ctx)))
	sets, ok := s.allSets(ctx, budget, most)
	if !ok {
		return best, false
	}
	model.Parallel(s.workers(), len(sets), func(_, i int) {
		if s.result(sets[i]) == nil {
			_ = s.solve(ctx, sets[i], model.Remaining(ctx), s.workers()) // a failure marks the search as inexact
		}
	})
	return s.bestOf(best, sets), ctx.Err() == nil
}

// allSets lists the sets within a budget that could be the best, unless there are more than most.
func (s *search) allSets(ctx context.Context, budget float64, most int) (sets [][]int, ok bool) {
	visits := 0
	var extend func(set []int, from int) bool
	extend = func(set []int, from int) bool {
		visits++
		if len(sets) > most || visits > 4*most || len(set) > mostAdditions || ctx.Err() != nil {
			return false
		}
		next := s.fitting(set, from, budget)
		// More never hurts, so without a goal only the sets that leave no room matter.
		if s.Goal > 0 || len(next) == 0 && len(s.fitting(set, 0, budget)) == 0 {
			sets = append(sets, set)
		}
		if len(next) > 4*most {
			return false
		}
		for _, c := range next {
			if !extend(with(set, c), c) {
				return false
			}
		}
		return true
	}
	ok = extend(nil, 0)
	return sets, ok
}
