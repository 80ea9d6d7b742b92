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
}

// Race gives turns to the contenders, and most of the time to the one with the narrowest interval. It ends when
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
		next := nextToRun(entries, allowed)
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
	finished bool
}

func (e *entry) run(ctx context.Context) {
	began := time.Now()
	e.finished = !e.Step(ctx)
	e.spent += time.Since(began)
}

func (e *entry) width() float64 {
	if width := e.Estimate().Width(); !math.IsNaN(width) {
		return width
	}
	return math.Inf(1)
}

// warmingUp reports a sampler that has not yet seen enough failures for its interval to say how good it will be.
func (e *entry) warmingUp(allowed time.Duration) bool {
	estimate := e.Estimate()
	return estimate.Method == model.Sampled && !model.Within(estimate, 1) && e.spent < allowed/2
}

// nextToRun picks the contender that has had the least time, counting the leader's at a discount. One that is far
// behind after a fair try is dropped. It gives nil when none is left.
func nextToRun(entries []*entry, allowed time.Duration) (next *entry) {
	const leaderDiscount, farBehind = 6, 20
	narrowest := math.Inf(1)
	for _, e := range entries {
		narrowest = min(narrowest, e.width())
	}
	least := math.Inf(1)
	for _, e := range entries {
		width := e.width()
		favoured := width <= narrowest || e.warmingUp(allowed)
		dropped := !favoured && e.spent > allowed/10 && width > farBehind*narrowest
		used := float64(e.spent)
		if favoured {
			used /= leaderDiscount
		}
		if !e.finished && !dropped && used < least {
			next = e
			least = used
		}
	}
	return next
}
