// Package improve searches for the additions that make a network most reliable
// for their cost. It is the program's own.
package improve

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Candidate is something that could be added: a link, the twin of a vertex, or a vertex at a new site.
type Candidate struct {
	// Link describes the link. It is unused where Twin names a vertex, or there is a Site.
	Link solver.Edge
	Twin string
	Site *Site
	Cost float64
	// Repeats lets the candidate be added any number of times. Its cost must then be above 0.
	Repeats bool
}

// Site is a new vertex. [Question.Build] must give it this id.
type Site struct {
	Vertex solver.Vertex
	// Links join it to the problem's vertices, and to other sites.
	Links []solver.Edge
	// Like, if not empty, names a terminal whose groups it joins. It is the same for all sites that have one.
	Like string
}

// Question is what a search is asked. A set of candidates is their places in the list, in rising order.
type Question struct {
	Candidates []Candidate
	// Together, if not nil, gives what two candidates cost beyond their own costs, for the links between them.
	Together func(a, b int) float64
	// Build gives the problem with a set added. It must be safe for concurrent use.
	Build func(set []int) (*solver.Problem, error)
	// Budget may be infinite.
	Budget float64
	// Goal, if above 0, asks for the cheapest set with that reliability, not the most reliable one.
	Goal float64
	// Options holds the limits of the whole search. The context's deadline holds too.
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
	// Interrupted is set where the context was cancelled, and OutOfTime where the time limit ended the search.
	Interrupted, OutOfTime bool
}

// Step is one addition, with what it adds to the cost, and the result with it and all before it.
type Step struct {
	Candidate int
	Cost      float64
	// Result is nil where there was no time for it. That is never so for the last step.
	Result *solver.Result
}

// search is the state of one call of Search.
type search struct {
	Question
	// components is the size of the problem with nothing added.
	components int
	correlated bool
	// isTerminal marks the sources and targets, by id.
	isTerminal map[string]bool
	// takenAt gives the size of the set that each candidate was last taken into.
	takenAt map[int]int
	// hurried is set once a round has had too little time to be of use.
	hurried bool

	mutex  sync.Mutex
	solved map[string]*solver.Result
	// inexact is set once some solve has failed, or was not exact.
	inexact bool
	// pace is about how long a solve has lately taken, and precise says whether the latest was exact.
	pace    time.Duration
	precise bool
}

// Search gives the best set of candidates that it finds within the time limit, or until ctx is cancelled. It takes
// greedy steps and then tries swaps, both guided by a sample of failures, so that only a few sets are solved at each
// step. Where there are few enough sets, it goes on to try them all.
func Search(ctx context.Context, q Question) (*Answer, error) {
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(q.Options.TimeLimit, solver.DefaultTimeLimit))
	defer cancel()
	s, err := newSearch(ctx, q)
	if err != nil {
		return nil, err
	}
	searching, stop := schedule.Improving.Of(ctx)
	defer stop()
	best := s.prune(searching, s.greedy(searching, nil))
	best = s.swap(searching, best)
	best, complete := s.exhaust(searching, best)
	best = s.prune(searching, best)
	answer := &Answer{Optimal: complete && !s.inexact}
	answer.OutOfTime = !answer.Optimal && (s.hurried || errors.Is(searching.Err(), context.DeadlineExceeded))
	answer.Steps, best = s.finish(ctx, best)
	answer.Interrupted = errors.Is(ctx.Err(), context.Canceled)
	answer.Before = s.result(nil)
	answer.GoalMet = s.meets(best)
	return answer, nil
}

// newSearch solves the problem as it is.
func newSearch(ctx context.Context, q Question) (*search, error) {
	q.Options.Threads = cmp.Or(q.Options.Threads, runtime.GOMAXPROCS(0))
	q.Options.MemoryLimit = cmp.Or(q.Options.MemoryLimit, solver.DefaultMemoryLimit)
	problem, err := q.Build(nil)
	if err != nil {
		return nil, err
	}
	s := &search{
		Question: q, components: problem.Components(), correlated: len(problem.Correlations) > 0,
		solved: map[string]*solver.Result{}, takenAt: map[int]int{}, isTerminal: map[string]bool{},
	}
	for _, g := range slices.Concat(problem.Sources, problem.Targets) {
		for _, id := range g.Members {
			s.isTerminal[id] = true
		}
	}
	err = s.solve(ctx, nil, schedule.ImprovingBaseline.Duration(ctx), 1)
	const uselessWidth = 0.5
	if errors.Is(err, solver.ErrTimeLimit) || err == nil && doubt(s.result(nil)) > uselessWidth {
		err = s.solve(ctx, nil, schedule.ImprovingRetry.Duration(ctx), 1)
	}
	if s.result(nil) == nil {
		return nil, err
	}
	return s, nil
}

// rounding is the relative difference below which two results, or two costs, are the same.
const rounding = 1e-12

func (s *search) cost(set []int) (total float64) {
	for i, c := range set {
		total += s.costAfter(set[:i], c)
	}
	return total
}

// costAfter is what a candidate adds to the cost of a set.
func (s *search) costAfter(set []int, c int) float64 {
	cost := s.Candidates[c].Cost
	for i := 0; i < len(set) && s.Together != nil; i++ {
		cost += s.Together(set[i], c)
	}
	return cost
}

// fitting lists the candidates, from a place on, that may join a set within a budget.
func (s *search) fitting(set []int, from int, budget float64) (candidates []int) {
	room := budget*(1+rounding) - s.cost(set)
	for c := from; c < len(s.Candidates); c++ {
		candidate := &s.Candidates[c]
		if candidate.Cost <= room && s.costAfter(set, c) <= room && (candidate.Repeats || !slices.Contains(set, c)) {
			candidates = append(candidates, c)
		}
	}
	return candidates
}

func with(set []int, added ...int) []int {
	return slices.Sorted(slices.Values(slices.Concat(set, added)))
}

func without(set []int, at int) []int { return slices.Delete(slices.Clone(set), at, at+1) }
