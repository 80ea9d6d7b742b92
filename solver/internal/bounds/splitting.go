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
// It takes the likeliest paths that make the network work. Either they are all
// up, or there is a first one down, which gives a subproblem for each. The
// heaviest subproblems are split first, until there are enough. From then on each
// is searched depth-first to an ever lower threshold, so memory no longer grows.
type Splitter struct {
	workers []*worker
	most    int

	found     model.Chance
	queue     model.Queue[subproblem]
	seeds     []seed
	threshold float64
	next      int // the first seed that has not been searched to the threshold
}

// subproblem is a change to its parent: path[:first] is up and path[first] is down. The root has no split.
type subproblem struct {
	*split
	first int
}

type split struct {
	parent subproblem
	path   []int
}

type seed struct {
	subproblem
	mass float64
	tally
}

// tally is what became of some mass.
type tally struct {
	found model.Chance
	gap   float64
}

// NewSplitter merges n's series and parallel edges, and starts with no bounds at all.
func NewSplitter(n *network.Network, chances []model.Chance, budget model.Budget) *Splitter {
	circuit, part := reduce.Merge(n)
	const mostSeeds, seedBytes = 50_000, 200
	s := &Splitter{most: int(min(mostSeeds, budget.Memory/seedBytes))}
	for range budget.Threads {
		s.workers = append(s.workers, newWorker(part.Net, part.Chances(circuit.Wires(chances))))
	}
	s.queue.Add(-1, subproblem{})
	return s
}

// Odds gives the bounds so far.
func (s *Splitter) Odds() model.Odds {
	found, gap := s.found, 0.0
	for rank := range s.queue.Ranks() {
		gap -= rank
	}
	for _, seed := range s.seeds {
		found.Up, found.Down, gap = found.Up+seed.found.Up, found.Down+seed.found.Down, gap+seed.gap
	}
	return model.BoundedOdds(found, gap)
}

// Step works until pause is done, and reports whether there is more to do. It
// finishes the subproblems that it has begun by then, unless ctx ends too.
func (s *Splitter) Step(ctx, pause context.Context) bool {
	for w := s.workers[0]; s.queue.Len() > 0 && s.queue.Len() < s.most && pause.Err() == nil; {
		rank, sub := s.queue.Take()
		w.enter(sub)
		var t tally
		children := &split{parent: sub}
		children.path = w.split(-rank, &t, func(first int, mass float64) { s.queue.Add(-mass, subproblem{children, first}) })
		s.found.Up, s.found.Down = s.found.Up+t.found.Up, s.found.Down+t.found.Down
	}
	if s.queue.Len() >= s.most {
		for s.threshold = -s.queue.Least() / deepening; s.queue.Len() > 0; {
			rank, sub := s.queue.Take()
			s.seeds = append(s.seeds, seed{sub, -rank, tally{gap: -rank}})
		}
	}
	for more := len(s.seeds) > 0; more && pause.Err() == nil; {
		more = s.deepen(ctx)
	}
	return s.queue.Len() > 0 || slices.ContainsFunc(s.seeds, func(seed seed) bool { return seed.gap > 0 })
}

// deepening is how much lower each round's threshold is. Most of a round's work is then new.
const deepening = 16

// deepen searches a few more seeds, and reports whether any has a gap left.
func (s *Splitter) deepen(ctx context.Context) bool {
	if s.next == len(s.seeds) {
		if s.next, s.threshold = 0, s.threshold/deepening; !slices.ContainsFunc(s.seeds, func(seed seed) bool { return seed.gap > 0 }) {
			return false
		}
	}
	batch := s.seeds[s.next:min(s.next+8*len(s.workers), len(s.seeds))]
	s.next += len(batch)
	model.Parallel(len(s.workers), len(batch), func(worker, i int) {
		if w, seed := s.workers[worker], &batch[i]; seed.gap > 0 && seed.mass > s.threshold {
			var t tally
			w.enter(seed.subproblem)
			if w.search(ctx, seed.mass, s.threshold, &t); t.gap < seed.gap {
				seed.tally = t
			}
		}
	})
	return true
}
