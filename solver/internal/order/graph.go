package order

import (
	"cmp"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// graph is a network without directions, in which a chain of edges through
// vertices of degree two may count as one link. Such vertices take no place in
// an order, so that long chains do not distract the search.
type graph struct {
	links     []network.Edge
	chains    [][]int       // each link's edges, from its From end; nil where links are edges
	loops     map[int][]int // by vertex: the edges of the chains that return to it
	arcs      network.Adjacency
	neighbors [][]int32 // without repeats
	present   []int     // the vertices that an order must place
}

// newGraph gives n as it is if spare is nil. Otherwise it contracts chains, but not through the vertices in spare.
func newGraph(n *network.Network, spare []int) *graph {
	g := &graph{links: n.Edges, arcs: n.Adjacency(network.BothWays)}
	if spare != nil {
		g.contract(n, spare)
	}
	g.neighbors = make([][]int32, n.Vertices)
	pool := make([]int32, 0, 2*len(g.links))
	seenFrom := make([]int, n.Vertices)
	for v := range n.Vertices {
		begin := len(pool)
		for _, arc := range g.arcs.From(v) {
			if seenFrom[arc.To] != v+1 {
				seenFrom[arc.To] = v + 1
				pool = append(pool, arc.To)
			}
		}
		g.neighbors[v] = pool[begin:]
		if len(pool) > begin || len(g.loops[v]) > 0 || slices.Contains(spare, v) {
			g.present = append(g.present, v)
		}
	}
	return g
}

// contract replaces each chain by one link, or by a loop.
func (g *graph) contract(n *network.Network, spare []int) {
	inner := make([]bool, n.Vertices)
	done := make([]bool, len(n.Edges))
	for v := range inner {
		inner[v] = len(g.arcs.From(v)) == 2 && !slices.Contains(spare, v)
	}
	g.links = nil
	g.loops = map[int][]int{}
	follow := func(v int) {
		for _, arc := range g.arcs.From(v) {
			var chain []int
			for !done[arc.Edge] {
				done[arc.Edge] = true
				chain = append(chain, int(arc.Edge))
				if !inner[arc.To] {
					break
				}
				out := g.arcs.From(int(arc.To))
				if out[0].Edge == arc.Edge {
					arc = out[1]
				} else {
					arc = out[0]
				}
			}
			if int(arc.To) == v {
				g.loops[v] = append(g.loops[v], chain...)
			} else if chain != nil {
				g.links = append(g.links, network.Edge{From: v, To: int(arc.To)})
				g.chains = append(g.chains, chain)
			}
		}
	}
	for v := range inner {
		if !inner[v] {
			follow(v)
		}
	}
	for v := range inner {
		if inner[v] && !done[g.arcs.From(v)[0].Edge] { // a ring on its own
			inner[v] = false
			follow(v)
		}
	}
	g.arcs = network.NewAdjacency(n.Vertices, g.links, network.BothWays)
}

// edgeOrder decides, at each vertex in turn, its links to earlier vertices. A
// link that lets the earlier vertex leave the frontier goes first.
func (g *graph) edgeOrder(vertices []int) []int {
	placed := make([]bool, len(g.neighbors))
	left := make([]int, len(g.neighbors))
	edges := make([]int, 0, len(g.links))
	var back []network.Arc
	for _, v := range vertices {
		placed[v] = true
		left[v] = len(g.arcs.From(v))
		back = back[:0]
		for _, arc := range g.arcs.From(v) {
			if placed[arc.To] {
				back = append(back, arc)
			}
		}
		slices.SortStableFunc(back, func(a, b network.Arc) int { return cmp.Compare(left[a.To], left[b.To]) })
		for _, arc := range back {
			left[v]--
			left[arc.To]--
			if g.chains == nil {
				edges = append(edges, int(arc.Edge))
				continue
			}
			chain := g.chains[arc.Edge]
			edges = append(edges, chain...)
			if g.links[arc.Edge].From == v {
				slices.Reverse(edges[len(edges)-len(chain):])
			}
		}
		edges = append(edges, g.loops[v]...)
	}
	return edges
}

// breadthFirst is Cuthill and McKee's order. Of the vertices found together, those
// with fewer placed neighbours go first, which keeps a mesh's front in one line.
func (g *graph) breadthFirst(start int) []int {
	seen := make([]bool, len(g.neighbors))
	queue := make([]int, 0, len(g.present))
	for _, first := range append([]int{start}, g.present...) {
		if !seen[first] {
			queue = g.flood(first, seen, queue)
		}
	}
	return queue
}

// flood appends to queue the unseen vertices that first reaches, breadth first.
func (g *graph) flood(first int, seen []bool, queue []int) []int {
	met := func(v int) (count int) {
		for _, u := range g.neighbors[v] {
			if seen[u] {
				count++
			}
		}
		return count
	}
	seen[first] = true
	queue = append(queue, first)
	for head := len(queue) - 1; head < len(queue); head++ {
		found := len(queue)
		for _, u := range g.neighbors[queue[head]] {
			if !seen[u] {
				queue = append(queue, int(u))
			}
		}
		if fresh := queue[found:]; len(fresh) <= 16 { // ranking a hub's neighbours gains nothing
			slices.SortStableFunc(fresh, func(a, b int) int { return cmp.Compare(met(a), met(b)) })
		}
		for _, u := range queue[found:] {
			seen[u] = true
		}
	}
	return queue
}

// farthest gives a vertex at the most hops from the given one.
func (g *graph) farthest(from int) int {
	reached := g.flood(from, make([]bool, len(g.neighbors)), nil)
	return reached[len(reached)-1]
}

// spreadVertices picks up to count vertices at even steps through a breadth-first order.
func (g *graph) spreadVertices(count int) []int {
	all := g.breadthFirst(g.present[0])
	count = min(count, len(all))
	picked := make([]int, count)
	for i := range picked {
		picked[i] = all[i*len(all)/count]
	}
	return picked
}
