package reduce

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// merger replaces series and parallel edges by single ones until none are left.
// Members of risks are not independent, so they are left alone.
type merger struct {
	*Reduction
	net      *network.Network // edited in place: a merged edge takes the place of one of its parts
	wire     []int            // by component: the wire that it stands for
	keep     []bool           // by component: it is still in the network
	fixed    []bool           // by component: terminals and members of risks
	incident [][]int32        // by vertex: its edges, and some that it once had
	degree   []int
	between  map[uint64]int32 // by endsKey: the edge that a parallel one would merge into
	waiting  []int            // vertices whose degree may have fallen to two
}

// merge applies series and parallel reductions to a trimmed part, which it overwrites.
func (r *Reduction) merge(part Part) Part {
	n := part.Net
	m := merger{
		Reduction: r,
		net:       n,
		wire:      part.Origin,
		keep:      slices.Repeat([]bool{true}, n.Components()),
		fixed:     make([]bool, n.Components()),
		incident:  make([][]int32, n.Vertices),
		degree:    make([]int, n.Vertices),
		between:   make(map[uint64]int32, len(n.Edges)),
	}
	copy(m.fixed, n.Terminals())
	for _, member := range slices.Concat(n.Risks...) {
		m.fixed[member] = true
	}
	for e := range n.Edges {
		m.attach(e)
	}
	for v := range n.Vertices {
		m.waiting = append(m.waiting, v)
	}
	for len(m.waiting) > 0 {
		v := m.waiting[len(m.waiting)-1]
		m.waiting = m.waiting[:len(m.waiting)-1]
		if m.keep[v] && !m.fixed[v] && m.degree[v] == 2 {
			m.bypass(v)
		}
	}
	for component, wire := range m.wire {
		n.Fallible[component] = r.fallible[wire]
	}
	merged := Keep(n, m.keep)
	return Part{merged.Net, network.Pick(m.wire, merged.Origin)}
}

// endsKey is the same for two edges just when they are parallel.
func endsKey(e network.Edge) uint64 {
	if e.Directed {
		return 1<<63 | uint64(e.From)<<32 | uint64(e.To)
	}
	return uint64(min(e.From, e.To))<<32 | uint64(max(e.From, e.To))
}

// attach adds edge e, or merges it into a parallel edge.
func (m *merger) attach(e int) {
	edge := m.net.Edges[e]
	c := m.net.EdgeComponent(e)
	if !m.fixed[c] {
		if twin, ok := m.between[endsKey(edge)]; ok {
			t := m.net.EdgeComponent(int(twin))
			m.wire[t] = m.addGate(orGate, m.wire[t], m.wire[c])
			m.keep[c] = false
			return
		}
		m.between[endsKey(edge)] = int32(e)
	}
	m.keep[c] = true
	for _, v := range [2]int{edge.From, edge.To} {
		m.incident[v] = append(m.incident[v], int32(e))
		m.degree[v]++
	}
}

func (m *merger) detach(e int) {
	edge := m.net.Edges[e]
	delete(m.between, endsKey(edge))
	m.keep[m.net.EdgeComponent(e)] = false
	m.degree[edge.From]--
	m.degree[edge.To]--
	m.waiting = append(m.waiting, edge.From, edge.To)
}

// bypass replaces a vertex and its two edges by one edge, or by none if no path can pass through it.
func (m *merger) bypass(v int) {
	var pair []int
	for _, i := range m.incident[v] {
		e := int(i)
		edge := m.net.Edges[e]
		if m.keep[m.net.EdgeComponent(e)] && (edge.From == v || edge.To == v) && !slices.Contains(pair, e) {
			pair = append(pair, e)
		}
	}
	first, second := m.net.Edges[pair[0]], m.net.Edges[pair[1]]
	a, b := m.net.EdgeComponent(pair[0]), m.net.EdgeComponent(pair[1])
	if m.fixed[a] || m.fixed[b] {
		return
	}
	m.detach(pair[0])
	m.detach(pair[1])
	m.keep[v] = false
	passes := func(in, out network.Edge) bool {
		return (!in.Directed || in.To == v) && (!out.Directed || out.From == v)
	}
	forward, backward := passes(first, second), passes(second, first)
	from, to := first.Other(v), second.Other(v)
	if from == to || !forward && !backward {
		return
	}
	if !forward {
		from, to = to, from
	}
	m.net.Edges[pair[0]] = network.Edge{From: from, To: to, Directed: forward != backward}
	m.wire[a] = m.addGate(andGate, m.addGate(andGate, m.wire[a], m.wire[v]), m.wire[b])
	m.attach(pair[0])
}
