package improve

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// score adds a state's weight to each candidate that mends it. With partial, it adds a little for each member that a candidate brings in.
func (m *mender) score(state sample.State, partial bool, sums []float64) {
	up := m.net.AllUp()
	for _, c := range state.Down {
		up[c] = 0
	}
	live := m.net.Live(up, m.net.AllUp())
	small, class := m.contract(live)
	base := len(small.Edges)
	// Links between the same two classes do the same, so each such pair is tried once.
	tried := map[network.Edge]int{}
	pairOf := make([]int, len(m.links))
	for c, link := range m.links {
		pair := network.Edge{From: class[link.From], To: class[link.To], Directed: link.Directed}
		if pairOf[c] = -1; pair.From == pair.To || live[link.From]&live[link.To] == 0 {
			continue
		}
		if _, known := tried[pair]; !known {
			tried[pair], small.Edges = len(small.Edges)-base, append(small.Edges, pair)
		}
		pairOf[c] = tried[pair]
	}
	merits := meritsOf(small, base, m.liveClasses(live, class, small.Vertices), partial)
	for c, pair := range pairOf {
		if pair >= 0 {
			sums[c] += state.Weight * merits[pair]
		}
	}
	m.scoreTwins(up, state.Weight, sums)
}

// contract makes one vertex of each set that working two-way edges join.
func (m *mender) contract(live []uint64) (small *network.Network, class []int) {
	n := m.net
	small, class = &network.Network{}, slices.Repeat([]int{-1}, n.Vertices)
	joins := func(e int) bool {
		edge := n.Edges[e]
		return live[n.EdgeComponent(e)]&live[edge.From]&live[edge.To] != 0 && !edge.Directed && !n.NoRelay[edge.From] && !n.NoRelay[edge.To]
	}
	for first := range class {
		if class[first] >= 0 {
			continue
		}
		class[first] = small.Vertices
		for stack := []int{first}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, arc := range m.arcs.From(v) {
				if class[arc.To] < 0 && joins(int(arc.Edge)) {
					class[arc.To], stack = small.Vertices, append(stack, int(arc.To))
				}
			}
		}
		small.Vertices, small.NoRelay = small.Vertices+1, append(small.NoRelay, n.NoRelay[first])
	}
	for e, edge := range n.Edges {
		if live[n.EdgeComponent(e)] != 0 && class[edge.From] != class[edge.To] {
			small.Edges = append(small.Edges, network.Edge{From: class[edge.From], To: class[edge.To], Directed: edge.Directed})
		}
	}
	small.Anchors, small.Members = network.Renumbered(n.Anchors, class), network.Renumbered(n.Members, class)
	return small, class
}

func (m *mender) liveClasses(live []uint64, class []int, classes int) []uint64 {
	state := make([]uint64, classes)
	for v, c := range class {
		state[c] = live[v]
	}
	return state
}

// meritsOf tries each edge from base on by itself, 64 at a time.
func meritsOf(small *network.Network, base int, vertices []uint64, partial bool) []float64 {
	merits, tester := make([]float64, len(small.Edges)-base), network.NewTester(small)
	state := slices.Concat(vertices, slices.Repeat([]uint64{network.AllLanes}, base), make([]uint64, len(merits)))
	already := slices.Clone(tester.Succeeds(state))
	for first := 0; first < len(merits); first += 64 {
		batch := state[small.EdgeComponent(base+first):][:min(64, len(merits)-first)]
		for lane := range batch {
			batch[lane] = 1 << lane
		}
		works, succeeds := tester.Works(state), tester.Succeeds(state)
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

// scoreTwins takes a twin to mend what a working vertex with working edges would.
func (m *mender) scoreTwins(up []uint64, weight float64, sums []float64) {
	twins := network.Flagged(m.twins)
	if len(twins) == 0 {
		return
	}
	tester := network.NewTester(m.net)
	for batch := range slices.Chunk(twins, 64) {
		state := slices.Clone(up)
		for lane, c := range batch {
			v := m.links[c].From
			state[v] |= 1 << lane
			for _, arc := range m.arcs.From(v) {
				state[m.net.EdgeComponent(int(arc.Edge))] |= 1 << lane
			}
		}
		works := tester.Works(state)
		for lane, c := range batch {
			sums[c] += weight * float64(works>>lane&1)
		}
	}
}
