package solver

import (
	"time"

	"github.com/netrel/netrel/solver/internal/schedule"
)

// reporter passes progress and partial results to the caller of Solve, and keeps them from coming too often.
type reporter struct {
	options             Options
	reported, published time.Time
}

// turn gives the turn of a task that is one of so many that are left, and that works on result.
func (r *reporter) turn(task string, left int, result *Result) schedule.Turn {
	turn := schedule.Turn{Tasks: left}
	if r.options.Progress != nil {
		turn.Progress = func(done float64) {
			if time.Since(r.reported) >= schedule.BetweenReports {
				r.reported = time.Now()
				r.options.Progress(task, done)
			}
		}
	}
	if r.options.Partial != nil {
		turn.Improved = func() {
			if time.Since(r.published) >= schedule.BetweenReports {
				r.publish(result)
			}
		}
	}
	return turn
}

// publish hands out a copy of the result.
func (r *reporter) publish(result *Result) {
	r.published = time.Now()
	if r.options.Partial != nil {
		snapshot := *result
		r.options.Partial(&snapshot)
	}
}
