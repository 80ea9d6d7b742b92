package sample

import (
	"context"
	"maps"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Delays estimates the distribution of the delay, given that the network works.
type Delays struct {
	Subject
	runner            Runner
	rounds            rounds
	workers           func(int) *timingWorker
	shortest, longest int64
	counts            map[int64]float64
}

type timingWorker struct {
	tester *network.Tester
	timer  *network.Timer
	// stepper is nil unless it can stand in for the timer.
	stepper     *network.Stepper
	draw        Draw
	state, live []uint64
}

// NewDelays starts an estimate, for the given cost of each component.
func NewDelays(subject Subject, cost []int64, runner Runner) *Delays {
	n := subject.Net
	d := &Delays{Subject: subject, runner: runner, longest: n.Longest(cost), counts: map[int64]float64{}}
	d.workers = perThread(&d.runner, func() *timingWorker {
		return &timingWorker{
			tester: network.NewTester(n), timer: network.NewTimer(n, cost), stepper: network.NewStepper(n, cost),
			draw: subject.newDraw(), state: n.AllUp(), live: n.AllUp(),
		}
	})
	d.shortest = min(d.workers(0).timer.Delay(n.AllUp(), 1), d.longest)
	return d
}

// maxDistinct bounds the memory of a distribution whose delays are nearly all different.
const maxDistinct = 100_000

// Step does one more round, and reports whether there is room for another.
func (d *Delays) Step(ctx context.Context) bool {
	batches := max(d.rounds.next()*min(wordsFor(d.work()), 16)/16, 2)
	batch := func(worker int, random *Random) []int64 { return d.batch(ctx, d.workers(worker), random) }
	for _, delays := range run(ctx, &d.runner, batches, batch) {
		for _, delay := range delays {
			d.counts[delay]++
		}
	}
	return len(d.counts) < maxDistinct
}

// batch gives the delays of those of some random states that work.
func (d *Delays) batch(ctx context.Context, w *timingWorker, random *Random) (delays []int64) {
	words := 1 + wordsFor(d.work())/16
	if w.stepper != nil {
		words *= 4
	}
	for range words {
		w.draw(random, w.state)
		live := d.Net.Live(w.state, w.live)
		if w.stepper != nil {
			delays = w.stepper.AppendDelays(delays, live)
			continue
		}
		for lanes := w.tester.Works(w.state); lanes != 0 && ctx.Err() == nil; lanes &= lanes - 1 {
			delays = append(delays, w.timer.Delay(live, lanes&-lanes))
		}
	}
	return delays
}

// Counts gives how often each delay was seen, in rising order, and their mean.
func (d *Delays) Counts() (counts []model.Bin, mean model.Estimate) {
	var beyond moments // counted from the shortest delay, so that the squares keep their digits
	for _, at := range slices.Sorted(maps.Keys(d.counts)) {
		counts = append(counts, model.Bin{At: at, Mass: d.counts[at]})
		beyond.add(float64(at-d.shortest), d.counts[at])
	}
	excess := beyond.mean(0, float64(d.longest-d.shortest))
	first := float64(d.shortest)
	return counts, model.Estimate{
		Value: first + excess.Value, Low: first + excess.Low, High: first + excess.High, Method: model.Sampled,
	}
}

// Range gives the least and the greatest delay that are possible.
func (d *Delays) Range() (shortest, longest int64) { return d.shortest, d.longest }
