package exact

import (
	"context"
	"math/big"
	"slices"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Whole is a network made ready for the sweeps that need every component as a
// variable of its own, so that no edges can be merged.
type Whole struct {
	// States estimates the work of one plain sweep.
	States float64
	part   reduce.Part
	spec   *sweep.Spec
}

// dearness is roughly how much more each of these sweeps costs than a plain one.
const dearness = 10

func compileWhole(ctx context.Context, part reduce.Part, describe func(*network.Network, order.Order) (*sweep.Spec, error)) (*Whole, error) {
	o := order.Find(ctx, part.Net, order.Purpose{CostPerState: dearness * frontier.CostPerState(part.Net), Anchored: !part.Net.Symmetric()})
	spec, err := describe(part.Net, o)
	return &Whole{o.States * frontier.CostPerState(part.Net), part, spec}, err
}

// CompileWhole trims and orders n, for Cuts and Polynomial.
func CompileWhole(ctx context.Context, n *network.Network) (*Whole, error) {
	return compileWhole(ctx, reduce.Trim(n), frontier.Connectivity)
}

// Cuts gives the likeliest minimal cut sets.
func (w *Whole) Cuts(ctx context.Context, chances []model.Chance, most int, options sweep.Options) ([]cuts.Cut, error) {
	own := w.part.Chances(chances)
	options.Record = true
	swept, err := sweep.Run(ctx, w.spec, own, options)
	if err != nil {
		return nil, err
	} else if swept.Diagram == nil {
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

// CompileReach orders a network made by network.ForReach, for Reach.
func CompileReach(ctx context.Context, n *network.Network) (*Whole, error) {
	return compileWhole(ctx, reduce.Part{Net: n}, frontier.Reach)
}

// Reach gives a function from the components' chances to each vertex's chance of
// being in touch. The sweep is done once, and replayed where it fits in memory.
func (w *Whole) Reach(options sweep.Options) func(context.Context, []model.Chance) ([]float64, error) {
	var swept sweep.Outcome
	options.Record = true
	return func(ctx context.Context, chances []model.Chance) (reach []float64, err error) {
		unwatched := slices.Repeat([]model.Chance{{Down: 1}}, w.part.Net.Vertices)
		all := slices.Concat(chances, unwatched)
		if swept.Sizes == nil {
			if swept, err = sweep.Run(ctx, w.spec, all, options); err != nil {
				return nil, err
			}
		}
		_, influences, err := sweep.Influences(ctx, w.spec, all, swept, options)
		if err != nil {
			return nil, err
		}
		for _, watched := range influences[len(chances):] {
			reach = append(reach, min(watched.IfUp.Up, 1))
		}
		return reach, nil
	}
}
