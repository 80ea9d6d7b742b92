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

// Fresh gives the result if it belongs to the design as it stands, and otherwise an empty one.
func (a Analysis) Fresh() *solver.Result {
	if a.Result == nil || a.Stale {
		return &solver.Result{}
	}
	return a.Result
}

// analyser keeps one solve running for the latest version of a design.
type analyser struct {
	Analysis
	environment *Environment
	changed     func()

	problem *solver.Problem
	asked   request
	cache   solver.Cache
	// run numbers the solves, so that a late result of an earlier one can be ignored.
	run    int
	cancel context.CancelFunc
	ended  chan struct{}
}

const slowAfter = 250 * time.Millisecond

// request is what is asked of a problem besides its reliability.
type request struct {
	measures []solver.Measure
	level    float64
}

// follow solves a design's problem, unless only the design's looks have changed.
func (a *analyser) follow(problem *solver.Problem, asked request, err error) {
	switch {
	case err != nil:
		a.abandon()
		a.Analysis = Analysis{Err: err}
	case a.problem == nil || !sameProblem(a.problem, problem) || a.asked.level != asked.level:
		a.asked = asked
		a.start(problem)
	}
}

// sameProblem runs for every frame of a drag, so it compares the long lists without reflection.
func sameProblem(a, b *solver.Problem) bool {
	restA, restB := *a, *b
	restA.Vertices, restA.Edges = nil, nil
	restB.Vertices, restB.Edges = nil, nil
	sameLists := slices.Equal(a.Vertices, b.Vertices) && slices.Equal(a.Edges, b.Edges)
	return sameLists && reflect.DeepEqual(restA, restB)
}

// abandon cancels the solve, and makes sure that nothing more is heard of it.
func (a *analyser) abandon() {
	if a.cancel != nil {
		a.cancel()
	}
	a.run++
	a.problem = nil
	a.Running = false
}

// stop ends the solve, and keeps what it has found.
func (a *analyser) stop() {
	problem := a.problem
	a.abandon()
	if a.Stale {
		a.Result, a.Stale = nil, false
	}
	a.problem = problem
	a.Stopped = true
}

func (a *analyser) start(problem *solver.Problem) {
	a.abandon()
	if !a.Stale {
		a.Before = a.Result
	}
	a.Analysis = Analysis{Result: a.Result, Stale: true, Before: a.Before, Running: true}
	ctx, cancel := context.WithCancel(context.Background())
	run := a.run
	previous := a.ended
	ended := make(chan struct{})
	a.problem = problem
	a.cancel = cancel
	a.ended = ended
	update := func(change func()) {
		a.environment.Post(func() {
			if run == a.run {
				change()
				a.changed()
			}
		})
	}
	options := a.environment.Options
	options.Measures = a.asked.measures
	options.Level = a.asked.level
	options.Cache = &a.cache
	options.Preview = true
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
			<-previous // the cancelled solve must first let go of the cache and of its memory
		}
		began := time.Now()
		result, err := solver.Solve(ctx, problem, options)
		took := time.Since(began)
		update(func() { a.Analysis = Analysis{Result: result, Before: a.Before, Err: err, Took: took} })
	})
}
