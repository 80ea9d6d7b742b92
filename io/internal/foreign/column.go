package foreign

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// hoursIn gives the length of the units that a mean time may come in.
var hoursIn = map[string]float64{
	"": 1, "h": 1, "hr": 1, "hrs": 1, "hour": 1, "hours": 1, "s": 1.0 / 3600, "min": 1.0 / 60, "minutes": 1.0 / 60,
	"d": 24, "day": 24, "days": 24, "y": 8766, "yr": 8766, "year": 8766, "years": 8766,
}

// isBlank spots the ways in which tools write a missing value.
func isBlank(value string) bool {
	if len(value) > 4 || value != "" && value[0] >= '0' && value[0] <= '9' {
		return false
	}
	switch strings.ToLower(value) {
	case "", "nan", "none", "null", "na", "n/a", "-", "–", "—":
		return true
	}
	return false
}

// column is what has been learnt about one attribute name.
type column struct {
	name string
	key  Key
	unit string
	used bool
	// declared is nil unless key is that of an attribute which this sort of component can have.
	declared *attribute.Attribute
}

func newColumn(sort Sort, name string) *column {
	c := &column{name: strings.TrimSpace(name)}
	c.key, c.unit = Meaning(name)
	if a := attribute.ByKey(string(c.key)); a != nil && a.AppliesTo(sorts[sort].declared) {
		c.declared = a
	}
	return c
}

// isValue reports whether the column gives a number of a drawing.Values.
func (c *column) isValue() bool {
	return c.declared != nil && (c.declared.Topic == attribute.Failure || c.declared.Topic == attribute.Amount)
}

// set reads a value of the column's declared attribute into a component.
func (c *column) set(component attribute.Component, value string, commas words.Commas) error {
	switch a := c.declared; {
	case a.Type == attribute.Text:
		c.setText(a.Text(component), value)
	case a.Type == attribute.Flag:
		c.setIfFlag(a.Flag(component), value)
	case a.Ambiguous && a.Unit == attribute.LengthUnit:
		c.setIfLength(a.Number(component), value, commas)
	case a.Ambiguous:
		_ = c.setNumber(a.Number(component), value, commas) // drawing tools have shapes too: "box"
	default:
		return c.setNumber(a.Number(component), value, commas)
	}
	return nil
}

func (c *column) setText(target *string, value string) {
	if choices := c.declared.Choices; choices != nil {
		value = strings.ToLower(value)
		if !slices.Contains(choices, value) {
			return
		}
	}
	*target = cmp.Or(value, *target)
	c.used = true
}

// setNumber reads a value into target. Two attributes with one meaning must agree.
func (c *column) setNumber(target *drawing.Number, value string, commas words.Commas) error {
	if isBlank(value) {
		return nil
	}
	if c.unit == "%" && !strings.HasSuffix(value, "%") {
		value += "%"
	}
	x, err := words.ParseNumber(value, commas)
	if err != nil {
		return fmt.Errorf("%q: %w", c.name, err)
	}
	if c.declared != nil && c.declared.Unit == attribute.Hours {
		hours, known := hoursIn[c.unit]
		if !known {
			return fmt.Errorf("%q: the unit %q is not known; give it in hours", c.name, c.unit)
		}
		x *= hours
	}
	if earlier, set := target.Get(); set && earlier != x {
		const clash = "%q gives %q as %v, but another attribute gives it as %v; keep one"
		return fmt.Errorf(clash, c.name, c.key, x, earlier)
	}
	*target = drawing.Some(x)
	c.used = true
	return nil
}

// setIfLength and setIfFlag serve keys whose names other tools use for other
// things. A value that does not fit is left unused, and so is listed as ignored.
func (c *column) setIfLength(target *drawing.Number, value string, commas words.Commas) {
	if x, err := words.ParseNumber(value, commas); err == nil && x >= 0 {
		*target = drawing.Some(x)
		c.used = true
	}
}

func (c *column) setIfFlag(target *drawing.Optional[bool], value string) {
	if truth, err := words.ParseBool(value); err == nil {
		*target = drawing.Some(truth)
		c.used = true
	}
}

// setDirection reads the words "directed" and "undirected", and under the key Directed a flag too.
func (c *column) setDirection(directed *bool, value string) error {
	switch word := strings.ToLower(value); {
	case word == "directed" || word == "undirected":
		*directed = word == "directed"
	case c.key == Directed && !isBlank(value):
		flag, err := words.ParseBool(value)
		if err != nil {
			return fmt.Errorf("%q: %w", c.name, err)
		}
		*directed = flag
	default:
		return nil
	}
	c.used = true
	return nil
}
