// Package cuts finds minimal cut sets, likeliest first, without listing them all.
package cuts

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Cut is a least set of fallible components whose failure stops the network.
type Cut struct {
	Components []int // in rising order
	// Cost is −log of the probability that all of them are down, if they are independent.
	Cost float64
}

// Probability is that of all the cut's components being down, if they are independent.
func (c Cut) Probability(chances []model.Chance) float64 {
	probability := 1.0
	for _, component := range c.Components {
		probability *= chances[component].Down
	}
	return probability
}

// costOf stays finite for a component that can fail but has not had time to.
func costOf(chance model.Chance) float64 { return -math.Log(max(chance.Down, 1e-300)) }

func newCut(components []int, chances []model.Chance) Cut {
	slices.Sort(components)
	cut := Cut{Components: components}
	for _, c := range components {
		cut.Cost += costOf(chances[c])
	}
	return cut
}

// Sort puts the likeliest cuts first. Of equally likely ones, the smaller and then the lower-numbered go first.
func Sort(cuts []Cut) {
	slices.SortFunc(cuts, func(a, b Cut) int {
		return cmp.Or(
			cmp.Compare(math.Round(a.Cost*1e9), math.Round(b.Cost*1e9)),
			cmp.Compare(len(a.Components), len(b.Components)),
			slices.Compare(a.Components, b.Components),
		)
	})
}

// Merge gives the likeliest of two lists of cuts, up to most of them, and each only once.
func Merge(a, b []Cut, most int) []Cut {
	all := slices.Concat(a, b)
	Sort(all)
	seen := map[string]bool{}
	all = slices.DeleteFunc(all, func(cut Cut) bool {
		key := fmt.Sprint(cut.Components)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
	return all[:min(len(all), most)]
}

// SinglePoints lists the fallible components that alone stop a network that can
// work. Each must lie on any set of paths that makes it work, so only one such set is tested.
func SinglePoints(ctx context.Context, n *network.Network) ([]int, error) {
	state := n.AllUp()
	tester := network.NewTester(n)
	used, _ := network.NewTimer(n, network.Hops(n).Cost).Routes(state, 1)
	var points []int
	suspects := slices.DeleteFunc(network.Flagged(n.WithRisks(used)), func(c int) bool { return !n.Fallible[c] })
	for batch := range slices.Chunk(suspects, 64) {
		if err := model.Stopped(ctx); err != nil {
			return nil, err
		}
		for lane, c := range batch {
			state[c] &^= 1 << lane
		}
		works := tester.Works(state)
		for lane, c := range batch {
			state[c] = network.AllLanes
			if works>>lane&1 == 0 {
				points = append(points, c)
			}
		}
	}
	return points, nil
}

// Shrinker reduces failing states to minimal cuts. It is not safe for concurrent use.
type Shrinker struct {
	tester  *network.Tester
	chances []model.Chance
	state   []uint64
	// Tests counts the calls of the tester, as a measure of work.
	Tests int
}

// NewShrinker prepares to shrink states of n.
func NewShrinker(n *network.Network, chances []model.Chance) *Shrinker {
	return &Shrinker{tester: network.NewTester(n), chances: chances, state: n.AllUp()}
}

// Stops reports whether the network fails with just these components down.
func (s *Shrinker) Stops(down []int) bool {
	s.set(down, 0)
	defer s.set(down, network.AllLanes)
	return s.test() == 0
}

// IsMinimal reports whether the repair of any one of a set's components makes the network work.
func (s *Shrinker) IsMinimal(down []int) bool {
	s.set(down, 0)
	defer s.set(down, network.AllLanes)
	for batch := range slices.Chunk(down, 64) {
		for lane, c := range batch {
			s.state[c] = 1 << lane
		}
		if bits.TrailingZeros64(^s.test()) < len(batch) {
			return false
		}
		s.set(batch, 0)
	}
	return true
}

func (s *Shrinker) test() uint64 {
	s.Tests++
	return s.tester.Works(s.state)
}

func (s *Shrinker) set(components []int, lanes uint64) {
	for _, c := range components {
		s.state[c] = lanes
	}
}

// Shrink gives a minimal cut within a set that stops the network. It repairs what it
// can, the least likely failures first. Lane i of a test repairs the next i+1 of
// them, so one test finds the first that must stay down.
func (s *Shrinker) Shrink(down []int) Cut {
	down = slices.Clone(down)
	slices.SortStableFunc(down, func(a, b int) int { return cmp.Compare(s.chances[a].Down, s.chances[b].Down) })
	s.set(down, 0)
	var needed []int
	for len(down) > 0 {
		batch := down[:min(len(down), 64)]
		for lane, c := range batch {
			s.state[c] = network.AllLanes << lane
		}
		spare := min(bits.TrailingZeros64(s.test()), len(batch))
		s.set(batch[:spare], network.AllLanes)
		s.set(batch[spare:], 0)
		down = down[spare:]
		if spare < len(batch) {
			needed = append(needed, down[0])
			down = down[1:]
		}
	}
	s.set(needed, network.AllLanes)
	return newCut(needed, s.chances)
}
