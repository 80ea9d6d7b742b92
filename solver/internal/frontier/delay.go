package frontier

import (
	"math"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Delay gives the sweep that finds the network's delay, for sweep.Distribute, from
// the cost of each component. Where every cost is 0 it asks only whether the network
// works, for any communication model. The error is model.ErrTooWide if the frontier
// has more than 64 slots, or the distance bounds would take too much memory.
//
// This is the augmented diagram of Herrmann (2013): a state holds the least delays
// between frontier vertices. One transition takes O(w²) steps for each op and
// signal on a frontier of width w, and up to O(w³) to simplify the state.
func Delay(n *network.Network, o order.Order, cost []int64) (*sweep.Spec, error) {
	if math.IsInf(o.States, 1) {
		return nil, model.ErrTooWide
	}
	t := newDelayPlan(newPlan(n, o, planOptions{late: true}), cost)
	if t == nil {
		return nil, model.ErrTooWide
	}
	root := newDelayState(t).encode(nil, 0)
	newStepper := func() sweep.Stepper { return newDelayState(t).step }
	return withRisks(n, t.spec(root, newStepper)), nil
}

// delayState is a state of the delay sweep, decoded. A route is a path through
// decided edges, whose inner vertices are known to be up. Its delay counts its
// last vertex but not its first.
type delayState struct {
	*delayPlan
	// down has a bit for each slot whose vertex has failed.
	down uint64
	// from gives each signal's best arrival at each slot.
	from []int64
	// pair gives the best route between two slots, where linked has its bit.
	pair   []int64
	linked []uint64
	// waiting are the members whose time may still matter.
	waiting []pendingMember
	// done counts, by group, the members that succeed by the floor.
	done []int
	// The network's delay is at least floor, and is ceiling if every undecided component fails.
	floor, ceiling int64

	scratch
}

// pendingMember is a member of one group whose time of success is not yet known to be irrelevant.
type pendingMember struct {
	group int
	// delay gives each signal's arrival at the member, then the route to it from each slot.
	delay []int64
}

// scratch is space that one step reuses from the last.
type scratch struct {
	// soonest gives, by signal and slot, the earliest that a route from that slot could begin.
	soonest       []int64
	best          []int64
	future        []int64
	times, sorted []int64
	bytes         []byte
}

func newDelayState(t *delayPlan) *delayState {
	w := t.width
	return &delayState{
		delayPlan: t,
		from:      slices.Repeat([]int64{never}, t.signals*w),
		pair:      make([]int64, w*w),
		linked:    make([]uint64, w),
		done:      make([]int, t.anchors),
		ceiling:   never,
		scratch: scratch{
			soonest: make([]int64, t.signals*(w+2)),
			best:    make([]int64, w),
			future:  make([]int64, t.signals),
		},
	}
}

// step is a sweep.Stepper. It applies the level's ops, ends the state if its delay
// is now certain, and otherwise reduces it to canonical form.
func (s *delayState) step(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
	s.decode(parent)
	for _, o := range s.level(level) {
		s.apply(o, up || level == 0)
		up = true
	}
	ahead := &s.bounds[level]
	s.boundArrivals(ahead)
	s.bound(level)
	switch {
	case s.floor < s.ceiling:
	case s.ceiling < never:
		return append(out, sweep.Works), s.ceiling
	default:
		return append(out, sweep.Fails), 0
	}
	s.forgetRoutes(ahead)
	s.forgetPending(ahead)
	s.forgetArrivals(ahead)
	var offset int64
	if !ahead.signalsToCome { // a signal that starts later needs the true time
		offset = min(slices.Min(s.from), s.floor)
	}
	return s.encode(out, offset), offset
}

func (s *delayState) apply(o op, up bool) {
	a := int(o.a)
	switch o.kind {
	case opEnter:
		for _, signal := range s.signalsOf[o.component] {
			s.from[signal*s.width+a] = s.cost[o.component]
		}
	case opVertex:
		switch {
		case !up:
			s.cut(a)
			s.down |= 1 << a
		case o.openA:
			s.passThrough(a)
		default:
			s.sendOnly(a, o.component)
		}
	case opCollect:
		s.collect(a, s.memberOf[o.component])
	case opEdge:
		if up && s.down&(1<<o.a|1<<o.b) == 0 {
			s.link(o)
		}
	case opLeave:
		s.cut(a)
		s.down &^= 1 << a
	}
}

// shorten records a route from slot i to slot j, unless a quicker one is known.
func (s *delayState) shorten(i, j int, delay int64) {
	if at := &s.pair[i*s.width+j]; i != j && (s.linked[i]>>j&1 == 0 || delay < *at) {
		*at = delay
		s.linked[i] |= 1 << j
	}
}

// link adds the routes that a working edge makes.
func (s *delayState) link(o op) {
	a, b := int(o.a), int(o.b)
	edge := s.net.Edges[int(o.component)-s.net.Vertices]
	s.shorten(a, b, s.cost[o.component]+s.cost[edge.To])
	if !o.directed {
		s.shorten(b, a, s.cost[o.component]+s.cost[edge.From])
	}
	if o.openA {
		s.passThrough(a)
	}
	if o.openB {
		s.passThrough(b)
	}
}

// passThrough joins the routes into slot k to the routes out of it.
func (s *delayState) passThrough(k int) {
	w := s.width
	for signal := range s.signals {
		s.send(signal, k, s.from[signal*w+k])
	}
	for i, linked := range s.linked {
		if linked>>k&1 == 0 {
			continue
		}
		in := s.pair[i*w+k]
		for out := s.linked[k]; out != 0; out &= out - 1 {
			j := bits.TrailingZeros64(out)
			s.shorten(i, j, in+s.pair[k*w+j])
		}
		for _, m := range s.waiting {
			via := m.delay[s.signals:]
			via[i] = min(via[i], in+via[k])
		}
	}
}

// send carries a signal that is at slot k at the given time along the routes out of k.
func (s *delayState) send(signal, k int, at int64) {
	if at >= never {
		return
	}
	from := s.from[signal*s.width:]
	for out := s.linked[k]; out != 0; out &= out - 1 {
		j := bits.TrailingZeros64(out)
		from[j] = min(from[j], at+s.pair[k*s.width+j])
	}
	for _, m := range s.waiting {
		m.delay[signal] = min(m.delay[signal], at+m.delay[s.signals+k])
	}
}

// sendOnly lets a vertex that does not relay start its own signals. It is
// decided just before it leaves, so all its edges are known.
func (s *delayState) sendOnly(k int, vertex int32) {
	for _, signal := range s.signalsOf[vertex] {
		s.send(signal, k, s.from[signal*s.width+k])
	}
}

// collect starts to track the member in slot k, once for each of its groups.
func (s *delayState) collect(k int, groups []int) {
	for _, g := range groups {
		m := s.addPending(g)
		fill(m, never)
		if s.down>>k&1 != 0 {
			continue
		}
		for signal := range s.signals {
			m[signal] = s.from[signal*s.width+k]
		}
		for i, linked := range s.linked {
			if linked>>k&1 != 0 {
				m[s.signals+i] = s.pair[i*s.width+k]
			}
		}
		m[s.signals+k] = 0
	}
}

// addPending appends a pending member and gives its delays, to be filled in. It reuses
// the memory of earlier ones, so the list must only ever be permuted and truncated.
func (s *delayState) addPending(group int) []int64 {
	last := len(s.waiting)
	s.waiting = slices.Grow(s.waiting, 1)[:last+1]
	m := &s.waiting[last]
	m.group = group
	if m.delay == nil {
		m.delay = make([]int64, s.signals+s.width)
	}
	return m.delay
}

// cut removes every route to and from a slot.
func (s *delayState) cut(k int) {
	for signal := range s.signals {
		s.from[signal*s.width+k] = never
	}
	for i := range s.linked {
		s.linked[i] &^= 1 << k
	}
	s.linked[k] = 0
	for _, m := range s.waiting {
		m.delay[s.signals+k] = never
	}
}
