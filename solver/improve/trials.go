package improve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
)

// result gives the best result so far of a set, or nil.
func (s *search) result(set []int) *solver.Result {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.solved[fmt.Sprint(set)]
}

func isExact(r *solver.Result) bool { return r != nil && r.Unreliability.Method == solver.Exact }

// solve solves a set, as one of some solves that share the cores and the memory. It keeps the narrower of the new
// result and any earlier one.
func (s *search) solve(ctx context.Context, set []int, limit time.Duration, sharing int) error {
	if err := model.Stopped(ctx); err != nil {
		return err
	}
	const solvingMemory = 0.6 // the rest is for the candidates, and the copies of the problem
	began := time.Now()
	var result, partial *solver.Result
	problem, err := s.Build(set)
	if err == nil {
		result, err = solver.Solve(ctx, problem, solver.Options{
			Method: s.Options.Method, Seed: s.Options.Seed, Threads: s.Options.Threads / sharing,
			TimeLimit:   max(limit-time.Since(began), time.Millisecond),
			MemoryLimit: int64(solvingMemory * float64(s.Options.MemoryLimit) / float64(sharing)),
			Partial:     func(r *solver.Result) { partial = r },
		})
	}
	if errors.Is(err, context.Canceled) {
		result = partial
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.precise = isExact(result)
	s.inexact = s.inexact || !s.precise
	s.pace = max(time.Since(began), s.pace/2)
	key := fmt.Sprint(set)
	if old := s.solved[key]; result != nil && (old == nil || doubt(result) <= doubt(old)) {
		s.solved[key] = result
	}
	return err
}

// doubt is the width of a result's interval, on the side that keeps its digits.
func doubt(r *solver.Result) float64 {
	if r.Unreliability.Low > 0.5 {
		return r.Reliability.Width()
	}
	return r.Unreliability.Width()
}

// isRough reports whether a result is missing, or too uncertain to tell good plans apart by.
func isRough(r *solver.Result) bool {
	const widest = 0.1
	return r == nil || doubt(r) > widest*min(r.Reliability.High, r.Unreliability.High)
}

// workers is how many solves may run at once.
func (s *search) workers() int {
	const bytesAComponent = 8000 // several times what a solve needs, beyond what it counts
	return max(min(s.Options.Threads, int(s.Options.MemoryLimit/int64(bytesAComponent*(s.components+1)))), 1)
}

// solveAll solves those of some sets that have no result, within a time for them all.
func (s *search) solveAll(ctx context.Context, sets [][]int, within time.Duration) {
	var unsolved [][]int
	for _, set := range sets {
		if s.result(set) == nil {
			unsolved = append(unsolved, set)
		}
	}
	end := time.Now().Add(within)
	workers := min(s.workers(), len(unsolved))
	model.Parallel(workers, len(unsolved), func(_, i int) {
		turnsLeft := (len(unsolved) - i + workers - 1) / workers
		if left := time.Until(end); left > 0 {
			_ = s.solve(ctx, unsolved[i], left/time.Duration(turnsLeft), workers) // one with no result is passed over
		}
	})
}

// affordableSolves is about how many exact solves fit in a time. It is 0 where solves are not exact.
func (s *search) affordableSolves(within time.Duration) int {
	if !s.precise {
		return 0
	}
	const margin = 2
	return int(min(float64(s.workers())*float64(within)/float64(margin*s.pace+1), math.MaxInt32))
}

// Gain gives the least and the most that the unreliability falls from one result to another, as far as their
// intervals show. A difference that is only rounding counts as none. A missing result shows nothing.
func Gain(before, after *solver.Result) (least, most float64) {
	if before == nil || after == nil {
		return math.Inf(-1), math.Inf(1)
	}
	larger, smaller := before.Unreliability, after.Unreliability
	if larger.Low > 0.5 && smaller.Low > 0.5 { // where the reliabilities have more digits
		larger, smaller = after.Reliability, before.Reliability
	}
	return difference(larger.Low, smaller.High), difference(larger.High, smaller.Low)
}

func difference(a, b float64) float64 {
	if math.Abs(a-b) <= rounding*max(a, b) {
		return 0
	}
	return a - b
}

// meets reports whether there is a goal, and a set's whole interval meets it.
func (s *search) meets(set []int) bool {
	r := s.result(set)
	if r == nil || s.Goal == 0 {
		return false
	}
	if s.Goal < 0.5 {
		return r.Reliability.Low > 0 && r.Reliability.Low >= s.Goal*(1-rounding)
	}
	return r.Unreliability.High <= (1-s.Goal)+1e-15*s.Goal
}

// better reports whether the results so far show that set a is a better answer than set b.
func (s *search) better(a, b []int) bool {
	gain, _ := Gain(s.result(b), s.result(a))
	saving := difference(s.cost(b), s.cost(a))
	switch meets := s.meets(a); {
	case meets != s.meets(b):
		return meets
	case meets:
		return saving > 0 || saving == 0 && gain > 0
	default:
		return gain > 0 || gain == 0 && saving > 0
	}
}

// bestOf gives the best of a set and some others.
func (s *search) bestOf(best []int, others [][]int) []int {
	for _, set := range others {
		if s.better(set, best) {
			best = set
		}
	}
	return best
}
