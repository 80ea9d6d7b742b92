package network

import "slices"

// Timer finds the delay of single states by Dijkstra's algorithm, in O(E log V) for
// each of the anchors' Starts. It is not safe for concurrent use.
type Timer struct {
	net  *Network
	cost []int64
	arcs Adjacency
	// uniform is set where every step costs the same, so that a queue serves as the heap.
	uniform bool
	arrival []int64
	via     []int32 // the edge by which each vertex was reached, or -1
	success []int64
	pending []visit
	// ranked holds, for each vertex in turn, the few arrivals that nthArrivals has to remember.
	ranked []int64
	times  []int64
}

type visit struct {
	at     int64
	vertex int32
}

// NewTimer prepares to time states of n.
func NewTimer(n *Network, cost []int64) *Timer {
	return &Timer{
		net: n, cost: cost, arcs: n.Adjacency(Forward),
		uniform: n.isUniform(cost),
		arrival: make([]int64, n.Vertices), via: make([]int32, n.Vertices), success: make([]int64, n.Vertices),
	}
}

// isUniform reports whether all the vertices cost the same, and all the edges do.
func (n *Network) isUniform(cost []int64) bool {
	same := func(costs []int64) bool { return len(costs) == 0 || slices.Min(costs) == slices.Max(costs) }
	return same(cost[:n.Vertices]) && same(cost[n.Vertices:n.Vertices+len(n.Edges)])
}

// Delay is the least d at which the network works on paths of delay d or less,
// or Never. live comes from Network.Live, and lane has the one bit of the state to time.
func (t *Timer) Delay(live []uint64, lane uint64) int64 {
	success := t.successTimes(live, lane)
	var delay int64
	for _, g := range t.net.Members {
		t.times = t.times[:0]
		for _, v := range g.Vertices {
			t.times = append(t.times, success[v])
		}
		delay = max(delay, Nth(t.times, g.Need))
	}
	return delay
}

// Nth gives the nth smallest value, counting from 1, or Never if there are fewer. It reorders values.
func Nth(values []int64, n int) int64 {
	switch {
	case n > len(values):
		return Never
	case n == 1:
		return slices.Min(values)
	case n == len(values):
		return slices.Max(values)
	}
	slices.Sort(values)
	return values[n-1]
}

// successTimes gives the moment at which enough anchors have reached each vertex.
func (t *Timer) successTimes(live []uint64, lane uint64) []int64 {
	if t.net.Rooted() {
		return t.spread(live, lane, t.net.Anchors[0].Vertices)
	}
	clear(t.success)
	for _, g := range t.net.Anchors {
		for v, at := range t.nthArrivals(live, lane, g) {
			t.success[v] = max(t.success[v], at)
		}
	}
	return t.success
}

// nthArrivals gives the moment at which as many of a group's anchors as it needs have reached each vertex. It keeps
// only the earliest arrivals, or the latest if those are fewer. The slice is valid until the next search.
func (t *Timer) nthArrivals(live []uint64, lane uint64, g Group) []int64 {
	starts := g.Starts()
	if len(starts) == 1 {
		return t.spread(live, lane, starts[0])
	}
	kept := g.Need
	sign := int64(1)
	if fromEnd := len(starts) - g.Need + 1; fromEnd < kept {
		kept = fromEnd
		sign = -1
	}
	t.ranked = slices.Grow(t.ranked[:0], kept*t.net.Vertices)[:kept*t.net.Vertices]
	for i := range t.ranked {
		t.ranked[i] = Never
	}
	for _, start := range starts {
		for v, at := range t.spread(live, lane, start) {
			if own := t.ranked[v*kept:][:kept]; sign*at < own[kept-1] {
				place, _ := slices.BinarySearch(own, sign*at)
				copy(own[place+1:], own[place:])
				own[place] = sign * at
			}
		}
	}
	for v := range t.arrival {
		t.arrival[v] = sign * t.ranked[v*kept+kept-1]
	}
	return t.arrival
}

// Starts splits an anchor group into the sets whose signals must be told apart:
// one set where any anchor will do, and otherwise one for each anchor.
func (g Group) Starts() [][]int {
	if g.Need == 1 {
		return [][]int{g.Vertices}
	}
	return slices.Collect(slices.Chunk(g.Vertices, 1))
}

// Routes flags the vertices and edges on a set of quickest paths that make the
// network work, and gives its delay. It gives nil where the network fails.
func (t *Timer) Routes(live []uint64, lane uint64) (used []bool, delay int64) {
	delay = t.Delay(live, lane)
	if delay == Never {
		return nil, delay
	}
	success := t.successTimes(live, lane)
	var chosen []int
	for _, g := range t.net.Members {
		soonest := slices.Clone(g.Vertices)
		slices.SortStableFunc(soonest, func(a, b int) int { return int(success[a] - success[b]) })
		chosen = append(chosen, soonest[:g.Need]...)
	}
	deadline := Pick(success, chosen)
	used = make([]bool, t.net.Components())
	for _, g := range t.net.Anchors {
		for _, start := range g.Starts() {
			arrival := t.spread(live, lane, start)
			for i, v := range chosen {
				if arrival[v] <= deadline[i] {
					t.traceBack(v, used)
				}
			}
		}
	}
	return used, delay
}

// traceBack flags the path by which the last search reached v.
func (t *Timer) traceBack(v int, used []bool) {
	used[v] = true
	for t.via[v] >= 0 {
		e := int(t.via[v])
		t.via[v] = -1 // a later path that meets this one need go no further
		v = t.net.Edges[e].Other(v)
		used[t.net.EdgeComponent(e)] = true
		used[v] = true
	}
}

// spread gives the earliest arrival at each vertex from any of starts. The slice is valid until the next call.
func (t *Timer) spread(live []uint64, lane uint64, starts []int) []int64 {
	arrival := t.arrival
	vertices := int32(t.net.Vertices)
	for v := range arrival {
		arrival[v] = Never
	}
	t.pending = t.pending[:0]
	for _, v := range starts {
		if live[v]&lane != 0 {
			arrival[v] = t.cost[v]
			t.via[v] = -1
			t.push(visit{t.cost[v], int32(v)})
		}
	}
	for head := 0; head < len(t.pending); {
		from := t.pending[head]
		if t.uniform {
			head++
		} else {
			t.removeFirst()
		}
		if from.at > arrival[from.vertex] {
			continue
		}
		for _, arc := range t.arcs.From(int(from.vertex)) {
			at := from.at + t.cost[vertices+arc.Edge] + t.cost[arc.To]
			if at < arrival[arc.To] && live[vertices+arc.Edge]&live[arc.To]&lane != 0 {
				arrival[arc.To] = at
				t.via[arc.To] = arc.Edge
				if !t.net.NoRelay[arc.To] {
					t.push(visit{at, arc.To})
				}
			}
		}
	}
	return arrival
}

// push and removeFirst keep a binary heap; container/heap would allocate for each visit.
func (t *Timer) push(v visit) {
	heap := append(t.pending, v) //nolint:gocritic // stored back below
	for i := len(heap) - 1; !t.uniform && i > 0 && heap[(i-1)/2].at > heap[i].at; i = (i - 1) / 2 {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
	}
	t.pending = heap
}

func (t *Timer) removeFirst() {
	last := len(t.pending) - 1
	t.pending[0] = t.pending[last]
	heap := t.pending[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && heap[child+1].at < heap[child].at {
			child++
		}
		if heap[i].at <= heap[child].at {
			break
		}
		heap[i], heap[child] = heap[child], heap[i]
	}
	t.pending = heap
}

// DelaysToMembers gives the least delay from each vertex, not counting its own,
// to the nearest member when nothing fails.
func (n *Network) DelaysToMembers(cost []int64) []int64 {
	back := *n
	back.Edges = slices.Clone(n.Edges)
	back.reverse()
	delays := NewTimer(&back, cost).spread(n.AllUp(), 1, Flagged(n.Marks(n.Members)))
	for v := range delays {
		if delays[v] < Never {
			delays[v] -= cost[v]
		}
	}
	return delays
}

// SetCost changes the cost of one component, in the slice that the timer was given.
func (t *Timer) SetCost(c int, cost int64) {
	t.cost[c] = cost
	t.uniform = false
}
