package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/sweep"
)

// directed is the state of a rooted network in which reaching is not mutual: the
// reachability relation on the frontier, as a matrix of bits.
//
// Each slot has a row that says which slots reach it, or holds just the atRoot bit
// once an anchor does. A slot's own bit in its row says that its vertex is down.
// After the rows come terminal counts for the members that no anchor reaches yet,
// whose holder is the set of slots that do reach them.
type directed struct {
	*matrixLayout
	*terminalCounter
	state   []uint64
	entries []uint64
}

// matrixLayout says where each slot's row is in a state, and what each level can forget.
type matrixLayout struct {
	*plan
	watch       bool
	word, shift []uint8 // by slot
	ones        uint64  // the low bit of each row of a word
	rowMask     uint64
	own         []uint64 // by word: each row's own bit
	// useful gives, by level, a mask for each word and one for holders.
	useful [][]uint64
}

// bitOf is a slot's bit in a row or a holder.
func bitOf(slot uint8) uint64 { return atRoot << 1 << slot }

// newDirected gives the sweep over directed states, or nil where a holder would not fit an entry.
func newDirected(p *plan, watch bool) *sweep.Spec {
	size := p.width + 1
	groups := newTerminalGroups(p, watch)
	if groups == nil || size > 64-holderShift {
		return nil
	}
	perWord := 63 / size // the spare top bit keeps states apart from Works and Fails
	words := (p.width + perWord - 1) / perWord
	layout := &matrixLayout{plan: p, watch: watch, rowMask: 1<<size - 1, own: make([]uint64, words)}
	for slot := range p.width {
		shift := uint8(slot % perWord * size)
		layout.word = append(layout.word, uint8(slot/perWord))
		layout.shift = append(layout.shift, shift)
		layout.ones |= 1 << shift
		layout.own[slot/perWord] |= bitOf(uint8(slot)) << shift
	}
	layout.findUseful()
	return p.spec(make([]uint64, len(layout.own)), func() sweep.Stepper {
		return (&directed{matrixLayout: layout, terminalCounter: groups.newCounter()}).step
	})
}

// findUseful works back from the end. Once a vertex is decided, what it reaches
// matters only while an undecided edge leads in, and what reaches it only while
// one leads out.
func (l *matrixLayout) findUseful() {
	l.useful = make([][]uint64, l.levels())
	var in, out uint64
	for level := l.levels() - 1; level >= 0; level-- {
		masks := append(slices.Clone(l.own), in|atRoot)
		for slot := range uint8(l.width) {
			if out&bitOf(slot) != 0 {
				masks[l.word[slot]] |= (in | atRoot) << l.shift[slot]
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

// step is a sweep.Stepper.
func (s *directed) step(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
	start, words := len(out), len(s.own)
	out = append(out, parent[:words]...)
	s.state = out[start:]
	s.entries = append(s.entries[:0], parent[words:]...)
	for _, o := range s.level(level) {
		if !s.apply(o, up || level == 0) {
			return append(out[:start], sweep.Fails), 0
		}
		up = true
	}
	useful := s.useful[level]
	var reached uint64
	for i := range s.state {
		s.state[i] &= useful[i]
		reached |= s.state[i] & s.ones
	}
	if !s.narrowHolders(useful[words]) {
		return append(out[:start], sweep.Fails), 0
	}
	entries, verdict := s.normalize(s.entries, level, reached != 0)
	return conclude(out, start, dropImplied(entries), verdict), 0
}

func (s *directed) row(slot uint8) uint64 {
	return s.state[s.word[slot]] >> s.shift[slot] & s.rowMask
}

func (s *directed) setRow(slot uint8, row uint64) {
	s.state[s.word[slot]] ^= (s.row(slot) ^ row) << s.shift[slot]
}

func (s *directed) isDown(slot uint8) bool { return s.row(slot) == bitOf(slot) }

// apply reports false where a mandatory member is lost.
func (s *directed) apply(o op, up bool) bool {
	switch o.kind {
	case opEnter:
		if len(s.anchorOf[o.component]) > 0 {
			s.setRow(o.a, atRoot)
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

// collect starts to track a member, and reports false if a mandatory one is down.
func (s *directed) collect(o op) bool {
	groups := s.memberOf[o.component]
	holder := s.row(o.a)
	switch {
	case s.isDown(o.a):
		return !slices.Contains(groups, mandatory)
	case s.watch && len(s.entries) > 0: // another vertex is watched already
		return true
	case holder != atRoot:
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
	if row := s.row(to); row != atRoot {
		s.setRow(to, row|bitOf(from))
	}
}

// passThrough lets whatever reaches the slot reach all that the slot reaches.
func (s *directed) passThrough(slot uint8) {
	row := s.row(slot)
	for i, word := range s.state {
		affected := word >> (slot + 1) & s.ones
		if row == atRoot {
			s.state[i] = word&^(affected*s.rowMask) | affected
		} else {
			s.state[i] = word | affected*row&^s.own[i]
		}
	}
	for i, e := range s.entries {
		if holderOf(e)&bitOf(slot) == 0 {
			continue
		}
		s.entries[i] |= row << holderShift
		if row == atRoot {
			s.entries[i] = withHolder(e, atRoot)
		}
	}
}

// cut removes every route to and from a slot, and leaves it the given row.
func (s *directed) cut(slot uint8, row uint64) {
	for i := range s.state {
		s.state[i] &^= s.ones << (slot + 1)
	}
	s.setRow(slot, row)
	for i := range s.entries {
		s.entries[i] &^= bitOf(slot) << holderShift
	}
}

// narrowHolders drops the members that nothing can reach any more, and reports
// false if one of them was mandatory.
func (s *directed) narrowHolders(useful uint64) bool {
	kept := s.entries[:0]
	for _, e := range s.entries {
		if holder := holderOf(e) & useful; holder != 0 {
			kept = append(kept, withHolder(e, holder))
		} else if groupOf(e) == mandatory || s.watch {
			return false
		}
	}
	s.entries = kept
	return true
}

// dropImplied drops each mandatory entry whose slots include those of an earlier
// one: whatever reaches the earlier member reaches this one too.
func dropImplied(entries []uint64) []uint64 {
	kept := entries[:0]
	for _, e := range entries {
		implies := func(earlier uint64) bool {
			return groupOf(earlier) == mandatory && holderOf(earlier)&^holderOf(e) == 0
		}
		if groupOf(e) != mandatory || !slices.ContainsFunc(kept, implies) {
			kept = append(kept, e)
		}
	}
	return kept
}
