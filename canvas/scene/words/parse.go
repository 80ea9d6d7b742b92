package words

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

var (
	// lookalikes are what word processors and locales put in a number.
	lookalikes = strings.NewReplacer(
		"−", "-", "–", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "’", "'", "％", "%")
	// grouped matches a number with its thousands marked, where the marks cannot be a decimal point:
	// they are spaces or apostrophes, or repeat, or a fraction follows. It captures the whole part and the fraction.
	grouped = regexp.MustCompile(`^([-+]?[1-9]\d{0,2}(?:(?:[ ']\d{3})+|(?:,\d{3}){2,}|(?:\.\d{3}){2,}))([.,]\d+)?$` +
		`|^([-+]?[1-9]\d{0,2}[.,]\d{3})([.,]\d+)$`)
	thousandsMarks = strings.NewReplacer(" ", "", "'", "", ",", "", ".", "")
	// doubtful matches the likes of 1,234, which is either 1234 or 1.234.
	doubtful = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)
)

// Commas says what a lone comma before three digits means.
type Commas int

const (
	// CommasUnknown refuses such a number as ambiguous.
	CommasUnknown Commas = iota
	// CommasDecimal reads it as a decimal comma.
	CommasDecimal
	// CommasOnly does too, and refuses a lone point before three digits, which may then mark thousands.
	CommasOnly
)

// ParseNumber reads a number as people write it: with a decimal point or comma,
// marked thousands, an exponent or a percent sign.
func ParseNumber(text string, commas Commas) (float64, error) {
	if commas == CommasOnly && strings.Contains(text, ".") {
		if decimal := strings.Replace(text, ".", ",", 1); doubtful.MatchString(decimal) {
			whole := strings.Replace(text, ".", "", 1)
			const message = "%q could be %s or %s in a table with decimal commas; write one of those"
			return 0, fmt.Errorf(message, text, whole, decimal)
		}
	}
	if x, ok := plainNumber(text); ok {
		return x, nil
	}
	clean, percent := strings.CutSuffix(strings.TrimSpace(lookalikes.Replace(text)), "%")
	clean = strings.TrimSpace(clean)
	if parts := grouped.FindStringSubmatch(clean); parts != nil {
		clean = thousandsMarks.Replace(parts[1]+parts[3]) + parts[2] + parts[4]
	} else if commas == CommasUnknown && !percent && doubtful.MatchString(clean) {
		whole, decimal := strings.Replace(clean, ",", "", 1), strings.Replace(clean, ",", ".", 1)
		return 0, fmt.Errorf("%q could be %s or %s; write one of those", text, whole, decimal)
	}
	clean = strings.Replace(clean, ",", ".", 1)
	x, ok := plainNumber(clean)
	if !ok {
		return 0, fmt.Errorf("%q is not a number", Shorten(text, 60))
	}
	if percent { // moving the point, unlike dividing, gives just the digits that were typed
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', -1, 64), "e")
		power, _ := strconv.Atoi(exponent)
		x, _ = plainNumber(mantissa + "e" + strconv.Itoa(power-2))
	}
	return x, nil
}

func plainNumber(text string) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && !math.IsNaN(x) && !math.IsInf(x, 0) && !strings.ContainsAny(text, "xX_")
}

// ParseBool reads yes or no in the ways that files spell them.
func ParseBool(text string) (bool, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "1", "1.0", "true", "yes", "y", "t":
		return true, nil
	case "0", "0.0", "false", "no", "n", "f":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither true nor false", Shorten(text, 60))
}
