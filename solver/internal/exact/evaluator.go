// Package exact assembles the frontier sweep: it reduces a network, orders what is left, and sweeps it.
package exact

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Evaluator is a network made ready to sweep for reliability and importance. It keeps the diagrams that it is asked
// to record, and replays them for other chances. It is not safe for concurrent use.
type Evaluator struct {
	// States estimates the work of one sweep, in states of the cheapest kind.
	States float64

	reduction *reduce.Reduction
	pieces    []piece
}

// piece is a part of the network that must work whatever the other parts do.
type piece struct {
	reduce.Part
	spec *sweep.Spec
	// states estimates the work of sweeping the piece.
	states float64
	// swept is the last unpruned sweep, with its diagram if that was recorded.
	swept sweep.Outcome
}

// Compile reduces n, and searches for orders until ctx ends at the latest. It reports model.ErrTooWide where no
// sweep can hold a piece. affordable is as in an order.Purpose.
func Compile(ctx context.Context, n *network.Network, affordable float64) (*Evaluator, error) {
	e := &Evaluator{reduction: reduce.Simplify(n)}
	for _, part := range e.reduction.Pieces {
		cost := frontier.CostPerState(part.Net)
		purpose := order.Purpose{CostPerState: cost, Anchored: !part.Net.Symmetric(), Affordable: affordable}
		found := order.Find(ctx, part.Net, purpose)
		spec, err := frontier.Connectivity(part.Net, found)
		if err != nil {
			return nil, err
		}
		e.pieces = append(e.pieces, piece{Part: part, spec: spec, states: found.States * cost})
		e.States += found.States * cost
	}
	return e, nil
}

// Recorded reports whether every piece can be replayed.
func (e *Evaluator) Recorded() bool {
	return !slices.ContainsFunc(e.pieces, func(p piece) bool { return p.swept.Diagram == nil })
}

// Levels is the number of levels in one sweep of every piece.
func (e *Evaluator) Levels() (levels int) {
	for _, p := range e.pieces {
		levels += len(p.spec.Variables)
	}
	return levels
}

// Forget drops the recorded diagrams, to make room for other work.
func (e *Evaluator) Forget() {
	for i := range e.pieces {
		e.pieces[i].swept.Diagram = nil
	}
}

// Bytes is the memory that the recorded diagrams hold.
func (e *Evaluator) Bytes() (total int64) {
	for _, p := range e.pieces {
		if p.swept.Diagram != nil {
			total += p.swept.Diagram.Bytes()
		}
	}
	return total
}

// eachPiece calls solve with the options narrowed to one piece: its part of the progress, and the memory that the
// diagrams of earlier pieces leave.
func (e *Evaluator) eachPiece(options sweep.Options, solve func(i int, p *piece, own sweep.Options) error) error {
	own := options
	statesDone := 0.0
	for i := range e.pieces {
		p := &e.pieces[i]
		if options.Progress != nil {
			own.Progress = func(done float64) { options.Progress((statesDone + done*p.states) / e.States) }
		}
		if err := solve(i, p, own); err != nil {
			return err
		}
		statesDone += p.states
		if p.swept.Diagram != nil {
			own.Memory -= p.swept.Diagram.Bytes()
		}
	}
	return nil
}

// solve replays the piece if it was recorded, and otherwise sweeps it.
func (p *piece) solve(ctx context.Context, chances []model.Chance, options sweep.Options) (sweep.Outcome, error) {
	if p.swept.Diagram != nil {
		return sweep.Outcome{Found: p.swept.Diagram.Evaluate(chances)}, model.Stopped(ctx)
	}
	outcome, err := sweep.Run(ctx, p.spec, chances, options)
	if err == nil && options.Pruning == (sweep.Pruning{}) {
		p.swept = outcome
	}
	return outcome, err
}

// Solve gives the chance that the network works. Where options prune, gap is the mass that is in neither found.Up
// nor found.Down.
func (e *Evaluator) Solve(
	ctx context.Context, chances []model.Chance, options sweep.Options,
) (found model.Chance, gap float64, err error) {
	wires := e.reduction.Wires(chances)
	found = e.reduction.Total(wires, nil)
	err = e.eachPiece(options, func(_ int, p *piece, own sweep.Options) error {
		outcome, err := p.solve(ctx, p.Chances(wires), own)
		// A piece's dropped mass is in doubt only while all the other pieces may work.
		mayWork := found.Up + gap
		gap = gap*(outcome.Found.Up+outcome.Dropped) + found.Up*outcome.Dropped
		found = model.Chance{Up: found.Up * outcome.Found.Up, Down: found.Down + mayWork*outcome.Found.Down}
		return err
	})
	return found, gap, err
}

// Influences gives the chance that the network works, and each fallible component's influence on it. It sweeps
// only what has not been recorded.
func (e *Evaluator) Influences(
	ctx context.Context, chances []model.Chance, options sweep.Options,
) (model.Chance, []model.Influence, error) {
	wires := e.reduction.Wires(chances)
	totals := make([]model.Chance, len(e.pieces))
	within := make([][]model.Influence, len(e.pieces))
	options.Record = true
	err := e.eachPiece(options, func(i int, p *piece, own sweep.Options) (err error) {
		chances := p.Chances(wires)
		if p.swept.Sizes == nil {
			p.swept, err = sweep.Run(ctx, p.spec, chances, own)
			if err != nil {
				return err
			}
		}
		totals[i], within[i], err = sweep.Influences(ctx, p.spec, chances, p.swept, own)
		return err
	})
	if err != nil {
		return model.Chance{}, nil, err
	}
	return e.reduction.Total(wires, totals), e.reduction.Influences(wires, totals, within), nil
}
