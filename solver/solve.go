package solver

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Solve computes the reliability of p and the measures that options ask for. It
// does not change p, and keeps nothing of it.
//
// It returns an error if p or options are invalid, if ctx is cancelled, or if it
// has no reliability within the limits.
func Solve(ctx context.Context, p *Problem, options Options) (*Result, error) {
	j, err := newJob(p, options)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, j.TimeLimit)
	defer cancel()
	defer func() { j.Cache.put(j.circuit) }()
	for i, t := range j.tasks() {
		j.task = t.name
		err := j.explain(t.run(ctx))
		switch {
		case errors.Is(ctx.Err(), context.Canceled):
			return nil, ctx.Err()
		case err != nil && (i == 0 || j.Method != Auto):
			return nil, fmt.Errorf("no %s: %w", t.name, err)
		case err != nil:
			j.note("No %s: %v.", t.name, err)
		}
		j.publish()
	}
	return &j.result, nil
}

// job is one call of Solve.
type job struct {
	Options
	problem *Problem
	index   model.Index
	net     *network.Network
	chances []model.Chance
	circuit *exact.Circuit

	result   Result
	task     string
	reported time.Time
}

func newJob(p *Problem, options Options) (*job, error) {
	options, err := options.complete()
	if err != nil {
		return nil, err
	}
	index, err := model.Check(p)
	if err == nil {
		err = model.CheckSolvable(p)
	}
	if err != nil {
		return nil, err
	}
	if len(p.Phases)+len(p.Correlations) > 0 {
		return nil, errors.New(`"phases" and "correlations" cannot be solved yet`)
	}
	hours := math.Inf(1)
	if p.Time != nil {
		hours = *p.Time
	}
	return &job{
		Options: options, problem: p, index: index,
		net: network.New(p, index, p.Sources, p.Targets), chances: network.Chances(p, hours),
	}, nil
}

type task struct {
	name string
	run  func(context.Context) error
}

// tasks lists the work, quickest first, so that a slow measure holds back no other.
func (j *job) tasks() []task {
	tasks := []task{{"reliability", j.reliability}}
	for _, t := range []task{
		{string(Importance), j.importance},
		{string(Delay), j.delay},
		{string(Hops), j.hops},
	} {
		if j.wants(Measure(t.name)) {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

// explain adds the limit's size to an error about it.
func (j *job) explain(err error) error {
	switch {
	case errors.Is(err, ErrTimeLimit):
		return fmt.Errorf("%w (%v)", err, j.TimeLimit)
	case errors.Is(err, ErrMemoryLimit):
		return fmt.Errorf("%w (%.4g MiB)", err, float64(j.MemoryLimit)/(1<<20))
	default:
		return err
	}
}

func (j *job) note(format string, args ...any) {
	j.result.Notes = append(slices.Clip(j.result.Notes), fmt.Sprintf(format, args...))
}

// publish hands out a copy of the result. What it points to is replaced, never changed.
func (j *job) publish() {
	if j.Partial != nil {
		snapshot := j.result
		j.Partial(&snapshot)
	}
}

const reportEvery = 100 * time.Millisecond

func (j *job) report(done float64) {
	if j.Progress != nil && time.Since(j.reported) >= reportEvery {
		j.reported = time.Now()
		j.Progress(j.task, done)
	}
}

// sweepOptions are the limits of a sweep, less the memory that the recorded diagram holds.
func (j *job) sweepOptions() sweep.Options {
	return sweep.Options{
		Budget:   model.Budget{Memory: j.MemoryLimit, Threads: j.Threads},
		Progress: func(done float64) error { j.report(done); return nil },
	}
}
