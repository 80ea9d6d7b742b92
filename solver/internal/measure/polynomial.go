package measure

import (
	"context"
	"math/big"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Polynomial counts, for each i, the ways in which i of the fallible components can fail with the network working.
// Only the frontier sweep can do that, so every method uses it, and nothing stands in for it.
func Polynomial(ctx context.Context, s *Study, offer func([]*big.Int)) error {
	ctx, cancel := s.Turn.Listing().Of(ctx)
	defer cancel()
	whole, err := compileWhole(ctx, s)
	if err != nil {
		return err
	}
	fallible := len(network.Flagged(s.Net.Fallible))
	counts, err := whole.Polynomial(ctx, fallible, s.limits(s.Compiled.Spare()).Sweep())
	if err != nil {
		return err
	}
	if s.Copula != nil {
		s.Note("The polynomial counts states, so the correlations play no part in it.")
	}
	offer(counts)
	return nil
}

// compileWhole orders the network for a sweep with every component as a variable, if that has any hope.
func compileWhole(ctx context.Context, s *Study) (*exact.Whole, error) {
	if s.exactFailed {
		return nil, errBeyondExact
	}
	ordering, cancel := schedule.Ordering.Of(ctx)
	defer cancel()
	whole, err := exact.CompileWhole(ordering, s.Net)
	if err != nil {
		return nil, err
	}
	return whole, s.Method.Measures.CheckHope(ctx, whole.States, s.Budget.Threads)
}
