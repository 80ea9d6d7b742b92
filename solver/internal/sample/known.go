package sample

import (
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/separation"
)

// known is a fixed list of events that make the network fail.
type known struct {
	events []separation.Event
	// upTo gives the running sum of their bounds, and total the last of those.
	upTo  []float64
	total float64
	// work is about how many components take as long to test as they all do.
	work int
}

func newKnown(events []separation.Event) *known {
	k := &known{}
	for _, e := range events {
		if e.Bound > 0 {
			k.events = append(k.events, e)
			k.total += e.Bound
			k.upTo = append(k.upTo, k.total)
			k.work += e.Work()
		}
	}
	return k
}

// covering gives those of the lanes of the worker's state in which any known event happens.
func (k *known) covering(w *worker, lanes uint64) (covered uint64) {
	w.lanes.Changed()
	for i := 0; i < len(k.events) && covered != lanes; i++ {
		covered |= w.lanes.Happens(&k.events[i], lanes&^covered)
	}
	return covered
}

// sampleKnown is one batch of Karp and Luby's estimator. In each lane it picks an event by its bound, makes it happen,
// and scores one over the number of known events that then do.
func (f *Failures) sampleKnown(worker int, random *Random) (o outcome) {
	// Drawing a lane's event takes as long as this many components.
	const drawing = 64 * 10
	w := f.workers(worker)
	k := f.known
	for range wordsFor(f.Net.Components() + k.work + drawing) {
		w.draw(random, w.state)
		scores, scored := k.force(w, random)
		var counts [64]float64
		for i := range k.events {
			for lanes := w.lanes.Happens(&k.events[i], scored); lanes != 0; lanes &= lanes - 1 {
				counts[bits.TrailingZeros64(lanes)]++
			}
		}
		// A lane is examined with the chance of its score, so that those examined are drawn as failures really are.
		var typical uint64
		for lane, score := range scores {
			score /= max(counts[lane], 1)
			o.values.add(score, 1)
			if f.examining && random.Float64() < score {
				typical |= 1 << lane
			}
		}
		f.examine(w, typical, 1, &o)
	}
	return o
}

// force draws an event into each lane of the worker's state. It gives their scores, and the lanes that scored.
func (k *known) force(w *worker, random *Random) (scores [64]float64, scored uint64) {
	var chosen [64]*separation.Event
	for lane := range chosen {
		i, _ := slices.BinarySearch(k.upTo, random.Float64()*k.total)
		chosen[lane] = &k.events[i]
		w.lanes.Draw(chosen[lane], lane, random.Rand)
	}
	w.lanes.Changed()
	scored = network.AllLanes
	for lane, e := range chosen {
		scores[lane] = w.lanes.Score(e, lane)
		if scores[lane] == 0 {
			scored &^= 1 << lane
		}
	}
	return scores, scored
}
