package network_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestStepperAgreesWithTheTimerInEveryLane(t *testing.T) {
	served := 0
	for seed, c := range fixture.Random(300) {
		cost := slices.Repeat([]int64{3}, c.Net.Components())
		copy(cost, slices.Repeat([]int64{int64(seed % 3)}, c.Net.Vertices))
		stepper := network.NewStepper(c.Net, cost)
		if stepper == nil {
			continue
		}
		served++
		timer := network.NewTimer(c.Net, cost)
		random := rand.New(rand.NewPCG(seed, 0))
		for range 3 {
			live := c.Net.AllUp()
			for i := range live {
				live[i] = random.Uint64() | random.Uint64()
			}
			var want []int64
			for lane := range 64 {
				if delay := timer.Delay(live, 1<<lane); delay != network.Never {
					want = append(want, delay)
				}
			}
			slices.Sort(want)
			if got := stepper.AppendDelays(nil, live); !slices.Equal(got, want) {
				t.Fatalf("seed %d: got %v, want %v", seed, got, want)
			}
		}
	}
	if served < 100 {
		t.Errorf("only %d networks had a stepper", served)
	}
}
