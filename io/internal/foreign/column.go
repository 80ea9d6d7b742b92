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

// IsBlank spots the ways in which tools write a missing value.
func IsBlank(value string) bool {
	if len(value) > 4 || value != "" && value[0] >= '0' && value[0] <= '9' {
		return false
	}
	switch strings.ToLower(value) {
	case "", "nan", "none", "null", "na", "n/a", "#n/a", "<na>", "-", "–", "—":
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

	// units are shared by all columns, and readIn is the symbol of the one that this column was converted to.
	units  *designUnits
	readIn string
	// withUnit is the first value that named its own unit, and withoutUnit the first for which nothing did.
	withUnit, withoutUnit string
	// unread is the first value that should have been a direction, but named none.
	unread string
	// largestPercentage is the largest value that only the column's name made a percentage, as a fraction.
	largestPercentage float64
	// likelyP is the first value that looks like a chance of working, and otherValues is set once one does not.
	likelyP     string
	otherValues bool
}

func (b *Builder) newColumn(sort Sort, name string) *column {
	c := &column{name: strings.TrimSpace(name), units: &b.units}
	c.key, c.unit = Meaning(name)
	if given, ok := b.meanings[sort][name]; ok {
		c.key = given.key
		c.unit = cmp.Or(given.unit, c.unit)
	}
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
	if IsBlank(value) {
		return nil
	}
	x, err := c.quantity(value, commas)
	if err != nil {
		return fmt.Errorf("%q: %w", c.name, err)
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
	if value == "" {
		return
	}
	if x, err := c.quantity(value, commas); err == nil && x >= 0 {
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

// Direction is the way in which an edge can be used.
type Direction int

// The directions.
const (
	BothWays Direction = iota
	Forward
	Backward
)

// DirectionOf reads an arrow, or a word that names a direction.
func DirectionOf(text string) (direction Direction, ok bool) {
	if len(text) > len("unidirectional") {
		return BothWays, false
	}
	switch strings.ToLower(text) {
	case "--", "---", "<->", "<-->", "<=>", "<>", "↔", "undirected", "both", "both ways", "two-way", "two way",
		"twoway", "bidirectional", "bi", "duplex", "mutual":
		return BothWays, true
	case "->", "-->", "=>", ">", "→", "directed", "one-way", "one way", "oneway", "unidirectional", "uni", "simplex",
		"forward":
		return Forward, true
	case "<-", "<--", "<=", "<", "←", "reverse", "backward":
		return Backward, true
	}
	return BothWays, false
}

// setDirection reads a word or an arrow, and under the keys Directed and TwoWay a flag too.
// Under Type and Way, a value that is no direction is left unused.
func (c *column) setDirection(direction *Direction, value string) error {
	stated, ok := DirectionOf(value)
	switch {
	case c.key == Type && !strings.HasSuffix(strings.ToLower(value), "directed"): // a "duplex" may be a type of cable
		return nil
	case IsBlank(value):
		return nil
	case ok:
		*direction = stated
	case c.key == Directed && value == "-1": // OpenStreetMap's
		*direction = Backward
	case c.key == Directed || c.key == TwoWay:
		flag, err := words.ParseBool(value)
		if err != nil {
			return fmt.Errorf("%q: %w", c.name, err)
		}
		*direction = BothWays
		if flag == (c.key == Directed) {
			*direction = Forward
		}
	default:
		c.unread = cmp.Or(c.unread, value)
		return nil
	}
	c.used = true
	return nil
}
