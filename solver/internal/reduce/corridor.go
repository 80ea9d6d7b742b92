package reduce

import "github.com/netrel/netrel/solver/internal/network"

// Corridor keeps what lies within radius hops of one set of paths that make the
// network work. That is no more reliable than the whole, and may be far narrower.
// It reports false where the network cannot work.
func Corridor(n *network.Network, radius int) (Part, bool) {
	keep, _ := network.NewTimer(n, network.Hops(n).Cost).Routes(n.AllUp(), 1)
	if keep == nil {
		return Part{}, false
	}
	arcs := n.Adjacency(network.BothWays)
	rim := network.Flagged(keep[:n.Vertices])
	for range radius {
		var next []int
		for _, v := range rim {
			for _, arc := range arcs.From(v) {
				if !keep[arc.To] {
					keep[arc.To] = true
					next = append(next, int(arc.To))
				}
			}
		}
		rim = next
	}
	for e, edge := range n.Edges {
		keep[n.EdgeComponent(e)] = keep[edge.From] && keep[edge.To]
	}
	for _, v := range network.Flagged(n.Terminals()) {
		keep[v] = true
	}
	return Keep(n, n.WithRisks(keep)), true
}
