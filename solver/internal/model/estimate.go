package model

import "math"

// Certainty says how far an estimate can be trusted.
type Certainty string

const (
	// Exact values have no error beyond floating-point rounding.
	Exact Certainty = "exact"
	// Bounded values certainly lie inside their interval.
	Bounded Certainty = "bounds"
	// Sampled values have a 99% confidence interval.
	Sampled Certainty = "sampled"
)

// Estimate is a number with its interval and the kind of method behind it.
// An undefined value, such as a mean over no working state, is NaN.
type Estimate struct {
	Value, Low, High float64
	Method           Certainty
}

// Exactly is the estimate of a known value.
func Exactly(x float64) Estimate { return Estimate{x, x, x, Exact} }

// Between is the estimate of a value that certainly lies between low and high.
func Between(low, high float64) Estimate { return Estimate{(low + high) / 2, low, high, Bounded} }

// Width is the length of the interval.
func (e Estimate) Width() float64 { return e.High - e.Low }

// Within reports whether the interval is no wider than a given part of the value.
func Within(e Estimate, precision float64) bool { return e.Width() <= precision*math.Abs(e.Value) }

// weaker gives the method that can be trusted less.
func weaker(a, b Certainty) Certainty {
	if a == Sampled || b == Exact {
		return a
	}
	return b
}

// Sum gives a + b. Like Product and Ratio it combines the ends of the two intervals, which is wider than their
// independence would allow, and holds however they depend on each other.
func Sum(a, b Estimate) Estimate {
	return Estimate{a.Value + b.Value, a.Low + b.Low, a.High + b.High, weaker(a.Method, b.Method)}
}

// Product gives a·b for estimates that are not negative.
func Product(a, b Estimate) Estimate {
	return Estimate{a.Value * b.Value, a.Low * b.Low, a.High * b.High, weaker(a.Method, b.Method)}
}

// Ratio gives a/b for estimates that are not negative.
func Ratio(a, b Estimate) Estimate {
	return Estimate{a.Value / b.Value, a.Low / b.High, a.High / b.Low, weaker(a.Method, b.Method)}
}

// Complement gives 1 − e.
func Complement(e Estimate) Estimate { return Estimate{1 - e.Value, 1 - e.High, 1 - e.Low, e.Method} }

// Clamped cuts off what lies outside the values that are possible.
func Clamped(e Estimate, least, most float64) Estimate {
	clamp := func(x float64) float64 { return min(max(x, least), most) }
	return Estimate{clamp(e.Value), clamp(e.Low), clamp(e.High), e.Method}
}

// Scaled multiplies an estimate by a number that is not negative.
func Scaled(e Estimate, by float64) Estimate {
	return Estimate{Value: by * e.Value, Low: by * e.Low, High: by * e.High, Method: e.Method}
}

// Odds is a reliability and its unreliability, each with its own digits.
type Odds struct{ Works, Fails Estimate }

// ExactOdds is the estimate of a known chance.
func ExactOdds(c Chance) Odds { return Odds{Exactly(min(c.Up, 1)), Exactly(min(c.Down, 1))} }

// UnknownOdds are the bounds that hold before any work is done.
func UnknownOdds() Odds { return BoundedOdds(Chance{}, 1) }

// BoundedOdds is the estimate where the mass in found has been decided and gap has not.
func BoundedOdds(found Chance, gap float64) Odds {
	if gap == 0 {
		return ExactOdds(found)
	}
	// Rounding in the sums must not push the truth outside a very narrow interval.
	const rounding = 1e-13
	side := func(x float64) Estimate { return Between(min(1, x*(1-rounding)), min(1, (x+gap)*(1+rounding))) }
	return Odds{side(found.Up), side(found.Down)}
}

// Rarer is whichever of the two outcomes is less likely: the one whose digits matter.
func (o Odds) Rarer() Estimate {
	if o.Works.Value < o.Fails.Value {
		return o.Works
	}
	return o.Fails
}

// Influence is what forcing one component up and down does to a system.
type Influence struct {
	IfUp, IfDown Chance
	// Gain is IfUp.Up − IfDown.Up, summed so that it loses few digits. Doubt bounds what rounding may have cost it.
	Gain, Doubt float64
}

// Birnbaum gives the gain: as exact if rounding has left it at least six digits, and otherwise with bounds.
func (i Influence) Birnbaum() Estimate {
	// The doubt is ten times the error that is met in practice.
	if i.Doubt <= 1e-5*i.Gain {
		return Exactly(min(i.Gain, 1))
	}
	return Between(max(i.Gain-i.Doubt, 0), i.Gain+i.Doubt)
}

// Through gives the influence on a system of a component that has influence i on a part, when the part has influence
// outer on the system.
func (i Influence) Through(outer Influence) Influence {
	return Influence{
		IfUp:   i.IfUp.Mix(outer.IfUp, outer.IfDown),
		IfDown: i.IfDown.Mix(outer.IfUp, outer.IfDown),
		Gain:   i.Gain * outer.Gain,
		Doubt:  i.Doubt*(outer.Gain+outer.Doubt) + i.Gain*outer.Doubt,
	}
}

// Bin is the probability of one delay, counted in a network's delay units.
type Bin struct {
	At   int64
	Mass float64
}
