package frontier

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func TestPartitionAgreesWithTheOracle(t *testing.T) {
	checkAgainstOracle(t, func(n *network.Network, o order.Order) *sweep.Spec {
		if !n.Symmetric() {
			return nil
		}
		return withRisks(n, newPartition(newPlan(n, o, planOptions{})))
	})
}

func TestPartitionOfSeveralWords(t *testing.T) {
	checkWidthLimit(t, 30, true, func(p *plan) *sweep.Spec {
		if p.width > 30 { // a partition has no limit of its own
			return nil
		}
		return newPartition(p)
	})
}

func TestMatchingFindsEveryLabel(t *testing.T) {
	for label := range uint64(256) {
		word := label<<56 | (label^0x80)<<48 | label<<8 | (label^1)*0x0000010101010001
		if got := matching(word, label); got != 1<<56|1<<8 {
			t.Errorf("label %d is at %x", label, got)
		}
	}
}
