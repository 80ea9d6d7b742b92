package solver

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/measure"
	"github.com/netrel/netrel/solver/internal/model"
)

// Method is a way to solve a problem.
type Method string

const (
	// Auto picks the method that gives the narrowest interval within the limits.
	Auto Method = "auto"
	// Frontier is the exact sweep. It fails where it cannot finish within the limits.
	Frontier Method = "frontier"
	// Expansion is an exact method for reliability that is independent of the sweep, and slower.
	Expansion Method = "expansion"
	// Bounds never samples. Its intervals are certain, tighten until the time limit, and become exact if they can.
	Bounds Method = "bounds"
	// Sample estimates by Monte Carlo, until the time limit or until the interval is within 0.05% of the value.
	Sample Method = "sample"
)

// Methods lists every method.
func Methods() []Method {
	return converted(engine.Methods, func(m engine.Method) Method { return Method(m.Name) })
}

// The limits that apply where [Options] leaves them 0.
const (
	DefaultTimeLimit   = time.Minute
	DefaultMemoryLimit = 4 << 30
	DefaultMaxCuts     = 100
)

// Options say what to compute, and within what limits. The zero value computes
// reliability alone, by the best method, on all cores.
type Options struct {
	Measures []Measure
	Method   Method

	TimeLimit   time.Duration
	MemoryLimit int64 // bytes
	Threads     int

	// Seed picks the random numbers. A run that ends by its precision, not by the clock, repeats exactly.
	Seed uint64
	// MaxCuts bounds the list of cut sets.
	MaxCuts int
	// Deadline, if not nil, adds to Delay and Hops the probability of working within it.
	Deadline *float64
	// Level, if not 0, adds to Lifetime the time at which the reliability falls below it.
	Level float64
	// Precision, if not 0, ends the work on an estimate once its interval is no wider than this share of its value, or
	// of its complement if that is less. Otherwise sampling goes on to 0.0005, and bounds to 1e-9.
	Precision float64
	// Verify checks the reliability by a second method.
	Verify bool
	// Preview gives Partial a first estimate of most measures within a fraction of a second, where the real answer
	// takes longer.
	Preview bool

	// Cache, if not nil, makes a solve much faster when only probabilities have
	// changed since the last one.
	Cache *Cache

	// Progress, if not nil, hears what is being computed and roughly what share
	// of that is done, a few times a second.
	Progress func(task string, done float64)
	// Partial, if not nil, gets the result so far each time that it improves, and
	// may keep it. It and Progress are called on the goroutine that called Solve.
	Partial func(*Result)
}

// complete checks the options and fills in the defaults.
func (o Options) complete() (Options, error) {
	if o.Method == "" {
		o.Method = Auto
	}
	if err := oneOf("method", o.Method, Methods()); err != nil {
		return o, err
	}
	for _, m := range o.Measures {
		if err := oneOf("measure", m, Measures()); err != nil {
			return o, err
		}
	}
	// The work may outlast the call, so it gets its own copies.
	o.Measures = slices.Clone(o.Measures)
	if o.Deadline != nil {
		o.Deadline = new(*o.Deadline)
	}
	if o.TimeLimit <= 0 {
		o.TimeLimit = DefaultTimeLimit
	}
	if o.MemoryLimit <= 0 {
		o.MemoryLimit = DefaultMemoryLimit
	}
	if o.MaxCuts <= 0 {
		o.MaxCuts = DefaultMaxCuts
	}
	if o.Threads <= 0 {
		o.Threads = runtime.GOMAXPROCS(0)
	}
	o.Threads = min(o.Threads, maxThreads)
	return o, nil
}

const maxThreads = 256

// settings gives what the measures need of complete options.
func (o Options) settings() measure.Settings {
	return measure.Settings{
		Method:     engineMethod(o.Method),
		Budget:     model.Budget{Memory: o.MemoryLimit, Threads: o.Threads},
		Seed:       o.Seed,
		MaxCuts:    o.MaxCuts,
		Deadline:   o.Deadline,
		Level:      o.Level,
		Precision:  o.Precision,
		Importance: slices.Contains(o.Measures, Importance),
		Record:     o.Cache != nil || slices.ContainsFunc(o.wanted(), func(m measureRow) bool { return m.replays }),
	}
}

// explain adds the size of a limit to an error about it.
func (o Options) explain(err error) error {
	switch {
	case errors.Is(err, ErrTimeLimit):
		return fmt.Errorf("%w (%v)", err, o.TimeLimit)
	case errors.Is(err, ErrMemoryLimit):
		return fmt.Errorf("%w (%.4g MiB)", err, float64(o.MemoryLimit)/(1<<20))
	default:
		return err
	}
}

func engineMethod(m Method) engine.Method { return engine.Methods[slices.Index(Methods(), m)] }

func oneOf[T ~string](kind string, value T, known []T) error {
	if slices.Contains(known, value) {
		return nil
	}
	names := converted(known, func(name T) string { return string(name) })
	return fmt.Errorf("unknown %s %q; choose from %s", kind, value, strings.Join(names, ", "))
}
