// Package bounds is the path splitting of Dotson and Gobien (1979). It needs no
// narrow frontier, so it suits wide, irregular networks whose terminals are close.
package bounds

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
)

// Splitter holds bounds that tighten with each call of Step.
//
// It takes the likeliest paths that make the network work. Either all their
// components are up, or there is a first one down, which gives a subproblem for
// each. Every split costs one search for shortest paths.
//
// The heaviest subproblems are split first, until there are as many as memory allows.
// Those become the seeds. From then on each seed is searched depth first, down to an
// ever lower threshold of probability, so memory no longer grows.
type Splitter struct {
	workers []*worker
	most    int // seeds

	found     model.Chance            // the mass that was decided before there were seeds
	queue     model.Queue[subproblem] // ranked by negated mass
	seeds     []seed
	threshold float64
	next      int // the first seed that has not been searched to the threshold
}

// subproblem is a change to its parent: path[:first] is up and path[first] is down. The root has no split.
type subproblem struct {
	*split
	first int
}

// split is a subproblem and the undecided components of its likeliest paths.
type split struct {
	parent subproblem
	path   []int
}

// seed is a subproblem, its probability, and the outcome of its deepest search.
type seed struct {
	subproblem
	mass float64
	tally
}

// tally divides some probability into what is known to work or fail, and the gap that is undecided.
type tally struct {
	found model.Chance
	gap   float64
}

// NewSplitter merges n's series and parallel edges, and starts with no bounds at all.
func NewSplitter(n *network.Network, chances []model.Chance, budget model.Budget) *Splitter {
	reduction, part := reduce.Merge(n)
	const mostSeeds, seedBytes = 50_000, 200
	s := &Splitter{most: int(min(mostSeeds, budget.Memory/seedBytes))}
	for range budget.Threads {
		s.workers = append(s.workers, newWorker(part.Net, part.Chances(reduction.Wires(chances))))
	}
	s.queue.Add(-1, subproblem{})
	return s
}

// Odds gives the bounds so far.
func (s *Splitter) Odds() model.Odds {
	found := s.found
	gap := 0.0
	for rank := range s.queue.Ranks() {
		gap -= rank
	}
	for _, seed := range s.seeds {
		found.Up += seed.found.Up
		found.Down += seed.found.Down
		gap += seed.gap
	}
	return model.BoundedOdds(found, gap)
}

// Step works until pause is done, and reports whether there is more to do. It
// finishes the subproblems that it has begun by then, unless ctx ends too.
func (s *Splitter) Step(ctx, pause context.Context) bool {
	for s.queue.Len() > 0 && s.queue.Len() < s.most && pause.Err() == nil {
		s.splitHeaviest()
	}
	if s.queue.Len() >= s.most {
		s.makeSeeds()
	}
	for more := len(s.seeds) > 0; more && pause.Err() == nil; {
		more = s.deepen(ctx)
	}
	return s.queue.Len() > 0 || s.seedsHaveGap()
}

// splitHeaviest replaces the heaviest subproblem in the queue by its children.
func (s *Splitter) splitHeaviest() {
	w := s.workers[0]
	rank, sub := s.queue.Take()
	w.enter(sub)
	var t tally
	children := &split{parent: sub}
	enqueue := func(first int, mass float64) { s.queue.Add(-mass, subproblem{children, first}) }
	children.path = w.split(-rank, &t, enqueue)
	s.found.Up += t.found.Up
	s.found.Down += t.found.Down
}

// makeSeeds empties the queue into the seeds.
func (s *Splitter) makeSeeds() {
	s.threshold = -s.queue.Least() / deepening
	for s.queue.Len() > 0 {
		rank, sub := s.queue.Take()
		s.seeds = append(s.seeds, seed{sub, -rank, tally{gap: -rank}})
	}
}

func (s *Splitter) seedsHaveGap() bool {
	return slices.ContainsFunc(s.seeds, func(seed seed) bool { return seed.gap > 0 })
}

// deepening is how much lower each round's threshold is. Most of a round's work is then new.
const deepening = 16

// deepen searches a few more seeds, and reports whether any has a gap left.
func (s *Splitter) deepen(ctx context.Context) bool {
	if s.next == len(s.seeds) {
		s.next = 0
		s.threshold /= deepening
		if !s.seedsHaveGap() {
			return false
		}
	}
	batch := s.seeds[s.next:min(s.next+8*len(s.workers), len(s.seeds))]
	s.next += len(batch)
	model.Parallel(len(s.workers), len(batch), func(worker, i int) {
		w := s.workers[worker]
		seed := &batch[i]
		if seed.gap > 0 && seed.mass > s.threshold {
			var t tally
			w.enter(seed.subproblem)
			w.search(ctx, seed.mass, s.threshold, &t)
			if t.gap < seed.gap {
				seed.tally = t
			}
		}
	})
	return true
}
