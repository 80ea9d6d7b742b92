package network

import (
	"math/bits"
	"slices"
)

// AllLanes is a component that is up in all 64 states.
const AllLanes = ^uint64(0)

// Tester judges 64 states of a network at once. Each state is a lane: bit i of a
// component's word says whether it is up in state i. A test is one graph search, or
// one for each anchor where a group needs several. It is not safe for concurrent use.
type Tester struct {
	net      *Network
	arcs     Adjacency
	live     []uint64 // up, less what the risks take down
	reached  []uint64
	succeeds []uint64
	queued   []bool
	queue    []int32
	tallies  []counter
}

// NewTester prepares to judge states of n.
func NewTester(n *Network) *Tester {
	return &Tester{
		net: n, arcs: n.Adjacency(Forward), live: make([]uint64, n.Components()),
		reached: make([]uint64, n.Vertices), succeeds: make([]uint64, n.Vertices), queued: make([]bool, n.Vertices),
	}
}

// Works gives the states in which the network works.
func (t *Tester) Works(up []uint64) uint64 {
	succeeds := t.Succeeds(up)
	works := AllLanes
	var tally counter
	for _, g := range t.net.Members {
		tally = tally.reset(g.Need)
		for _, v := range g.Vertices {
			tally.add(succeeds[v])
		}
		works &= tally.full()
	}
	return works
}

// Succeeds gives, for each vertex, the states in which enough anchors reach it.
// The slice is valid until the next call.
func (t *Tester) Succeeds(up []uint64) []uint64 {
	live := t.net.Live(up, t.live)
	if t.net.Rooted() {
		return t.spread(live, t.net.Anchors[0].Vertices)
	}
	for v := range t.succeeds {
		t.succeeds[v] = AllLanes
	}
	for _, g := range t.net.Anchors {
		if g.Need == 1 {
			for v, lanes := range t.spread(live, g.Vertices) {
				t.succeeds[v] &= lanes
			}
			continue
		}
		t.countAnchors(live, g)
	}
	return t.succeeds
}

// countAnchors keeps in t.succeeds only the states in which Need of the group's anchors reach each vertex.
func (t *Tester) countAnchors(live []uint64, g Group) {
	if t.tallies == nil {
		t.tallies = make([]counter, t.net.Vertices)
	}
	for v := range t.tallies {
		t.tallies[v] = t.tallies[v].reset(g.Need)
	}
	for i := range g.Vertices {
		for v, lanes := range t.spread(live, g.Vertices[i:i+1]) {
			t.tallies[v].add(lanes)
		}
	}
	for v, tally := range t.tallies {
		t.succeeds[v] &= tally.full()
	}
}

// Live gives up less what the risks take down. It uses scratch only where there are risks.
func (n *Network) Live(up, scratch []uint64) []uint64 {
	if len(n.Risks) == 0 {
		return up
	}
	copy(scratch, up)
	for r, members := range n.Risks {
		for _, c := range members {
			scratch[c] &= up[n.RiskComponent(r)]
		}
	}
	return scratch
}

// spread finds the states in which any of starts reaches each vertex.
func (t *Tester) spread(live []uint64, starts []int) []uint64 {
	reached := t.reached
	queued := t.queued
	queue := t.queue[:0]
	edges := live[t.net.Vertices:]
	clear(reached)
	for _, v := range starts {
		reached[v] = live[v]
		queued[v] = true
		queue = append(queue, int32(v))
	}
	for head := 0; head < len(queue); head++ {
		v := queue[head]
		queued[v] = false
		lanes := reached[v]
		for _, arc := range t.arcs.From(int(v)) {
			if fresh := lanes & edges[arc.Edge] & live[arc.To] &^ reached[arc.To]; fresh != 0 {
				reached[arc.To] |= fresh
				if !queued[arc.To] && !t.net.NoRelay[arc.To] {
					queued[arc.To] = true
					queue = append(queue, arc.To)
				}
			}
		}
	}
	t.queue = queue
	return reached
}

// counter counts in 64 lanes at once, with one word for each binary digit. It
// starts the goal short of a power of two, so a lane's bit in the last word is
// set, and stays set, once that lane has counted to the goal.
type counter []uint64

func (c counter) reset(goal int) counter {
	digits := bits.Len(uint(goal - 1))
	c = c[:0]
	for d, start := 0, 1<<digits-goal; d <= digits; d++ {
		c = append(c, -uint64(start>>d&1))
	}
	return c
}

func (c counter) add(carry uint64) {
	last := len(c) - 1
	for d := 0; d < last && carry != 0; d++ {
		c[d], carry = c[d]^carry, c[d]&carry
	}
	c[last] |= carry
}

func (c counter) full() uint64 { return c[len(c)-1] }

// AllUp is the state, in every lane, in which nothing has failed.
func (n *Network) AllUp() []uint64 { return slices.Repeat([]uint64{AllLanes}, n.Components()) }

// CanWork reports whether the network works when nothing has failed.
func (n *Network) CanWork() bool { return NewTester(n).Works(n.AllUp()) != 0 }
