// Package sample estimates measures by Monte Carlo, 64 states at a time, with 99%
// intervals. Every batch has its own stream of random numbers, so a given seed and
// number of batches give the same result on any number of threads.
package sample

import (
	"context"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Subject is a network and the distribution of its states.
type Subject struct {
	Net     *network.Network
	Chances []model.Chance
	// NewDraw, if not nil, gives one thread's way to draw dependent components.
	NewDraw func() Draw
	// DrawCost is how many independent components take as long to draw as what that adds.
	DrawCost int
}

// Draw fills in 64 random states: bit i of a component's word says whether it is up in state i.
type Draw func(random *Random, up []uint64)

// work is how many components take as long as one draw and test of 64 states.
func (s Subject) work() int { return s.Net.Components() + s.DrawCost }

func (s Subject) newDraw() Draw {
	if s.NewDraw != nil {
		return s.NewDraw()
	}
	return Independent(s.Chances)
}

// The lanes of Subject.extremes: all that can fail has, and all that can work does.
const worst, best = 1, 2

// extremes gives the two states between which every possible one lies.
func (s Subject) extremes() []uint64 {
	state := s.Net.AllUp()
	for c, chance := range s.Chances {
		if chance.Up == 0 {
			state[c] = 0
		} else if chance.Down > 0 {
			state[c] = best
		}
	}
	return state
}

// Runner runs numbered batches on all threads.
type Runner struct {
	Threads int
	Seed    uint64
	started uint64
}

// batchComponents makes a batch take about a millisecond.
const batchComponents = 20_000

// wordsFor gives how many states of 64 lanes a batch should hold.
func wordsFor(components int) int { return min(1+batchComponents/(components+1), 64) }

// run calls batch count times, or until ctx ends, and gives the results in order.
// batch gets its thread's number and its own stream.
func run[T any](ctx context.Context, r *Runner, count int, batch func(worker int, random *Random) T) []T {
	results := make([]T, count)
	ran := make([]bool, count)
	randoms := make([]*Random, r.Threads)
	model.Parallel(r.Threads, count, func(worker, i int) {
		if ctx.Err() != nil {
			return
		}
		if randoms[worker] == nil {
			randoms[worker] = newRandom()
		}
		number := r.started + uint64(i)
		randoms[worker].bits = wyrand(model.Scramble(model.Scramble(r.Seed) + number))
		results[i] = batch(worker, randoms[worker])
		ran[i] = true
	})
	r.started += uint64(count)
	return network.Pick(results, network.Flagged(ran))
}

// perThread makes a value for each thread when it first asks.
func perThread[T any](r *Runner, create func() *T) func(worker int) *T {
	values := make([]*T, r.Threads)
	return func(worker int) *T {
		if values[worker] == nil {
			values[worker] = create()
		}
		return values[worker]
	}
}

// rounds doubles the batches of each round, up to a size that still lets progress be seen.
type rounds struct{ batches, total int }

func (r *rounds) next() int {
	const first, most = 8, 64
	r.batches = min(max(2*r.batches, first), most)
	r.total += r.batches
	return r.batches
}
