// Package reduce makes a network smaller before it is solved. Trim drops what
// cannot matter, Merge and Simplify apply series and parallel reductions, and
// Corridor cuts out a narrow strip whose reliability is a lower bound.
package reduce

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// Part is a network cut from a larger one.
type Part struct {
	Net *network.Network
	// Origin gives each component's number in the larger network.
	Origin []int
}

// Whole is the part that has all of a network.
func Whole(n *network.Network) Part {
	origin := make([]int, n.Components())
	for c := range origin {
		origin[c] = c
	}
	return Part{Net: n, Origin: origin}
}

// Trim drops what no path from an anchor to a member can use. Terminals stay.
// It keeps every measure but reach, for dependent components too.
func Trim(n *network.Network) Part {
	anchors, members := n.Marks(n.Anchors), n.Marks(n.Members)
	sends, receives := passing(n, anchors, network.Forward), passing(n, members, network.Backward)
	var edges []network.Edge
	var origin []int
	for i, e := range n.Edges {
		forward := sends[e.From] && receives[e.To]
		backward := !e.Directed && sends[e.To] && receives[e.From]
		if e.From != e.To && (forward || backward) {
			edges = append(edges, e)
			origin = append(origin, i)
		}
	}
	keep := make([]bool, n.Components())
	copy(keep, n.Terminals())
	for _, b := range blocksBetween(n.Vertices, edges, n.Terminals(), n.Anchors[0].Vertices[0]) {
		for _, i := range b.edges {
			keep[n.EdgeComponent(origin[i])] = true
			keep[edges[i].From], keep[edges[i].To] = true, true
		}
	}
	return Keep(n, n.WithRisks(keep))
}

// passing flags the starts and the relaying vertices that they reach.
func passing(n *network.Network, starts []bool, way network.Way) []bool {
	arcs := n.Adjacency(way)
	seen := slices.Clone(starts)
	for queue := network.Flagged(starts); len(queue) > 0; queue = queue[1:] {
		for _, arc := range arcs.From(queue[0]) {
			if !seen[arc.To] && !n.NoRelay[arc.To] {
				seen[arc.To] = true
				queue = append(queue, int(arc.To))
			}
		}
	}
	return seen
}

// Keep cuts out the flagged components, which must include every terminal and
// both ends of every flagged edge.
func Keep(n *network.Network, keep []bool) Part {
	origin := network.Flagged(keep)
	number := make([]int, len(keep))
	part := &network.Network{Fallible: network.Pick(n.Fallible, origin)}
	for i, c := range origin {
		number[c] = i
		switch {
		case c < n.Vertices:
			part.Vertices++
			part.NoRelay = append(part.NoRelay, n.NoRelay[c])
		case c < n.RiskComponent(0):
			e := n.Edges[c-n.Vertices]
			part.Edges = append(part.Edges, network.Edge{From: number[e.From], To: number[e.To], Directed: e.Directed})
		default:
			members := slices.Clone(n.Risks[c-n.RiskComponent(0)])
			members = slices.DeleteFunc(members, func(m int) bool { return !keep[m] })
			part.Risks = append(part.Risks, network.Pick(number, members))
		}
	}
	part.Anchors, part.Members = network.Renumbered(n.Anchors, number), network.Renumbered(n.Members, number)
	return Part{part, origin}
}
