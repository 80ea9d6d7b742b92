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

// Delay asks how soon the network works, for sweep.Distribute. With no cost at
// all it asks whether it works, for any communication model.
func Delay(n *network.Network, o order.Order, cost []int64) (*sweep.Spec, error) {
	if math.IsInf(o.States, 1) {
		return nil, model.ErrTooWide
	}
	t := newTiming(newPlan(n, o, style{late: true}), cost)
	if t == nil {
		return nil, model.ErrTooWide
	}
	return withRisks(n, t.spec(newRoutes(t).encode(nil, 0), func() sweep.Stepper { return newRoutes(t).step })), nil
}

// routes is a delay state, unpacked. A route's delay counts its last vertex but
// not its first, and it passes only through vertices that are known to be up.
type routes struct {
	*timing
	down uint64
	// from gives each signal's best arrival at each slot.
	from []int64
	// pair gives the best route between two slots, where linked has its bit.
	pair   []int64
	linked []uint64
	// waiting are the members whose time may still matter.
	waiting []waiter
	// done counts, by group, the members that succeed by the floor.
	done []int
	// The network's delay will be floor at least, and is ceiling if all else fails.
	floor, ceiling int64

	scratch
}

// waiter is one member of one group.
type waiter struct {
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

func newRoutes(t *timing) *routes {
	w := t.width
	return &routes{
		timing: t, from: slices.Repeat([]int64{never}, t.signals*w), pair: make([]int64, w*w), linked: make([]uint64, w),
		done: make([]int, t.anchors), ceiling: never,
		scratch: scratch{soonest: make([]int64, t.signals*(w+2)), best: make([]int64, w), future: make([]int64, t.signals)},
	}
}

func (r *routes) step(level int, parent []uint64, up bool, out []uint64) ([]uint64, int64) {
	r.decode(parent)
	for _, o := range r.level(level) {
		r.apply(o, up || level == 0)
		up = true
	}
	ahead := &r.outlooks[level]
	r.foresee(ahead)
	r.bound(level)
	switch {
	case r.floor < r.ceiling:
	case r.ceiling < never:
		return append(out, sweep.Works), r.ceiling
	default:
		return append(out, sweep.Fails), 0
	}
	r.forgetRoutes(ahead)
	r.forgetWaiters(ahead)
	r.forgetArrivals(ahead)
	var offset int64
	if !ahead.signalsToCome { // a signal that starts later needs the true time
		offset = min(slices.Min(r.from), r.floor)
	}
	return r.encode(out, offset), offset
}

func (r *routes) apply(o op, up bool) {
	a := int(o.a)
	switch o.kind {
	case opEnter:
		for _, signal := range r.signalsOf[o.component] {
			r.from[signal*r.width+a] = r.cost[o.component]
		}
	case opVertex:
		switch {
		case !up:
			r.cut(a)
			r.down |= 1 << a
		case o.openA:
			r.passThrough(a)
		default:
			r.sendOnly(a, o.component)
		}
	case opCollect:
		r.collect(a, r.memberOf[o.component])
	case opEdge:
		if up && r.down&(1<<o.a|1<<o.b) == 0 {
			r.link(o)
		}
	case opLeave:
		r.cut(a)
		r.down &^= 1 << a
	}
}

func (r *routes) shorten(i, j int, delay int64) {
	if at := &r.pair[i*r.width+j]; i != j && (r.linked[i]>>j&1 == 0 || delay < *at) {
		*at = delay
		r.linked[i] |= 1 << j
	}
}

func (r *routes) link(o op) {
	a, b, edge := int(o.a), int(o.b), r.net.Edges[int(o.component)-r.net.Vertices]
	r.shorten(a, b, r.cost[o.component]+r.cost[edge.To])
	if !o.directed {
		r.shorten(b, a, r.cost[o.component]+r.cost[edge.From])
	}
	if o.openA {
		r.passThrough(a)
	}
	if o.openB {
		r.passThrough(b)
	}
}

// passThrough joins the routes into slot k to the routes out of it.
func (r *routes) passThrough(k int) {
	w := r.width
	for signal := range r.signals {
		r.send(signal, k, r.from[signal*w+k])
	}
	for i, linked := range r.linked {
		if linked>>k&1 == 0 {
			continue
		}
		in := r.pair[i*w+k]
		for out := r.linked[k]; out != 0; out &= out - 1 {
			j := bits.TrailingZeros64(out)
			r.shorten(i, j, in+r.pair[k*w+j])
		}
		for _, m := range r.waiting {
			via := m.delay[r.signals:]
			via[i] = min(via[i], in+via[k])
		}
	}
}

// send carries a signal that is at slot k at the given time along the routes out of k.
func (r *routes) send(signal, k int, at int64) {
	if at >= never {
		return
	}
	from := r.from[signal*r.width:]
	for out := r.linked[k]; out != 0; out &= out - 1 {
		j := bits.TrailingZeros64(out)
		from[j] = min(from[j], at+r.pair[k*r.width+j])
	}
	for _, m := range r.waiting {
		m.delay[signal] = min(m.delay[signal], at+m.delay[r.signals+k])
	}
}

// sendOnly lets a vertex that does not relay start its own signals. It is
// decided just before it leaves, so all its edges are known.
func (r *routes) sendOnly(k int, vertex int32) {
	for _, signal := range r.signalsOf[vertex] {
		r.send(signal, k, r.from[signal*r.width+k])
	}
}

func (r *routes) collect(k int, groups []int) {
	for _, g := range groups {
		m := r.addWaiter(g)
		fill(m, never)
		if r.down>>k&1 != 0 {
			continue
		}
		for signal := range r.signals {
			m[signal] = r.from[signal*r.width+k]
		}
		for i, linked := range r.linked {
			if linked>>k&1 != 0 {
				m[r.signals+i] = r.pair[i*r.width+k]
			}
		}
		m[r.signals+k] = 0
	}
}

// addWaiter gives the delays of a new waiter, to be filled in. It reuses the
// memory of earlier ones, so the list must only ever be permuted and cut.
func (r *routes) addWaiter(group int) []int64 {
	last := len(r.waiting)
	r.waiting = slices.Grow(r.waiting, 1)[:last+1]
	m := &r.waiting[last]
	if m.group = group; m.delay == nil {
		m.delay = make([]int64, r.signals+r.width)
	}
	return m.delay
}

// cut removes every route to and from a slot.
func (r *routes) cut(k int) {
	for signal := range r.signals {
		r.from[signal*r.width+k] = never
	}
	for i := range r.linked {
		r.linked[i] &^= 1 << k
	}
	r.linked[k] = 0
	for _, m := range r.waiting {
		m.delay[r.signals+k] = never
	}
}
