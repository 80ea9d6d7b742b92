package document

import (
	"context"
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
	// Options gives the method and limits of every solve.
	Options solver.Options
	// Recovery, if not nil, keeps copies of unsaved work.
	Recovery *Recovery
	// Work counts the background goroutines that are running.
	Work sync.WaitGroup
}

// Analysis is what is known about a design.
type Analysis struct {
	// Result may be nil. While Stale is set it belongs to an earlier version of the design.
	Result *solver.Result
	Stale  bool
	// Before is the result of the version before the last edit that changed it, if there was one.
	Before *solver.Result
	// Err says why there is no result.
	Err error

	// While Running, Task names what is being computed and Done its share that is done.
	// Slow is set once it has taken long enough for progress to be worth showing.
	Running, Slow bool
	Task          string
	Done          float64
	Took          time.Duration
	// Stopped is set where the user ended the solve early.
	Stopped bool
}

// analyser keeps one solve running for the latest version of a design.
type analyser struct {
	Analysis
	environment *Environment
	changed     func()

	problem *solver.Problem
	asked   question
	cache   solver.Cache
	// run numbers the solves, so that word from an earlier one can be ignored.
	run    int
	cancel context.CancelFunc
	ended  chan struct{}
}

const slowAfter = 250 * time.Millisecond

// question is what is asked of a problem.
type question struct {
	measures []solver.Measure
	level    float64
}

// follow solves a design's problem, unless only the design's looks have changed.
func (a *analyser) follow(problem *solver.Problem, asked question, err error) {
	switch {
	case err != nil:
		a.abandon()
		a.Analysis = Analysis{Err: err}
	case a.problem == nil || !sameProblem(a.problem, problem) || a.asked.level != asked.level:
		a.asked = asked
		a.start(problem)
	}
}

// sameProblem spares reflection the long lists, since it runs for every frame of a drag.
func sameProblem(a, b *solver.Problem) bool {
	restA, restB := *a, *b
	restA.Vertices, restA.Edges, restB.Vertices, restB.Edges = nil, nil, nil, nil
	return slices.Equal(a.Vertices, b.Vertices) && slices.Equal(a.Edges, b.Edges) && reflect.DeepEqual(restA, restB)
}

func (a *analyser) abandon() {
	if a.cancel != nil {
		a.cancel()
	}
	a.run++
	a.problem, a.Running = nil, false
}

// stop ends the solve, and keeps what it has found.
func (a *analyser) stop() {
	problem := a.problem
	if a.abandon(); a.Stale {
		a.Result, a.Stale = nil, false
	}
	a.problem, a.Stopped = problem, true
}

func (a *analyser) start(problem *solver.Problem) {
	a.abandon()
	if !a.Stale {
		a.Before = a.Result
	}
	a.Analysis = Analysis{Result: a.Result, Stale: true, Before: a.Before, Running: true}
	ctx, cancel := context.WithCancel(context.Background())
	run, previous, ended := a.run, a.ended, make(chan struct{})
	a.problem, a.cancel, a.ended = problem, cancel, ended
	update := func(change func()) {
		a.environment.Post(func() {
			if run == a.run {
				change()
				a.changed()
			}
		})
	}
	options := a.environment.Options
	options.Measures, options.Level, options.Cache, options.Preview = a.asked.measures, a.asked.level, &a.cache, true
	asked := time.Now()
	options.Progress = func(task string, done float64) {
		if time.Since(asked) > slowAfter {
			update(func() { a.Slow, a.Task, a.Done = true, task, done })
		}
	}
	options.Partial = func(result *solver.Result) { update(func() { a.Result, a.Stale = result, false }) }
	a.environment.Work.Go(func() {
		defer close(ended)
		if previous != nil {
			<-previous // it hands back the cache, and its memory
		}
		began := time.Now()
		result, err := solver.Solve(ctx, problem, options)
		took := time.Since(began)
		update(func() { a.Analysis = Analysis{Result: result, Before: a.Before, Err: err, Took: took} })
	})
}
