package improve

import (
	"container/heap"
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Up to jointStates failures of each phase are mended, until jointSets sets have been found.
const jointStates, jointSets = 24, 3

// jointly gives sets of candidates, within a budget, that together mend a sampled failure. One by one they may gain
// nothing, as where a network is in several pieces, or a gap takes two relays.
func (f *findings) jointly(ctx context.Context, budget float64) (sets [][]int) {
	ctx, cancel := schedule.ImprovingJointly.Of(ctx)
	defer cancel()
	keep := func(set []int) {
		if len(set) > 1 && !slices.ContainsFunc(sets, func(old []int) bool { return slices.Equal(old, set) }) {
			sets = append(sets, set)
		}
	}
	var forAll []int // mends one failure of each phase
	for _, phase := range f.phases {
		if ctx.Err() != nil {
			break
		}
		m := newMender(phase.scorer)
		for i, state := range phase.states {
			if i > 0 && len(sets) >= jointSets {
				break
			}
			set := m.mend(ctx, state, budget)
			keep(set)
			if i == 0 {
				forAll = slices.Compact(with(forAll, set...))
			}
		}
	}
	keep(forAll)
	return sets
}

// mender finds a cheap set of candidates that makes a failing state work, by the shortest-path heuristic for Steiner
// trees: it buys the cheapest path to a member that is still needed, until none is. Each path takes one run of
// Dijkstra's algorithm for each of the anchors' starts.
type mender struct {
	*scorer
	// offered has the edges of all candidates, and offeredArcs indexes them.
	offered     []numberedLink
	offeredArcs network.Adjacency
	forward     network.Adjacency
	vertices    int

	live []uint64
	// entries says what must be bought to use each vertex.
	entries []purchase
	bought  map[int]bool
}

// purchase is a candidate with its cost.
type purchase struct {
	candidate int
	cost      float64
}

// The purchases that are no candidates.
var (
	free       = purchase{-1, 0}
	impossible = purchase{-1, math.Inf(1)}
)

func newMender(s *scorer) *mender {
	m := &mender{scorer: s, offered: slices.Clone(s.links), vertices: s.net.Vertices + len(s.sites)}
	for _, site := range s.sites {
		for _, link := range site.links {
			if link.Other(site.vertex) < site.vertex { // so a link between two sites is taken once
				m.offered = append(m.offered, link)
			}
		}
	}
	edges := make([]network.Edge, len(m.offered))
	for i, link := range m.offered {
		edges[i] = link.Edge
	}
	m.offeredArcs = network.NewAdjacency(m.vertices, edges, network.Forward)
	m.forward = s.net.Adjacency(network.Forward)
	return m
}

// mend gives the set, or nil if it finds none within the budget.
func (m *mender) mend(ctx context.Context, state sample.State, budget float64) (set []int) {
	m.start(state)
	for len(set) <= mostAdditions && ctx.Err() == nil {
		path, works := m.cheapestPath(ctx)
		if works {
			return with(set)
		}
		if len(path) == 0 {
			return nil
		}
		for _, p := range path {
			if !m.bought[p.candidate] {
				m.bought[p.candidate] = true
				set = append(set, p.candidate)
				budget -= p.cost * (1 - rounding)
			}
		}
		if budget < 0 {
			return nil
		}
	}
	return nil
}

func (m *mender) start(state sample.State) {
	up := m.upIn(state)
	m.live = slices.Clone(m.net.Live(up, m.net.AllUp()))
	m.bought = map[int]bool{}
	m.entries = slices.Repeat([]purchase{free}, m.vertices)
	for v := range m.net.Vertices {
		if m.live[v] == 0 {
			m.entries[v] = impossible
		}
	}
	copy(up, slices.Repeat([]uint64{network.AllLanes}, m.net.Vertices))
	spared := m.net.Live(up, m.net.AllUp()) // by the risks, which a twin shares
	for _, twin := range m.twins {
		if m.live[twin.vertex] == 0 && spared[twin.vertex] != 0 && twin.works > 0 {
			m.entries[twin.vertex] = purchase{twin.candidate, twin.cost}
		}
	}
	for _, site := range m.sites {
		m.entries[site.vertex] = purchase{site.candidate, site.cost}
	}
}

// cheapestPath gives what to buy next, or reports that the network works.
func (m *mender) cheapestPath(ctx context.Context) (path []purchase, works bool) {
	// For each member that lacks an anchor, the cheapest path from one that does not reach it yet.
	lacking := make([]bool, m.vertices)
	costs := slices.Repeat([]float64{math.Inf(1)}, m.vertices)
	starts := make([][]int, m.vertices)
	for _, g := range m.net.Anchors {
		reaching := make([]int, m.vertices)
		nearest := slices.Repeat([]float64{math.Inf(1)}, m.vertices)
		from := make([][]int, m.vertices)
		for _, start := range g.Starts() {
			if ctx.Err() != nil {
				return nil, false
			}
			for v, r := range m.routes(start) {
				if r.cost == 0 {
					reaching[v]++
				} else if r.cost < nearest[v] {
					nearest[v], from[v] = r.cost, start
				}
			}
		}
		for v, count := range reaching {
			if count < g.Need && (!lacking[v] || nearest[v] > costs[v]) {
				lacking[v] = true
				costs[v], starts[v] = nearest[v], from[v]
			}
		}
	}
	member, works := m.neediest(lacking, costs)
	if member < 0 {
		return nil, works
	}
	routes := m.routes(starts[member])
	for v := member; v >= 0; v = routes[v].previous {
		path = append(path, m.entries[v], routes[v].link)
	}
	return slices.DeleteFunc(path, func(p purchase) bool { return p.candidate < 0 || m.bought[p.candidate] }), false
}

// neediest gives the cheapest lacking member of any group that is short, or -1, and reports whether none is short.
func (m *mender) neediest(lacking []bool, costs []float64) (member int, works bool) {
	member, works = -1, true
	least := math.Inf(1)
	for _, g := range m.net.Members {
		short := slices.DeleteFunc(slices.Clone(g.Vertices), func(v int) bool { return !lacking[v] })
		if len(g.Vertices)-len(short) >= g.Need {
			continue
		}
		works = false
		for _, v := range short {
			if costs[v] < least {
				member, least = v, costs[v]
			}
		}
	}
	return member, works
}

// route is the last step of the cheapest path to a vertex, and the cost of the whole path.
type route struct {
	vertex, previous int
	link             purchase
	cost             float64
}

// price is 0 for what is there or bought, and above 0 for all else.
func (m *mender) price(p purchase) float64 {
	if p.candidate < 0 {
		return p.cost
	}
	if m.bought[p.candidate] {
		return 0
	}
	return max(p.cost, math.SmallestNonzeroFloat64)
}

// routes finds the cheapest path to every vertex from any of starts.
func (m *mender) routes(starts []int) []route {
	routes := slices.Repeat([]route{{cost: math.Inf(1)}}, m.vertices)
	var queue routeQueue
	reach := func(r route, works float64) {
		step := m.price(r.link) + m.price(m.entries[r.vertex])
		const doubtfulLink = 1e-3 // among paths of one price, the surest wins
		r.cost += step * (1 + doubtfulLink*(1-works)*(1-works))
		if works > 0 && r.cost < routes[r.vertex].cost {
			routes[r.vertex] = r
			heap.Push(&queue, r)
		}
	}
	for _, v := range starts {
		reach(route{v, -1, free, 0}, 1)
	}
	for len(queue) > 0 {
		r, _ := heap.Pop(&queue).(route)
		v := r.vertex
		isSite := v >= m.net.Vertices
		if r.cost > routes[v].cost || !isSite && m.net.NoRelay[v] && r.previous >= 0 {
			continue
		}
		for _, arc := range m.offeredArcs.From(v) {
			link := &m.offered[arc.Edge]
			bought := free
			if !isSite && int(arc.To) < m.net.Vertices {
				bought = purchase{link.candidate, link.cost}
			}
			reach(route{int(arc.To), v, bought, r.cost}, link.works)
		}
		if isSite {
			continue
		}
		for _, arc := range m.forward.From(v) {
			if m.live[m.net.EdgeComponent(int(arc.Edge))] != 0 {
				reach(route{int(arc.To), v, free, r.cost}, 1)
			}
		}
	}
	return routes
}

// routeQueue is a heap with the cheapest route first.
type routeQueue []route

func (q *routeQueue) Len() int           { return len(*q) }
func (q *routeQueue) Less(i, j int) bool { return (*q)[i].cost < (*q)[j].cost }
func (q *routeQueue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }

func (q *routeQueue) Push(x any) {
	r, _ := x.(route)
	*q = append(*q, r)
}

func (q *routeQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
