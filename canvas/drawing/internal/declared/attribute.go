package declared

import "fmt"

// Attribute declares one value that components can have.
type Attribute struct {
	// Key names it in a .netrel file, and so in the json tag of its field.
	Key string
	// Spellings are other tools' names for it, in lower case and without spaces, hyphens or underscores.
	Spellings []string
	// Title names it for people, without its unit.
	Title   string
	Topic   Topic
	Type    Type
	Unit    Unit
	Applies Sort
	// Limits bound a number, and Choices, if not nil, are all that a text may be.
	Limits  Limits
	Choices []string
	// Unset is what to show for a number that neither the component nor a default gives.
	Unset string
	// Implied is what such a number counts as, if it is an Amount.
	Implied float64
	// GrowsWithLength marks an Amount that "per" scales.
	GrowsWithLength bool
	// Ambiguous marks a key that other tools use for other things, so that importers pass over a value that is unfit.
	Ambiguous bool
}

// Topic groups the attributes that are shown together and inherited alike.
type Topic uint8

// The topics.
const (
	Identity Topic = iota
	Position
	Failure
	Amount
	Scale
	Equipment
	Extent
)

// Type is what an attribute holds.
type Type uint8

// The types.
const (
	Number Type = iota
	Text
	Flag
)

// Unit is the kind of unit that a number is in.
type Unit uint8

// The kinds of unit.
const (
	NoUnit Unit = iota
	Probability
	Hours
	DelayUnit
	LengthUnit
)

// Sort is a set of the things that can have attributes.
type Sort uint8

// The sorts.
const (
	Vertex Sort = 1 << iota
	Edge
	Risk
	Defaults
)

// Limits are the values that a number may have. The zero value allows any.
type Limits struct {
	Min, Max float64
	// AboveMin leaves out Min itself.
	AboveMin bool
	// Rule ends the sentence "It must …".
	Rule string
}

// Allow reports whether x is within the limits.
func (l *Limits) Allow(x float64) bool {
	return x <= l.Max && (x > l.Min || x == l.Min && !l.AboveMin) || l.Rule == ""
}

// Check gives an error that names the key, unless x is within the limits.
func (l *Limits) Check(key string, x float64) error {
	if l.Allow(x) {
		return nil
	}
	return fmt.Errorf("%q is %v, but must %s", key, x, l.Rule)
}
