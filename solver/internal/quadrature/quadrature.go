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
	// noise keeps a value that is 0 but for rounding from holding up the rest.
	// It is relative to the lesser of the first two values.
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

// rule applies the Gauss–Legendre rule to one interval.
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

// interval has the rule's sums over its two halves. Their distance from its sum
// over the whole is the estimate of the error.
type interval struct {
	from, to               float64
	left, right, deviation []float64
}

// halve applies the rule to both halves of an interval, given its sum over the whole.
func (f Func) halve(from, to float64, whole []float64) (interval, error) {
	middle := (from + to) / 2
	left, err := f.rule(from, middle)
	if err != nil {
		return interval{}, err
	}
	right, err := f.rule(middle, to)
	if err != nil {
		return interval{}, err
	}
	deviation := AddScaled(AddScaled(slices.Clone(whole), -1, left), -1, right)
	for i := range deviation {
		deviation[i] = math.Abs(deviation[i])
	}
	return interval{from, to, left, right, deviation}, nil
}

// Integrate gives the integrals from the first break to the last. Breaks rise, and must
// include every point where f jumps. It halves the interval with the largest error until
// each integral has converged, and gives ErrNotConverged if that takes too many.
func (f Func) Integrate(breaks []float64) ([]float64, error) {
	total, _, err := f.converge(breaks)
	return total, err
}

// Node is one point of a rule: an integral is the sum of each Weight times the value At that point.
type Node struct{ At, Weight float64 }

// Rule gives the points that Integrate ends with. They serve for other functions that are as smooth as f.
func (f Func) Rule(breaks []float64) (rule []Node, err error) {
	_, intervals, err := f.converge(breaks)
	for _, v := range intervals {
		half := (v.to - v.from) / 2
		for _, from := range [2]float64{v.from, v.from + half} {
			for i, node := range nodes {
				rule = append(rule, Node{At: from + node*half, Weight: weights[i] * half})
			}
		}
	}
	return rule, err
}

// converge gives the integrals, and the intervals that it took to find them.
func (f Func) converge(breaks []float64) ([]float64, []interval, error) {
	intervals := make([]interval, len(breaks)-1)
	for i := range intervals {
		whole, err := f.rule(breaks[i], breaks[i+1])
		if err != nil {
			return nil, nil, err
		}
		intervals[i], err = f.halve(breaks[i], breaks[i+1], whole)
		if err != nil {
			return nil, nil, err
		}
	}
	for range maxIntervals {
		total, worst := assess(intervals)
		if worst < 0 {
			return total, intervals, nil
		}
		v := intervals[worst]
		middle := (v.from + v.to) / 2
		first, err := f.halve(v.from, middle, v.left)
		if err != nil {
			return nil, nil, err
		}
		second, err := f.halve(middle, v.to, v.right)
		if err != nil {
			return nil, nil, err
		}
		intervals = append(intervals, second)
		intervals[worst] = first
	}
	return nil, nil, ErrNotConverged
}

// assess gives the sums, and the interval with the largest error in the first of
// them that has not converged, or −1 if all have.
func assess(intervals []interval) (total []float64, worst int) {
	var deviation []float64
	for _, v := range intervals {
		total = AddScaled(AddScaled(total, 1, v.left), 1, v.right)
		deviation = AddScaled(deviation, 1, v.deviation)
	}
	floor := noise*slices.Min(total[:min(2, len(total))]) + 1e-290
	for i := range total {
		if deviation[i] <= tolerance*(math.Abs(total[i])+floor) {
			continue
		}
		most := 0.0
		for at, v := range intervals {
			if i < len(v.deviation) && v.deviation[i] > most {
				worst = at
				most = v.deviation[i]
			}
		}
		return total, worst
	}
	return total, -1
}
