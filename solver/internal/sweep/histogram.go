package sweep

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Distribution is the probability of each delay, as far as a sweep found it.
type Distribution struct {
	Bins    []model.Bin // in rising order
	Dropped float64
}

// Distribute sweeps a problem whose states hold delays less an offset. Each
// state carries a histogram of its offset, so states that differ only in that merge.
func Distribute(ctx context.Context, spec *Spec, chances []model.Chance, options Options) (Distribution, error) {
	c, meter := newCursor(spec, options.Threads), newMeter(spec, options.Progress)
	c.shifts = []int64{}
	h := histograms{
		pruner: pruner{Pruning: options.Pruning}, of: [][]model.Bin{{{Mass: 1}}},
		mixers: make([]mixer, c.threads), arrived: map[int64]float64{},
	}
	mass, next := rootMass(), []float64(nil)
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
		keep := h.choose(mass[decided:])
		h.carry(links, c.shifts, chance, c.size, keep)
		if keep != nil {
			c.filter(keep)
			mass, h.of = mass[:decided+len(compact(mass[decided:], keep))], h.of[:len(compact(h.of, keep))]
		}
		if h.Most > 0 && h.bins > binsPerState*h.Most {
			h.thin(binsPerState*h.Most, mass[decided:])
		}
		if err := meter.passed(level); err != nil {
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

type histograms struct {
	pruner
	of, spare [][]model.Bin // by state
	bins      int
	arrived   map[int64]float64
	mixers    []mixer
	// parents[first[s]:first[s+1]] are the links into state s of the new level.
	first, parents []uint32
}

// need is the most that the histograms will hold during the next step.
func (h *histograms) need() int64 {
	const binBytes, stateBytes, mapEntryBytes = 16, 160, 40
	return int64(5*binBytes*h.bins + stateBytes*len(h.of) + mapEntryBytes*len(h.arrived))
}

// carry builds the histograms of the new level's states, but for those about to be dropped.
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
		m.store, m.older, m.used = m.older[:0], m.store, 0
	}
	for _, bin := range mix(&h.mixers[0], worksID) {
		h.arrived[bin.At] += bin.Mass
	}
	next := resize(h.spare, size)
	jobs := min(1+h.bins/8192, 64)
	model.Parallel(len(h.mixers), jobs, func(worker, job int) {
		for s := job * size / jobs; s < (job+1)*size/jobs; s++ {
			if next[s] = nil; keep == nil || keep[s] {
				next[s] = mix(&h.mixers[worker], decided+s)
			}
		}
	})
	clear(h.of)
	h.of, h.spare, h.bins = next, h.of, 0
	for i := range h.mixers {
		h.bins += h.mixers[i].used
	}
}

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
		h.of[s], keep, stateMass[s] = compact(bins, keep[:len(bins)]), keep[len(bins):], 0
		for _, bin := range h.of[s] {
			stateMass[s] += bin.Mass
		}
	}
	h.dropped, h.bins = h.dropped+cutter.dropped, most
}

// term is a histogram, shifted and scaled.
type term struct {
	bins   []model.Bin
	shift  int64
	weight float64
}

// mixer adds up terms. Its results live in store, which is reused two levels later.
type mixer struct {
	terms        []term
	store, older []model.Bin
	used         int
	dense        []float64
}

func (m *mixer) mix() []model.Bin {
	count, low, high := 0, int64(math.MaxInt64), int64(math.MinInt64)
	for _, t := range m.terms {
		count += len(t.bins)
		low, high = min(low, t.bins[0].At+t.shift), max(high, t.bins[len(t.bins)-1].At+t.shift)
	}
	if count == 0 {
		return nil
	}
	most := int(min(int64(count), high-low+1))
	useDense := len(m.terms) > 1 && high-low < int64(8*count)
	if !useDense {
		most = count
	}
	if len(m.store)+most >= cap(m.store) {
		m.store = make([]model.Bin, 0, max(2*cap(m.store), 2*most, 1024))
	}
	out := m.store[len(m.store):][:most+1]
	if useDense {
		out = m.mixDense(out, low, int(high-low+1))
	} else {
		out = m.mixSparse(out)
	}
	m.store, m.used = m.store[:len(m.store)+len(out)], m.used+len(out)
	return out
}

func (m *mixer) mixDense(out []model.Bin, low int64, span int) []model.Bin {
	m.dense = resize(m.dense, span)
	dense := m.dense
	clear(dense)
	for _, t := range m.terms {
		shift := t.shift - low
		for _, bin := range t.bins {
			dense[bin.At+shift] += bin.Mass * t.weight
		}
	}
	count := 0
	for i, mass := range dense {
		out[count] = model.Bin{At: low + int64(i), Mass: mass}
		count += int(-math.Float64bits(mass) >> 63) // 1 unless the bin is empty
	}
	return out[:count]
}

func (m *mixer) mixSparse(out []model.Bin) []model.Bin {
	out = out[:0]
	for _, t := range m.terms {
		for _, bin := range t.bins {
			out = append(out, model.Bin{At: bin.At + t.shift, Mass: bin.Mass * t.weight})
		}
	}
	if len(m.terms) == 1 {
		return out
	}
	slices.SortFunc(out, func(a, b model.Bin) int { return cmp.Compare(a.At, b.At) })
	last := 0
	for _, bin := range out[1:] {
		if bin.At == out[last].At {
			out[last].Mass += bin.Mass
		} else {
			last++
			out[last] = bin
		}
	}
	return out[:last+1]
}
