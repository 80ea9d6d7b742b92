package exact

import (
	"context"
	"math/big"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Whole is a network made ready for the sweeps that need every component as a variable of its own, so that no edges
// can be merged: those for cut sets and the polynomial.
type Whole struct {
	// States estimates the work of one such sweep, in states of the cheapest kind.
	States float64
	part   reduce.Part
	spec   *sweep.Spec
}

// wholeCost is roughly how many connectivity sweeps each of these sweeps costs.
const wholeCost = 10

// specMaker describes a sweep of a network in an order.
type specMaker func(*network.Network, order.Order) (*sweep.Spec, error)

func compileWhole(ctx context.Context, part reduce.Part, makeSpec specMaker) (*Whole, error) {
	cost := wholeCost * frontier.CostPerState(part.Net)
	found := order.Find(ctx, part.Net, order.Purpose{CostPerState: cost, Anchored: !part.Net.Symmetric()})
	spec, err := makeSpec(part.Net, found)
	if err != nil {
		return nil, err
	}
	return &Whole{States: found.States * cost, part: part, spec: spec}, nil
}

// CompileWhole trims and orders n, for Cuts and Polynomial.
func CompileWhole(ctx context.Context, n *network.Network) (*Whole, error) {
	return compileWhole(ctx, reduce.Trim(n), frontier.Connectivity)
}

// Cuts gives the likeliest minimal cut sets.
func (w *Whole) Cuts(
	ctx context.Context, chances []model.Chance, most int, options sweep.Options,
) ([]cuts.Cut, error) {
	own := w.part.Chances(chances)
	options.Record = true
	swept, err := sweep.Run(ctx, w.spec, own, options)
	if err != nil {
		return nil, err
	}
	if swept.Diagram == nil {
		return nil, model.ErrMemoryLimit
	}
	found, err := cuts.FromDiagram(ctx, swept.Diagram, own, most, options.Memory-swept.Diagram.Bytes())
	for i := range found {
		found[i].Components = network.Pick(w.part.Origin, found[i].Components)
	}
	return found, err
}

// Polynomial counts the working states by their number of failures, for a network
// that had the given number of fallible components before it was trimmed.
func (w *Whole) Polynomial(ctx context.Context, fallible int, options sweep.Options) ([]*big.Int, error) {
	return sweep.Count(ctx, w.spec, w.part.Net.Fallible, fallible, options)
}
