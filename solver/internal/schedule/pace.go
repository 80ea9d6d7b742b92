package schedule

import (
	"context"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// Pace watches work that is many like steps, to see early whether it can finish.
type Pace struct {
	steps float64
	// done counts the steps since began. The first two, which may record what the others replay, are left out.
	done  int
	began time.Time
}

// NewPace expects about so many steps.
func NewPace(steps float64) *Pace { return &Pace{steps: steps, done: -3} }

// Next is called before each step. It reports model.ErrTimeLimit as soon as it is clear that they will outlast ctx.
func (p *Pace) Next(ctx context.Context) error {
	const longEnough = 50 * time.Millisecond
	p.done++
	if p.done == 0 {
		p.began = time.Now()
	}
	// The clock is read each time that the count has doubled.
	if p.done > 0 && p.done&(p.done-1) == 0 {
		took := time.Since(p.began)
		if took > longEnough && took.Seconds()*(p.steps/float64(p.done)-1) > model.Remaining(ctx).Seconds() {
			return model.ErrTimeLimit
		}
	}
	return model.Stopped(ctx)
}
