package improve

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/schedule"
)

const (
	// shortlist is how many of the best-scored candidates are solved in full, and shortestList how many where
	// solves are slow or inexact.
	shortlist, shortestList = 10, 2
	// mostAdditions ends the chase of a goal that is out of reach.
	mostAdditions = 100
)

// option is a set that a round of the search solves.
type option struct {
	set []int
	// expected is its gain by the sample of failures, or 0 where that cannot be relied on.
	expected float64
	// unsolved is set where the option is taken on the word of the sample, to save the time of solving it.
	unsolved bool
}

func setsOf(options []option) [][]int {
	sets := make([][]int, len(options))
	for i, o := range options {
		sets[i] = o.set
	}
	return sets
}

// round solves the most promising ways to add to a set, and gives them, the most promising first.
func (s *search) round(ctx context.Context, set []int) []option {
	fitting := s.fitting(set, 0, s.Budget)
	if len(fitting) == 0 || ctx.Err() != nil {
		return nil
	}
	problem, err := s.Build(set)
	if err != nil {
		return nil
	}
	var found *findings
	for _, share := range []schedule.Share{schedule.ImprovingScores, schedule.ImprovingRetry} {
		if found == nil || found.hurried {
			scoring, cancel := share.Of(ctx)
			found = examine(scoring, problem, s.Candidates, fitting, s.Options)
			cancel()
		}
	}
	ranked := s.byValue(fitting, found.gains)
	within := s.roundTime(ctx, set, ranked)
	width := min(max(s.affordableSolves(within), shortestList), shortlist)
	var options []option
	for _, c := range shortlisted(ranked, found.gains, width) {
		o := option{set: with(set, c)}
		// The sample knows nothing of correlations, by which a twin may fail just when its original does.
		if found.gains[c] > leastShare*found.fails && (!s.correlated || s.Candidates[c].Twin == "") {
			o.expected = found.gains[c]
		}
		options = append(options, o)
	}
	if len(options) > 0 && options[0].expected > 0 && !s.worthSolving(within) {
		options[0].unsolved = true
		return options[:1]
	}
	if width == shortlist || len(options) == 0 || options[0].expected == 0 {
		for _, joint := range found.jointly(ctx, s.Budget-s.cost(set)) {
			if grown := with(set, joint...); s.cost(grown) <= s.Budget*(1+rounding) {
				options = append(options, option{set: grown})
			}
		}
	}
	s.solveAll(ctx, setsOf(options), within)
	if len(options) > 0 && s.result(options[0].set) == nil {
		s.solveAll(ctx, setsOf(options[:1]), schedule.ImprovingRetry.Duration(ctx))
	}
	s.hurried = s.hurried || found.hurried || len(options) > 0 && s.result(options[0].set) == nil
	return options
}

// worthSolving reports whether the solves of a round are likely to tell more than its sample of failures does. Only
// a solve can show that a goal is met.
func (s *search) worthSolving(within time.Duration) bool {
	quick := s.affordableSolves(within) >= 2*shortestList
	return s.Goal > 0 || quick || within >= schedule.ImprovingLeastRound && !isRough(s.result(nil))
}

// leastShare is the share of the failures that a candidate must mend, to be taken on the word of the sample alone.
const leastShare = 0.002

// perCost divides by a cost, which may be 0.
func perCost(gain, cost float64) float64 { return gain / max(cost, 1e-100) }

// byValue lists the candidates that gain anything, the best value for money first.
func (s *search) byValue(candidates []int, gains []float64) []int {
	useful := slices.DeleteFunc(slices.Clone(candidates), func(c int) bool { return gains[c] == 0 })
	value := func(c int) float64 { return perCost(gains[c], s.Candidates[c].Cost) }
	slices.SortFunc(useful, func(a, b int) int {
		if order := cmp.Compare(value(b), value(a)); order != 0 {
			return order
		}
		return cmp.Or(s.terminalEnds(b)-s.terminalEnds(a), a-b)
	})
	// Neighbouring sites often mend just the same failures, and would crowd out the others.
	return slices.CompactFunc(useful, func(a, b int) bool {
		return s.Candidates[a].Site != nil && s.Candidates[b].Site != nil && gains[a] == gains[b]
	})
}

// terminalEnds counts a link's ends that are terminals. Of two links that mend the same sampled failures, the one
// with more of those is the likelier to mend others too.
func (s *search) terminalEnds(c int) (count int) {
	for _, end := range []string{s.Candidates[c].Link.From, s.Candidates[c].Link.To} {
		if s.isTerminal[end] {
			count++
		}
	}
	return count
}

// shortlisted gives the first few of the ranked candidates. It adds the one with the largest gain, which may be poor
// value and still the best use of what is left.
func shortlisted(ranked []int, gains []float64, width int) []int {
	listed := slices.Clone(ranked[:min(len(ranked), width)])
	if len(ranked) > width {
		largest := slices.MaxFunc(ranked, func(a, b int) int { return cmp.Compare(gains[a], gains[b]) })
		if !slices.Contains(listed, largest) {
			listed = append(listed, largest)
		}
	}
	return listed
}

// roundTime shares the time among the rounds that the budget is likely to pay for.
func (s *search) roundTime(ctx context.Context, set, ranked []int) time.Duration {
	const roundsToAGoal = 16
	rounds := float64(roundsToAGoal)
	if !math.IsInf(s.Budget, 1) && len(ranked) > 0 {
		rounds = min(perCost(s.Budget-s.cost(set), s.Candidates[ranked[0]].Cost), mostAdditions/4)
	}
	return min(schedule.ImprovingRound, schedule.Share(1/(rounds+2))).Duration(ctx)
}

// greedy adds the best value for money until the budget is spent or the goal met. It gives the set that it ends
// with, unless it saw a better one on the way.
func (s *search) greedy(ctx context.Context, set []int) []int {
	var seen [][]int
	for len(set) < mostAdditions && !s.meets(set) {
		options := s.round(ctx, set)
		seen = append(seen, setsOf(options)...)
		next := s.bestValue(set, options)
		if next == nil {
			break
		}
		for _, c := range next {
			if !slices.Contains(set, c) {
				s.takenAt[c] = len(next)
			}
		}
		set = next
	}
	return s.bestOf(set, seen)
}

// bestValue picks the option that gains most for its cost, or gives nil if none is worthwhile. An option displaces
// an earlier one only where the intervals show that it is better. Where they cannot tell whether it gains at all, the
// failures that it was seen to mend speak for it.
func (s *search) bestValue(set []int, options []option) (best []int) {
	now := s.result(set)
	mostValue := 0.0
	for _, o := range options {
		if o.unsolved {
			return o.set
		}
		then := s.result(o.set)
		if then == nil {
			continue
		}
		least, most := Gain(now, then)
		cost := s.cost(o.set) - s.cost(set)
		worthwhile := s.worthwhile(set, max(least, min(o.expected, most)))
		if worthwhile && (best == nil || perCost(least, cost) > mostValue) {
			best = o.set
			mostValue = perCost(most, cost)
		}
	}
	return best
}

// worthwhile reports whether there is a gain, and it is not hopelessly short of the goal.
func (s *search) worthwhile(set []int, gain float64) bool {
	const leastProgress = 1e-4
	if s.Goal == 0 {
		return gain > 0
	}
	fails := s.result(set).Unreliability.Low
	return gain > 0 && (fails > 0.5 || gain > leastProgress*(fails-(1-s.Goal)))
}

// swap takes out one addition at a time and looks for a better use of its cost, until none is found. Where
// the intervals are too wide to show one, it leaves the time for narrowing them.
func (s *search) swap(ctx context.Context, set []int) []int {
	if isRough(s.result(set)) {
		return set
	}
	for at, unchanged := 0, 0; unchanged < len(set) && ctx.Err() == nil; at++ {
		unchanged++
		rest := without(set, at%len(set))
		options := s.round(ctx, rest)
		swapped := s.bestOf(set, setsOf(options))
		if slices.Equal(swapped, set) {
			continue
		}
		set = s.prune(ctx, s.greedy(ctx, swapped))
		unchanged = 0
	}
	return set
}

// prune drops the additions that are shown not to be needed. Short of a goal, only exact results can show that.
func (s *search) prune(ctx context.Context, set []int) []int {
	for at := len(set) - 1; at >= 0 && (s.meets(set) || isExact(s.result(set))); at-- {
		fewer := without(set, at)
		s.solveAll(ctx, [][]int{fewer}, schedule.ImprovingRound.Duration(ctx)/time.Duration(at+1))
		if gain, _ := Gain(s.result(set), s.result(fewer)); s.better(fewer, set) || gain == 0 {
			set = fewer
		}
	}
	return set
}
