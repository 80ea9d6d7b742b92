package sample

import (
	"cmp"
	"context"
	"math/bits"
	"time"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/separation"
)

const (
	// Above commonFailure, plain sampling needs no help. Below rareFailure, it cannot see what the events miss.
	commonFailure, rareFailure = 0.1, 1e-5
	// mostLessons is how often the events are searched for.
	mostLessons = 4
)

// pilotSample is the first step. It draws a few states plainly, to see whether that will do. Dependent components are
// always sampled plainly.
func (f *Failures) pilotSample(ctx context.Context) {
	const batches = 4
	f.began = time.Now()
	f.certain = f.certainty()
	if f.certain != nil {
		return
	}
	f.collect(&f.rest, run(ctx, &f.runner, batches, f.samplePlainly))
	f.plain = f.NewDraw != nil || f.rest.values.sum > commonFailure*f.rest.values.count
}

// certainty gives the answer for a network that works, or fails, in every possible state.
func (f *Failures) certainty() *model.Chance {
	switch works := f.workers(0).tester.Works(f.extremes()); {
	case works&worst != 0:
		return &model.Chance{Up: 1}
	case works&best == 0:
		return &model.Chance{Down: 1}
	default:
		return nil
	}
}

// needsLesson reports whether to search for events: at first, and again when the failures that they miss are a good
// part of the whole, or have been seen so often that they limit the precision. A lesson discards the samples so far,
// so it needs more time ahead than behind.
func (f *Failures) needsLesson(ctx context.Context) bool {
	if f.plain || f.lessons == 0 {
		return !f.plain
	}
	if f.lessons == mostLessons || f.MostCuts > 0 || model.Remaining(ctx) < 2*time.Since(f.began) {
		return false
	}
	onKnown, rest := f.parts()
	return f.hurried || len(f.missed) >= 8 && rest.Value > onKnown.Value/4 || len(f.missed) >= mostMissed
}

// learn searches for the events, with more effort each time, and chooses how to sample the rest.
func (f *Failures) learn(ctx context.Context) {
	search, cancel := schedule.CutsForSampling.Of(ctx)
	defer cancel()
	f.seeds = append(f.seeds, f.missed...)
	scale := 1 << f.lessons
	limits := separation.Limits{
		Events:     cmp.Or(f.MostCuts, 800*scale),
		Negligible: 1e-4 / float64(scale*scale),
		Effort:     scale * scale * max(1_500_000, 100*len(f.Net.Edges)),
	}
	events := separation.Search(search, f.Net, f.Chances, f.seeds, limits)
	if !f.Net.Rooted() || len(f.Net.Risks) > 0 {
		events = append(events, f.cutEvents(search)...)
	}
	hurried := search.Err() != nil
	if fails := f.Odds().Fails; fails.Width() < f.earlier.Width() {
		f.earlier = fails
	}
	f.known = newKnown(events)
	f.onKnown = f.newStratum()
	f.rest = f.newStratum()
	f.failing = moments{}
	f.missed = nil
	f.hurried = hurried
	f.lessons++
}

// chooseForRest decides, once the known events have been sampled, whether the other failures need splitting.
func (f *Failures) chooseForRest(ctx context.Context) {
	if onKnown, _ := f.parts(); max(f.earlier.Low, onKnown.Value) < rareFailure {
		f.schedule = f.plan(ctx)
		f.chosen = f.schedule != nil
	} else {
		f.chosen = true
	}
}

// cutEvents finds cuts as events, for what a search for sets of vertices leaves out: risks, and groups of anchors.
func (f *Failures) cutEvents(ctx context.Context) (events []separation.Event) {
	// A cut is worth knowing if it is within about 1e-5 of the likeliest. The effort is a few tenths of a second.
	const most, spread, effort, memory = 2000, 11.5, 60_000_000, 8 << 20
	limits := cuts.Limits{Cuts: cmp.Or(f.MostCuts, most), Spread: spread, Effort: effort, Memory: memory}
	found, _ := cuts.Search(ctx, f.Net, f.Chances, limits)
	for _, cut := range cuts.Merge(found, f.missedCuts, 2*most) {
		events = append(events, separation.OfCut(cut, f.Chances))
	}
	return events
}

// mostMissed is how many of the failures that no known event covers are kept to learn from.
const mostMissed = 200

// noteMissed keeps the first of some lanes of the worker's state, in which the network fails by no known event.
func (f *Failures) noteMissed(w *worker, lanes uint64, o *outcome) {
	if lanes == 0 || f.plain || o.missed != nil || len(f.missed) >= mostMissed {
		return
	}
	lane := bits.TrailingZeros64(lanes)
	var cutOff []int32
	live := f.Net.Live(w.state, w.spare)
	for v, succeeds := range w.tester.Succeeds(w.state) {
		if (live[v]&^succeeds)>>lane&1 != 0 && f.Net.Rooted() {
			cutOff = append(cutOff, int32(v))
		}
	}
	o.missed = [][]int32{cutOff}
	if !f.Net.Rooted() || len(f.Net.Risks) > 0 {
		o.missedCuts = []cuts.Cut{cuts.NewShrinker(f.Net, f.Chances).Shrink(downIn(w.state, lane))}
	}
}

func downIn(state []uint64, lane int) (down []int) {
	for c, lanes := range state {
		if lanes>>lane&1 == 0 {
			down = append(down, c)
		}
	}
	return down
}
