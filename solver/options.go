package solver

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"time"
)

// Measure is something to compute besides reliability.
type Measure string

const (
	// Hops is the expected hop count, with its distribution.
	Hops Measure = "hops"
	// Delay is the expected message delay, with its distribution.
	Delay Measure = "delay"
	// Importance ranks the components.
	Importance Measure = "importance"
	// Reach is each vertex's chance of being in touch.
	Reach Measure = "reach"
	// Cuts lists the likeliest minimal cut sets, and the single points of failure.
	Cuts Measure = "cuts"
	// Polynomial counts the working states by their number of failures.
	Polynomial Measure = "polynomial"
	// Lifetime is the mean time to failure, and the reliability over time.
	Lifetime Measure = "lifetime"
)

// Measures lists every measure.
func Measures() []Measure {
	return []Measure{Hops, Delay, Importance, Reach, Cuts, Polynomial, Lifetime}
}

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
func Methods() []Method { return []Method{Auto, Frontier, Expansion, Bounds, Sample} }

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
	// Verify checks the reliability by a second method.
	Verify bool
	// Preview gives Partial a sampled estimate within a fraction of a second, where the real answer takes longer.
	Preview bool

	// Cache, if not nil, makes a solve much faster when only probabilities have
	// changed since the last one.
	Cache *Cache

	// Progress, if not nil, hears what is being computed and roughly what share
	// of that is done, a few times a second.
	Progress func(task string, done float64)
	// Partial, if not nil, gets the result so far each time that it improves, and
	// may keep it. Calls to it and to Progress never overlap, and end before Solve returns.
	Partial func(*Result)
}

func (o Options) wants(m Measure) bool { return slices.Contains(o.Measures, m) }

// maySample reports whether sampling may stand in for an exact method.
func (o Options) maySample() bool { return o.Method != Frontier && o.Method != Bounds }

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

func oneOf[T ~string](kind string, value T, known []T) error {
	if slices.Contains(known, value) {
		return nil
	}
	names := make([]string, len(known))
	for i, name := range known {
		names[i] = string(name)
	}
	return fmt.Errorf("unknown %s %q; choose from %s", kind, value, strings.Join(names, ", "))
}
