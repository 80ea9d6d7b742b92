package measure

import (
	"context"
	"errors"
	"math"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// A pruned tree decomposition still has its backward passes, so importance and reach can be bounded wherever the
// reliability can.

// errWideBounds marks bounds that sampling would soon better.
var errWideBounds = errors.New("the bounds are too wide to be of use")

// orBounded gives a way to find a measure for certain: exactly, or failing that within bounds where those are allowed.
func (s *Study) orBounded(exactly, bounding func(context.Context) error) func(context.Context) error {
	return func(ctx context.Context) error {
		err := exactly(ctx)
		if err != nil && s.Method.Measures.MayBound() && s.mayBound() && bounding(ctx) == nil {
			return nil
		}
		return err
	}
}

// refine makes passes until they drop less than goal, or there is no time for another. It reports an error if they
// drop more than useful, and sampling may stand in.
func (s *Study) refine(ctx context.Context, passes *engine.TreePasses, goal, useful float64) error {
	ctx, cancel := schedule.BeforeBackward.Of(ctx)
	defer cancel()
	for more := true; more && passes.Record && passes.Dropped() > goal; {
		more = passes.Step(ctx)
	}
	if passes.Dropped() == 1 || passes.Dropped() > useful && s.Method.Measures.Sampling {
		return errWideBounds
	}
	return nil
}

func boundImportance(ctx context.Context, s *Study, offer func(Importances)) error {
	// What is dropped, over Q, is the doubt about each criticality.
	const useful = 1e-3
	passes := s.passes
	if passes == nil {
		passes = engine.NewTreePasses(s.Compiled, s.Chances)
		passes.Record = true
	}
	q := s.Answer.Rarer().Low
	if err := s.refine(ctx, passes, q*max(engine.BoundsPrecision, useful*s.Precision), q*useful); err != nil {
		return err
	}
	found, influences, err := passes.Influences(ctx)
	if err != nil {
		return err
	}
	dropped := passes.Dropped()
	// fails bounds the chance of failing with a component forced to a state that has the given probability. All that
	// was dropped may have had it in that state.
	fails := func(forced model.Chance, own float64) model.Estimate {
		const rounding = 1e-13
		gap := max(1-forced.Up-forced.Down, 0) + rounding
		if own > 0 {
			gap = min(gap, dropped/own)
		}
		return model.BoundedOdds(forced, max(gap, math.SmallestNonzeroFloat64)).Fails
	}
	of := func(c int) ComponentImportance {
		f := forced{
			ifUp:   fails(influences[c].IfUp, s.Chances[c].Up),
			ifDown: fails(influences[c].IfDown, s.Chances[c].Down),
		}
		f.birnbaum = model.Between(max(f.ifDown.Low-f.ifUp.High, 0), f.ifDown.High-f.ifUp.Low)
		return f.importance(s.Chances[c].Down, model.BoundedOdds(found, dropped).Fails)
	}
	offer(Importances{Components: network.Flagged(s.Net.Fallible), Of: of})
	return nil
}

func boundReach(ctx context.Context, s *Study, n *network.Network, offer func(Reaches)) error {
	const finest, useful = 1e-12, 1e-4
	passes := engine.TreeReachPasses(s.Compiled, n, s.Chances)
	if err := s.refine(ctx, passes, max(finest, useful*s.Precision), useful); err != nil {
		return err
	}
	reach, err := passes.Reach(ctx)
	if err != nil {
		return err
	}
	found := Reaches{InTouch: model.Exactly(0)}
	for _, chance := range reach {
		vertex := model.BoundedOdds(model.Chance{Up: chance}, passes.Dropped()).Works
		found.Vertices = append(found.Vertices, vertex)
		found.InTouch = model.Sum(found.InTouch, vertex)
	}
	offer(found)
	return nil
}
