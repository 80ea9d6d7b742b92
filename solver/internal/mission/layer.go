package mission

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/bdd"
)

// layer is a set of states of one length, each with its probability.
type layer struct {
	width  int
	states []bdd.Ref
	masses []float64
	// slots is a hash table. The low half of a slot is a state's number plus 1, and the high half is its hash.
	slots []uint64
}

func (l *layer) size() int { return len(l.masses) }

func (l *layer) state(i int) []bdd.Ref { return l.states[i*l.width : (i+1)*l.width] }

func (l *layer) bytes() int64 { return int64(4*cap(l.states) + 8*cap(l.masses) + 8*len(l.slots)) }

func (l *layer) reset() {
	const fewestSlots = 64
	l.states = l.states[:0]
	l.masses = l.masses[:0]
	if l.slots == nil {
		l.slots = make([]uint64, fewestSlots)
	}
	clear(l.slots)
}

func (l *layer) add(state []bdd.Ref, mass float64) {
	var hash uint64
	for _, ref := range state {
		hash = (hash + uint64(ref)) * 0x9e3779b97f4a7c15
		hash ^= hash >> 29
	}
	hash >>= 32
	mask := uint64(len(l.slots) - 1)
	at := hash & mask
	for ; l.slots[at] != 0; at = (at + 1) & mask {
		if i := int(uint32(l.slots[at])) - 1; l.slots[at]>>32 == hash && slices.Equal(l.state(i), state) {
			l.masses[i] += mass
			return
		}
	}
	l.states = append(l.states, state...)
	l.masses = append(l.masses, mass)
	l.slots[at] = hash<<32 | uint64(l.size())
	if 2*l.size() > len(l.slots) {
		l.grow()
	}
}

func (l *layer) grow() {
	old := l.slots
	l.slots = make([]uint64, 2*len(old))
	mask := uint64(len(l.slots) - 1)
	for _, slot := range old {
		if slot == 0 {
			continue
		}
		at := slot >> 32 & mask
		for l.slots[at] != 0 {
			at = (at + 1) & mask
		}
		l.slots[at] = slot
	}
}

// prune zeroes all but the heaviest states, and gives the mass that it took. 0 keeps them all.
func (l *layer) prune(most int) (dropped float64) {
	if most == 0 || l.size() <= most {
		return 0
	}
	sorted := slices.Clone(l.masses)
	slices.Sort(sorted)
	for i, mass := range l.masses {
		if mass < sorted[len(sorted)-most] {
			dropped += mass
			l.masses[i] = 0
		}
	}
	return dropped
}
