package sample

import (
	"context"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Reach estimates how often each vertex succeeds.
type Reach struct {
	Subject
	runner  Runner
	rounds  rounds
	workers func(int) *reachWorker
	inTouch moments
	// inExtremes gives the lanes of Subject.extremes in which each vertex succeeds.
	inExtremes []uint64
	// known holds the estimate for each count of misses, since many vertices share one and it is slow to work out.
	known map[int]model.Estimate
}

type reachWorker struct {
	tester *network.Tester
	draw   Draw
	state  []uint64
	missed []int // by vertex
}

// NewReach starts an estimate, of a network made by network.ForReach.
func NewReach(subject Subject, runner Runner) *Reach {
	r := &Reach{Subject: subject, runner: runner, known: map[int]model.Estimate{}}
	r.workers = perThread(&r.runner, func() *reachWorker {
		n := subject.Net
		return &reachWorker{network.NewTester(n), subject.newDraw(), n.AllUp(), make([]int, n.Vertices)}
	})
	r.inExtremes = slices.Clone(r.workers(0).tester.Succeeds(subject.extremes()))
	return r
}

// Step does one more round.
func (r *Reach) Step(ctx context.Context) {
	for _, batch := range run(ctx, &r.runner, r.rounds.next(), r.batch) {
		r.inTouch.merge(batch)
	}
	clear(r.known)
}

// batch tallies how many vertices succeed in some random states, and adds those that do not to the worker's counts.
func (r *Reach) batch(worker int, random *Random) (inTouch moments) {
	w := r.workers(worker)
	for range wordsFor(r.work()) {
		w.draw(random, w.state)
		var missed [64]int
		for v, lanes := range w.tester.Succeeds(w.state) {
			w.missed[v] += bits.OnesCount64(^lanes)
			for lanes = ^lanes; lanes != 0; lanes &= lanes - 1 {
				missed[bits.TrailingZeros64(lanes)]++
			}
		}
		for _, count := range missed {
			inTouch.add(float64(r.Net.Vertices-count), 1)
		}
	}
	return inTouch
}

// Vertex gives one vertex's reach. It is exact for one that always succeeds, or never can.
func (r *Reach) Vertex(v int) model.Estimate {
	switch {
	case r.inExtremes[v]&worst != 0:
		return model.Exactly(1)
	case r.inExtremes[v]&best == 0:
		return model.Exactly(0)
	}
	missed := 0
	for worker := range r.runner.Threads {
		missed += r.workers(worker).missed[v]
	}
	if _, known := r.known[missed]; !known {
		r.known[missed] = OddsOf(Proportion(float64(missed), r.inTouch.count)).Works
	}
	return r.known[missed]
}

// InTouch gives the expected number of vertices in touch.
func (r *Reach) InTouch() model.Estimate { return r.inTouch.mean(0, float64(r.Net.Vertices)) }

// States is how many states have been drawn.
func (r *Reach) States() float64 { return r.inTouch.count }
