// Package solver computes the reliability, message delay and component
// importance of a network whose vertices and edges can fail.
//
// Describe the network as a [Problem] and call [Solve]. Every number in the
// [Result] is exact, or carries its interval and the kind of method behind it.
// The package knows nothing of files or drawing.
package solver

import "github.com/netrel/netrel/solver/internal/model"

type (
	// Problem is a network and what it must do to count as working.
	//
	// A path needs every vertex and edge on it to work, both ends included. With
	// Each set to [EachSource], a source succeeds when it reaches Need members of
	// every group in Targets, and the network works when every group in Sources
	// has Need members that succeed. [EachTarget] is the mirror of that.
	//
	// Vertices, Edges and Risks share one space of ids. Time, in hours, is when
	// ageing components are judged; without it, repairable ones are in their steady
	// state. Correlations join failures, and Phases turn the problem into a mission,
	// in which IdleRests keeps absent components as they are.
	// Its Validate method reports the first id or value that makes no sense.
	Problem = model.Problem

	// Vertex has an ID, a Failure and a Delay. With NoRelay it sends and
	// receives, but does not pass messages on.
	Vertex = model.Vertex

	// Edge has an ID, the ids of its ends From and To, a Failure and a Delay,
	// and may be Directed. Delays are exact to nine decimal places.
	Edge = model.Edge

	// Risk is a common cause, with an ID and a Failure. While it is down, so are
	// the vertices and edges in Members.
	Risk = model.Risk

	// Group is a set of terminals, with a Name, of whose Members it will Need
	// some number; 0 needs all.
	Group = model.Group

	// Side names the terminals whose success is counted.
	Side = model.Side

	// Correlation joins the failures of its Members by a Gaussian copula, with
	// one Rho from 0 to 1 for every pair or else a full Matrix.
	Correlation = model.Correlation

	// Phase is one part of a mission, with a Name and a Duration in hours. It may
	// list Absent components, have its own Sources and Targets, give Overrides of
	// mean times by id, and be split into equal Steps.
	Phase = model.Phase

	// Rates holds an MTTF and an MTTR for one phase; 0 keeps the component's own.
	Rates = model.Rates

	// Failure says how a component fails. The zero value never does. Its At
	// method gives the probabilities of being up and down after some hours, and
	// Check reports a value that is out of range.
	Failure = model.Failure
)

const (
	// EachSource counts the sources that reach enough of every target group.
	EachSource = model.EachSource
	// EachTarget counts the targets that enough of every source group reach.
	EachTarget = model.EachTarget
)

// Works is a component that works with probability p.
func Works(p float64) Failure { return model.Works(p) }

// Fails is a component that fails with probability q, kept at full precision.
func Fails(q float64) Failure { return model.Fails(q) }

// Exponential is a component with a constant failure rate of 1/mttf an hour.
func Exponential(mttf float64) Failure { return model.Exponential(mttf) }

// Weibull is a component whose life has the given mean, in hours, and shape.
func Weibull(mttf, shape float64) Failure { return model.Weibull(mttf, shape) }

// Repairable is a component with constant rates of failure and repair, given by their mean times in hours.
func Repairable(mttf, mttr float64) Failure { return model.Repairable(mttf, mttr) }

// Errors that [Solve] wraps, for errors.Is.
var (
	// ErrNoTerminals marks a problem that lacks sources or targets.
	ErrNoTerminals = model.ErrNoTerminals
	// ErrTimeLimit marks a solve that had no answer within its time limit.
	ErrTimeLimit = model.ErrTimeLimit
	// ErrMemoryLimit marks a solve that had no answer within its memory limit.
	ErrMemoryLimit = model.ErrMemoryLimit
)
