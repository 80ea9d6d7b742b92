package frontier

import (
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/sweep"
)

// partition is the state of any undirected network: a byte a slot, labelled as
// in a packed state, followed by the terminal counts of the blocks. A block that
// gathers enough anchors joins the root block, since from then on every member
// that it meets succeeds.
type partition struct {
	*plan
	*terminalCounter
	words   int
	labels  []uint64
	entries []uint64
}

const (
	firstBlock = atRoot + 1
	byteOnes   = 0x0101010101010101
	byteLows   = 0x7f7f7f7f7f7f7f7f
)

// newPartition gives the sweep over partition states, or nil where the groups do not fit an entry.
func newPartition(p *plan) *sweep.Spec {
	groups := newTerminalGroups(p, false)
	if groups == nil {
		return nil
	}
	root := make([]uint64, (p.width+7)/8)
	for slot := range p.width {
		root[slot/8] |= uint64(firstBlock+slot) << (slot % 8 * 8)
	}
	return p.spec(root, func() sweep.Stepper {
		return (&partition{plan: p, terminalCounter: groups.newCounter(), words: len(root)}).step
	})
}

// step is a sweep.Stepper.
func (s *partition) step(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
	start := len(out)
	out = append(out, parent[:s.words]...)
	s.labels = out[start:]
	s.entries = append(s.entries[:0], parent[s.words:]...)
	for _, o := range s.level(level) {
		if !s.apply(o, up || level == 0) {
			return append(out[:start], sweep.Fails), 0
		}
		up = true
	}
	entries, verdict := s.normalize(s.entries, level, s.lowest(atRoot) >= 0)
	return conclude(out, start, entries, verdict), 0
}

// apply reports false where a mandatory member is lost.
func (s *partition) apply(o op, up bool) bool {
	label := s.label(o.a)
	switch o.kind {
	case opVertex:
		if !up {
			s.setLabel(o.a, labelDown)
		} else if groups := s.anchorOf[o.component]; len(groups) > 0 {
			s.addTerminals(label, groups)
			s.joinRootIfMet(label)
		}
	case opCollect:
		if label == labelDown {
			return !slices.Contains(s.memberOf[o.component], mandatory)
		}
		s.addTerminals(label, s.memberOf[o.component])
	case opEdge:
		other := s.label(o.b)
		low, high := min(label, other), max(label, other)
		if up && low != labelDown && low != high {
			heldTerminals := s.rename(high, low)
			if heldTerminals && low != atRoot && !s.net.Rooted() {
				s.joinRootIfMet(low)
			}
		}
	case opLeave:
		return s.leave(o.a, label)
	case opEnter:
	}
	return true
}

func (s *partition) label(slot uint8) uint64 { return s.labels[slot/8] >> (slot % 8 * 8) & 0xff }

func (s *partition) setLabel(slot uint8, label uint64) {
	s.labels[slot/8] ^= (s.label(slot) ^ label) << (slot % 8 * 8)
}

// matching gives the low bit of each byte that equals label.
func matching(word, label uint64) uint64 {
	x := word ^ label*byteOnes
	return ^((x&byteLows + byteLows) | x) >> 7 & byteOnes
}

// lowest gives the first slot with the label, or −1.
func (s *partition) lowest(label uint64) int {
	for i, word := range s.labels {
		if found := matching(word, label); found != 0 {
			return 8*i + bits.TrailingZeros64(found)/8
		}
	}
	return -1
}

// rename relabels a block, and reports whether it held terminals.
func (s *partition) rename(from, to uint64) (held bool) {
	for i, word := range s.labels {
		s.labels[i] ^= matching(word, from) * (from ^ to)
	}
	for i, e := range s.entries {
		if holderOf(e) == from {
			s.entries[i] = withHolder(e, to)
			held = true
		}
	}
	return held
}

// addTerminals counts one more terminal of each group in a block.
func (s *partition) addTerminals(label uint64, groups []int) {
	for _, g := range groups {
		s.entries = append(s.entries, entry(label, g, 1))
	}
}

// joinRootIfMet joins a block to the root if it has enough of every anchor group.
func (s *partition) joinRootIfMet(label uint64) {
	s.entries = s.combine(s.entries)
	met := 0
	for _, e := range s.entries {
		if g := groupOf(e); holderOf(e) == label && g >= s.anchors && countOf(e) == s.need[g] {
			met++
		}
	}
	if met == len(s.need)-s.anchors {
		s.rename(label, atRoot)
	}
}

// leave frees a slot, and reports false if that closes a block with a mandatory member.
func (s *partition) leave(slot uint8, label uint64) bool {
	own := firstBlock + uint64(slot)
	if label == own {
		s.setLabel(slot, labelDown)
		if successor := s.lowest(own); successor >= 0 {
			s.rename(own, firstBlock+uint64(successor))
		} else if !s.forget(own) {
			return false
		}
	}
	s.setLabel(slot, own)
	return true
}

// forget drops the entries of a block that can meet no other, and reports false if one was mandatory.
func (s *partition) forget(label uint64) bool {
	kept := s.entries[:0]
	for _, e := range s.entries {
		if holderOf(e) != label {
			kept = append(kept, e)
		} else if groupOf(e) == mandatory {
			return false
		}
	}
	s.entries = kept
	return true
}
