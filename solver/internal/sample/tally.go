package sample

import (
	"context"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
)

// Trial plays 64 random cases, and sets in each event's word the lanes in which it happened. It may stop once ctx ends.
type Trial func(ctx context.Context, random *Random, events []uint64)

// Tally estimates the probabilities of events by plain sampling.
type Tally struct {
	runner  Runner
	rounds  rounds
	words   int
	workers func(int) *Trial
	hits    []float64
	// Trials is how many cases have been played.
	Trials float64
}

// NewTally starts an estimate. work is about how many components one trial visits.
// newTrial is called once for each thread.
func NewTally(runner Runner, events, work int, newTrial func() Trial) *Tally {
	t := &Tally{runner: runner, words: wordsFor(work), hits: make([]float64, events)}
	t.workers = perThread(&t.runner, func() *Trial { return new(newTrial()) })
	return t
}

// Step does one more round.
func (t *Tally) Step(ctx context.Context) {
	batch := func(worker int, random *Random) []int { return t.batch(ctx, *t.workers(worker), random) }
	for _, hits := range run(ctx, &t.runner, t.rounds.next(), batch) {
		if hits != nil {
			t.Trials += float64(64 * t.words)
		}
		for i, count := range hits {
			t.hits[i] += float64(count)
		}
	}
}

// batch counts the hits of each event. It gives nil if ctx ends, since a trial may then have been cut short.
func (t *Tally) batch(ctx context.Context, trial Trial, random *Random) []int {
	hits := make([]int, len(t.hits))
	events := make([]uint64, len(t.hits))
	for range t.words {
		trial(ctx, random, events)
		if ctx.Err() != nil {
			return nil
		}
		for i, lanes := range events {
			hits[i] += bits.OnesCount64(lanes)
		}
	}
	return hits
}

// Of gives an event's probability.
func (t *Tally) Of(event int) model.Estimate { return Proportion(t.hits[event], t.Trials) }

// Odds takes an event as the network's failure.
func (t *Tally) Odds(event int) model.Odds { return OddsOf(t.Of(event)) }
