package exact

import (
	"context"

	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Timing is a network made ready for delay sweeps. Merging edges would change
// its delays, so it is only trimmed.
type Timing struct {
	// Shortest is the delay when nothing fails, or network.Never. No working state exceeds Longest.
	Shortest, Longest int64
	// States estimates a connectivity sweep in the same order; a delay sweep has many more.
	States float64

	part reduce.Part
	spec *sweep.Spec
}

// delayCost is roughly how many connectivity sweeps one delay sweep costs.
const delayCost = 50

// CompileTiming trims and orders n for the given cost of each component.
func CompileTiming(ctx context.Context, n *network.Network, cost []int64) (*Timing, error) {
	part := reduce.Trim(n)
	cost = network.Pick(cost, part.Origin)
	purpose := order.Purpose{CostPerState: delayCost * frontier.CostPerState(part.Net), Anchored: true}
	o := order.Find(ctx, part.Net, purpose)
	spec, err := frontier.Delay(part.Net, o, cost)
	if err != nil {
		return nil, err
	}
	return &Timing{
		Shortest: network.NewTimer(part.Net, cost).Delay(part.Net.AllUp(), 1), Longest: part.Net.Longest(cost),
		States: o.States, part: part, spec: spec,
	}, nil
}

// Levels is the number of levels in a sweep.
func (t *Timing) Levels() int { return len(t.spec.Variables) }

// Distribute gives the probability of each delay.
func (t *Timing) Distribute(
	ctx context.Context, chances []model.Chance, options sweep.Options,
) (sweep.Distribution, error) {
	return sweep.Distribute(ctx, t.spec, t.part.Chances(chances), options)
}
