package exact

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Reach is a network made ready to give every vertex's reach from one sweep. The sweep has one more variable for
// each vertex, which asks for that vertex to be reached. The backward pass then tries each of them alone.
type Reach struct {
	whole *Whole
	swept sweep.Outcome
}

// CompileReach orders a network made by network.ForReach.
func CompileReach(ctx context.Context, n *network.Network) (*Reach, error) {
	whole, err := compileWhole(ctx, reduce.Part{Net: n}, frontier.Reach)
	if err != nil {
		return nil, err
	}
	return &Reach{whole: whole}, nil
}

// States estimates the work of the first call of Solve, in states of the cheapest kind.
func (r *Reach) States() float64 { return r.whole.States }

// Solve gives each vertex's chance of being in touch. The sweep is done once, and replayed where it fits in memory.
func (r *Reach) Solve(ctx context.Context, chances []model.Chance, options sweep.Options) ([]float64, error) {
	options.Record = true
	notAsked := slices.Repeat([]model.Chance{{Down: 1}}, r.whole.part.Net.Vertices)
	all := slices.Concat(chances, notAsked)
	if r.swept.Sizes == nil {
		swept, err := sweep.Run(ctx, r.whole.spec, all, options)
		if err != nil {
			return nil, err
		}
		r.swept = swept
	}
	_, influences, err := sweep.Influences(ctx, r.whole.spec, all, r.swept, options)
	if err != nil {
		return nil, err
	}
	reach := make([]float64, len(notAsked))
	for v, asked := range influences[len(chances):] {
		reach[v] = min(asked.IfUp.Up, 1)
	}
	return reach, nil
}
