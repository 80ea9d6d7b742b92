package solver

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync/atomic"
	"time"

	"github.com/netrel/netrel/solver/internal/schedule"
)

// reporter stands between the goroutine that solves and the caller of Solve.
//
// Some steps cannot stop part-way, and on a very large network they take seconds. So the caller does not do the work
// itself, but waits for it, and can leave with the latest result when the time is up. The work then ends by itself.
type reporter struct {
	options Options
	// latest is the result so far, with what it still lacks.
	latest atomic.Pointer[unfinished]
	// calls carries callbacks to the caller's goroutine, and called says that one has returned.
	calls  chan func()
	called chan struct{}
	// gone is closed once the caller has left.
	gone chan struct{}

	reported, published time.Time
}

// unfinished is a result, and the tasks that have not ended.
type unfinished struct {
	result Result
	tasks  []task
}

func newReporter(options Options) *reporter {
	return &reporter{options: options, calls: make(chan func()), called: make(chan struct{}), gone: make(chan struct{})}
}

// wait runs work, and reports whether it ended before ctx did, or soon after. A panic in it is passed on.
func (r *reporter) wait(ctx context.Context, work func()) (ended bool) {
	defer close(r.gone)
	panicked := make(chan any, 1)
	go func() {
		defer close(panicked)
		defer func() {
			if cause := recover(); cause != nil {
				panicked <- fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
			}
		}()
		work()
	}()
	stop := ctx.Done()
	var leave <-chan time.Time
	for {
		select {
		case callback := <-r.calls:
			callback()
			r.called <- struct{}{}
		case cause := <-panicked:
			if cause != nil {
				panic(cause)
			}
			return true
		case <-stop:
			stop = nil
			leave = time.After(schedule.Grace(r.options.TimeLimit))
		case <-leave:
			return false
		}
	}
}

// call runs a callback on the caller's goroutine, unless the caller has left.
func (r *reporter) call(callback func()) {
	select {
	case r.calls <- callback:
		select {
		case <-r.called:
		case <-r.gone:
		}
	case <-r.gone:
	}
}

// turn gives the turn of the first of the tasks that are left, which works on result.
func (r *reporter) turn(left []task, result *Result) schedule.Turn {
	r.keep(left, result)
	turn := schedule.Turn{Own: schedule.MeasureWeight, Later: schedule.MeasureWeight * schedule.Weight(len(left)-1)}
	if left[0].name == reliabilityTask {
		turn.Own = schedule.ReliabilityWeight
	}
	if r.options.Progress != nil {
		turn.Progress = func(done float64) {
			if time.Since(r.reported) >= schedule.BetweenReports {
				r.reported = time.Now()
				r.call(func() { r.options.Progress(left[0].name, done) })
			}
		}
	}
	turn.Improved = func() {
		r.keep(left, result)
		if time.Since(r.published) >= schedule.BetweenReports {
			r.publish(result)
		}
	}
	return turn
}

func (r *reporter) keep(left []task, result *Result) { r.latest.Store(&unfinished{*result, left}) }

// publish hands out a copy of the result.
func (r *reporter) publish(result *Result) {
	r.published = time.Now()
	if r.options.Partial != nil {
		snapshot := *result
		r.call(func() { r.options.Partial(&snapshot) })
	}
}
