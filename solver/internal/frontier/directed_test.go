package frontier

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func TestDirectedAgreesWithTheOracle(t *testing.T) {
	checkAgainstOracle(t, func(n *network.Network, o order.Order) *sweep.Spec {
		if !n.Rooted() {
			return nil
		}
		return withRisks(n, newDirected(newPlan(n, o, planOptions{late: true}), false))
	})
}

func TestDirectedWidthLimit(t *testing.T) {
	checkWidthLimit(t, 39, true, func(p *plan) *sweep.Spec { return newDirected(p, false) })
}

func TestDropImplied(t *testing.T) {
	a, b := bitOf(0), bitOf(1)
	entries := []uint64{entry(a, mandatory, 1), entry(b, 1, 1), entry(a|b, mandatory, 1), entry(a|b, 1, 1)}
	want := []uint64{entries[0], entries[1], entries[3]}
	if got := dropImplied(entries); !slices.Equal(got, want) {
		t.Errorf("got %x, want %x", got, want)
	}
}
