package words

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/netrel/netrel/solver"
)

// Unknown stands for an estimate whose interval rules nothing out.
const Unknown = "unknown"

// form is how an estimate of a quantity that is not negative can honestly be written.
type form int

const (
	exact       form = iota // "0.0123"
	approximate             // "≈ 0.012"
	wide                    // "0.001 to 0.02": no one value stands for the interval
	atMost                  // "< 0.02": the interval reaches down to 0
	atLeast                 // "> 120": it has no upper end
	unknown                 // it has neither end
)

func formOf(e solver.Estimate) form {
	const widest = 3 // the greatest ratio of the two ends at which the value has earned a digit
	hasLow, hasHigh := e.Low > 0, e.High < math.Inf(1)
	switch {
	case e.Method == solver.Exact || e.High == 0 || math.IsInf(e.Low, 1):
		return exact
	case !hasLow && !hasHigh:
		return unknown
	case !hasLow:
		return atMost
	case !hasHigh:
		return atLeast
	case e.High > widest*e.Low || math.IsNaN(e.Value):
		return wide
	default:
		return approximate
	}
}

// HasValue reports whether one number can stand for an estimate. If not, only the ends of its interval mean anything.
func HasValue(e solver.Estimate) bool { return formOf(e) <= approximate }

// Digits gives how many significant digits of an estimate are worth showing, up to most.
func Digits(e solver.Estimate, most int) int {
	switch {
	case !HasValue(e):
		return min(2, most)
	case e.Method == solver.Exact || !(e.High > e.Low):
		return most
	default:
		return min(max(int(math.Log10(e.Value/e.Width()))+2, 2), most)
	}
}

// endDigits gives the significant digits of the ends of an interval.
func endDigits(e solver.Estimate) int {
	if !HasValue(e) {
		return 2
	}
	return Digits(e, 11) + 1
}

// nearest rounds x to some significant digits.
func nearest(x float64, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return x
}

// The directions of [outwards].
const downwards, upwards = -1, 1

// outwards rounds an end of an interval, which is not negative, so that the interval still holds.
func outwards(x float64, digits int, direction float64) float64 {
	const noise = 1e-14
	rounded := nearest(x, digits)
	if direction*(x-rounded) > noise*x {
		unit := math.Pow10(int(math.Floor(math.Log10(x))) - digits + 1)
		return nearest(rounded+direction*unit, digits)
	}
	return rounded
}

// belowOne raises a count of digits until it does not round x up to 1, unless only floating-point error parts them.
func belowOne(x float64, digits int) int {
	for x < 1-1e-15 && nearest(x, digits) >= 1 {
		digits++
	}
	return digits
}

// Earned rounds an estimate for a table of numbers: its ends outwards, and its value to the digits that it has earned,
// or to NaN if it has earned none.
func Earned(e solver.Estimate) solver.Estimate { return earned(e, 0) }

func earned(e solver.Estimate, extraDigits int) solver.Estimate {
	if formOf(e) == exact {
		return e
	}
	digits := endDigits(e) + extraDigits
	rounded := solver.Estimate{
		Value: math.NaN(), Method: e.Method,
		Low: outwards(e.Low, digits, downwards), High: outwards(e.High, digits, upwards),
	}
	if HasValue(e) {
		rounded.Value = nearest(e.Value, belowOne(e.Value, digits-1))
	}
	return rounded
}

// Value gives an estimate with up to some digits: with "≈" if it is not exact, and as a range or a bound if
// no one value can stand for it.
func Value(e solver.Estimate, digits int) string { return ValueIn(e, digits, "") }

// ValueIn is Value followed by a unit, where there is a number for it to follow.
func ValueIn(e solver.Estimate, digits int, unit string) string {
	low, high := ends(e)
	switch formOf(e) {
	case exact:
		if math.IsNaN(e.Value) {
			return Undefined
		}
		return Number(e.Value, belowOne(e.Value, digits)) + unit
	case approximate:
		digits = belowOne(e.Value, Digits(e, digits))
		return "≈ " + Number(nearest(e.Value, digits), digits) + unit
	case wide:
		return low + " to " + high + unit
	case atMost:
		return "< " + high + unit
	case atLeast:
		return "> " + low + unit
	default:
		return Unknown
	}
}

func ends(e solver.Estimate) (low, high string) {
	digits := endDigits(e)
	return Number(outwards(e.Low, digits, downwards), digits), Number(outwards(e.High, digits, upwards), digits)
}

// Percentile is ValueIn for a percentile, which may well equal an end of its interval.
func Percentile(e solver.Estimate, digits int, unit string) string {
	return strings.NewReplacer("< ", "≤ ", "> ", "≥ ").Replace(ValueIn(e, digits, unit))
}

// Share is Value for a share of a whole, as a percentage.
func Share(e solver.Estimate) string {
	switch {
	case formOf(e) == exact && math.IsNaN(e.Value):
		return Undefined
	case formOf(e) == exact:
		return Percent(e.Value)
	case !(e.Low > 0) && !(e.High < 1):
		return Unknown
	case e.Low < 1:
		e.High = min(e.High, 1)
		e.Value = min(e.Value, 1)
	}
	if HasValue(e) && e.Value > 0.99 && e.Low < 1 { // "≈ 100%" would claim the whole
		return "> " + Percent(outwards(e.Low, 2, downwards))
	}
	return ValueIn(scaled(e, 100), 3, "%")
}

func scaled(e solver.Estimate, by float64) solver.Estimate {
	return solver.Estimate{Value: by * e.Value, Low: by * e.Low, High: by * e.High, Method: e.Method}
}

// Trust gives an estimate's method and interval. The ends are rounded outwards, so that they still hold.
func Trust(e solver.Estimate) string {
	low, high := ends(e)
	switch formOf(e) {
	case exact, unknown:
		return string(e.Method)
	case atLeast:
		return map[solver.Certainty]string{solver.Bounded: "certainly", solver.Sampled: "99% sure to be"}[e.Method] +
			" at least " + low
	default:
		return interval(e.Method, low, high)
	}
}

func interval(method solver.Certainty, low, high string) string {
	if method == solver.Bounded {
		return "certainly " + low + " to " + high
	}
	return "99% within " + low + " to " + high
}

// isBalanced reports whether "±" describes an estimate: it has a value, which is near the middle of its interval.
func isBalanced(e solver.Estimate) bool {
	below, above := e.Value-e.Low, e.High-e.Value
	return HasValue(e) && max(below, above) <= 2*min(below, above)
}

// Margin is Trust in fewer words, to go beside [Value] with the same digits: how far the truth can be from the value
// as it is written.
func Margin(e solver.Estimate, digits int) string {
	if formOf(e) != approximate {
		return string(e.Method)
	}
	return cmp.Or(marginAround(e, nearest(e.Value, belowOne(e.Value, Digits(e, digits)))), Trust(e))
}

// marginAround gives the "±" that holds an interval around a written value. It is empty where none describes it.
func marginAround(e solver.Estimate, written float64) string {
	if !isBalanced(e) || written < e.Low || written > e.High {
		return ""
	}
	margin := "± " + Number(outwards(max(e.High-written, written-e.Low), 2, upwards), 2)
	return margin + map[solver.Certainty]string{solver.Bounded: " at most", solver.Sampled: " at 99%"}[e.Method]
}

// Duration gives an estimate of hours in the unit that suits it, with its interval.
func Duration(e solver.Estimate) string {
	if formOf(e) == exact {
		return Hours(e.Value)
	}
	typical := e.Low
	if formOf(e) == atMost {
		typical = e.High
	}
	hours, unit, digits := unitOfTime(typical)
	e = scaled(e, 1/hours)
	if !HasValue(e) {
		return ValueIn(e, digits, unit)
	}
	return ValueIn(e, digits, unit) + " (" + Trust(e) + ")"
}

// Moment rewords the text of a time after which something happens, since it may not happen at all.
func Moment(e solver.Estimate, text string) string {
	if math.IsInf(e.Low, 1) {
		return "never"
	}
	return strings.Replace(text, "> ", "later than ", 1)
}

// Factor says how a quantity has changed, as far as the two intervals tell: "÷ 4.1", "× 2 or more" or "× 1".
func Factor(before, after solver.Estimate) string {
	change := ratio(after, before)
	sign := "× "
	if change.High < 1 && change.High > 0 {
		sign = "÷ "
		change = ratio(before, after)
	}
	low, high := ends(change)
	switch {
	case formOf(before) == exact && formOf(after) == exact && before.Value == after.Value:
		return "× 1"
	case formOf(change) == exact:
		return sign + Number(change.Value, apartFromOne(change.Value))
	case !HasValue(before) || !HasValue(after):
		if change.Low > 1 {
			return sign + Number(outwards(change.Low, 2, downwards), 2) + " or more"
		}
		return Unknown
	case change.Low <= 1 || !HasValue(change):
		return sign + low + " to " + high
	default:
		return "≈ " + sign + strings.TrimPrefix(Value(change, 3), "≈ ")
	}
}

// apartFromOne gives the digits that tell a factor from 1, unless it is all but 1.
func apartFromOne(factor float64) int {
	digits := 3
	for factor > 1+1e-9 && nearest(factor, digits) == 1 {
		digits++
	}
	return digits
}

// ratio gives a/b, with an interval that holds wherever both of theirs do.
func ratio(a, b solver.Estimate) solver.Estimate {
	method := a.Method
	if method == solver.Exact || b.Method == solver.Sampled {
		method = b.Method
	}
	return solver.Estimate{Value: a.Value / b.Value, Low: a.Low / b.High, High: a.High / b.Low, Method: method}
}
