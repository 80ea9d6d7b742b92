package solver

import (
	"context"
	"errors"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/expansion"
	"github.com/netrel/netrel/solver/internal/model"
)

// answer is a reliability, and the name of what found it.
type answer struct {
	model.Odds
	algorithm string
	phases    []PhaseResult
}

const (
	bySweep       = "frontier sweep"
	byPrunedSweep = "pruned frontier sweep"
	bySplitting   = "Dotson–Gobien path splitting"
	byCuts        = "likeliest cut sets"
	byExpansion   = "edge expansion"
	bySampling    = "sampling"
)

// accept takes an answer, unless the preview's is still better.
func (j *job) accept(a answer) {
	if j.result.Algorithm != "" && j.Preview && a.Fails.Width() > j.result.Unreliability.Width() {
		return
	}
	j.result.Reliability, j.result.Unreliability, j.result.Algorithm, j.result.Phases = a.Works, a.Fails, a.algorithm, a.phases
}

func (j *job) reliability(ctx context.Context) error {
	j.circuit = j.Cache.take(j.net)
	if j.Preview && j.Method == Auto {
		glance, cancel := context.WithTimeout(ctx, previewAfter)
		defer cancel()
		if j.solveBy(glance, Frontier, j.accept) == nil && j.result.Reliability.Method == Exact {
			return nil
		}
		j.circuit = j.recordedCircuit() // any other's order was found in haste
		j.preview(ctx)
	}
	return j.solveBy(ctx, j.Method, j.accept)
}

// solveBy finds the reliability by a method, and tells each better answer.
func (j *job) solveBy(ctx context.Context, method Method, tell func(answer)) error {
	if len(j.problem.Phases) > 0 {
		return j.solveMission(ctx, method, tell)
	} else if j.law != nil {
		return j.solveCorrelated(ctx, method, tell)
	}
	var a answer
	var err error
	switch method {
	case Expansion:
		var chance model.Chance
		chance, err = expansion.Solve(ctx, j.net, j.chances, j.budget().Memory)
		a = answer{Odds: model.ExactOdds(chance), algorithm: byExpansion}
	case Frontier, Auto:
		limited, cancel := j.exactTime(ctx)
		defer cancel()
		if a, err = j.sweepExactly(limited); err == nil || method == Frontier {
			break
		}
		fallthrough
	case Bounds, Sample:
		j.estimate(ctx, method, tell)
		return nil
	}
	if err == nil {
		tell(a)
	}
	return err
}

func (j *job) compile(ctx context.Context) (err error) {
	if j.circuit == nil && !j.tooWide {
		j.circuit, err = exact.Compile(ctx, j.net)
		j.tooWide = errors.Is(err, model.ErrTooWide)
	}
	if j.tooWide {
		return model.ErrTooWide
	}
	return err
}

func (j *job) sweepExactly(ctx context.Context) (answer, error) {
	ordering, cancel := orderingTime(ctx)
	defer cancel()
	err := j.compile(ordering)
	if err == nil && !j.circuit.Recorded() {
		err = j.hopeless(ctx, j.circuit.States)
	}
	if err != nil {
		return answer{}, err
	}
	options := j.exactOptions(j.wholeBudget())
	options.Record = j.Cache != nil || j.law != nil || j.wants(Importance) || j.wants(Lifetime)
	found, _, err := j.circuit.Solve(ctx, j.chances, options)
	j.swept = err == nil
	return answer{Odds: model.ExactOdds(found), algorithm: bySweep}, err
}

// ensureSwept sweeps for a measure that needs the circuit, unless that has been done or has already proved too much.
func (j *job) ensureSwept(ctx context.Context) (err error) {
	if j.beyondExact() {
		return errNotSwept
	}
	if !j.swept {
		_, err = j.sweepExactly(ctx)
	}
	return err
}
