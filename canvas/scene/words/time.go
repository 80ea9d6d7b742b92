package words

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// fitHours is the time in which one FIT is one failure.
const fitHours = 1e9

var (
	timePattern = regexp.MustCompile(`^(.*[\d.])\s*(/|per )?\s*([a-z]*)$`)
	hoursIn     = map[string]float64{
		"": 1, "s": 1.0 / 3600, "min": 1.0 / 60, "h": 1, "hr": 1, "hour": 1, "hours": 1, "d": 24, "day": 24, "days": 24,
		"week": 168, "weeks": 168, "month": HoursAYear / 12.0, "months": HoursAYear / 12.0,
		"y": HoursAYear, "yr": HoursAYear, "year": HoursAYear, "years": HoursAYear,
	}
)

// ParseHours reads a time ("36", "90 d", "5 y"), or a rate ("2e-6/h", "0.1/y", "300 FIT") as its mean time.
func ParseHours(text string) (float64, error) {
	parts := timePattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if parts == nil {
		return 0, fmt.Errorf("%q is not a time; try 36, 90 d, 5 y, 2e-6/h or 300 FIT", text)
	}
	number, err := ParseNumber(parts[1], CommasUnknown)
	unit, known := hoursIn[parts[3]]
	isRate := parts[2] != ""
	if parts[3] == "fit" && !isRate {
		unit, known, isRate = fitHours, true, true
	}
	switch {
	case err != nil:
		return 0, err
	case !known:
		return 0, fmt.Errorf("%q is not a unit; use s, min, h, d, y or FIT", parts[3])
	case isRate && number <= 0:
		return 0, errors.New("a rate must be above 0")
	case isRate:
		return unit / number, nil
	default:
		return unit * number, nil
	}
}

// Rate gives a mean time to failure in the other usual forms, or nothing for none.
func Rate(mttf float64) string {
	if mttf <= 0 {
		return ""
	}
	return fmt.Sprintf("%s, or %s FIT.", Hours(mttf), Number(fitHours/mttf, 4))
}
