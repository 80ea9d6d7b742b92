package improve

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// score adds a failing state's weight to each candidate that would make it work.
// With partial, it also adds a little for each further member that would succeed.
func (s *scorer) score(state sample.State, partial bool, sums []float64) {
	up := s.net.AllUp()
	for _, c := range state.Down {
		up[c] = 0
	}
	live := s.net.Live(up, s.net.AllUp())
	small, class := s.contract(live)
	base := len(small.Edges)
	// Links between the same two classes do the same, so each such pair is tried once.
	tried := map[network.Edge]int{}
	pairOf := make([]int, len(s.links))
	for c, link := range s.links {
		pair := network.Edge{From: class[link.From], To: class[link.To], Directed: link.Directed}
		pairOf[c] = -1
		if pair.From == pair.To || live[link.From]&live[link.To] == 0 {
			continue
		}
		if _, known := tried[pair]; !known {
			tried[pair] = len(small.Edges) - base
			small.Edges = append(small.Edges, pair)
		}
		pairOf[c] = tried[pair]
	}
	merits := meritsOf(small, base, s.liveClasses(live, class, small.Vertices), partial)
	for c, pair := range pairOf {
		if pair >= 0 {
			sums[c] += state.Weight * merits[pair]
		}
	}
	s.scoreTwins(up, state.Weight, sums)
}

// contract makes one vertex of each class of vertices that working two-way edges
// join. It gives the smaller network, and each vertex's class.
func (s *scorer) contract(live []uint64) (small *network.Network, class []int) {
	n := s.net
	small = &network.Network{}
	class = slices.Repeat([]int{-1}, n.Vertices)
	joins := func(e int) bool {
		edge := n.Edges[e]
		works := live[n.EdgeComponent(e)]&live[edge.From]&live[edge.To] != 0
		return works && !edge.Directed && !n.NoRelay[edge.From] && !n.NoRelay[edge.To]
	}
	for first := range class {
		if class[first] >= 0 {
			continue
		}
		class[first] = small.Vertices
		for stack := []int{first}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, arc := range s.arcs.From(v) {
				if class[arc.To] < 0 && joins(int(arc.Edge)) {
					class[arc.To] = small.Vertices
					stack = append(stack, int(arc.To))
				}
			}
		}
		small.Vertices++
		small.NoRelay = append(small.NoRelay, n.NoRelay[first])
	}
	for e, edge := range n.Edges {
		from, to := class[edge.From], class[edge.To]
		if live[n.EdgeComponent(e)] != 0 && from != to {
			small.Edges = append(small.Edges, network.Edge{From: from, To: to, Directed: edge.Directed})
		}
	}
	small.Anchors, small.Members = network.Renumbered(n.Anchors, class), network.Renumbered(n.Members, class)
	return small, class
}

// liveClasses gives the state of the contracted vertices.
func (s *scorer) liveClasses(live []uint64, class []int, classes int) []uint64 {
	state := make([]uint64, classes)
	for v, c := range class {
		state[c] = live[v]
	}
	return state
}

// meritsOf adds each edge from base on by itself, 64 at a time. An edge's merit is 1 if the network then works.
func meritsOf(small *network.Network, base int, vertices []uint64, partial bool) []float64 {
	merits := make([]float64, len(small.Edges)-base)
	tester := network.NewTester(small)
	state := slices.Concat(vertices, slices.Repeat([]uint64{network.AllLanes}, base), make([]uint64, len(merits)))
	already := slices.Clone(tester.Succeeds(state))
	for first := 0; first < len(merits); first += 64 {
		batch := state[small.EdgeComponent(base+first):][:min(64, len(merits)-first)]
		for lane := range batch {
			batch[lane] = 1 << lane
		}
		works := tester.Works(state)
		succeeds := tester.Succeeds(state)
		for lane := range batch {
			merits[first+lane] = float64(works >> lane & 1)
			for i := 0; i < len(small.Members) && partial; i++ {
				for _, v := range small.Members[i].Vertices {
					merits[first+lane] += 1e-9 * float64((succeeds[v]&^already[v])>>lane&1)
				}
			}
		}
		clear(batch)
	}
	return merits
}

// scoreTwins scores each twin as if its vertex, and all of that vertex's edges, were repaired.
func (s *scorer) scoreTwins(up []uint64, weight float64, sums []float64) {
	twins := network.Flagged(s.twins)
	if len(twins) == 0 {
		return
	}
	tester := network.NewTester(s.net)
	for batch := range slices.Chunk(twins, 64) {
		state := slices.Clone(up)
		for lane, c := range batch {
			v := s.links[c].From
			state[v] |= 1 << lane
			for _, arc := range s.arcs.From(v) {
				state[s.net.EdgeComponent(int(arc.Edge))] |= 1 << lane
			}
		}
		works := tester.Works(state)
		for lane, c := range batch {
			sums[c] += weight * float64(works>>lane&1)
		}
	}
}
