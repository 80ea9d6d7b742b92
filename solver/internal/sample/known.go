package sample

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// knownCuts is a fixed list of cuts.
type knownCuts struct {
	cuts []cuts.Cut
	// upTo gives the running sum of their probabilities, and total the last of those.
	upTo  []float64
	total float64
}

const (
	maxKnown = 2000
	// A cut is worth knowing if it is within about 1e-5 of the likeliest.
	knownSpread = 11.5
	// searchEffort holds the search for cuts to a few tenths of a second.
	searchEffort = 60_000_000
	searchMemory = 8 << 20
	// Above commonFailure, plain sampling needs no help. Below rareFailure, it cannot see what the cuts miss.
	commonFailure, rareFailure = 0.1, 1e-4
)

// prepare draws a pilot sample on its first call. On its second it chooses, from that
// sample, the known cuts and whether to split. Dependent components are always sampled plainly.
func (f *Failures) prepare(ctx context.Context) {
	f.certain = f.certainty()
	if f.certain != nil || f.NewDraw != nil {
		f.prepared = true
		return
	}
	if f.offCuts.values.count == 0 {
		const pilotBatches = 32
		f.collect(&f.offCuts, run(ctx, &f.runner, pilotBatches, f.samplePlainly))
		f.prepared = f.offCuts.values.sum > commonFailure*f.offCuts.values.count
		return
	}
	pilot := Proportion(f.offCuts.values.sum, f.offCuts.values.count)
	search, cancel := schedule.CutsForSampling.Of(ctx)
	defer cancel()
	limits := cuts.Limits{
		Cuts: cmp.Or(f.MostCuts, maxKnown), Spread: knownSpread, Effort: searchEffort, Memory: searchMemory,
	}
	found, _ := cuts.Search(search, f.Net, f.Chances, limits)
	known := newKnownCuts(found, f.Chances)
	var levels []level
	if max(pilot.Low, known.total) < rareFailure {
		levels = f.plan(ctx)
		if levels == nil {
			return
		}
	}
	f.known = newKnownCuts(append(found, f.discover(search, levels)...), f.Chances)
	f.schedule = levels
	f.pilot = pilot
	f.offCuts = stratum{critical: make([]float64, len(f.offCuts.critical))}
	f.prepared = true
}

// certainty gives the answer for a network that works, or fails, in every possible state.
func (f *Failures) certainty() *model.Chance {
	const worst, best = 1, 2 // lanes: all that can fail has, and all that can work does
	state := f.Net.AllUp()
	for c, chance := range f.Chances {
		if chance.Up == 0 {
			state[c] = 0
		} else if chance.Down > 0 {
			state[c] = best
		}
	}
	switch works := f.workers(0).tester.Works(state); {
	case works&worst != 0:
		return &model.Chance{Up: 1}
	case works&best == 0:
		return &model.Chance{Down: 1}
	default:
		return nil
	}
}

// discover shrinks some sampled failures to cuts. That finds likely cuts even in
// the communication models where cuts.Search misses them.
func (f *Failures) discover(ctx context.Context, levels []level) []cuts.Cut {
	const batches, eachBatch = 32, 4
	return slices.Concat(run(ctx, &f.runner, batches, func(worker int, random *Random) (found []cuts.Cut) {
		w := f.workers(worker)
		shrinker := cuts.NewShrinker(f.Net, f.Chances)
		for try := 0; try < wordsFor(f.Net.Components()) && len(found) < eachBatch && ctx.Err() == nil; try++ {
			var failed uint64
			if levels == nil {
				w.draw(random, w.state)
				failed = ^w.tester.Works(w.state)
			} else if try < eachBatch && w.descend(ctx, random, levels) > 0 {
				failed = 1
			}
			if failed != 0 {
				found = append(found, shrinker.Shrink(downIn(w.state, bits.TrailingZeros64(failed))))
			}
		}
		return found
	})...)
}

func downIn(state []uint64, lane int) (down []int) {
	for c, lanes := range state {
		if lanes>>lane&1 == 0 {
			down = append(down, c)
		}
	}
	return down
}

// newKnownCuts keeps the distinct cuts that are within knownSpread of the likeliest.
func newKnownCuts(found []cuts.Cut, chances []model.Chance) *knownCuts {
	cuts.Sort(found)
	k := &knownCuts{}
	same := func(a, b cuts.Cut) bool { return slices.Equal(a.Components, b.Components) }
	for _, cut := range slices.CompactFunc(slices.Clone(found), same) {
		if probability := cut.Probability(chances); probability > 0 && cut.Cost <= found[0].Cost+knownSpread {
			k.total += probability
			k.cuts = append(k.cuts, cut)
			k.upTo = append(k.upTo, k.total)
		}
	}
	return k
}

// lanesDown gives those of the lanes in which a cut is down.
func lanesDown(cut cuts.Cut, state []uint64, lanes uint64) uint64 {
	for i := 0; i < len(cut.Components) && lanes != 0; i++ {
		lanes &^= state[cut.Components[i]]
	}
	return lanes
}

// covering gives those of the lanes in which any known cut is down.
func (k *knownCuts) covering(state []uint64, lanes uint64) (covered uint64) {
	for i := 0; i < len(k.cuts) && covered != lanes; i++ {
		covered |= lanesDown(k.cuts[i], state, lanes)
	}
	return covered
}

// sampleOnCuts is one batch of Karp and Luby's estimator. In each lane it picks a
// cut by its probability, forces it down, and scores one over the number of known
// cuts that are then down.
func (f *Failures) sampleOnCuts(worker int, random *Random) (o outcome) {
	w := f.workers(worker)
	k := f.known
	for range wordsFor(f.Net.Components() + len(k.cuts)) {
		w.draw(random, w.state)
		for lane := range 64 {
			i, _ := slices.BinarySearch(k.upTo, random.Float64()*k.total)
			for _, c := range k.cuts[i].Components {
				w.state[c] &^= 1 << lane
			}
		}
		var counts [64]float64
		for _, cut := range k.cuts {
			for lanes := lanesDown(cut, w.state, network.AllLanes); lanes != 0; lanes &= lanes - 1 {
				counts[bits.TrailingZeros64(lanes)]++
			}
		}
		// A state with count cuts down is drawn count times too often, so one in count is examined.
		var typical uint64
		for lane, count := range counts {
			o.values.add(1/count, 1)
			if f.examining && random.Float64()*count < 1 {
				typical |= 1 << lane
			}
		}
		f.examine(w, typical, 1, &o)
	}
	return o
}
