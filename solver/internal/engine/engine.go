// Package engine puts the solver's algorithms behind a few small interfaces, and says which method may use which.
//
// An [Exact] engine compiles a network into an [Evaluator], which gives the reliability for any probabilities of the
// components. An approximate engine is a [Refiner]: it is improved step by step, and always has an interval.
// A [Policy] lists the engines that a method may use, and runs a [Plan]: exact, else bounds, else sampling.
package engine

import (
	"context"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Limits are those of one exact evaluation. Its time limit is the context's deadline.
type Limits struct {
	model.Budget
	// Record says that other evaluations will follow, so that it pays to keep what makes them quick.
	Record bool
	// GiveUpEarly ends an evaluation as soon as it clearly cannot keep to its limits.
	GiveUpEarly bool
	// Rough says that an influence need not keep digits that are far below those of the reliability.
	Rough bool
	// Progress, if not nil, hears the estimated share of the work that is done.
	Progress func(done float64)
}

// Sweep gives the limits as the options of a frontier sweep.
func (l Limits) Sweep() sweep.Options {
	return sweep.Options{
		Budget: l.Budget, Record: l.Record, GiveUpEarly: l.GiveUpEarly, Rough: l.Rough, Progress: l.Progress,
	}
}

// Exact is an algorithm that gives exact reliabilities, or fails. Its values must be comparable.
type Exact interface {
	// Name is what a result calls the algorithm.
	Name() string
	// Compile prepares a network, and settles for what it has when ctx ends. It reports model.ErrTooWide for a
	// network that the engine can never solve. affordable is the most work, as Cost counts it, that is of any use.
	Compile(ctx context.Context, n *network.Network, affordable float64) (Evaluator, error)
}

// Evaluator is one network, compiled. Its components are independent. It is not safe for concurrent use.
type Evaluator interface {
	// Cost estimates the work of the first evaluation, in states of the frontier sweep. It is 0 if it is not known.
	Cost() float64
	// Evaluate gives the chance that the network works, from the chance of each component.
	Evaluate(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, error)
}

// Influencer is an Evaluator that also gives importance.
type Influencer interface {
	// Influences gives the chance that the network works, and each fallible component's influence on it.
	Influences(ctx context.Context, chances []model.Chance, limits Limits) (model.Chance, []model.Influence, error)
}

// Recorder is an Evaluator that can keep what makes later evaluations quick.
type Recorder interface {
	// Recorded reports whether it has done so, and Bytes is the memory that this takes.
	Recorded() bool
	Bytes() int64
	// Forget frees that memory.
	Forget()
}

// ReachCompiler is an Exact engine that also gives reach.
type ReachCompiler interface {
	// CompileReach is Compile for a network made by network.ForReach.
	CompileReach(ctx context.Context, n *network.Network, affordable float64) (ReachEvaluator, error)
}

// ReachEvaluator is one network, compiled for reach.
type ReachEvaluator interface {
	// Cost is as for an Evaluator.
	Cost() float64
	// Reach gives each vertex's chance of being in touch.
	Reach(ctx context.Context, chances []model.Chance, limits Limits) ([]float64, error)
}

// MixedCompiler is an Exact engine that can take sets of dependent components as they are, in one evaluation.
type MixedCompiler interface {
	// CompileMixed is Compile for a network in which each of the sets lists components that depend on each other.
	CompileMixed(ctx context.Context, n *network.Network, sets [][]int) (MixedEvaluator, error)
}

// MixedEvaluator is one network, compiled for its dependent sets.
type MixedEvaluator interface {
	// Cost is as for an Evaluator.
	Cost() float64
	// With gives an evaluator and Influencer for a mixture of each set. It ignores the members' own chances.
	With(ctx context.Context, mixtures []model.Mixture, limits Limits) (Evaluator, error)
}

// Refiner is an approximate algorithm at work on one reliability.
type Refiner interface {
	// Name is what a result calls the algorithm.
	Name() string
	// Step does a short piece of work, and reports whether more could narrow the interval.
	Step(ctx context.Context) (more bool)
	// Odds gives the interval so far. Before the first step it runs from 0 to 1.
	Odds() model.Odds
}

// Prospector is a Refiner that says what to expect of it.
type Prospector interface {
	Prospects() schedule.Prospects
}

// Bounding starts an algorithm that gives certain bounds on the reliability of a network of independent components.
type Bounding func(compiled *Compiled, chances []model.Chance) Refiner
