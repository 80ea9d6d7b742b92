package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/solver/internal/measure"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// Errors that [Solve] wraps, for errors.Is.
var (
	// ErrNoTerminals marks a problem that lacks sources or targets.
	ErrNoTerminals = model.ErrNoTerminals
	// ErrTimeLimit marks a solve that had no answer within its time limit.
	ErrTimeLimit = model.ErrTimeLimit
	// ErrMemoryLimit marks a solve that had no answer within its memory limit.
	ErrMemoryLimit = model.ErrMemoryLimit
)

// Solve computes the reliability of p and the measures that options ask for. It does not change p, and keeps nothing
// of it.
//
// It returns an error if p or options are invalid, if ctx is cancelled, or if it has no reliability within the
// limits. To stop early and keep the best answer so far, cancel ctx and use the last result given to
// [Options.Partial].
func Solve(ctx context.Context, p *Problem, options Options) (*Result, error) {
	options, err := options.complete()
	if err != nil {
		return nil, err
	}
	study, err := measure.NewStudy(p.internal(), options.settings())
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, options.TimeLimit)
	defer cancel()
	study.Compiled.Adopt(options.Cache.take())
	defer options.Cache.put(study.Compiled)
	s := &solving{options: options, study: study, reporter: reporter{options: options}}
	return s.run(ctx)
}

// solving is one call of Solve.
type solving struct {
	options  Options
	study    *measure.Study
	reporter reporter
	result   Result
	// previewed names the tasks that have a result from the preview.
	previewed []string
}

// task is a piece of work with the name that progress and errors give it.
type task struct {
	name string
	run  work
}

const reliabilityTask = "reliability"

func (s *solving) run(ctx context.Context) (*Result, error) {
	s.study.Note = s.note
	tasks := s.tasks()
	for i, t := range tasks {
		s.study.Turn = s.reporter.turn(t.name, len(tasks)-i, &s.result)
		err := t.run(ctx, s.study, &s.result)
		if errors.Is(ctx.Err(), context.Canceled) {
			return nil, ctx.Err()
		}
		if err := s.excuse(t, err); err != nil {
			return nil, err
		}
		s.reporter.publish(&s.result)
	}
	return &s.result, nil
}

func (s *solving) tasks() []task {
	tasks := []task{{reliabilityTask, s.findReliability}}
	if s.study.Copula != nil {
		run := bind(measure.IfIndependent, (*Result).setIfIndependent)
		tasks = append(tasks, task{"reliability without correlations", run})
	}
	wanted := converted(s.options.wanted(), func(m measureRow) task { return task{string(m.name), m.run} })
	if len(s.study.Problem.Phases) > 0 && len(wanted) > 0 {
		wanted = []task{refusedInMission(wanted)}
	}
	tasks = append(tasks, wanted...)
	if s.options.Verify {
		tasks = append(tasks, task{"second opinion", bind(measure.Verify, (*Result).setVerification)})
	}
	return tasks
}

// refusedInMission stands for measures that a mission does not have, and gives one note for them all.
func refusedInMission(measures []task) task {
	names := converted(measures, func(t task) string { return t.name })
	return task{strings.Join(names, ", "), func(context.Context, *measure.Study, *Result) error {
		return model.Unsupported("such measures describe one network, and a mission has phases")
	}}
}

// excuse turns a task's error into a note, unless the solve cannot do without the task, or a preview stands in.
func (s *solving) excuse(t task, err error) error {
	switch {
	case err == nil, slices.Contains(s.previewed, t.name):
		return nil
	case errors.Is(err, ErrTimeLimit):
		err = fmt.Errorf("%w (%v)", err, s.options.TimeLimit)
	case errors.Is(err, ErrMemoryLimit):
		err = fmt.Errorf("%w (%.4g MiB)", err, float64(s.options.MemoryLimit)/(1<<20))
	}
	if t.name == reliabilityTask || s.study.Method.Measures.Insists && !errors.Is(err, errors.ErrUnsupported) {
		return fmt.Errorf("no %s: %w", t.name, err)
	}
	s.note(fmt.Sprintf("No %s: %v.", t.name, err))
	return nil
}

func (s *solving) note(text string) { s.result.Notes = append(slices.Clip(s.result.Notes), text) }

// findReliability is the first task. Where a preview is wanted, it makes one unless the exact answer comes at once.
func (s *solving) findReliability(ctx context.Context, study *measure.Study, r *Result) error {
	if !s.options.Preview || s.options.Method != Auto {
		return bind(measure.Reliability, (*Result).setReliability)(ctx, study, r)
	}
	if bind(measure.Glance, (*Result).setReliability)(ctx, study, r) == nil {
		return nil
	}
	s.preview(ctx)
	return measure.Reliability(ctx, study, func(answer measure.Answer) {
		if r.Algorithm == "" || answer.Fails.Width() <= r.Unreliability.Width() {
			r.setReliability(study, answer)
		}
	})
}

// preview publishes a moment's sampled estimate of everything that has one. It leaves errors and notes to the real
// attempts, which follow.
func (s *solving) preview(ctx context.Context) {
	quick := *s.study
	quick.Method = engineMethod(Sample)
	quick.Turn = schedule.Turn{}
	quick.Note = func(string) {}
	tasks := []task{{reliabilityTask, bind(measure.Reliability, (*Result).setReliability)}}
	for _, m := range s.options.wanted() {
		if m.previewed && len(quick.Problem.Phases) == 0 {
			tasks = append(tasks, task{string(m.name), m.run})
		}
	}
	for _, t := range tasks {
		moment, cancel := context.WithTimeout(ctx, schedule.EachPreview)
		if t.run(moment, &quick, &s.result) == nil {
			s.previewed = append(s.previewed, t.name)
			s.reporter.publish(&s.result)
		}
		cancel()
	}
	s.study.Answer = quick.Answer
}
