package foreign

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// unit is a unit of time or length, by its symbol and its size in seconds or metres.
type unit struct {
	symbol string
	size   float64
}

var (
	timeUnits = unitsByName(map[string]float64{
		"ns nanoseconds": 1e-9, "us µs μs usec microseconds": 1e-6, "ms msec millisecond milliseconds": 1e-3,
		"s sec secs second seconds": 1, "min mins minute minutes": 60, "h hr hrs hour hours": 3600,
		"d day days": 24 * 3600, "wk week weeks": 7 * 24 * 3600, "mo month months": words.HoursAYear * 3600 / 12,
		"y yr yrs year years": words.HoursAYear * 3600,
	})
	lengthUnits = unitsByName(map[string]float64{
		"mm": 1e-3, "cm": 1e-2, "m metre metres meter meters": 1, "km kilometres kilometers": 1e3,
		"ft foot feet": 0.3048, "kft": 304.8, "yd yards": 0.9144, "mi mile miles": 1609.344,
	})
)

// unitsByName takes the sizes of units by their names, of which the first is the symbol.
func unitsByName(sizes map[string]float64) map[string]unit {
	units := map[string]unit{}
	for list, size := range sizes {
		names := strings.Fields(list)
		for _, name := range names {
			units[name] = unit{names[0], size}
		}
	}
	return units
}

// IsUnit reports whether a word in lower case names a unit of time or length, or a percentage.
func IsUnit(word string) bool {
	return timeUnits[word].size > 0 || lengthUnits[word].size > 0 || isPercent(word)
}

func isPercent(word string) bool { return word == "%" || word == "pct" || word == "percent" }

// convert gives x in another unit. It rounds to 15 digits, so that 0.07 s is 70 ms and not a hair more.
func (u unit) convert(x float64, to unit) float64 {
	if u == to {
		return x
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x*u.size/to.size, 'e', 14, 64), 64)
	return x
}

var (
	numberWithUnit = regexp.MustCompile(`^(.*\d)[\s\p{Zs}]*(\pL+)\.?$`)
	clockTime      = regexp.MustCompile(`^(\d{1,9}):([0-5]\d)(?::([0-5]\d))?$`)
)

// cutUnit parts "30 min" into its number and its unit. A time such as 1:30 is hours and minutes.
func cutUnit(value string) (number, unit string) {
	if last := value[len(value)-1]; last >= '0' && last <= '9' && !strings.Contains(value, ":") {
		return value, ""
	}
	if match := clockTime.FindStringSubmatch(value); match != nil {
		seconds := 0
		for _, part := range match[1:] {
			n, _ := strconv.Atoi(part) // missing seconds are 0
			seconds = 60*seconds + n
		}
		return strconv.Itoa(seconds), "s"
	}
	if match := numberWithUnit.FindStringSubmatch(value); match != nil && IsUnit(strings.ToLower(match[2])) {
		return match[1], strings.ToLower(match[2])
	}
	return value, ""
}

// IsQuantity reports whether text is a number, with or without a unit.
func IsQuantity(text string) bool {
	if !strings.ContainsAny(text, "0123456789") {
		return false
	}
	number, _ := cutUnit(withoutCurrency(text))
	_, err := words.ParseNumber(number, words.CommasDecimal)
	return err == nil
}

func withoutCurrency(value string) string {
	return cmp.Or(strings.Trim(value, "$€£¥ \u00a0"), value)
}

// designUnits are the units of a design's delays and lengths: the first that its file names.
type designUnits struct{ delay, length unit }

// quantity reads a value that is not blank, in the unit that the design has for the column's attribute.
// A unit in the value overrules one in the column's name.
func (c *column) quantity(value string, commas words.Commas) (float64, error) {
	kind := attribute.NoUnit
	if c.declared != nil {
		kind = c.declared.Unit
	}
	switch kind {
	case attribute.Hours:
		hours := timeUnits["h"]
		return c.measure(value, commas, timeUnits, &hours)
	case attribute.DelayUnit:
		return c.measure(value, commas, timeUnits, &c.units.delay)
	case attribute.LengthUnit:
		return c.measure(value, commas, lengthUnits, &c.units.length)
	case attribute.Probability:
		return c.probability(value, commas)
	default:
		return words.ParseNumber(withoutCurrency(value), commas)
	}
}

func (c *column) probability(value string, commas words.Commas) (float64, error) {
	if !isPercent(c.unit) || strings.HasSuffix(value, "%") {
		return words.ParseNumber(value, commas)
	}
	x, err := words.ParseNumber(value+"%", commas)
	c.largestPercentage = max(c.largestPercentage, x)
	return x, err
}

// measure reads a value in the unit to, which it sets if that is still open.
func (c *column) measure(value string, commas words.Commas, known map[string]unit, to *unit) (float64, error) {
	number, name := cutUnit(value)
	x, err := words.ParseNumber(number, commas)
	if err != nil {
		return 0, err
	}
	stated := cmp.Or(name, c.unit)
	from, isKnown := known[stated]
	switch {
	case stated == "":
		if x != 0 {
			c.withoutUnit = cmp.Or(c.withoutUnit, value)
		}
		return x, nil
	case isKnown:
		*to = cmp.Or(*to, from)
		if name != "" {
			c.withUnit = cmp.Or(c.withUnit, value)
		}
		c.readIn = to.symbol
		if to.size == 0 {
			return 0, fmt.Errorf("delays are given in both %q and %q; use one unit", to.symbol, stated)
		}
		return from.convert(x, *to), nil
	case c.declared.Unit == attribute.Hours:
		return 0, fmt.Errorf("the unit %q is not known; give it in hours", stated)
	case name != "":
		return 0, fmt.Errorf("the unit of %q does not suit %q", value, c.key)
	case c.declared.Unit == attribute.DelayUnit: // such as slots, which cannot be converted
		*to = cmp.Or(*to, unit{symbol: stated})
		if to.symbol != stated {
			return 0, fmt.Errorf("delays are given in both %q and %q; use one unit", to.symbol, stated)
		}
	}
	return x, nil
}

// takeUnits labels the design with the units that were read. On a map in metres, lengths become metres too.
func (b *Builder) takeUnits() {
	d, length := &b.design, b.units.length
	d.Units.Delay = cmp.Or(d.Units.Delay, b.units.delay.symbol)
	d.Units.Length = cmp.Or(d.Units.Length, length.symbol)
	to, isKnown := lengthUnits[d.Units.Length]
	if !isKnown || length.size == 0 || to == length {
		return
	}
	for _, c := range b.order[Edges] {
		if c.declared != nil && c.declared.Unit == attribute.LengthUnit && c.readIn != "" {
			c.readIn = to.symbol
			for i := range d.Edges {
				length.convertAt(c.declared.Number(attribute.Component{Edge: &d.Edges[i]}), to)
			}
		}
	}
	for _, c := range b.order[Vertices] {
		if c.readIn != "" && c.declared.Unit == attribute.LengthUnit && c.key != X && c.key != Y {
			c.readIn = to.symbol
			for i := range d.Vertices {
				length.convertAt(c.declared.Number(attribute.Component{Vertex: &d.Vertices[i]}), to)
			}
		}
	}
}

func (u unit) convertAt(n *drawing.Number, to unit) {
	if x, ok := n.Get(); ok {
		*n = drawing.Some(u.convert(x, to))
	}
}
