package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/solver/internal/measure"
	"github.com/netrel/netrel/solver/internal/model"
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
// It returns an error if p or options are invalid, if ctx is cancelled, or if it has no reliability within the limits.
// To stop early and keep the best answer so far, cancel ctx and use the last result given to [Options.Partial].
//
// It returns soon after its time limit, whatever the size of p. A step that cannot stop part-way then ends in the
// background.
func Solve(ctx context.Context, p *Problem, options Options) (*Result, error) {
	options, err := options.complete()
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, options.TimeLimit)
	defer cancel()
	problem := p.internal()
	s := &solving{options: options, reporter: newReporter(options)}
	var failure error
	ended := s.reporter.wait(ctx, func() { failure = s.run(ctx, problem) })
	switch {
	case errors.Is(ctx.Err(), context.Canceled):
		return nil, ctx.Err()
	case !ended:
		return cutShort(s.reporter.latest.Load(), problem, options)
	case failure != nil:
		return nil, failure
	default:
		return &s.result, nil
	}
}

// cutShort gives the outcome of a solve whose work is still going on after its time limit. latest is nil if the problem
// has not even been checked.
func cutShort(latest *unfinished, p *model.Problem, options Options) (*Result, error) {
	late := options.explain(ErrTimeLimit)
	method := engineMethod(options.Method)
	if latest == nil || latest.result.Algorithm == "" && method.Reliability.Insists {
		return nil, fmt.Errorf("no %s: %w", reliabilityTask, late)
	}
	if method.Measures.Insists {
		return nil, fmt.Errorf("no %s: %w", latest.tasks[0].name, late)
	}
	result := latest.result
	if result.Algorithm == "" {
		result.setAnswer(p, measure.Unknown(p))
	}
	result.Notes = append(slices.Clip(result.Notes), fmt.Sprintf("Not finished: %s; %v.", names(latest.tasks), late))
	return &result, nil
}

// solving is the work of one call of Solve.
type solving struct {
	options  Options
	study    *measure.Study
	reporter *reporter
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

func names(tasks []task) string {
	return strings.Join(converted(tasks, func(t task) string { return t.name }), ", ")
}

func (s *solving) run(ctx context.Context, p *model.Problem) (err error) {
	s.study, err = measure.NewStudy(p, s.options.settings())
	if err != nil {
		return err
	}
	s.study.Note = s.note
	s.study.Compiled.Adopt(s.options.Cache.take())
	defer s.options.Cache.put(s.study.Compiled)
	for left := s.tasks(); len(left) > 0; left = left[1:] {
		s.study.Turn = s.reporter.turn(left, &s.result)
		// Only the reliability has an answer without any time.
		err := model.Stopped(ctx)
		if err == nil || left[0].name == reliabilityTask {
			err = left[0].run(ctx, s.study, &s.result)
		}
		if errors.Is(ctx.Err(), context.Canceled) {
			return ctx.Err()
		}
		if err := s.excuse(left[0], err); err != nil {
			return err
		}
		s.reporter.publish(&s.result)
	}
	return nil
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
	return task{names(measures), func(context.Context, *measure.Study, *Result) error {
		return model.Unsupported("such measures describe one network, and a mission has phases")
	}}
}

// excuse turns a task's error into a note, unless the solve cannot do without the task, or a preview stands in.
func (s *solving) excuse(t task, err error) error {
	if err == nil || slices.Contains(s.previewed, t.name) {
		return nil
	}
	err = s.options.explain(err)
	if t.name == reliabilityTask || s.study.Method.Measures.Insists && !errors.Is(err, errors.ErrUnsupported) {
		return fmt.Errorf("no %s: %w", t.name, err)
	}
	s.note(fmt.Sprintf("No %s: %v.", t.name, err))
	return nil
}

func (s *solving) note(text string) { s.result.Notes = append(slices.Clip(s.result.Notes), text) }
