package cuts

import (
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// flows bounds the cost of stopping a network by minimum cuts, which it finds by
// augmenting along shortest paths. Vertex v is the arc from node 2v to node 2v+1,
// and a component's capacity is its cost.
type flows struct {
	ctx     context.Context
	net     *network.Network
	chances []model.Chance
	risksOf [][]int

	arcs []arc     // each followed by its reverse
	into [][]int32 // by node
	// cost gives each component's capacity, and cause the component or risk whose failure that is the cost of.
	cost     []float64
	cause    []int
	isSource []bool
	via      []int32 // by node: the arc towards the sink, unvisited or atSink
	visited  []int32
	effort   int // arcs scanned
}

type arc struct {
	from, component int32
	room            float64 // the residual capacity
}

const unvisited, atSink = -2, -1

func newFlows(ctx context.Context, n *network.Network, chances []model.Chance) *flows {
	f := &flows{
		ctx:      ctx,
		net:      n,
		chances:  chances,
		risksOf:  n.RisksOf(),
		into:     make([][]int32, 2*n.Vertices),
		cost:     make([]float64, n.Components()),
		cause:    make([]int, n.Components()),
		isSource: make([]bool, 2*n.Vertices),
		via:      slices.Repeat([]int32{unvisited}, 2*n.Vertices),
	}
	add := func(from, to, component int) {
		f.into[to] = append(f.into[to], int32(len(f.arcs)))
		f.into[from] = append(f.into[from], int32(len(f.arcs)+1))
		f.arcs = append(f.arcs, arc{from: int32(from), component: int32(component)}, arc{from: int32(to)})
	}
	// No arc leaves a vertex that does not relay, even an anchor. That can only lower the bound.
	out := n.Adjacency(network.Forward)
	for v := range n.Vertices {
		add(2*v, 2*v+1, v)
		for _, a := range out.From(v) {
			if !n.NoRelay[v] {
				add(2*v+1, 2*int(a.To), n.EdgeComponent(int(a.Edge)))
			}
		}
	}
	return f
}

// cheapest bounds from below the cost of a cut with all of down and none of up,
// and gives some set of that kind that stops the network, or nil if none does.
func (f *flows) cheapest(down, up []int, stops func([]int) bool) (bound float64, stopping []int) {
	n := f.net
	free := slices.Clone(n.Fallible)
	for _, c := range up {
		free[c] = false
	}
	everything := network.Flagged(free)
	if !stops(everything) {
		return 0, nil
	}
	f.price(free, down)
	least := math.Inf(1)
	var cut []int
	for _, g := range n.Anchors {
		for _, sources := range disjointSubsets(g) {
			least, cut = f.separate(sources, f.sinks(), least, cut)
		}
	}
	bound = newCut(slices.Clone(down), f.chances).Cost + least
	stopping = union(cut, down)
	if stops(stopping) {
		return bound, stopping
	}
	// Where a group needs some of its members, cutting off all of one is a fair start.
	whole := make([][]int, len(n.Members))
	for i, g := range n.Members {
		whole[i] = g.Vertices
	}
	_, cut = f.separate(n.Anchors[0].Vertices, whole, math.Inf(1), nil)
	if stops(union(cut, down)) {
		return bound, union(cut, down)
	}
	return bound, union(everything, nil)
}

// union gives the members of both sets, in rising order. It is never nil, since an empty set may stop a network too.
func union(a, b []int) []int {
	all := append(append([]int{}, a...), b...)
	slices.Sort(all)
	return slices.Compact(all)
}

// price sets the capacities: 0 for what is down, infinite for what is not free to fail.
// It shares each risk's cost among its members, so that no cut is overcharged.
func (f *flows) price(free []bool, down []int) {
	n := f.net
	for c := range f.cost {
		f.cost[c] = math.Inf(1)
		f.cause[c] = c
		if free[c] {
			f.cost[c] = costOf(f.chances[c])
		}
	}
	for _, c := range down {
		f.cost[c] = 0
	}
	for c, risks := range f.risksOf {
		for _, r := range risks {
			if share := f.cost[n.RiskComponent(r)] / float64(len(n.Risks[r])); share < f.cost[c] {
				f.cost[c] = share
				f.cause[c] = n.RiskComponent(r)
			}
		}
	}
}

// disjointSubsets splits a group into Need subsets. If fewer than Need of its
// vertices are reached, then some subset is wholly cut off.
func disjointSubsets(g network.Group) [][]int {
	subsets := make([][]int, g.Need)
	for i, v := range g.Vertices {
		subsets[i%g.Need] = append(subsets[i%g.Need], v)
	}
	return subsets
}

// sinks lists sets of members, of which one is wholly cut off in every failing state.
func (f *flows) sinks() (sinks [][]int) {
	for _, g := range f.net.Members {
		for _, subset := range disjointSubsets(g) {
			if !f.net.Rooted() { // each member may lack different anchors
				subset = subset[:1]
			}
			sinks = append(sinks, subset)
		}
	}
	return sinks
}

// separate gives the cheapest way to cut any one of sinks off from the sources, if it beats the one given.
func (f *flows) separate(sources []int, sinks [][]int, least float64, cut []int) (float64, []int) {
	dirty := true
	for _, sink := range sinks {
		if dirty || len(sink) > 1 {
			f.reset(sources)
		}
		if flow := f.push(sink, least); flow < least {
			least = flow
			cut = f.saturated()
		}
		// As in Hao and Orlin's method, a lone sink can join the sources: the cuts
		// that part it from them are done, and its flow stays useful.
		f.isSource[2*sink[0]+1] = true
		dirty = len(sink) > 1
	}
	return least, cut
}

func (f *flows) reset(sources []int) {
	clear(f.isSource)
	for _, v := range sources {
		f.isSource[2*v] = true
	}
	for i := 0; i < len(f.arcs); i += 2 {
		f.arcs[i].room = f.cost[f.arcs[i].component]
		f.arcs[i+1].room = 0
	}
	f.effort += len(f.arcs)
}

// noRoom is the residual capacity below which an arc counts as saturated.
const noRoom = 1e-12

// push augments along shortest paths, and gives the maximum flow. It gives infinity
// instead once the flow reaches enough, or ctx ends.
func (f *flows) push(sink []int, enough float64) (flow float64) {
	for flow < enough-noRoom {
		start := f.findPath(sink)
		if start < 0 {
			return flow
		}
		room := math.Inf(1)
		for node := start; f.via[node] != atSink; node = f.arcs[f.via[node]^1].from {
			room = min(room, f.arcs[f.via[node]].room)
		}
		if math.IsInf(room, 1) || f.ctx.Err() != nil {
			break
		}
		for node := start; f.via[node] != atSink; node = f.arcs[f.via[node]^1].from {
			f.arcs[f.via[node]].room -= room
			f.arcs[f.via[node]^1].room += room
		}
		flow += room
	}
	return math.Inf(1)
}

// findPath searches back from the sink, and gives the source that it meets or −1.
func (f *flows) findPath(sink []int) int32 {
	for _, node := range f.visited {
		f.via[node] = unvisited
	}
	f.visited = f.visited[:0]
	for _, v := range sink {
		f.via[2*v+1] = atSink
		f.visited = append(f.visited, int32(2*v+1))
	}
	for head := 0; head < len(f.visited); head++ {
		node := f.visited[head]
		if f.isSource[node] {
			return node
		}
		f.effort += len(f.into[node])
		for _, a := range f.into[node] {
			if from := f.arcs[a].from; f.arcs[a].room > noRoom && f.via[from] == unvisited {
				f.via[from] = a
				f.visited = append(f.visited, from)
			}
		}
	}
	return -1
}

// saturated lists the causes of the full arcs into the sink's side, after a search that found no path.
func (f *flows) saturated() (cut []int) {
	for _, node := range f.visited {
		for _, a := range f.into[node] {
			if a%2 == 0 && f.via[f.arcs[a].from] == unvisited {
				cut = append(cut, f.cause[f.arcs[a].component])
			}
		}
	}
	return cut
}
