package frontier

import (
	"math/bits"

	"github.com/netrel/netrel/solver/internal/sweep"
)

// packed is the transition of states that hold a partition of the frontier in one
// word, as a four-bit label for each slot. It serves undirected networks that need
// all vertices in one piece (up to 16 slots), or any anchor to reach any member (up to 13).
//
// A block's label is that of its lowest slot, so equal partitions have equal
// words with no renumbering, and every op is a few instructions on the word.
// A free slot has its own label, as a block of one.
type packed struct {
	*plan
	// spanning is set where all vertices must be in one piece. Such states have no special labels.
	spanning bool
	watch    bool
	base     uint64 // the label of slot 0
	used     uint64 // the low bit of each slot
	anchor   []bool
	// lastAnchor and lastMember are the ops after which no more of them come.
	lastAnchor, lastMember int
}

// The special labels come before those of the slots.
const (
	labelDown = iota // the vertex has failed
	labelRoot        // joined to an anchor
	labelGoal        // joined to a member
	specialLabels

	nibbleOnes = 0x1111111111111111
)

// newPacked gives the sweep over packed states, or nil where they do not serve.
func newPacked(p *plan, watch bool) *sweep.Spec {
	n := p.net
	s := &packed{plan: p, spanning: !watch && n.Spanning(), watch: watch, anchor: n.Marks(n.Anchors)}
	if !s.spanning {
		s.base = specialLabels
	}
	anyMember := n.Rooted() && len(n.Members) == 1 && n.Members[0].Need == 1
	if !s.spanning && !anyMember || p.width > 16-int(s.base) {
		return nil
	}
	var root uint64
	for slot := range uint64(p.width) {
		root |= (s.base + slot) << (4 * slot)
		s.used |= 1 << (4 * slot)
	}
	for i, o := range p.ops {
		if o.kind == opVertex && s.anchor[o.component] {
			s.lastAnchor = i
		} else if o.kind == opCollect {
			s.lastMember = i
		}
	}
	spec := p.spec([]uint64{root}, s.newStepper)
	spec.Batch = s.batch
	return spec
}

// newStepper gives batch in the form of a sweep.Stepper, for withRisks to wrap.
func (s *packed) newStepper() sweep.Stepper {
	children := make([]uint64, 2)
	return func(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
		s.batch(level, parent, children)
		if up {
			return append(out, children[1]), 0
		}
		return append(out, children[0]), 0
	}
}

// batch is a sweep.Spec's Batch. It applies one op at a time to all the states, in tight loops.
func (s *packed) batch(level int, parents, children []uint64) {
	for i, parent := range parents {
		children[2*i], children[2*i+1] = parent, parent
	}
	for i, o := range s.level(level) {
		at := s.starts[level] + i
		// The deciding op is up only for the odd children.
		up := children
		stride := 1
		if decides := i == 0 && level > 0; decides && len(children) > 0 {
			up = children[1:]
			stride = 2
			if o.kind == opVertex {
				s.setDown(children, o.a)
			}
		}
		switch {
		case o.kind == opEdge:
			s.join(up, stride, o.a, o.b)
		case o.kind == opLeave && s.spanning:
			s.leaveSpanning(children, o.a, at == len(s.ops)-1)
		case o.kind == opLeave:
			s.leave(children, o.a, at)
		case s.spanning:
		case o.kind == opVertex && s.anchor[o.component]:
			s.mark(up, stride, o.a, labelRoot)
			s.require(children, labelRoot, at == s.lastAnchor)
		case o.kind == opCollect:
			s.mark(up, stride, o.a, labelGoal)
			s.require(children, labelGoal, at == s.lastMember)
		}
	}
	if level == s.levels()-1 {
		for i, child := range children {
			children[i] = choose(child^sweep.Works, sweep.Works, sweep.Fails)
		}
	}
}

// holding gives the low bit of each slot with the label.
func holding(state, label, used uint64) uint64 {
	x := state ^ label*nibbleOnes
	x |= x >> 2
	return ^(x | x>>1) & used
}

// ifZero gives value where x is 0, and otherwise 0, without a branch.
func ifZero(x, value uint64) uint64 { return value &^ uint64(int64(x|-x)>>63) }

// choose gives a where x is 0, and otherwise b, without a branch.
func choose(x, a, b uint64) uint64 { return b ^ ifZero(x, a^b) }

// undecided is 0 for Works and Fails.
func undecided(state uint64) uint64 { return ^state >> 1 }

// setDown fails a slot's vertex in the even children.
func (s *packed) setDown(children []uint64, slot uint8) {
	for i := 0; i < len(children); i += 2 {
		children[i] &^= 15 << (4 * slot)
		if s.spanning {
			children[i] = sweep.Fails
		}
	}
}

// join merges the blocks of slots a and b, in every stride-th state, unless either
// vertex is down. A state works once the root's block meets the goal's.
func (s *packed) join(states []uint64, stride int, a, b uint8) {
	shiftA := 4 * a & 63
	shiftB := 4 * b & 63
	used := s.used
	// Spanning states have no label for down or for the goal.
	down, goal := uint64(labelDown), uint64(labelGoal)
	if s.spanning {
		down, goal = 16, 16
	}
	for i := 0; i < len(states); i += stride {
		state := states[i]
		x, y := state>>shiftA&15, state>>shiftB&15
		low, high := min(x, y), max(x, y)
		joined := state ^ holding(state, high, used)*(high^low)
		joined = choose(low^down, state, joined)
		joined = choose((low^labelRoot)|(high^goal), sweep.Works, joined)
		states[i] = choose(undecided(state), state, joined)
	}
}

// release gives the slot at shift its own label back. If its block had that label, the
// other slots of the block, whose low bits are in others, take that of the lowest of them.
func release(state, others, label, own, base uint64, shift uint8) uint64 {
	successor := base + uint64(bits.TrailingZeros64(others))>>2
	state ^= ifZero(label^own, others*(own^successor))
	return state ^ (label^own)<<shift
}

// leaveSpanning frees a slot. A block that leaves the frontier can meet no other,
// so its state fails, unless this is the last op of all.
func (s *packed) leaveSpanning(states []uint64, slot uint8, last bool) {
	shift := 4 * slot & 63
	alone := sweep.Fails
	if last {
		alone = sweep.Works
	}
	rest := s.used &^ (1 << shift)
	for i, state := range states {
		label := state >> shift & 15
		others := holding(state, label, rest)
		left := choose(others, alone, release(state, others, label, uint64(slot), 0, shift))
		states[i] = choose(undecided(state), state, left)
	}
}

// leave frees a slot, by the op numbered at. A state fails if that takes the
// root's or the goal's block off the frontier for good.
func (s *packed) leave(states []uint64, slot uint8, at int) {
	var needed uint64 // a bit for each label that cannot come back once it is gone
	if at > s.lastAnchor {
		needed |= 1 << labelRoot
	}
	if at > s.lastMember || s.watch {
		needed |= 1 << labelGoal
	}
	shift := 4 * slot & 63
	rest := s.used &^ (1 << shift)
	own := s.base + uint64(slot)
	for i, state := range states {
		label := state >> shift & 15
		others := holding(state, label, rest)
		left := choose(others|^needed>>label&1, sweep.Fails, release(state, others, label, own, specialLabels, shift))
		states[i] = choose(undecided(state), state, left)
	}
}

// mark gives a vertex that has just entered the root or goal label.
func (s *packed) mark(states []uint64, stride int, slot uint8, label uint64) {
	for i := 0; i < len(states); i += stride {
		state := states[i]
		switch old := state >> (4 * slot) & 15; {
		case undecided(state) == 0 || old == labelDown:
		case label == labelGoal && s.watch && holding(state, labelGoal, s.used) != 0: // another is watched already
		case label == labelGoal && old == labelRoot:
			states[i] = sweep.Works
		default:
			states[i] = state ^ (old^label)<<(4*slot)
		}
	}
}

// require fails the states that lack a label, if no more of it will come.
func (s *packed) require(states []uint64, label uint64, last bool) {
	if !last {
		return
	}
	for i, state := range states {
		if undecided(state) != 0 && holding(state, label, s.used) == 0 {
			states[i] = sweep.Fails
		}
	}
}
