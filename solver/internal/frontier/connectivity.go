package frontier

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Connectivity asks whether the network works, with the smallest kind of state
// that can tell. Its variables are the network's components.
func Connectivity(n *network.Network, o order.Order) (*sweep.Spec, error) {
	return connectivity(n, o, false)
}

// Reach asks, of a network made by network.ForReach, whether a watched vertex is
// in touch. Variable Components()+v watches vertex v. With all of those down,
// the influence of each gives its vertex's reach, so one backward pass gives them all.
func Reach(n *network.Network, o order.Order) (*sweep.Spec, error) {
	return connectivity(n, o, true)
}

func connectivity(n *network.Network, o order.Order, watch bool) (*sweep.Spec, error) {
	if math.IsInf(o.States, 1) {
		return nil, model.ErrTooWide
	}
	var spec *sweep.Spec
	if n.Rooted() && isDenseWithSureEdges(n) {
		spec = newDirected(newPlan(n, o, style{late: true, watch: watch}), watch)
	}
	if spec == nil && n.Symmetric() {
		p := newPlan(n, o, style{watch: watch})
		if spec = newPacked(p, watch); spec == nil && !watch {
			spec = newPartition(p)
		}
	}
	if spec == nil && n.Rooted() {
		spec = newDirected(newPlan(n, o, style{late: true, watch: watch}), watch)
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

// CostPerState guesses how many times a connectivity sweep of n costs what order.Find estimates.
func CostPerState(n *network.Network) float64 {
	switch {
	case n.Rooted() && isDenseWithSureEdges(n):
		return 0.02
	case !n.Symmetric() || len(n.Risks) > 0:
		return 30
	case slices.Contains(n.Fallible[:n.Vertices], true) || len(n.Members) > 1:
		return 5
	default:
		return 1
	}
}
