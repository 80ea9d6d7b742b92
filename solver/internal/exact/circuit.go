// Package exact solves a network by reducing it and sweeping each piece that is left.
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

// Circuit is a network made ready to sweep. It keeps the diagrams that it is
// asked to record, and replays them for other chances. It is not safe for concurrent use.
type Circuit struct {
	Net *network.Network
	// States estimates the work of one sweep, in states of the cheapest kind.
	States float64

	reduced *reduce.Reduction
	pieces  []piece
}

type piece struct {
	reduce.Part
	spec *sweep.Spec
	// share is the piece's part of the estimated work.
	share float64
	// swept is the last unpruned sweep, with its diagram if that was recorded.
	swept sweep.Outcome
}

// Compile reduces n, and searches for orders until ctx ends at the latest. It reports
// model.ErrTooWide where no sweep can hold a piece.
func Compile(ctx context.Context, n *network.Network) (*Circuit, error) {
	c := &Circuit{Net: n, reduced: reduce.Simplify(n)}
	for _, part := range c.reduced.Pieces {
		dearness := frontier.CostPerState(part.Net)
		o := order.Find(ctx, part.Net, order.Purpose{CostPerState: dearness, Anchored: !part.Net.Symmetric()})
		spec, err := frontier.Connectivity(part.Net, o)
		if err != nil {
			return nil, err
		}
		c.pieces = append(c.pieces, piece{Part: part, spec: spec, share: o.States * dearness})
		c.States += o.States * dearness
	}
	for i := range c.pieces {
		c.pieces[i].share /= c.States
	}
	return c, nil
}

// Recorded reports whether every piece can be replayed.
func (c *Circuit) Recorded() bool {
	return !slices.ContainsFunc(c.pieces, func(p piece) bool { return p.swept.Diagram == nil })
}

// Levels is the number of levels in one sweep of every piece.
func (c *Circuit) Levels() (levels int) {
	for _, p := range c.pieces {
		levels += len(p.spec.Variables)
	}
	return levels
}

// Forget drops the recorded diagrams, to make room for other work.
func (c *Circuit) Forget() {
	for i := range c.pieces {
		c.pieces[i].swept.Diagram = nil
	}
}

// Bytes is the memory that the recorded diagrams hold.
func (c *Circuit) Bytes() (total int64) {
	for _, p := range c.pieces {
		if p.swept.Diagram != nil {
			total += p.swept.Diagram.Bytes()
		}
	}
	return total
}

// eachPiece calls solve with the options narrowed to one piece: its part of the
// progress, and the memory that earlier diagrams leave.
func (c *Circuit) eachPiece(options sweep.Options, solve func(i int, p *piece, options sweep.Options) error) error {
	before, own := 0.0, options
	for i := range c.pieces {
		p := &c.pieces[i]
		if options.Progress != nil {
			own.Progress = func(done float64) { options.Progress(before + done*p.share) }
		}
		if err := solve(i, p, own); err != nil {
			return err
		}
		if before += p.share; p.swept.Diagram != nil {
			own.Memory -= p.swept.Diagram.Bytes()
		}
	}
	return nil
}

// Solve gives the chance that the network works. Where options prune, gap is the
// mass that is in neither found.Up nor found.Down.
func (c *Circuit) Solve(ctx context.Context, chances []model.Chance, options sweep.Options) (found model.Chance, gap float64, err error) {
	wires, outcomes := c.reduced.Wires(chances), make([]sweep.Outcome, len(c.pieces))
	err = c.eachPiece(options, func(i int, p *piece, options sweep.Options) (err error) {
		if p.swept.Diagram != nil {
			outcomes[i].Found = p.swept.Diagram.Evaluate(p.Chances(wires))
			return model.Stopped(ctx)
		}
		if outcomes[i], err = sweep.Run(ctx, p.spec, p.Chances(wires), options); err == nil && options.Pruning == (sweep.Pruning{}) {
			p.swept = outcomes[i]
		}
		return err
	})
	if err != nil {
		return found, 0, err
	}
	// A piece's dropped mass is in doubt only while all the others may work.
	found = c.reduced.Total(wires, nil)
	for _, o := range outcomes {
		hopeful := found.Up + gap
		gap = gap*(o.Found.Up+o.Dropped) + found.Up*o.Dropped
		found = model.Chance{Up: found.Up * o.Found.Up, Down: found.Down + hopeful*o.Found.Down}
	}
	return found, gap, nil
}

// Influences gives the chance that the network works, and each fallible
// component's influence on it. It sweeps only what has not been recorded.
func (c *Circuit) Influences(ctx context.Context, chances []model.Chance, options sweep.Options) (model.Chance, []model.Influence, error) {
	wires := c.reduced.Wires(chances)
	totals, within := make([]model.Chance, len(c.pieces)), make([][]model.Influence, len(c.pieces))
	options.Record = true
	err := c.eachPiece(options, func(i int, p *piece, options sweep.Options) (err error) {
		own := p.Chances(wires)
		if p.swept.Sizes == nil {
			if p.swept, err = sweep.Run(ctx, p.spec, own, options); err != nil {
				return err
			}
		}
		totals[i], within[i], err = sweep.Influences(ctx, p.spec, own, p.swept, options)
		return err
	})
	if err != nil {
		return model.Chance{}, nil, err
	}
	return c.reduced.Total(wires, totals), c.reduced.Influences(wires, totals, within), nil
}
