package sweep

import (
	"context"
	"maps"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Distribution is the probability of each delay, as far as a sweep found it.
type Distribution struct {
	Bins []model.Bin // in rising order
	// Dropped is an upper bound on the mass that was pruned, whose delay is unknown. A bin
	// that was clipped from a state counts again if the whole state is dropped later.
	Dropped float64
}

// Distribute gives the distribution of the delay, for a problem whose states hold
// delays less an offset. Each state carries a histogram of its offset, so states that
// differ only in that merge. The cost is that of Run, times the bins of a state.
func Distribute(ctx context.Context, spec *Spec, chances []model.Chance, options Options) (Distribution, error) {
	c := newCursor(spec, options.Threads)
	meter := newMeter(spec, options)
	c.shifts = []int64{}
	h := histograms{
		pruner:  pruner{Pruning: options.Pruning},
		of:      [][]model.Bin{{{Mass: 1}}},
		mixers:  make([]mixer, c.threads),
		arrived: map[int64]float64{},
	}
	mass := rootMass()
	var next []float64
	var links []uint32
	for level, variable := range spec.Variables {
		if c.need()+h.need() > options.Memory {
			return Distribution{}, model.ErrMemoryLimit
		}
		links = resize(links, 2*c.size)
		if err := c.advance(ctx, links); err != nil {
			return Distribution{}, err
		}
		chance := chanceOf(variable, chances)
		next = resize(next, decided+c.size)
		flow(links, chance, mass, next)
		mass, next = next, mass
		h.Eager = h.Eager || h.isLong(c.size, len(spec.Variables)-level)
		keep := h.choose(mass[decided:])
		h.carry(links, c.shifts, chance, c.size, keep)
		if keep != nil {
			c.filter(keep)
			mass = mass[:decided+len(compact(mass[decided:], keep))]
			h.of = h.of[:len(compact(h.of, keep))]
		}
		if h.Most > 0 && h.bins > binsPerState*h.Most {
			h.thin(binsPerState*h.Most, mass[decided:])
		}
		if err := meter.passed(ctx, level, c); err != nil {
			return Distribution{}, err
		}
	}
	found := Distribution{Dropped: h.dropped}
	for _, at := range slices.Sorted(maps.Keys(h.arrived)) {
		if h.arrived[at] > 0 {
			found.Bins = append(found.Bins, model.Bin{At: at, Mass: h.arrived[at]})
		}
	}
	return found, nil
}

// binsPerState is how many bins a pruned sweep keeps for each state that it may keep.
const binsPerState = 32

// histograms holds the histogram of each state of the current level.
type histograms struct {
	pruner
	of, spare [][]model.Bin // by state
	// bins counts those of the current level, and work that of the whole sweep so far.
	bins, work int
	// arrived is the mass of the states that work, by delay.
	arrived map[int64]float64
	mixers  []mixer // by thread
	// parents[first[s]:first[s+1]] are the links into state s of the new level.
	first, parents []uint32
}

// A sweep is long once a level has many states, or the work that it has done and
// still faces comes to about a second. Work is counted in bins, of which a state costs many.
const (
	manyStates = 20_000
	longWork   = 150_000_000
	stateWork  = 100
)

// isLong counts one more level's work, and reports whether the sweep is long.
func (h *histograms) isLong(states, levelsLeft int) bool {
	work := stateWork*states + h.bins
	h.work += work
	return states > manyStates || h.work+work*levelsLeft > longWork
}

// need is the most that the histograms will hold during the next step.
func (h *histograms) need() int64 {
	const binBytes, stateBytes, mapEntryBytes = 16, 160, 40
	return int64(5*binBytes*h.bins + stateBytes*len(h.of) + mapEntryBytes*len(h.arrived))
}

// carry builds the histograms of the new level's states from their parents'. It
// skips the states that keep, if not nil, does not flag.
func (h *histograms) carry(links []uint32, shifts []int64, chance model.Chance, size int, keep []bool) {
	h.invert(links, decided+size)
	weights := [2]float64{chance.Down, chance.Up}
	mix := func(m *mixer, state int) []model.Bin {
		m.terms = m.terms[:0]
		for _, link := range h.parents[h.first[state]:h.first[state+1]] {
			if bins := h.of[link/2]; weights[link&1] > 0 && len(bins) > 0 {
				m.terms = append(m.terms, term{bins, shifts[link], weights[link&1]})
			}
		}
		return m.mix()
	}
	for i := range h.mixers {
		m := &h.mixers[i]
		m.store, m.older = m.older[:0], m.store
		m.used = 0
	}
	for _, bin := range mix(&h.mixers[0], worksID) {
		h.arrived[bin.At] += bin.Mass
	}
	next := resize(h.spare, size)
	const mostJobs = 64
	var clipped [mostJobs]float64
	jobs := min(1+(h.bins+8*size)/8192, mostJobs)
	tail := h.allowance() / float64(4*size+1)
	model.Parallel(len(h.mixers), jobs, func(worker, job int) {
		var lost float64
		for s := job * size / jobs; s < (job+1)*size/jobs; s++ {
			next[s] = nil
			if keep == nil || keep[s] {
				next[s] = clip(mix(&h.mixers[worker], decided+s), tail, &lost)
			}
		}
		clipped[job] = lost
	})
	for _, lost := range clipped {
		h.dropped += lost
	}
	clear(h.of)
	h.of, h.spare = next, h.of
	h.bins = 0
	for i := range h.mixers {
		h.bins += h.mixers[i].used
	}
}

// clip cuts off the bins lighter than least at both ends, and adds their mass to lost.
func clip(bins []model.Bin, least float64, lost *float64) []model.Bin {
	for ; len(bins) > 0 && bins[0].Mass < least; bins = bins[1:] {
		*lost += bins[0].Mass
	}
	for ; len(bins) > 0 && bins[len(bins)-1].Mass < least; bins = bins[:len(bins)-1] {
		*lost += bins[len(bins)-1].Mass
	}
	return bins
}

// invert fills first and parents from links, by a counting sort.
func (h *histograms) invert(links []uint32, states int) {
	h.first, h.parents = resize(h.first, states+2), resize(h.parents, len(links))
	clear(h.first)
	for _, child := range links {
		h.first[child+2]++
	}
	for s := 2; s < len(h.first); s++ {
		h.first[s] += h.first[s-1]
	}
	for link, child := range links {
		h.parents[h.first[child+1]] = uint32(link)
		h.first[child+1]++
	}
}

// thin drops the lightest bins. Delays with many decimal places can give few
// states with very many offsets each.
func (h *histograms) thin(most int, stateMass []float64) {
	masses := make([]float64, 0, h.bins)
	for _, bins := range h.of {
		for _, bin := range bins {
			masses = append(masses, bin.Mass)
		}
	}
	cutter := pruner{Pruning: Pruning{Most: most}}
	keep := cutter.choose(masses)
	if keep == nil {
		return
	}
	for s, bins := range h.of {
		h.of[s] = compact(bins, keep[:len(bins)])
		keep = keep[len(bins):]
		stateMass[s] = 0
		for _, bin := range h.of[s] {
			stateMass[s] += bin.Mass
		}
	}
	h.dropped += cutter.dropped
	h.bins = most
}
