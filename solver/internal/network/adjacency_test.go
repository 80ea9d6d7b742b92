package network_test

import (
	"fmt"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
)

func TestAdjacencyFollowsDirectionsAndSkipsLoops(t *testing.T) {
	edges := []network.Edge{{From: 0, To: 1, Directed: true}, {From: 1, To: 1}, {From: 1, To: 2}}
	for way, want := range map[network.Way]string{
		network.Forward:  "[{1 0}] [{2 2}] [{1 2}] []",
		network.Backward: "[] [{0 0} {2 2}] [{1 2}] []",
		network.BothWays: "[{1 0}] [{0 0} {2 2}] [{1 2}] []",
	} {
		a := network.NewAdjacency(4, edges, way)
		if got := fmt.Sprint(a.From(0), a.From(1), a.From(2), a.From(3)); got != want {
			t.Errorf("way %d: got %s, want %s", way, got, want)
		}
	}
}
