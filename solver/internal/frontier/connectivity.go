package frontier

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Connectivity gives the sweep that asks whether the network works, with the
// smallest kind of state that can tell. Its variables are the network's
// components. The error is model.ErrTooWide if no kind of state can hold the frontier.
func Connectivity(n *network.Network, o order.Order) (*sweep.Spec, error) {
	return connectivity(n, o, false)
}

// Reach gives the sweep that asks, of a network made by network.ForReach, whether
// an anchor reaches the watched vertex. Variable Components()+v, while up, makes v
// the watched one. With all of those variables down, the influence of each is its
// vertex's reach, so one backward pass gives them all.
func Reach(n *network.Network, o order.Order) (*sweep.Spec, error) {
	return connectivity(n, o, true)
}

func connectivity(n *network.Network, o order.Order, watch bool) (*sweep.Spec, error) {
	if math.IsInf(o.States, 1) {
		return nil, model.ErrTooWide
	}
	var spec *sweep.Spec
	if n.Rooted() && isDenseWithSureEdges(n) {
		spec = newDirected(newPlan(n, o, planOptions{late: true, watch: watch}), watch)
	}
	if spec == nil && n.Symmetric() {
		p := newPlan(n, o, planOptions{watch: watch})
		spec = newPacked(p, watch)
		if spec == nil && !watch {
			spec = newPartition(p)
		}
	}
	if spec == nil && n.Rooted() {
		spec = newDirected(newPlan(n, o, planOptions{late: true, watch: watch}), watch)
	}
	if spec == nil && !watch {
		return Delay(n, o, make([]int64, n.Components()))
	}
	if spec == nil {
		return nil, model.ErrTooWide
	}
	return withRisks(n, spec), nil
}

// isDenseWithSureEdges spots sensor fields, where deciding vertices late pays
// even though the network has no one-way edges.
func isDenseWithSureEdges(n *network.Network) bool {
	varying := n.Varying()
	return len(n.Edges) > 5*n.Vertices/2 && !slices.Contains(varying[n.Vertices:n.RiskComponent(0)], true)
}

// CostPerState estimates what a connectivity sweep of n costs for each state that
// order.Find predicts. The unit is an undirected network whose vertices never fail.
func CostPerState(n *network.Network) float64 {
	switch {
	case n.Rooted() && isDenseWithSureEdges(n):
		return 0.02
	case !n.Symmetric() || len(n.Risks) > 0:
		return 30
	case slices.Contains(n.Fallible[n.Vertices:], true) && countsSeveral(n):
		return 100
	case slices.Contains(n.Fallible[:n.Vertices], true) || len(n.Members) > 1:
		return 5
	default:
		return 1
	}
}

// countsSeveral reports whether the blocks of a state must count their members, and not just mark them.
func countsSeveral(n *network.Network) bool {
	return slices.ContainsFunc(n.Members, func(g network.Group) bool { return g.Need > 1 && !g.All() })
}
