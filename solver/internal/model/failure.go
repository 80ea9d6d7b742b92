package model

import (
	"fmt"
	"math"
)

// Chance holds the probabilities of working and of failing. Both are kept,
// because 1 − x loses the digits of whichever is tiny.
type Chance struct{ Up, Down float64 }

// Sure is the chance of something that never fails.
var Sure = Chance{Up: 1}

// And is the chance that two independent things both work.
func (a Chance) And(b Chance) Chance { return Chance{a.Up * b.Up, a.Down + a.Up*b.Down} }

// Or is the chance that at least one of two independent things works.
func (a Chance) Or(b Chance) Chance { return Chance{a.Up + a.Down*b.Up, a.Down * b.Down} }

// Mix is the chance of an outcome that is ifUp while a works and ifDown otherwise.
func (a Chance) Mix(ifUp, ifDown Chance) Chance {
	return Chance{a.Up*ifUp.Up + a.Down*ifDown.Up, a.Up*ifUp.Down + a.Down*ifDown.Down}
}

type failureKind uint8

const (
	never failureKind = iota
	byP
	byQ
	exponential
	weibull
	repairable
)

// Failure says how a component fails. The zero value never does.
type Failure struct {
	kind failureKind
	// first is p, q or the mean time to failure; second is the shape or the mean time to repair.
	first, second float64
	// lost is the probability of being down for good from the start, whatever the rest says.
	lost float64
}

// Works is a component that works with probability p.
func Works(p float64) Failure { return Failure{kind: byP, first: p} }

// Fails is a component that fails with probability q, kept at full precision.
func Fails(q float64) Failure { return Failure{kind: byQ, first: q} }

// Exponential is a component with a constant failure rate of 1/mttf.
func Exponential(mttf float64) Failure { return Failure{kind: exponential, first: mttf} }

// Weibull is a component whose life has the given mean and shape.
func Weibull(mttf, shape float64) Failure { return Failure{kind: weibull, first: mttf, second: shape} }

// Repairable is a component with constant rates of failure and repair.
func Repairable(mttf, mttr float64) Failure {
	return Failure{kind: repairable, first: mttf, second: mttr}
}

// AlsoFails is a component that fails as f does, and independently is down for good, from the start, with
// probability q.
func AlsoFails(f Failure, q float64) Failure {
	if !isProbability(q) {
		f.lost = q // for Check to find
	} else if isProbability(f.lost) {
		f.lost += (1 - f.lost) * q
	}
	return f
}

// SplitLoss undoes AlsoFails.
func SplitLoss(f Failure) (rest Failure, q float64) {
	rest = f
	rest.lost = 0
	return rest, f.lost
}

// Check reports a value that is out of range.
func (f Failure) Check() error {
	switch {
	case !isProbability(f.lost):
		return fmt.Errorf("the chance of being down for good is %v, but a probability lies between 0 and 1", f.lost)
	case f.kind == byP && !isProbability(f.first):
		return fmt.Errorf(`"p" is %v, but a probability lies between 0 and 1`, f.first)
	case f.kind == byQ && !isProbability(f.first):
		return fmt.Errorf(`"q" is %v, but a probability lies between 0 and 1`, f.first)
	case Ages(f) && !isPositive(f.first):
		return fmt.Errorf(`"mttf" is %v, but must be above 0`, f.first)
	case f.kind == weibull && !(f.second >= minShape && f.second <= maxShape):
		return fmt.Errorf(`"shape" is %v, but must lie between %v and %v`, f.second, minShape, maxShape)
	case f.kind == repairable && !isPositive(f.second):
		return fmt.Errorf(`"mttr" is %v, but must be above 0`, f.second)
	}
	return nil
}

// Beyond these shapes a Weibull life overflows a float64.
const minShape, maxShape = 0.05, 100

func isProbability(x float64) bool { return x >= 0 && x <= 1 }
func isPositive(x float64) bool    { return x > 0 && !math.IsInf(x, 0) }

// At gives the probabilities that the component is up and down after the given
// hours, having worked at 0. An infinite time gives the steady state.
func (f Failure) At(hours float64) (up, down float64) {
	if f.lost > 0 {
		rest, lost := SplitLoss(f)
		both := Chance{Up: 1 - lost, Down: lost}.And(ChanceAt(rest, hours))
		return both.Up, both.Down
	}
	switch f.kind {
	case byP:
		return f.first, 1 - f.first
	case byQ:
		return 1 - f.first, f.first
	case exponential, weibull:
		hazard := Hazard(f, hours)
		return math.Exp(-hazard), -math.Expm1(-hazard)
	case repairable:
		steady := f.steadyState()
		mixing := hours/f.first + hours/f.second
		down = -steady.Down * math.Expm1(-mixing)
		if down < 0.5 {
			return 1 - down, down
		}
		return steady.Up + steady.Down*math.Exp(-mixing), down
	default:
		return 1, 0
	}
}

// steadyState is the chance that a repairable component tends to. It does not add the mean times, which may overflow.
func (f Failure) steadyState() Chance {
	return Chance{Up: 1 / (1 + f.second/f.first), Down: 1 / (1 + f.first/f.second)}
}

// ChanceAt is At as a Chance.
func ChanceAt(f Failure, hours float64) Chance {
	up, down := f.At(hours)
	return Chance{up, down}
}

// Ages reports whether the component's chance depends on time.
func Ages(f Failure) bool { return f.kind >= exponential }

// Fallible reports whether the component can be down at any time.
func Fallible(f Failure) bool { return Ages(f) || ChanceAt(f, 0).Down > 0 }

// IsWeibull reports whether the component's failure rate changes with its age.
func IsWeibull(f Failure) bool { return f.kind == weibull }

// MeanTimes gives the mean times to failure and repair, or 0 where there is none.
func MeanTimes(f Failure) Rates {
	switch {
	case f.kind == repairable:
		return Rates{f.first, f.second}
	case Ages(f):
		return Rates{MTTF: f.first}
	default:
		return Rates{}
	}
}

// WithoutRepair is the same component with repair switched off.
func WithoutRepair(f Failure) Failure {
	if f.kind == repairable {
		return AlsoFails(Exponential(f.first), f.lost)
	}
	return f
}

// Hazard is −log of the probability that an ageing component that is up at the start lasts the given hours.
func Hazard(f Failure, hours float64) float64 {
	if f.kind == weibull {
		return math.Pow(hours/f.first, f.second) * math.Pow(math.Gamma(1+1/f.second), f.second)
	}
	return hours / f.first
}

// AgeAt is the inverse of Hazard.
func AgeAt(f Failure, hazard float64) float64 {
	if f.kind == weibull {
		return math.Pow(hazard, 1/f.second) * f.first / math.Gamma(1+1/f.second)
	}
	return hazard * f.first
}

// Life is the time from which a component is down with more than the given probability, or infinity if it never is.
func Life(f Failure, probability float64) float64 {
	if f.lost > 0 {
		rest, lost := SplitLoss(f)
		if probability < lost || lost == 1 {
			return 0
		}
		return Life(rest, (probability-lost)/(1-lost))
	}
	switch {
	case f.kind == repairable:
		return -math.Log1p(-min(probability/f.steadyState().Down, 1)) / (1/f.first + 1/f.second)
	case Ages(f):
		return AgeAt(f, -math.Log1p(-probability))
	case probability < ChanceAt(f, 0).Down:
		return 0
	default:
		return math.Inf(1)
	}
}
