package solver

import (
	"context"
	"errors"
	"fmt"
)

// Solve computes the reliability of p and the measures that options ask for. It
// does not change p, and keeps nothing of it.
//
// It returns an error if p or options are invalid, if ctx is cancelled, or if it
// has no reliability within the limits. To stop early and keep the best answer so
// far, cancel ctx and use the last result given to [Options.Partial].
func Solve(ctx context.Context, p *Problem, options Options) (*Result, error) {
	j, err := newJob(p, options)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, j.TimeLimit)
	defer cancel()
	defer func() { j.Cache.put(j.recordedCircuit()) }()
	tasks := j.tasks()
	for i, t := range tasks {
		j.task, j.share = t.name, 1/float64(len(tasks)-i)
		err := j.explain(t.run(ctx))
		switch {
		case errors.Is(ctx.Err(), context.Canceled):
			return nil, ctx.Err()
		case err != nil && (i == 0 || j.Method == Frontier && !errors.Is(err, errors.ErrUnsupported)):
			return nil, fmt.Errorf("no %s: %w", t.name, err)
		case err != nil:
			j.note("No %s: %v.", t.name, err)
		}
		j.publish()
	}
	return &j.result, nil
}

type task struct {
	name string
	run  func(context.Context) error
	// samples is set where sampling can stand in.
	samples bool
}

// tasks lists the work, quickest first, so that a slow measure holds back no other.
func (j *job) tasks() []task {
	tasks := []task{{"reliability", j.reliability, true}}
	if j.law != nil {
		tasks = append(tasks, task{"reliability without correlations", j.independent, false})
	}
	var measures []task
	for _, t := range []task{
		{string(Importance), j.importance, true},
		{string(Delay), j.delay, true},
		{string(Hops), j.hops, true},
		{string(Reach), j.reach, true},
		{string(Cuts), j.cuts, false},
		{string(Polynomial), j.polynomial, false},
		{string(Lifetime), j.lifetime, false},
	} {
		if j.wants(Measure(t.name)) {
			measures = append(measures, t)
		}
	}
	if len(j.problem.Phases) > 0 && len(measures) > 0 {
		measures = []task{refusedInMission(measures)}
	}
	tasks = append(tasks, measures...)
	if j.Verify {
		tasks = append(tasks, task{"second opinion", j.verify, false})
	}
	return tasks
}
