// Package words puts numbers and results into words, and reads numbers back, the
// same way in the window, the commands and the reports. It is the program's own.
package words

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/dustin/go-humanize"
)

// Undefined stands for a number that has no value.
const Undefined = "–"

// Number gives x to some significant digits, with no trailing zeros.
func Number(x float64, digits int) string {
	switch size := math.Abs(x); {
	case math.IsNaN(x):
		return Undefined
	case math.IsInf(x, 0):
		return "∞"
	case x != 0 && (size < 1e-4 || size >= 1e12):
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', digits-1, 64), "e")
		power, _ := strconv.Atoi(exponent)
		if power == -4 { // rounding has carried it up to where no exponent is written
			return strconv.FormatFloat(x, 'f', 4, 64)
		}
		return trimZeros(mantissa) + "e" + strconv.Itoa(power)
	case x == 0:
		return "0"
	default:
		decimals := digits - 1 - int(math.Floor(math.Log10(size)))
		return trimZeros(strconv.FormatFloat(x, 'f', max(decimals, 0), 64))
	}
}

// Exact gives the shortest text that reads back as x.
func Exact(x float64) string {
	if size := math.Abs(x); x != 0 && (size < 1e-4 || size >= 1e15) {
		return strings.NewReplacer("e-0", "e-", "e+", "e").Replace(strconv.FormatFloat(x, 'e', -1, 64))
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

func trimZeros(number string) string {
	if !strings.Contains(number, ".") {
		return number
	}
	return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
}

// maxNines is where a row of nines stops being readable.
const maxNines = 9

// oneMinus begins a probability that is too near 1 for its nines to be written, and digitsAfterOne usually follow it.
const oneMinus, digitsAfterOne = "1 − ", 4

// Probability gives a probability up, whose complement is down, with the given
// significant digits of the smaller of the two. It never rounds to 1.
func Probability(up, down float64, digits int) string {
	return probability(up, down, digits, digitsAfterOne)
}

// probability gives up to mostAfterOne digits after "1 − ". If those are more than usual, it loses none of the digits.
func probability(up, down float64, digits, mostAfterOne int) string {
	const mostDecimals = 15
	decimals := digits - 1 - int(math.Floor(math.Log10(down)))
	switch {
	case down == 0:
		return "1"
	case up < 0.5 || math.IsNaN(up):
		return Number(up, digits+1)
	case down < math.Pow10(-maxNines) || decimals > mostDecimals && mostAfterOne > digitsAfterOne:
		return oneMinus + Number(down, min(digits, mostAfterOne))
	default:
		return trimZeros(strconv.FormatFloat(1-down, 'f', min(decimals, mostDecimals), 64))
	}
}

// Percent gives a share as a percentage with a few digits.
func Percent(share float64) string {
	if share > 0.99 && share < 1 {
		decimals := min(-1-int(math.Floor(math.Log10(1-share))), 13) // enough not to round to 100%
		return trimZeros(strconv.FormatFloat(100*share, 'f', decimals, 64)) + "%"
	}
	return Number(100*share, 3) + "%"
}

// Nines is −log₁₀ of a probability of failure, rounded down so that it promises no more than is true.
func Nines(down float64) string {
	if down == 0 {
		return "∞ nines"
	}
	return ninesText(ninesOf(down), 2)
}

func ninesOf(down float64) float64 { return math.Abs(math.Floor(-100*math.Log10(down)+1e-6) / 100) }

func ninesText(nines float64, decimals int) string { return fmt.Sprintf("%.*f nines", decimals, nines) }

const nearlyAlwaysFails = "nearly always fails"

// Odds gives a probability of failure as "fails 1 in N".
func Odds(down float64) string {
	switch n := 1 / down; {
	case down == 0:
		return "never fails"
	case down >= 1:
		return "never works"
	case n < 1.1:
		return nearlyAlwaysFails
	default:
		return "fails " + oneIn(n, 3)
	}
}

func oneIn(n float64, digits int) string {
	n = nearest(n, digits)
	if n < 1000 || n >= 1e12 {
		return "1 in " + Number(n, digits)
	}
	return "1 in " + humanize.Commaf(n)
}

// Count gives a number with the right form of its noun.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return humanize.Comma(int64(n)) + " " + many
}

// Shorten puts a user's text on one line of at most the given length, with no control characters.
func Shorten(text string, most int) string {
	runes := make([]rune, 0, min(len(text), most))
	for _, r := range text {
		if len(runes) == most {
			runes[most-1] = '…'
			break
		}
		if unicode.IsControl(r) {
			r = ' '
		}
		runes = append(runes, r)
	}
	return string(runes)
}

// List joins up to most items with commas, and counts the rest.
func List(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}

// HoursAYear allows for leap years.
const HoursAYear = 8766

// Hours gives a time in the unit that suits it.
func Hours(hours float64) string {
	size, unit, digits := unitOfTime(hours)
	return Number(hours/size, digits) + unit
}

// unitOfTime gives the unit that suits a time: its size in hours, its name after a space, and the digits to show.
func unitOfTime(hours float64) (size float64, name string, digits int) {
	switch {
	case hours > 0 && hours < 1.0/60:
		return 1.0 / 3600, " s", 3
	case hours > 0 && hours < 1:
		return 1.0 / 60, " min", 3
	case hours >= 2*HoursAYear && !math.IsInf(hours, 1):
		return HoursAYear, " years", 4
	default:
		return 1, " h", 5
	}
}

// Rounded gives the value that [Number] shows.
func Rounded(x float64, digits int) float64 {
	x, _ = ParseNumber(Number(x, digits), CommasUnknown)
	return x
}
