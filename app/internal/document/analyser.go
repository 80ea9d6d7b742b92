package document

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/netrel/netrel/solver"
)

// Environment is what the documents of one window share.
type Environment struct {
	// Post runs a function on the window's goroutine.
	Post func(func())
	// Options gives the method of every solve, and the limits of the longest.
	Options solver.Options
	// Recovery, if not nil, keeps copies of unsaved work.
	Recovery *Recovery
	// Work counts the background goroutines that are running.
	Work sync.WaitGroup
}

// analyser keeps one solve running for the latest version of a design.
//
// An edit cancels the solve. A gesture changes the design too often for that, since no solve would ever get as far as
// a result. So there the solve gets a moment to finish, and the next one takes up the design as it then stands.
type analyser struct {
	Analysis
	environment *Environment
	changed     func()

	// problem is the latest, which the running solve may not have.
	problem *solver.Problem
	asked   request
	cache   solver.Cache
	// isHard says that the last edit had no exact answer at once.
	isHard bool
	// running is nil unless a solve is still listened to. ended is closed once the last one to start has returned.
	running *solve
	ended   chan struct{}
}

// solve is one call of the solver.
type solve struct {
	problem *solver.Problem
	effort  effort
	// known is what an earlier solve of the same problem found, if there was one.
	known       *solver.Result
	began       time.Time
	hasAnswered bool
	cancel      context.CancelFunc
}

const slowAfter = 250 * time.Millisecond

// request is what is asked of a problem besides its reliability.
type request struct {
	measures []solver.Measure
	level    float64
	// isTrial says that the problem comes from a gesture that is under way.
	isTrial bool
}

// follow solves a design's problem, unless only the design's looks have changed.
func (a *analyser) follow(problem *solver.Problem, asked request, err error) {
	if err != nil {
		a.abandon()
		a.Analysis = Analysis{Err: err}
		return
	}
	if a.problem != nil && sameProblem(a.problem, problem) && a.asked.level == asked.level {
		return
	}
	a.problem = problem
	a.asked = asked
	if !a.Stale {
		a.Before = a.Result
	}
	a.Stale = true
	if !asked.isTrial || a.running == nil || a.running.hasHadItsMoment() {
		a.startAfresh()
	}
}

// hasHadItsMoment reports whether a gesture may cancel the solve. A draft ends soon by itself.
func (s *solve) hasHadItsMoment() bool { return s.effort != draft && time.Since(s.began) > draftTime }

// sameProblem runs for every frame of a drag, so it compares the long lists without reflection.
func sameProblem(a, b *solver.Problem) bool {
	restA, restB := *a, *b
	restA.Vertices, restA.Edges = nil, nil
	restB.Vertices, restB.Edges = nil, nil
	sameLists := slices.Equal(a.Vertices, b.Vertices) && slices.Equal(a.Edges, b.Edges)
	return sameLists && reflect.DeepEqual(restA, restB)
}

// cancel ends the solve, and makes sure that nothing more is heard of it.
func (a *analyser) cancel() {
	if a.running != nil {
		a.running.cancel()
	}
	a.running = nil
	a.Running = false
}

// abandon cancels the solve, and forgets its problem.
func (a *analyser) abandon() {
	a.cancel()
	a.problem = nil
}

// stop ends the solve, and keeps what it has found.
func (a *analyser) stop() {
	a.cancel()
	if a.Stale {
		a.Result, a.Stale = nil, false
	}
	a.held = nil
	a.Stopped = true
	a.Refinable = true
}

// refine works on to the user's limits, unless that is being done or cannot help.
func (a *analyser) refine() {
	if a.Refinable || a.running != nil && a.running.effort != full {
		a.start(full)
	}
}

func (a *analyser) startAfresh() {
	if s := a.running; s != nil && !s.hasAnswered && s.hasHadItsMoment() {
		a.isHard = true
	}
	a.start(firstEffort(a.environment.Options.Method, a.asked.isTrial && a.isHard))
}

func (a *analyser) start(e effort) {
	a.cancel()
	ctx, cancel := context.WithCancel(context.Background())
	s := &solve{problem: a.problem, effort: e, began: time.Now(), cancel: cancel}
	if !a.Stale {
		s.known = a.Result
	}
	a.running = s
	a.Analysis = Analysis{Result: a.Result, Stale: a.Stale, Before: a.Before, Running: true, held: a.held}
	options := a.optionsFor(s)
	previous := a.ended
	ended := make(chan struct{})
	a.ended = ended
	a.environment.Work.Go(func() {
		defer close(ended)
		if previous != nil {
			<-previous // the cancelled solve must first let go of the cache and of its memory
		}
		began := time.Now()
		result, err := solver.Solve(ctx, s.problem, options)
		took := time.Since(began)
		a.post(s, func() { a.finish(s, result, err, took) })
	})
}

func (a *analyser) optionsFor(s *solve) solver.Options {
	options := a.environment.Options
	options.Measures = a.asked.measures
	options.Level = a.asked.level
	if s.effort == draft {
		return draft.options(options, s.problem)
	}
	options.Cache = &a.cache
	options.Preview = s.known == nil
	options.Progress = func(task string, done float64) {
		if time.Since(s.began) > slowAfter {
			a.post(s, func() { a.Slow, a.Task, a.Done = true, task, done })
		}
	}
	options.Partial = func(result *solver.Result) {
		best := bestOf(s.known, result)
		a.post(s, func() { a.takePartial(s, best) })
	}
	return s.effort.options(options, s.problem)
}

// post makes a change on the window's goroutine, unless the solve has been cancelled by then.
func (a *analyser) post(s *solve, change func()) {
	a.environment.Post(func() {
		if s != a.running {
			return
		}
		change()
		if s == a.running && s.problem != a.problem && s.hasHadItsMoment() {
			a.startAfresh()
		}
		a.changed()
	})
}

func (a *analyser) takePartial(s *solve, result *solver.Result) {
	if !s.hasAnswered && s.effort == quick {
		a.isHard = result.Reliability.Method != solver.Exact
	}
	s.hasAnswered = true
	a.take(result, s.problem != a.problem)
}

// finish takes the outcome of a solve, and starts the next if the design has moved on or has had only a draft.
func (a *analyser) finish(s *solve, result *solver.Result, err error, took time.Duration) {
	a.cancel()
	isOvertaken := s.problem != a.problem
	if !isOvertaken && s.effort != draft {
		a.conclude(s, result, err)
		a.Took = took
		return
	}
	if err == nil && result.Reliability.Width() < 1 {
		result.Notes = nil // they tell of limits that the next solve does not have
		a.take(bestOf(s.known, result), isOvertaken)
	}
	if isOvertaken {
		a.startAfresh()
	} else {
		a.start(quick)
	}
}

func (a *analyser) conclude(s *solve, result *solver.Result, err error) {
	a.Analysis = Analysis{Before: a.Before}
	switch {
	case err == nil:
		a.Result = bestOf(s.known, result)
		a.Refinable = s.effort != full && mayImprove(a.Result)
	case s.known != nil:
		a.Result = s.known
		a.Refinable = s.effort != full
	default:
		a.Err = err
		metLimit := errors.Is(err, solver.ErrTimeLimit) || errors.Is(err, solver.ErrMemoryLimit)
		a.Refinable = s.effort != full && metLimit
	}
}
