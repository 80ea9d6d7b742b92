// Package expansion is the edge expansion of Kuo, Lu and Yeh (1999, 2002), with
// their treatment of failing vertices (2007). It follows paths where the sweep
// follows frontiers, and uses none of the sweep's states or reductions, so it is
// an independent check. Only the order of the variables is shared.
package expansion

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Solve gives the chance that n works. It builds a decision diagram for each pair of
// an anchor and a member, and combines them. Its cost is exponential in the size of
// the network at worst; it stops with an error when ctx ends or memory bytes are used.
func Solve(ctx context.Context, n *network.Network, chances []model.Chance, memory int64) (model.Chance, error) {
	variables := variableOrder(ctx, n)
	x := &expander{
		Manager: bdd.New(ctx, memory),
		net:     n,
		back:    n.Adjacency(network.Backward),
		route:   newRouteFinder(n),
	}
	x.defineComponents(variables)
	reached := map[int][]bdd.Ref{} // by anchor, then member
	members := network.Flagged(n.Marks(n.Members))
	for _, anchor := range network.Flagged(n.Marks(n.Anchors)) {
		// The anchor is the fixed sink, so all members share one memo.
		x.sink = anchor
		x.memo = map[subnetwork]bdd.Ref{}
		reached[anchor] = make([]bdd.Ref, n.Vertices)
		x.Spend(4 * int64(n.Vertices))
		for _, member := range members {
			if !x.Spend(0) {
				return model.Chance{}, x.Err()
			}
			reached[anchor][member] = x.And(x.up[member], x.expand(member, allVertices(n.Vertices)))
		}
	}
	works := x.allMet(n.Members, func(member int) bdd.Ref {
		return x.allMet(n.Anchors, func(anchor int) bdd.Ref { return reached[anchor][member] })
	})
	if err := x.Err(); err != nil {
		return model.Chance{}, err
	}
	return x.Chance(works, network.Pick(chances, variables)), nil
}

// variableOrder puts the anchors' end last, since paths are built from that end up.
func variableOrder(ctx context.Context, n *network.Network) []int {
	ctx, cancel := schedule.Ordering.Of(ctx)
	defer cancel()
	edges := slices.Clone(order.Find(ctx, n, order.Purpose{CostPerState: 100}).Edges)
	anchor := n.Marks(n.Anchors)
	touchesAnchor := func(e int) bool { return anchor[n.Edges[e].From] || anchor[n.Edges[e].To] }
	if slices.IndexFunc(edges, touchesAnchor) < len(edges)/2 {
		slices.Reverse(edges)
	}
	return n.ComponentOrder(edges)
}

// expander builds the diagrams of paths, from members back to one anchor, the sink.
type expander struct {
	*bdd.Manager
	net   *network.Network
	back  network.Adjacency
	route *routeFinder
	// up says, for each component, that it and all its risks are up.
	up   []bdd.Ref
	sink int
	memo map[subnetwork]bdd.Ref
}

// subnetwork is what is left of a path to find: where it starts, and the vertexSet that it may use.
type subnetwork struct {
	start    int
	vertices string
}

func (x *expander) defineComponents(variables []int) {
	x.up = slices.Repeat([]bdd.Ref{bdd.True}, len(variables))
	for level, c := range variables {
		if x.net.Fallible[c] {
			x.up[c] = x.Variable(level)
		}
	}
	for r, members := range x.net.Risks {
		for _, c := range members {
			x.up[c] = x.And(x.up[c], x.up[x.net.RiskComponent(r)])
		}
	}
}

// allMet is true where every group has as many vertices that succeed as it needs.
func (x *expander) allMet(groups []network.Group, succeeds func(v int) bdd.Ref) bdd.Ref {
	all := bdd.True
	for _, g := range groups {
		functions := make([]bdd.Ref, len(g.Vertices))
		for i, v := range g.Vertices {
			functions[i] = succeeds(v)
		}
		all = x.And(all, x.AtLeast(g.Need, functions))
	}
	return all
}

// expand is true where a path within the vertices joins start, taken to be up,
// to the sink. It is the OR, over start's edges, of that edge, its far end, and the
// same function of the far end with start deleted.
func (x *expander) expand(start int, vertices vertexSet) bdd.Ref {
	if start == x.sink {
		return bdd.True
	}
	if x.Err() != nil {
		return bdd.False
	}
	vertices = x.route.between(start, x.sink, vertices)
	if vertices == nil {
		return bdd.False
	}
	key := subnetwork{start, string(vertices)}
	const entryBytes = 96
	joined, known := x.memo[key]
	if known || !x.Spend(entryBytes+2*int64(len(vertices))) {
		return joined
	}
	vertices.remove(start)
	for _, arc := range x.back.From(start) {
		if next := int(arc.To); vertices.has(next) && (next == x.sink || !x.net.NoRelay[next]) {
			step := x.And(x.up[x.net.EdgeComponent(int(arc.Edge))], x.up[next])
			joined = x.Or(joined, x.And(step, x.expand(next, vertices)))
		}
	}
	x.memo[key] = joined
	return joined
}
