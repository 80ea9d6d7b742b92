// Package improve searches for the additions that make a network most reliable
// for their cost. It is the program's own.
package improve

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Candidate is something that could be added: a link, any number of times, or once the twin of a vertex.
type Candidate struct {
	// Link describes the link. It is unused where Twin names a vertex.
	Link solver.Edge
	Twin string
	Cost float64 // above 0
}

// Question is what a search is asked. A set of candidates is their places in the list, in rising order.
type Question struct {
	Candidates []Candidate
	// Build gives the problem with a set added. It must be safe for concurrent use.
	Build func(set []int) (*solver.Problem, error)
	// Budget may be infinite.
	Budget float64
	// Goal, if above 0, asks for the cheapest set with that reliability, not the most reliable one.
	Goal float64
	// Options holds the limits of the whole search.
	Options solver.Options
}

// Answer is the best set found.
type Answer struct {
	// Steps lists the additions, the most useful first.
	Steps  []Step
	Before *solver.Result
	// Optimal is set where every set that could be better was solved exactly.
	Optimal bool
	GoalMet bool
}

// Step is one addition, and the result with it and all before it.
type Step struct {
	Candidate int
	Result    *solver.Result
}

// search solves sets of candidates, each only once.
type search struct {
	Question
	// each is the limits of one solve.
	each solver.Options

	mutex   sync.Mutex
	solved  map[string]*solver.Result
	inexact bool // some solve failed, or was not exact
}

// Search gives the best set of candidates that it finds within the time limit. It
// takes greedy steps and then tries swaps, both guided by the gradient, so that only
// a few sets are solved at each step. Where there are few enough sets, it goes on to try them all.
func Search(ctx context.Context, q Question) (*Answer, error) {
	q.Options.Threads = cmp.Or(q.Options.Threads, runtime.GOMAXPROCS(0))
	limit := cmp.Or(q.Options.TimeLimit, solver.DefaultTimeLimit)
	s := &search{Question: q, solved: map[string]*solver.Result{}, each: solver.Options{
		Method: q.Options.Method, Seed: q.Options.Seed, Threads: 1, TimeLimit: limit / 60,
		MemoryLimit: cmp.Or(q.Options.MemoryLimit, solver.DefaultMemoryLimit) / int64(q.Options.Threads),
	}}
	before, err := s.solve(ctx, nil)
	if err != nil {
		return nil, err
	}
	searching, cancel := context.WithTimeout(ctx, time.Duration(float64(schedule.Improving)*float64(limit)))
	defer cancel()
	best := s.swap(searching, s.greedy(searching, nil))
	best, complete := s.exhaust(searching, best)
	answer := &Answer{Before: before, Optimal: complete && !s.inexact}
	best = s.prune(ctx, best)
	answer.Steps, err = s.rank(ctx, best)
	if err != nil {
		return nil, err
	}
	answer.GoalMet = s.meets(s.fails(ctx, best))
	return answer, ctx.Err()
}

func (s *search) solve(ctx context.Context, set []int) (*solver.Result, error) {
	key := fmt.Sprint(set)
	s.mutex.Lock()
	result := s.solved[key]
	s.mutex.Unlock()
	if result != nil {
		return result, nil
	}
	problem, err := s.Build(set)
	if err == nil {
		err = model.Stopped(ctx)
	}
	if err == nil {
		result, err = solver.Solve(ctx, problem, s.each)
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.solved[key] = result
	s.inexact = s.inexact || err != nil || result.Reliability.Method != solver.Exact
	return result, err
}

// fails gives a set's unreliability, or infinity if it cannot be had. Where there
// is a goal, it gives the worst value that the interval allows.
func (s *search) fails(ctx context.Context, set []int) float64 {
	switch result, err := s.solve(ctx, set); {
	case err != nil:
		return math.Inf(1)
	case s.Goal > 0:
		return result.Unreliability.High
	default:
		return result.Unreliability.Value
	}
}

// eachFails is fails for many sets, on all threads.
func (s *search) eachFails(ctx context.Context, sets [][]int) []float64 {
	all := make([]float64, len(sets))
	model.Parallel(s.Options.Threads, len(sets), func(_, i int) { all[i] = s.fails(ctx, sets[i]) })
	return all
}

// rounding is the relative difference below which two results are the same.
const rounding = 1e-12

// meets reports whether there is a goal, and an unreliability meets it.
func (s *search) meets(fails float64) bool { return s.Goal > 0 && fails <= (1-s.Goal)+1e-15*s.Goal }

func (s *search) cost(set []int) (total float64) {
	for _, c := range set {
		total += s.Candidates[c].Cost
	}
	return total
}

// fits reports whether a candidate may join a set, within a budget.
func (s *search) fits(set []int, c int, budget float64) bool {
	affordable := s.cost(set)+s.Candidates[c].Cost <= budget*(1+rounding)
	return affordable && (s.Candidates[c].Twin == "" || !slices.Contains(set, c))
}

func with(set []int, c int) []int {
	at, _ := slices.BinarySearch(set, c)
	return slices.Insert(slices.Clone(set), at, c)
}

func without(set []int, at int) []int { return slices.Delete(slices.Clone(set), at, at+1) }

// better reports whether set a is a better answer than set b.
func (s *search) better(ctx context.Context, a, b []int) bool {
	failsA, failsB := s.fails(ctx, a), s.fails(ctx, b)
	costA, costB := s.cost(a), s.cost(b)
	safer, cheaper := failsA < failsB*(1-rounding), costA < costB*(1-rounding)
	switch {
	case s.meets(failsA) != s.meets(failsB):
		return s.meets(failsA)
	case s.meets(failsA):
		return cheaper || safer && costA <= costB*(1+rounding)
	default:
		return safer || cheaper && failsA <= failsB*(1+rounding)
	}
}

// prune drops the additions that are not needed.
func (s *search) prune(ctx context.Context, set []int) []int {
	for at := len(set) - 1; at >= 0; at-- {
		if fewer := without(set, at); s.better(ctx, fewer, set) {
			set = fewer
		}
	}
	return set
}

// rankedSteps bounds the additions that are ranked, since each takes a solve of all the rest.
const rankedSteps = 8

// rank orders a set's additions, taking next the one that helps most.
func (s *search) rank(ctx context.Context, rest []int) (steps []Step, err error) {
	var taken []int
	for len(rest) > 0 && err == nil {
		options := make([][]int, len(rest))
		for i, c := range rest {
			options[i] = with(taken, c)
		}
		if len(steps) >= rankedSteps || s.inexact {
			options = options[:1]
		}
		fails := s.eachFails(ctx, options)
		next := slices.Index(fails, slices.Min(fails))
		step := Step{Candidate: rest[next]}
		taken = options[next]
		rest = without(rest, next)
		step.Result, err = s.solve(ctx, taken)
		steps = append(steps, step)
	}
	return steps, err
}
