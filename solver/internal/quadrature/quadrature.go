// Package quadrature integrates several functions of one variable at once, by
// Gauss–Legendre rules on intervals that are halved until every sum has converged.
package quadrature

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/integrate/quad"
)

// Func gives the values at one point. Values past the end of its result are 0.
type Func func(x float64) ([]float64, error)

// ErrNotConverged marks an integral that is too rough for the tolerance.
var ErrNotConverged = errors.New("the numerical integration did not converge")

const (
	points = 12
	// tolerance bounds the error of the coarse rule. The result comes from the fine one, and is far better.
	tolerance = 1e-9
	// noise keeps a value that is 0 but for rounding from holding up the rest. It is relative to the rarer of the first two values.
	noise        = 1e-5
	maxIntervals = 4000

	// Calls is about how often an integral over a dozen breaks calls its function.
	Calls = 500
)

var nodes, weights = func() (x, w []float64) {
	x, w = make([]float64, points), make([]float64, points)
	quad.Legendre{}.FixedLocations(x, w, 0, 1)
	return x, w
}()

// AddScaled adds weight times values to sum, which it lengthens as needed.
func AddScaled(sum []float64, weight float64, values []float64) []float64 {
	if missing := len(values) - len(sum); missing > 0 {
		sum = append(sum, make([]float64, missing)...)
	}
	for i, value := range values {
		sum[i] += weight * value
	}
	return sum
}

func (f Func) rule(from, to float64) (sum []float64, err error) {
	for i, node := range nodes {
		values, err := f(from + node*(to-from))
		if err != nil {
			return nil, err
		}
		sum = AddScaled(sum, weights[i]*(to-from), values)
	}
	return sum, nil
}

// interval has the rule's sums over its two halves, and how far they are from its sum over the whole.
type interval struct {
	from, to           float64
	left, right, doubt []float64
}

func (f Func) halve(from, to float64, whole []float64) (v interval, err error) {
	v = interval{from: from, to: to}
	if v.left, err = f.rule(from, (from+to)/2); err == nil {
		v.right, err = f.rule((from+to)/2, to)
	}
	v.doubt = AddScaled(AddScaled(slices.Clone(whole), -1, v.left), -1, v.right)
	for i, doubt := range v.doubt {
		v.doubt[i] = math.Abs(doubt)
	}
	return v, err
}

// Integrate goes from the first break to the last. Breaks rise, and must include every point where f jumps.
func (f Func) Integrate(breaks []float64) ([]float64, error) {
	intervals := make([]interval, len(breaks)-1)
	for i := range intervals {
		whole, err := f.rule(breaks[i], breaks[i+1])
		if err == nil {
			intervals[i], err = f.halve(breaks[i], breaks[i+1], whole)
		}
		if err != nil {
			return nil, err
		}
	}
	for range maxIntervals {
		total, worst := assess(intervals)
		if worst < 0 {
			return total, nil
		}
		v := intervals[worst]
		first, firstErr := f.halve(v.from, (v.from+v.to)/2, v.left)
		second, secondErr := f.halve((v.from+v.to)/2, v.to, v.right)
		if firstErr != nil {
			return nil, firstErr
		} else if secondErr != nil {
			return nil, secondErr
		}
		intervals = append(intervals, second)
		intervals[worst] = first
	}
	return nil, ErrNotConverged
}

// assess gives the sums, and the interval that is most in doubt for a value that has not converged, or −1.
func assess(intervals []interval) (total []float64, worst int) {
	var doubt []float64
	for _, v := range intervals {
		total, doubt = AddScaled(AddScaled(total, 1, v.left), 1, v.right), AddScaled(doubt, 1, v.doubt)
	}
	floor := noise*slices.Min(total[:min(2, len(total))]) + 1e-290
	for i := range total {
		if doubt[i] <= tolerance*(math.Abs(total[i])+floor) {
			continue
		}
		most := 0.0
		for at, v := range intervals {
			if i < len(v.doubt) && v.doubt[i] > most {
				worst, most = at, v.doubt[i]
			}
		}
		return total, worst
	}
	return total, -1
}
