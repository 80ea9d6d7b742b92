package tree

import "math/bits"

// state is one way in which a part of the network can turn out, as far as the rest can tell.
type state struct {
	// labels has four bits for each slot: 0 if it is joined to an anchor, and otherwise 1 more than the lowest slot of
	// its block. A slot that is down, or not in the table, is a block by itself.
	labels uint64
	// counts has a field for each label, which counts the members that wait in that block for its fate. Field 0 counts
	// those whose fate is known.
	counts uint64
	down   slotSet
	// failed marks a state in which some group can no longer be met. Only its down slots matter.
	failed bool
}

const (
	// apart is the labels with every slot by itself.
	apart    = 0xfedcba987654321
	nibbles  = 0x111111111111111
	rootCell = 0
)

func labelOf(labels uint64, slot int) uint64 { return labels >> (4 * uint(slot) & 63) & 15 }

func withLabel(labels uint64, slot int, label uint64) uint64 {
	return labels ^ (labelOf(labels, slot)^label)<<(4*uint(slot)&63)
}

// nonZero gives the low bit of each nibble that is not 0.
func nonZero(word uint64) uint64 {
	word |= word >> 2
	return (word | word>>1) & nibbles
}

// block gives the low bit of the nibble of each slot with a label.
func block(labels, label uint64) uint64 { return nonZero(labels^label*nibbles) ^ nibbles }

// joinLabels gives the blocks that two sets of blocks make together.
func joinLabels(a, b uint64) uint64 {
	for moved := nonZero(b ^ apart); moved != 0; moved &= moved - 1 {
		slot := bits.TrailingZeros64(moved) / 4
		one := labelOf(a, slot)
		other := labelOf(b, slot)
		if other != rootCell {
			other = labelOf(a, int(other-1))
		}
		a ^= block(a, max(one, other)) * (one ^ other)
	}
	return a
}

// joiner joins the states of one node's children.
type joiner struct {
	*system
	*node
	// field masks the counts of one label. lostMask and wonMask mask, in a field, the counters of each kind.
	field, lostMask, wonMask uint64
	// cellAt gives the field that each bit of the counts is in.
	cellAt [64]uint8
	// waiting holds the counts of the state that is being made, by label, and occupied the labels that have any.
	waiting  [maxSlots + 1]uint64
	occupied uint16
}

func newJoiner(s *system) *joiner {
	j := &joiner{system: s, field: 1<<s.width - 1}
	for _, c := range s.counters {
		if c.ofLost {
			j.lostMask |= c.mask << c.shift
		}
	}
	for bit := range j.cellAt {
		j.cellAt[bit] = uint8(bit / max(s.width, 1))
	}
	j.wonMask = j.field &^ j.lostMask
	return j
}

// join gives the state of the node from those of its children, which agree on what is down.
func (j *joiner) join(a, b *state) state {
	joined := state{down: (a.down | b.down) & j.boundary}
	joined.failed = a.failed || b.failed
	if !joined.failed {
		labels := joinLabels(a.labels, b.labels)
		if len(j.counters) == 1 && j.wonMask == 0 {
			joined.labels, joined.counts, joined.failed = j.countLosses(labels, a.counts, b.counts)
		} else {
			joined.labels, joined.counts, joined.failed = j.countAll(labels, a.counts, b.counts)
		}
	}
	if joined.failed {
		joined.labels = apart
		joined.counts = 0
	}
	return joined
}

// leave frees a slot. It gives the label that the slot's block now has, or closed if the slot was all of it.
func leave(labels uint64, slot int) (after, heir uint64, closed bool) {
	own := uint64(slot + 1)
	label := labelOf(labels, slot)
	if label != own {
		return withLabel(labels, slot, own), label, false
	}
	others := block(labels, own) &^ (1 << (4 * uint(slot) & 63))
	if others == 0 {
		return labels, rootCell, true
	}
	heir = uint64(bits.TrailingZeros64(others)/4 + 1)
	return labels ^ others*(own^heir), heir, false
}

// countLosses is countAll for the commonest case, and twice as fast: there is one counter, of members that are lost.
func (j *joiner) countLosses(labels, a, b uint64) (after, counts uint64, failed bool) {
	var waiting [maxSlots + 1]uint32
	width := uint(j.width) & 63
	lost := a&j.field + b&j.field
	occupied := uint32(0)
	for rest := (a | b) &^ j.field; rest != 0; {
		cell := uint(j.cellAt[bits.TrailingZeros64(rest)&63])
		shift := cell * width & 63
		rest &^= j.field << shift
		label := labelOf(labels, int(cell-1))
		waiting[label] += uint32(a>>shift&j.field + b>>shift&j.field)
		occupied |= 1 << label
	}
	for slots := j.leaving; slots != 0; slots &= slots - 1 {
		slot := slots.first()
		count := waiting[(slot+1)&maxSlots] + uint32(j.weight[j.vertices[slot]])
		waiting[(slot+1)&maxSlots] = 0
		var heir uint64
		var closed bool
		labels, heir, closed = leave(labels, slot)
		waiting[heir&maxSlots] += count
		occupied |= 1 << heir
		if closed {
			lost += uint64(count)
		}
	}
	limit := j.counters[0].limit
	if lost >= limit {
		return labels, 0, true
	}
	counts = lost
	possible := lost + j.outside[0]
	for occupied &^= 1; occupied != 0; occupied &= occupied - 1 {
		label := uint(bits.TrailingZeros32(occupied))
		count := min(uint64(waiting[label&maxSlots]), limit-lost)
		possible += count
		counts |= count << (label * width & 63)
	}
	if possible < limit {
		counts = 0
	}
	return labels, counts, false
}

// countAll moves the children's counts to the blocks that now hold them, and forgets the slots that leave. A vertex is
// counted as it leaves. Those that wait in a block that then closes are lost.
func (j *joiner) countAll(labels, a, b uint64) (after, counts uint64, failed bool) {
	j.occupied = 0
	j.gather(a, labels)
	j.gather(b, labels)
	for slots := j.leaving; slots != 0; slots &= slots - 1 {
		slot := slots.first()
		j.addToBlock(labelOf(labels, slot), j.weight[j.vertices[slot]])
		var heir uint64
		var closed bool
		labels, heir, closed = leave(labels, slot)
		if own := slot + 1; j.occupied>>own&1 != 0 {
			j.occupied &^= 1 << own
			field := j.waiting[own&maxSlots]
			if closed {
				field &= j.lostMask
			}
			j.add(heir, field)
		}
	}
	counts, failed = j.settle()
	return labels, counts, failed
}

// gather adds a child's counts to the blocks that now hold them.
func (j *joiner) gather(counts, labels uint64) {
	if known := counts & j.field; known != 0 {
		j.add(rootCell, known)
	}
	counts >>= uint(j.width) & 63
	for slot := 0; counts != 0; slot++ {
		if field := counts & j.field; field != 0 {
			j.addToBlock(labelOf(labels, slot), field)
		}
		counts >>= uint(j.width) & 63
	}
}

// addToBlock counts members in a block. In the root's block they have succeeded.
func (j *joiner) addToBlock(label, field uint64) {
	if label == rootCell {
		field &= j.wonMask
	}
	if field != 0 {
		j.add(label, field)
	}
}

// add sums two fields, each counter up to its limit.
func (j *joiner) add(label, field uint64) {
	label &= maxSlots
	if j.occupied>>label&1 != 0 {
		sum := uint64(0)
		for i := range j.counters {
			c := &j.counters[i]
			sum |= min(c.in(field)+c.in(j.waiting[label]), c.limit) << c.shift
		}
		field = sum
	}
	j.waiting[label] = field
	j.occupied |= 1 << label
}

// settle packs the counts, leaving out what can no longer matter, so that more states are equal.
func (j *joiner) settle() (counts uint64, failed bool) {
	if j.occupied == 0 && j.wonMask == 0 {
		return 0, false
	}
	if j.occupied&1 == 0 {
		j.waiting[rootCell] = 0
	}
	for i := range j.counters {
		c := &j.counters[i]
		known := c.in(j.waiting[rootCell])
		packed := known
		possible := known + j.outside[i]
		for labels := j.occupied &^ 1; labels != 0; labels &= labels - 1 {
			label := bits.TrailingZeros16(labels) & maxSlots
			count := min(c.in(j.waiting[label]), c.limit-known)
			possible += count
			packed |= count << (uint(label*j.width) & 63)
		}
		switch {
		case c.ofLost && known == c.limit, !c.ofLost && possible < c.limit:
			return 0, true
		case possible >= c.limit:
			counts |= packed << c.shift
		}
	}
	return counts, false
}
