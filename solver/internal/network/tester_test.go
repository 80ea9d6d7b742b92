package network_test

import (
	"math/bits"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// eachState visits every state of a case twice over: as flags, and in one lane of
// words whose other lanes hold earlier states.
func eachState(c fixture.Case, visit func(down []bool, up []uint64, lane uint64)) {
	up := c.Net.AllUp()
	lane := uint64(1)
	c.EachState(func(down []bool, _ float64) {
		for i, word := range fixture.Lanes(down) {
			up[i] = up[i]&^lane | word&lane
		}
		visit(down, up, lane)
		lane = bits.RotateLeft64(lane, 1)
	})
}

func TestTesterAgreesWithTheOracle(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		tester := network.NewTester(c.Net)
		eachState(c, func(down []bool, up []uint64, lane uint64) {
			if got := tester.Works(up)&lane != 0; got != c.Works(down) {
				t.Fatalf("seed %d: works is %v with %v down", seed, got, network.Flagged(down))
			}
		})
		if c.Net.CanWork() != c.Works(make([]bool, c.Components())) {
			t.Errorf("seed %d: CanWork is wrong", seed)
		}
	}
}

func TestTesterCountsToAnyNeed(t *testing.T) {
	// In lane i, just i leaves of a star are up.
	const leaves = 63
	var spokes [][2]int
	for leaf := range leaves {
		spokes = append(spokes, [2]int{0, leaf + 1})
	}
	p := fixture.AllTerminal(fixture.Graph(leaves+1, 0.1, spokes...))
	for need := 1; need <= leaves; need++ {
		p.Targets[0].Need = need
		n := fixture.Of(p).Net
		up := n.AllUp()
		for leaf := 1; leaf <= leaves; leaf++ {
			up[leaf] <<= leaf
		}
		if got := network.NewTester(n).Works(up); got != network.AllLanes<<need {
			t.Errorf("need %d: works in lanes %b", need, got)
		}
	}
}
