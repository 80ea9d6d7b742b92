package mission

import "github.com/netrel/netrel/solver/internal/bdd"

// implications answers whether one monotone function implies another. It only reads the manager, so each thread can
// have its own.
type implications struct {
	manager *bdd.Manager
	// known holds a pair and, in its lowest bit, the answer. A later pair with the same hash takes its place.
	known  []uint64
	misses int
}

const fewestKnown, mostKnown = 1 << 8, 1 << 20

func newImplications(manager *bdd.Manager) *implications {
	return &implications{manager: manager, known: make([]uint64, fewestKnown)}
}

func (m *implications) slot(pair uint64) *uint64 {
	return &m.known[pair*0x9e3779b97f4a7c15>>40&uint64(len(m.known)-1)]
}

func (m *implications) holds(a, b bdd.Ref) bool {
	if a <= bdd.True || b <= bdd.True || a == b {
		return a == bdd.False || b == bdd.True || a == b
	}
	pair := uint64(a)<<32 | uint64(b)<<1
	if known := *m.slot(pair); known&^1 == pair {
		return known != pair
	}
	m.misses++
	if m.misses > len(m.known) && len(m.known) < mostKnown {
		m.known = make([]uint64, 4*len(m.known))
		m.misses = 0
	}
	level := min(m.manager.At(a).Level, m.manager.At(b).Level)
	aDown, aUp := m.manager.Branches(a, level)
	bDown, bUp := m.manager.Branches(b, level)
	holds := m.holds(aDown, bDown) && m.holds(aUp, bUp)
	*m.slot(pair) = pair
	if holds {
		*m.slot(pair) |= 1
	}
	return holds
}
