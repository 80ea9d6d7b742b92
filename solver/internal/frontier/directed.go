package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/sweep"
)

// directed is the state of a rooted network in which reaching is not mutual.
// Each slot has a lane of bits that says which slots reach it, or just the
// secured bit once an anchor does. A slot's own bit in its lane says that it is
// down. Ledger entries follow, for members that no anchor reaches yet; their
// holder is the set of slots that do.
type directed struct {
	*lanes
	*auditor
	state   []uint64
	entries []uint64
}

// lanes is the layout of the bits, and what each level can forget.
type lanes struct {
	*plan
	watch       bool
	word, shift []uint8 // by slot
	ones        uint64  // the low bit of each lane of a word
	laneMask    uint64
	own         []uint64 // by word: each lane's own bit
	// useful gives, by level, a mask for each word and one for holders.
	useful [][]uint64
}

func bitOf(slot uint8) uint64 { return secured << 1 << slot }

// newDirected gives nil where a holder would not fit an entry.
func newDirected(p *plan, watch bool) *sweep.Spec {
	size := p.width + 1
	l := newLedger(p, watch)
	if l == nil || size > 64-holderShift {
		return nil
	}
	perWord := 63 / size // the spare top bit keeps states apart from Works and Fails
	layout := &lanes{plan: p, watch: watch, laneMask: 1<<size - 1, own: make([]uint64, (p.width+perWord-1)/perWord)}
	for slot := range p.width {
		shift := uint8(slot % perWord * size)
		layout.word, layout.shift = append(layout.word, uint8(slot/perWord)), append(layout.shift, shift)
		layout.ones |= 1 << shift
		layout.own[slot/perWord] |= bitOf(uint8(slot)) << shift
	}
	layout.findUseful()
	return p.spec(make([]uint64, len(layout.own)), func() sweep.Stepper {
		return (&directed{lanes: layout, auditor: l.newAuditor()}).step
	})
}

// findUseful works back from the end. Once a vertex is decided, what it reaches
// matters only while an undecided edge leads in, and what reaches it only while
// one leads out.
func (l *lanes) findUseful() {
	l.useful = make([][]uint64, l.levels())
	var in, out uint64
	for level := l.levels() - 1; level >= 0; level-- {
		masks := append(slices.Clone(l.own), in|secured)
		for slot := range uint8(l.width) {
			if out&bitOf(slot) != 0 {
				masks[l.word[slot]] |= (in | secured) << l.shift[slot]
			}
		}
		l.useful[level] = masks
		for _, o := range slices.Backward(l.level(level)) {
			a, b := bitOf(o.a), bitOf(o.b)
			switch {
			case o.kind == opEnter:
				in, out = in&^a, out&^a
			case o.kind == opEdge && o.directed:
				in, out = in|b, out|a
			case o.kind == opEdge:
				in, out = in|a|b, out|a|b
			case o.kind != opLeave:
				in, out = in|a, out|a
			}
		}
	}
}

func (s *directed) step(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
	start, words := len(out), len(s.own)
	out = append(out, parent[:words]...)
	s.state, s.entries = out[start:], append(s.entries[:0], parent[words:]...)
	for _, o := range s.level(level) {
		if !s.apply(o, up || level == 0) {
			return append(out[:start], sweep.Fails), 0
		}
		up = true
	}
	useful, reached := s.useful[level], uint64(0)
	for i := range s.state {
		s.state[i] &= useful[i]
		reached |= s.state[i] & s.ones
	}
	if !s.narrowHolders(useful[words]) {
		return append(out[:start], sweep.Fails), 0
	}
	entries, verdict := s.settle(s.entries, level, reached != 0)
	return conclude(out, start, dropImplied(entries), verdict), 0
}

func (s *directed) lane(slot uint8) uint64 {
	return s.state[s.word[slot]] >> s.shift[slot] & s.laneMask
}

func (s *directed) setLane(slot uint8, lane uint64) {
	s.state[s.word[slot]] ^= (s.lane(slot) ^ lane) << s.shift[slot]
}

func (s *directed) isDown(slot uint8) bool { return s.lane(slot) == bitOf(slot) }

// apply reports false where a vital member is lost.
func (s *directed) apply(o op, up bool) bool {
	switch o.kind {
	case opEnter:
		if len(s.anchorOf[o.component]) > 0 {
			s.setLane(o.a, secured)
		}
	case opVertex:
		if !up {
			s.cut(o.a, bitOf(o.a))
		} else if o.openA {
			s.passThrough(o.a)
		}
	case opCollect:
		return !up || s.collect(o)
	case opEdge:
		if up && !s.isDown(o.a) && !s.isDown(o.b) {
			s.link(o)
		}
	case opLeave:
		s.cut(o.a, 0)
	}
	return true
}

func (s *directed) collect(o op) bool {
	groups, holder := s.memberOf[o.component], s.lane(o.a)
	switch {
	case s.isDown(o.a):
		return !slices.Contains(groups, vital)
	case s.watch && len(s.entries) > 0: // one at a time
		return true
	case holder != secured:
		holder |= bitOf(o.a)
	}
	for _, g := range groups {
		s.entries = append(s.entries, entry(holder, g, 1))
	}
	return true
}

func (s *directed) link(o op) {
	s.addArc(o.a, o.b)
	if !o.directed {
		s.addArc(o.b, o.a)
	}
	if o.openA {
		s.passThrough(o.a)
	}
	if o.openB {
		s.passThrough(o.b)
	}
}

func (s *directed) addArc(from, to uint8) {
	if lane := s.lane(to); lane != secured {
		s.setLane(to, lane|bitOf(from))
	}
}

// passThrough lets whatever reaches the slot reach all that the slot reaches.
func (s *directed) passThrough(slot uint8) {
	lane := s.lane(slot)
	for i, word := range s.state {
		affected := word >> (slot + 1) & s.ones
		if lane == secured {
			s.state[i] = word&^(affected*s.laneMask) | affected
		} else {
			s.state[i] = word | affected*lane&^s.own[i]
		}
	}
	for i, e := range s.entries {
		if holderOf(e)&bitOf(slot) == 0 {
			continue
		}
		if s.entries[i] |= lane << holderShift; lane == secured {
			s.entries[i] = withHolder(e, secured)
		}
	}
}

// cut removes every route to and from a slot, and leaves it the given lane.
func (s *directed) cut(slot uint8, lane uint64) {
	for i := range s.state {
		s.state[i] &^= s.ones << (slot + 1)
	}
	s.setLane(slot, lane)
	for i := range s.entries {
		s.entries[i] &^= bitOf(slot) << holderShift
	}
}

// narrowHolders drops the members that nothing can reach any more, and reports false if one was vital.
func (s *directed) narrowHolders(useful uint64) bool {
	kept := s.entries[:0]
	for _, e := range s.entries {
		if holder := holderOf(e) & useful; holder != 0 {
			kept = append(kept, withHolder(e, holder))
		} else if groupOf(e) == vital || s.watch {
			return false
		}
	}
	s.entries = kept
	return true
}

// dropImplied drops each vital entry whose slots include those of an earlier one.
func dropImplied(entries []uint64) []uint64 {
	kept := entries[:0]
	for _, e := range entries {
		implies := func(earlier uint64) bool { return groupOf(earlier) == vital && holderOf(earlier)&^holderOf(e) == 0 }
		if groupOf(e) != vital || !slices.ContainsFunc(kept, implies) {
			kept = append(kept, e)
		}
	}
	return kept
}
