package schedule

import (
	"context"
	"math"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// Contender is a method that narrows an interval a step at a time.
type Contender struct {
	// Step does a short piece of work, and reports whether there is more to do.
	Step func(context.Context) (more bool)
	// Estimate gives the interval so far.
	Estimate func() model.Estimate
	Prospects
}

// Prospects say what to expect of a contender.
type Prospects struct {
	// Entry is about how long its first step takes. It waits until the others have had as much, or the leader several
	// times that, so that a short race is not spent on first steps.
	Entry time.Duration
	// Forecast, if not nil, gives the width that it expects to reach in so much more time.
	Forecast func(time.Duration) float64
}

// Race gives turns to the contenders, and most of the time to the one that will end narrowest. It ends when
// they have all finished, when the task's fair share of the time is up, or when settled, which it asks after
// each step, says so.
func (t Turn) Race(ctx context.Context, contenders []Contender, settled func() bool) {
	ctx, cancel := t.Fair().Of(ctx)
	defer cancel()
	began := time.Now()
	allowed := model.Remaining(ctx)
	entries := make([]*entry, len(contenders))
	for i, contender := range contenders {
		entries[i] = &entry{Contender: contender}
	}
	for ctx.Err() == nil {
		next := nextToRun(entries, allowed, model.Remaining(ctx))
		if next == nil {
			return
		}
		next.run(ctx)
		if settled() {
			return
		}
		if t.Progress != nil {
			t.Progress(float64(time.Since(began)) / float64(allowed))
		}
		if t.Improved != nil {
			t.Improved()
		}
	}
}

// entry is a contender with the time that it has had.
type entry struct {
	Contender
	spent    time.Duration
	steps    int
	finished bool
}

func (e *entry) run(ctx context.Context) {
	began := time.Now()
	e.finished = !e.Step(ctx)
	e.spent += time.Since(began)
	e.steps++
}

// forecast gives the width that the contender would reach if it had all the time that is left.
func (e *entry) forecast(left time.Duration) float64 {
	estimate := e.Estimate()
	width := estimate.Width()
	switch {
	case math.IsNaN(width):
		return math.Inf(1)
	case e.Forecast != nil:
		return e.Forecast(left)
	case estimate.Method == model.Sampled && e.spent > 0:
		return width * math.Sqrt(float64(e.spent)/float64(e.spent+left))
	default:
		return width
	}
}

// warmingUp reports a sampler that has not yet seen enough failures for its interval to say how good it will be.
func (e *entry) warmingUp(allowed time.Duration) bool {
	estimate := e.Estimate()
	return estimate.Method == model.Sampled && !model.Within(estimate, 1) && e.spent < allowed/2
}

// nextToRun picks the contender that has had the least time, counting the leader's at a discount: a larger one where it
// is far ahead. One that is far behind after a fair try is dropped. It gives nil when none is left.
func nextToRun(entries []*entry, allowed, left time.Duration) (next *entry) {
	const leaderDiscount, farBehind, mostDiscount = 6, 20, 30
	// A sampler's first steps are short and narrow it most, so they come before any long step that may come to nothing.
	const firstSteps = 3
	forecasts := make([]float64, len(entries))
	for i, e := range entries {
		if e.steps < firstSteps && !e.finished && e.Estimate().Method == model.Sampled {
			return e
		}
		forecasts[i] = e.forecast(left)
	}
	narrowest := math.Inf(1)
	for i, e := range entries {
		// One that has finished will get no narrower.
		if e.finished {
			forecasts[i] = e.Estimate().Width()
		}
		if forecasts[i] < narrowest {
			narrowest = forecasts[i]
		}
	}
	least := math.Inf(1)
	for i, e := range entries {
		favoured := forecasts[i] <= narrowest || e.warmingUp(allowed)
		behind := !favoured && forecasts[i] > farBehind*narrowest
		used := float64(e.spent + e.Entry)
		switch {
		case favoured:
			used /= leaderDiscount
		case behind && e.spent > 0 && e.Estimate().Method == model.Sampled:
			// A sampler's forecast can be trusted. Bounds may yet close in far faster than they have.
			used *= mostDiscount / leaderDiscount
		}
		if dropped := behind && e.spent > allowed/10; !e.finished && !dropped && used < least {
			next = e
			least = used
		}
	}
	return next
}
