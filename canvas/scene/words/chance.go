package words

import (
	"cmp"
	"math"
	"math/big"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

// Figure is an estimated probability of success, ready to be written. It keeps the probability of failure too, which
// has the digits where success is near 1, and any requirement on it, whose outcome no rounding may contradict.
type Figure struct {
	up, down solver.Estimate
	// check is the zero value where there is no requirement.
	check drawing.Check
}

// FigureOf makes a figure of a probability and its complement.
func FigureOf(up, down solver.Estimate) Figure { return Figure{up: up, down: down} }

// ChanceOf makes a figure of a probability alone.
func ChanceOf(e solver.Estimate) Figure { return FigureOf(e, complement(e)) }

func complement(e solver.Estimate) solver.Estimate {
	return solver.Estimate{
		Value: max(1-e.Value, 0), Low: max(1-e.High, 0), High: max(1-e.Low, 0), Method: e.Method,
	}
}

// ReliabilityOf makes a figure of a design's reliability.
func ReliabilityOf(d *drawing.Design, r *solver.Result) Figure {
	f := FigureOf(r.Reliability, r.Unreliability)
	for _, check := range d.Requirements.Judge(r) {
		if check.Limit == nil {
			f.check = check
		}
	}
	return f
}

// InTime makes a figure of the probability of working within a limit. The result must have the measure,
// which is [solver.Delay] or [solver.Hops].
func InTime(d *drawing.Design, r *solver.Result, measure solver.Measure, limit float64) Figure {
	distribution, requirement := r.Delay, "deadline"
	if measure == solver.Hops {
		distribution, requirement = r.Hops, "hops"
	}
	f := Cumulative(r, distribution, limit)
	for _, check := range d.Requirements.Judge(r) {
		if check.Requirement == requirement && *check.Limit == limit {
			f.check = check
		}
	}
	return f
}

// Cumulative makes a figure of one of a result's distributions up to a limit, with no regard to requirements.
func Cumulative(r *solver.Result, d *solver.Distribution, limit float64) Figure {
	const halfTick = 5e-10 // delays are exact to nine places
	f := ChanceOf(d.Within(limit))
	if f.up.Method != solver.Exact || r.Unreliability.Method != solver.Exact {
		return f
	}
	missed := r.Unreliability.Value
	for _, p := range d.Points {
		if p.Delay > limit+halfTick {
			missed += p.Probability
		}
	}
	return FigureOf(f.up, Exactly(missed))
}

// Achieved makes a figure of what a check, which must have been computed, found in a result.
func Achieved(d *drawing.Design, r *solver.Result, check drawing.Check) Figure {
	switch check.Requirement {
	case "deadline":
		return InTime(d, r, solver.Delay, *check.Limit)
	case "hops":
		return InTime(d, r, solver.Hops, *check.Limit)
	default:
		return ReliabilityOf(d, r)
	}
}

// Exactly is the estimate of a value that has no error.
func Exactly(x float64) solver.Estimate {
	return solver.Estimate{Value: x, Low: x, High: x, Method: solver.Exact}
}

// isNearOne reports whether the probability of failure is the one whose digits matter.
func (f Figure) isNearOne() bool { return f.up.Low > 0 && (f.down.Low == 0 || f.up.Value >= 0.5) }

func (f Figure) rarer() solver.Estimate {
	if f.isNearOne() {
		return f.down
	}
	return f.up
}

func (f Figure) form() form {
	own := formOf(f.rarer())
	switch {
	case own == atMost && f.isNearOne():
		return atLeast
	case own == atMost && f.down.Low == 0:
		return unknown
	case own == approximate && (formOf(f.up) == wide || formOf(f.down) == wide):
		return wide
	default:
		return own
	}
}

// HasValue reports whether one number can stand for the figure.
func (f Figure) HasValue() bool { return f.form() <= approximate }

// IsUnknown reports whether the interval runs from 0 to 1.
func (f Figure) IsUnknown() bool { return f.form() == unknown }

// readProbability gives the exact value of a written probability.
func readProbability(text string) (value *big.Rat, ok bool) {
	rest, isComplement := strings.CutPrefix(text, oneMinus)
	value, ok = new(big.Rat).SetString(rest)
	if ok && isComplement {
		value.Sub(big.NewRat(1, 1), value)
	}
	return value, ok
}

// agrees reports whether a written probability lies on the side of the requirement that the outcome says.
func (f Figure) agrees(text string) bool {
	shown, ok := readProbability(text)
	if !ok || f.check.Outcome != drawing.Pass && f.check.Outcome != drawing.Fail {
		return true
	}
	least, _ := new(big.Rat).SetString(Exact(f.check.Least))
	return (shown.Cmp(least) >= 0) == (f.check.Outcome == drawing.Pass)
}

// agreeing writes a probability with the fewest extra digits at which it agrees with the outcome.
func (f Figure) agreeing(write func(extraDigits int) string) (text string, extraDigits int) {
	const mostExtra = 15
	for extra := range mostExtra {
		if text := write(extra); f.agrees(text) {
			return text, extra
		}
	}
	if f.check.Outcome == drawing.Pass { // only floating-point rounding parts it from the requirement
		return Exact(f.check.Least), 0
	}
	return "just under " + Exact(f.check.Least), mostExtra
}

func (f Figure) point(digits int) (text string, extraDigits int) {
	digits = Digits(f.rarer(), digits)
	if f.form() == approximate && f.up.Value < 0.5 {
		digits-- // Probability gives a small one a digit more
	}
	return f.agreeing(func(extra int) string {
		return probability(f.up.Value, f.down.Value, digits+extra, digitsAfterOne+extra)
	})
}

// end writes one end of the interval, rounded outwards.
func (f Figure) end(up, down, direction float64) (text string, extraDigits int) {
	return f.agreeing(func(extra int) string {
		digits := endDigits(f.rarer()) + extra
		if up < 0.5 {
			return Number(outwards(up, digits, direction), digits)
		}
		return probability(up, outwards(down, digits, -direction), digits, digits)
	})
}

func (f Figure) ends() (low, high string) {
	low, _ = f.end(f.up.Low, f.down.High, downwards)
	high, _ = f.end(f.up.High, f.down.Low, upwards)
	return low, high
}

// Value gives the probability, with up to the given digits of its complement where it is near 1,
// and more if a requirement needs them.
func (f Figure) Value(digits int) string {
	point, _ := f.point(digits)
	low, high := f.ends()
	switch f.form() {
	case exact:
		return point
	case approximate:
		return "≈ " + point
	case wide:
		return low + " to " + high
	case atMost:
		return "< " + high
	case atLeast:
		return "> " + low
	default:
		return Unknown
	}
}

// Trust gives the method and the interval.
func (f Figure) Trust() string {
	if f.form() == exact {
		return string(f.up.Method)
	}
	low, high := f.ends()
	return interval(f.up.Method, low, high)
}

// Margin is Trust in fewer words, to go beside Value with the same digits.
func (f Figure) Margin(digits int) string {
	if f.form() != approximate {
		return string(f.up.Method)
	}
	point, _ := f.point(digits)
	written, ok := readProbability(point)
	if !ok {
		return f.Trust()
	}
	if f.isNearOne() {
		written.Sub(big.NewRat(1, 1), written)
	}
	rarer, _ := written.Float64()
	return cmp.Or(marginAround(f.rarer(), rarer), f.Trust())
}

// Earned is [Earned] for the probability.
func (f Figure) Earned() solver.Estimate {
	if f.form() == exact {
		e := f.up
		if f.check.Outcome == drawing.Pass && e.Value < f.check.Least { // by floating-point rounding alone
			return Exactly(f.check.Least)
		}
		return e
	}
	read := func(text string) float64 {
		rest, isComplement := strings.CutPrefix(text, oneMinus)
		x, err := ParseNumber(rest, CommasUnknown)
		switch {
		case err != nil:
			return math.NaN()
		case isComplement:
			return 1 - x
		default:
			return x
		}
	}
	low, high := f.ends()
	e := solver.Estimate{Value: math.NaN(), Low: read(low), High: read(high), Method: f.up.Method}
	if f.HasValue() {
		point, _ := f.point(11)
		e.Value = read(point)
	}
	return e
}

// Failure gives the probability of failure and its interval, with any digits that a requirement needs.
func (f Figure) Failure(digits int) (value, trust string) {
	if !f.isNearOne() {
		mirrored := FigureOf(f.down, f.up)
		_, extra := f.point(digits)
		return mirrored.Value(digits + extra), mirrored.Trust()
	}
	if f.form() == exact {
		_, extra := f.point(digits)
		return Value(f.down, digits+extra), Trust(f.down)
	}
	extra := f.extraDigits()
	rounded := earned(f.down, extra)
	trust = interval(f.down.Method, Exact(rounded.Low), Exact(rounded.High))
	switch {
	case extra == 0:
		return Value(f.down, digits), trust
	case f.HasValue():
		return "≈ " + Exact(rounded.Value), trust
	default:
		return Exact(rounded.Low) + " to " + Exact(rounded.High), trust
	}
}

// EarnedFailure is [Earned] for the probability of failure.
func (f Figure) EarnedFailure() solver.Estimate {
	if !f.isNearOne() {
		return FigureOf(f.down, f.up).Earned()
	}
	return earned(f.down, f.extraDigits())
}

// extraDigits is how many more digits than usual the requirement needs, in the value or in either end.
func (f Figure) extraDigits() int {
	_, forLow := f.end(f.up.Low, f.down.High, downwards)
	_, forHigh := f.end(f.up.High, f.down.Low, upwards)
	if !f.HasValue() {
		return max(forLow, forHigh)
	}
	_, forPoint := f.point(11)
	return max(forLow, forHigh, forPoint)
}

// Verdict gives the nines and the odds of failure, or as much of them as is known.
func (f Figure) Verdict() string {
	q := f.down
	assured := ""
	if q.High < 0.5 {
		assured = "; at least " + Nines(q.High)
	}
	switch own := f.form(); {
	case own == unknown:
		return "not known yet"
	case own == atLeast:
		return "no failure seen" + assured
	case own == atMost:
		return "no success seen"
	case own == wide:
		return "only roughly known" + assured
	case f.up.High == 0:
		return Odds(1)
	case q.Value > 0.9:
		return nearlyAlwaysFails
	case q.Value == 0 || q.Value > 0.5:
		return f.odds()
	default:
		return f.nines() + " · " + f.odds()
	}
}

// fallsShort reports whether the requirement fails, although a rounded probability of failure would meet it.
func (f Figure) fallsShort(down float64) bool {
	return f.check.Outcome == drawing.Fail && down <= (1-f.check.Least)*(1+1e-13)+1e-16
}

func (f Figure) nines() string {
	nines := ninesOf(f.down.Value)
	if f.fallsShort(math.Pow(10, -nines)) && f.down.Value > 1e-15 {
		nines -= 0.01
	}
	switch {
	case f.form() == exact:
		return ninesText(nines, 2)
	case f.down.Width() < 0.05*f.down.Value:
		return "≈ " + ninesText(nines, 2)
	default:
		return "≈ " + ninesText(math.Floor(10*nines+1e-9)/10, 1)
	}
}

func (f Figure) odds() string {
	if f.down.Value == 0 {
		return Odds(0)
	}
	n := 1 / f.down.Value
	digits := Digits(f.down, 3)
	for digits < 15 && n < 1e15 && f.fallsShort(1/nearest(n, digits)) {
		digits++
	}
	if f.form() == exact {
		return "fails " + oneIn(n, digits)
	}
	return "fails about " + oneIn(n, digits)
}

// Reliability is [Figure.Value] for a result's reliability, where no requirement is shown beside it.
func Reliability(r *solver.Result, digits int) string {
	return FigureOf(r.Reliability, r.Unreliability).Value(digits)
}

// ReliabilityTrust is [Figure.Trust] for the same.
func ReliabilityTrust(r *solver.Result) string {
	return FigureOf(r.Reliability, r.Unreliability).Trust()
}

// Chance is [Figure.Value] for any probability.
func Chance(e solver.Estimate, digits int) string { return ChanceOf(e).Value(digits) }

// ChanceTrust is [Figure.Trust] for any probability.
func ChanceTrust(e solver.Estimate) string { return ChanceOf(e).Trust() }

// PhaseEnd makes a figure of the success through a phase. That of the last is the mission's reliability.
func PhaseEnd(d *drawing.Design, r *solver.Result, phase int) Figure {
	if end := r.Phases[phase].End; phase < len(r.Phases)-1 || end.Method != r.Reliability.Method {
		return ChanceOf(end)
	}
	return ReliabilityOf(d, r)
}

// Verification says what a second method found.
func Verification(v *solver.Verification) string {
	outcome := "agrees"
	if !v.Agrees {
		outcome = "DISAGREES"
	}
	return v.Algorithm + " " + outcome + " (" + FigureOf(v.Reliability, v.Unreliability).Trust() + ")"
}

// Overstatement says what assuming independence would give, or nothing for a result without correlations.
func Overstatement(r *solver.Result) string {
	if r.IfIndependent == nil {
		return ""
	}
	plain := FigureOf(r.IfIndependent.Reliability, r.IfIndependent.Unreliability)
	if plain.IsUnknown() {
		return ""
	}
	text := "Assuming independence would give " + plain.Value(3)
	switch times := ratio(r.Unreliability, plain.down); {
	case times.Low > 1.001 && plain.down.High > 0:
		return text + "; failure is really " + Value(times, 3) + " times as likely."
	case times.High*1.001 < 1:
		return text + ", which is too low: here failing together helps."
	default:
		return text + "."
	}
}
