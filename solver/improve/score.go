package improve

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// score adds a failing state's weight to each candidate that would make it work, times the chance that the
// candidate itself works. With partial, it also adds a little for each further member that would succeed.
func (s *scorer) score(ctx context.Context, state sample.State, partial bool, sums []float64) {
	up := s.upIn(state)
	live := s.net.Live(up, s.net.AllUp())
	small, class := s.contract(live)
	base := len(small.Edges)
	// Links between the same two classes do the same, so each such pair is tried once.
	tried := map[network.Edge]int{}
	var joins []join
	try := func(candidate int, pair network.Edge, chance float64) {
		if _, known := tried[pair]; !known {
			tried[pair] = len(small.Edges) - base
			small.Edges = append(small.Edges, pair)
		}
		joins = append(joins, join{candidate, tried[pair], chance})
	}
	for _, link := range s.links {
		pair := network.Edge{From: class[link.From], To: class[link.To], Directed: link.Directed}
		if pair.From != pair.To && live[link.From]&live[link.To] != 0 {
			try(link.candidate, pair, link.works)
		}
	}
	var touched []touch
	for _, site := range s.sites {
		touched = site.touches(touched[:0], class, live)
		for _, in := range touched {
			for _, out := range touched {
				if chance := site.works * (1 - in.noneIn) * (1 - out.noneOut); in.class != out.class && chance > 0 {
					try(site.candidate, network.Edge{From: in.class, To: out.class, Directed: true}, chance)
				}
			}
		}
	}
	merits := meritsOf(ctx, small, base, s.liveClasses(live, class, small.Vertices), partial)
	best := 0.0 // of the current candidate's joins, which follow each other
	for i, j := range joins {
		best = max(best, j.chance*merits[j.pair])
		if i == len(joins)-1 || joins[i+1].candidate != j.candidate {
			sums[j.candidate] += state.Weight * best
			best = 0
		}
	}
	s.scoreTwins(ctx, up, state.Weight, sums)
}

// join says that a candidate links a pair of classes, with some chance.
type join struct {
	candidate, pair int
	chance          float64
}

// touch is a class of vertices beside a site, with the chances that no link from it works, and that none to it does.
type touch struct {
	class           int
	noneIn, noneOut float64
}

// touches appends the classes of the working vertices that a site has links with.
func (site *numberedSite) touches(touched []touch, class []int, live []uint64) []touch {
	for _, link := range site.links {
		other := link.Other(site.vertex)
		if other >= len(class) || live[other] == 0 {
			continue
		}
		at := slices.IndexFunc(touched, func(t touch) bool { return t.class == class[other] })
		if at < 0 {
			at = len(touched)
			touched = append(touched, touch{class[other], 1, 1})
		}
		if !link.Directed || link.From == other {
			touched[at].noneIn *= 1 - link.works
		}
		if !link.Directed || link.To == other {
			touched[at].noneOut *= 1 - link.works
		}
	}
	return touched
}

// upIn gives a state in every lane.
func (s *scorer) upIn(state sample.State) []uint64 {
	up := s.net.AllUp()
	for _, c := range state.Down {
		up[c] = 0
	}
	return up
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

// partialMerit is the merit of making one more member succeed, in a network that still fails.
const partialMerit = 1e-9

// meritsOf adds each edge from base on by itself, 64 at a time. An edge's merit is 1 if the network then works.
func meritsOf(ctx context.Context, small *network.Network, base int, vertices []uint64, partial bool) []float64 {
	merits := make([]float64, len(small.Edges)-base)
	tester := network.NewTester(small)
	state := slices.Concat(vertices, slices.Repeat([]uint64{network.AllLanes}, base), make([]uint64, len(merits)))
	already := slices.Clone(tester.Succeeds(state))
	for first := 0; first < len(merits) && ctx.Err() == nil; first += 64 {
		batch := state[small.EdgeComponent(base+first):][:min(64, len(merits)-first)]
		for lane := range batch {
			batch[lane] = 1 << lane
		}
		works := tester.Works(state)
		var succeeds []uint64
		if partial {
			succeeds = tester.Succeeds(state)
		}
		for lane := range batch {
			merits[first+lane] = float64(works >> lane & 1)
			for i := 0; i < len(small.Members) && partial; i++ {
				for _, v := range small.Members[i].Vertices {
					merits[first+lane] += partialMerit * float64((succeeds[v]&^already[v])>>lane&1)
				}
			}
		}
		clear(batch)
	}
	return merits
}

// scoreTwins scores each twin as if its vertex, and all of that vertex's edges, were repaired.
func (s *scorer) scoreTwins(ctx context.Context, up []uint64, weight float64, sums []float64) {
	var useful []numberedTwin
	for _, twin := range s.twins {
		isDown := func(arc network.Arc) bool { return up[s.net.EdgeComponent(int(arc.Edge))] == 0 }
		if up[twin.vertex] == 0 || slices.ContainsFunc(s.arcs.From(twin.vertex), isDown) {
			useful = append(useful, twin)
		}
	}
	if len(useful) == 0 {
		return
	}
	tester := network.NewTester(s.net)
	for batch := range slices.Chunk(useful, 64) {
		if ctx.Err() != nil {
			return
		}
		state := slices.Clone(up)
		for lane, twin := range batch {
			state[twin.vertex] |= 1 << lane
			for _, arc := range s.arcs.From(twin.vertex) {
				state[s.net.EdgeComponent(int(arc.Edge))] |= 1 << lane
			}
		}
		works := tester.Works(state)
		for lane, twin := range batch {
			sums[twin.candidate] += weight * twin.works * float64(works>>lane&1)
		}
	}
}
