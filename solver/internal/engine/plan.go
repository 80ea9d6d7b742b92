package engine

import (
	"cmp"
	"context"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Plan lists the ways in which one quantity can be found. A way that does not exist is nil.
type Plan struct {
	// Exact finds the quantity and hands it over, or says why it cannot.
	Exact func(context.Context) error
	// Bounds and Sampling start the approximate methods. They are called only if those are to run.
	Bounds   func(context.Context) ([]schedule.Contender, error)
	Sampling func() []schedule.Contender

	// Update, if not nil, hands over the approximate methods' estimate. It is called after their steps, and at the end.
	Update func()
	// SlowUpdate says that Update takes long, so that it is called only now and then.
	SlowUpdate bool
	// Settled, if not nil, reports that the estimate needs no more work.
	Settled func() bool
}

// errNoWay is the error of a plan that has none of the ways that the policy allows.
const errNoWay = model.Unsupported("the chosen method cannot find it")

// Run follows a plan as far as the policy allows: it tries the exact way, and if that fails it races bounds against
// sampling. It returns an error only if nothing could stand in for a way that failed.
func (p Policy) Run(ctx context.Context, turn schedule.Turn, plan Plan) error {
	bounds := p.MayBound() && plan.Bounds != nil
	var err error = errNoWay
	if len(p.Exact) > 0 && plan.Exact != nil && !(p.Anytime && bounds) {
		err = p.attempt(ctx, turn, plan)
		if err == nil {
			return nil
		}
	}
	var contenders []schedule.Contender
	if p.Sampling && plan.Sampling != nil {
		contenders = plan.Sampling()
	}
	if bounds {
		bounding, failure := plan.Bounds(ctx)
		contenders = append(contenders, bounding...)
		err = cmp.Or(failure, err)
	}
	if len(contenders) == 0 {
		return err
	}
	plan.race(ctx, turn, contenders)
	return nil
}

func (p Policy) attempt(ctx context.Context, turn schedule.Turn, plan Plan) error {
	if p.AllTheTime {
		return plan.Exact(ctx)
	}
	ctx, cancel := turn.Exact().Of(ctx)
	defer cancel()
	return plan.Exact(ctx)
}

func (plan Plan) race(ctx context.Context, turn schedule.Turn, contenders []schedule.Contender) {
	next := time.Now().Add(schedule.BetweenSlowReports)
	update := func() {
		began := time.Now()
		if plan.Update != nil {
			plan.Update()
		}
		next = time.Now().Add(schedule.AfterReport(schedule.BetweenSlowReports, time.Since(began)))
	}
	turn.Race(ctx, contenders, func() bool {
		if !plan.SlowUpdate || time.Now().After(next) {
			update()
		}
		return plan.Settled != nil && plan.Settled()
	})
	update()
}
