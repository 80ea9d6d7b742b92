package improve

import (
	"cmp"
	"context"
	"slices"
)

const (
	// shortlist is how many of the candidates that the gradient favours are solved in full.
	shortlist = 10
	// mostAdditions ends the chase of a goal that is out of reach.
	mostAdditions = 100
)

// favoured gives the sets that add one of the most promising candidates.
func (s *search) favoured(ctx context.Context, set []int) (sets [][]int) {
	problem, err := s.Build(set)
	if err != nil || ctx.Err() != nil {
		return nil
	}
	gains := gradient(ctx, problem, s.Candidates, s.Options)
	var useful []int
	for c, gain := range gains {
		if gain > 0 && s.fits(set, c, s.Budget) {
			useful = append(useful, c)
		}
	}
	value := func(c int) float64 { return gains[c] / s.Candidates[c].Cost }
	slices.SortStableFunc(useful, func(a, b int) int { return cmp.Compare(value(b), value(a)) })
	listed := slices.Clone(useful[:min(len(useful), shortlist)])
	// The largest gain may be poor value, and still the best use of what is left.
	if len(useful) > shortlist {
		largest := slices.MaxFunc(useful, func(a, b int) int { return cmp.Compare(gains[a], gains[b]) })
		if !slices.Contains(listed, largest) {
			listed = append(listed, largest)
		}
	}
	for _, c := range listed {
		sets = append(sets, with(set, c))
	}
	return sets
}

// greedy adds the best value for money until the budget is spent or the goal met.
func (s *search) greedy(ctx context.Context, set []int) []int {
	for len(set) < mostAdditions && !s.meets(s.fails(ctx, set)) && s.affordsMore(set, s.Budget) {
		options := s.favoured(ctx, set)
		now := s.fails(ctx, set)
		best := -1
		bestValue := 0.0
		for i, fails := range s.eachFails(ctx, options) {
			value := (now - fails) / (s.cost(options[i]) - s.cost(set))
			if value > bestValue && s.worthwhile(now, fails) {
				best, bestValue = i, value
			}
		}
		if best < 0 && (now < 1 || len(options) == 0) {
			break
		}
		set = options[max(best, 0)] // a network in several pieces gains nothing until the last is joined
	}
	return set
}

// worthwhile reports whether a step is more than rounding, and not hopelessly short of the goal.
func (s *search) worthwhile(now, then float64) bool {
	const leastProgress = 1e-4
	return then < now*(1-rounding) && (s.Goal == 0 || now > 0.5 || now-then > leastProgress*(now-(1-s.Goal)))
}

// affordsMore reports whether any candidate still fits.
func (s *search) affordsMore(set []int, budget float64) bool {
	for c := range s.Candidates {
		if s.fits(set, c, budget) {
			return true
		}
	}
	return false
}

// swap takes out one addition at a time and looks for a better use of its cost, until none is found.
func (s *search) swap(ctx context.Context, set []int) []int {
	for at, unchanged := 0, 0; unchanged < len(set) && ctx.Err() == nil; at++ {
		options := s.favoured(ctx, without(set, at%len(set)))
		s.eachFails(ctx, options)
		unchanged++
		for _, option := range options {
			if s.better(ctx, option, set) {
				set = option
				unchanged = 1
			}
		}
		if unchanged == 1 {
			if filled := s.prune(ctx, s.greedy(ctx, set)); s.better(ctx, filled, set) {
				set = filled
				unchanged = 0
			}
		}
	}
	return set
}

// exhaustiveWork bounds the sets to try times the network's components, at a few seconds.
const exhaustiveWork = 500_000

// exhaust tries every set that could beat the best so far, if there are few enough, and reports whether it did.
func (s *search) exhaust(ctx context.Context, best []int) (_ []int, complete bool) {
	problem, err := s.Build(nil)
	if err != nil || s.inexact {
		return best, false
	}
	budget := s.Budget
	if s.meets(s.fails(ctx, best)) {
		budget = s.cost(best)
	}
	most := exhaustiveWork / (problem.Components() + 10)
	visits := 0
	var sets [][]int
	var extend func(set []int, from int) bool
	extend = func(set []int, from int) bool {
		// More never hurts, so without a goal only the sets that leave no room matter.
		if s.Goal > 0 || !s.affordsMore(set, budget) {
			sets = append(sets, set)
		}
		for c := from; c < len(s.Candidates); c++ {
			if !s.fits(set, c, budget) {
				continue
			}
			visits++
			if len(sets) > most || visits > 4*most || len(set) == mostAdditions || !extend(with(set, c), c) {
				return false
			}
		}
		return true
	}
	if !extend(nil, 0) {
		return best, false
	}
	s.eachFails(ctx, sets)
	for _, set := range sets {
		if s.better(ctx, set, best) {
			best = set
		}
	}
	return best, ctx.Err() == nil
}
