package network_test

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestTimerAgreesWithTheOracle(t *testing.T) {
	for seed, c := range fixture.Random(120) {
		delays, err := network.Delays(c.Problem)
		if err != nil {
			t.Fatal(err)
		}
		for hops, metric := range map[bool]network.Metric{false: delays, true: network.Hops(c.Net)} {
			timer := network.NewTimer(c.Net, metric.Cost)
			eachState(c, func(down []bool, up []uint64, lane uint64) {
				got := math.Inf(1)
				if units := timer.Delay(c.Net.Live(up, c.Net.AllUp()), lane); units != network.Never {
					got = metric.Value(float64(units))
					if units > c.Net.Longest(metric.Cost) {
						t.Fatalf("seed %d: %d is longer than Longest", seed, units)
					}
				}
				if want := c.Delay(down, hops); !fixture.Near(got, want) {
					t.Fatalf("seed %d, hops %v: got %v, want %v", seed, hops, got, want)
				}
			})
		}
	}
}

func TestRoutesAloneGiveTheSameDelay(t *testing.T) {
	for seed, c := range fixture.Random(300) {
		used, delay := network.NewTimer(c.Net, network.Hops(c.Net).Cost).Routes(c.Net.AllUp(), 1)
		if (used != nil) != c.Net.CanWork() {
			t.Fatalf("seed %d: routes %v", seed, used)
		}
		if used == nil {
			continue
		}
		down := make([]bool, c.Components())
		for i := range c.Net.RiskComponent(0) {
			down[i] = !used[i]
		}
		if got := c.Delay(down, true); got != float64(delay) {
			t.Errorf("seed %d: the routes take %v hops, not %d", seed, got, delay)
		}
	}
}

func TestSetCostMovesTheRoute(t *testing.T) {
	n := fixture.Of(fixture.Bridge(0.1)).Net
	timer := network.NewTimer(n, network.Hops(n).Cost)
	timer.SetCost(n.EdgeComponent(0), 9)
	timer.SetCost(n.EdgeComponent(4), 9)
	used, delay := timer.Routes(n.AllUp(), 1)
	if edges := network.Flagged(used[n.Vertices:]); delay != 3 || !slices.Equal(edges, []int{1, 2, 3}) {
		t.Errorf("delay %d by edges %v", delay, edges)
	}
}

func TestDelaysToMembers(t *testing.T) {
	p := fixture.Graph(4, 0.1, [2]int{0, 1}, [2]int{1, 3}, [2]int{3, 2})
	p.Edges[2].Directed = true
	got := fixture.Of(p).Net.DelaysToMembers([]int64{1, 2, 4, 8, 100, 200, 400})
	if want := []int64{310, 208, network.Never, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNth(t *testing.T) {
	for i, want := range []int64{1, 3, 3, 7, network.Never} {
		if got := network.Nth([]int64{3, 7, 1, 3}, i+1); got != want {
			t.Errorf("value %d is %d, want %d", i+1, got, want)
		}
	}
}
