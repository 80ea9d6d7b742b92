// Package attribute describes the values that vertices, edges, risks and defaults can have, so that forms, tables,
// importers, exporters and reports can loop over them. Ids, ends, directions and members are structure, not attributes.
//
// Each attribute is declared once, in canvas/drawing/internal/declared, and bound to its field by the json tag.
//
// The package is the program's own: it is no part of the promised API, and may change in any release.
package attribute

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/internal/declared"
	"github.com/netrel/netrel/canvas/drawing/internal/field"
)

// Attribute is a declaration, with the means to read and set its value. It must not be changed.
type Attribute struct {
	declared.Attribute

	inValues    field.Field[drawing.Values, drawing.Number]
	inEquipment field.Field[drawing.Equipment, drawing.Number]
	numbers     fields[drawing.Number]
	flags       fields[drawing.Optional[bool]]
	texts       fields[string]
}

// Sort is a set of the things that can have attributes.
type Sort = declared.Sort

// The sorts. Edge|Defaults, for one, stands for the default edge.
const (
	Vertex   = declared.Vertex
	Edge     = declared.Edge
	Risk     = declared.Risk
	Defaults = declared.Defaults
)

// Topic groups the attributes that are shown together and inherited alike.
type Topic = declared.Topic

const (
	// Identity is the label and the kind.
	Identity = declared.Identity
	// Position is x, y and z.
	Position = declared.Position
	// Failure is the parts of a failure model, which is inherited and checked as a whole.
	Failure = declared.Failure
	// Amount is the numbers of a [drawing.Values] that are inherited one by one, such as delay and cost.
	Amount = declared.Amount
	// Scale is the length that an edge's values are given for. It is never in force, since it has been applied.
	Scale = declared.Scale
	// Equipment is the parts of a [drawing.Equipment], and the fading of a link between two radios.
	Equipment = declared.Equipment
	// Extent is an edge's given length.
	Extent = declared.Extent
)

// Type is what an attribute holds.
type Type = declared.Type

// The types of value, which say whether [Attribute.Number], [Attribute.Text] or [Attribute.Flag] reaches it.
const (
	Number = declared.Number
	Text   = declared.Text
	Flag   = declared.Flag
)

// The kinds of unit. The design names the last two.
const (
	NoUnit      = declared.NoUnit
	Probability = declared.Probability
	Hours       = declared.Hours
	DelayUnit   = declared.DelayUnit
	LengthUnit  = declared.LengthUnit
)

// The attributes that some code treats specially. A new one needs no name here.
var (
	Label   = ByKey("label")
	Kind    = ByKey("kind")
	X       = ByKey("x")
	Y       = ByKey("y")
	Z       = ByKey("z")
	P       = ByKey("p")
	Q       = ByKey("q")
	MTTF    = ByKey("mttf")
	Shape   = ByKey("shape")
	MTTR    = ByKey("mttr")
	Delay   = ByKey("delay")
	Cost    = ByKey("cost")
	Per     = ByKey("per")
	Relays  = ByKey("relays")
	Range   = ByKey("range")
	Sensing = ByKey("sensing")
	Length  = ByKey("length")
	Fading  = ByKey("fading")
)

var all = bindAll()

func bindAll() (bound []*Attribute) {
	for _, a := range declared.All {
		bound = append(bound, &Attribute{
			Attribute:   a,
			inValues:    field.ByKey[drawing.Values, drawing.Number](a.Key),
			inEquipment: field.ByKey[drawing.Equipment, drawing.Number](a.Key),
			numbers:     fieldsByKey[drawing.Number](a.Key),
			flags:       fieldsByKey[drawing.Optional[bool]](a.Key),
			texts:       fieldsByKey[string](a.Key),
		})
	}
	return bound
}

// All lists the attributes of the given topics, or of every topic if none is given, in the order in which to show them.
func All(topics ...Topic) []*Attribute { return Of(0, topics...) }

// Of is All, for the attributes that apply to everything in sort.
func Of(sort Sort, topics ...Topic) (found []*Attribute) {
	for _, a := range all {
		if a.AppliesTo(sort) && (len(topics) == 0 || slices.Contains(topics, a.Topic)) {
			found = append(found, a)
		}
	}
	return found
}

// ByKey finds an attribute by its key, or gives nil.
func ByKey(key string) *Attribute {
	if i := slices.IndexFunc(all, func(a *Attribute) bool { return a.Key == key }); i >= 0 {
		return all[i]
	}
	return nil
}

// AppliesTo reports whether the attribute means something for everything in sort.
func (a *Attribute) AppliesTo(sort Sort) bool { return a.Applies&sort == sort }

// UnitIn names the attribute's unit in a design, such as "ms" or "h". It is empty where there is none.
func (a *Attribute) UnitIn(d *drawing.Design) string {
	switch a.Unit {
	case Hours:
		return "h"
	case DelayUnit:
		return d.Units.Delay
	case LengthUnit:
		return d.Units.Length
	default:
		return ""
	}
}

// InValues gives the attribute's place in v, or nil unless its topic is Failure, Amount or Scale.
func (a *Attribute) InValues(v *drawing.Values) *drawing.Number { return a.inValues.In(v) }

// InEquipment gives the attribute's place in e, or nil unless it is a number of the topic Equipment.
func (a *Attribute) InEquipment(e *drawing.Equipment) *drawing.Number { return a.inEquipment.In(e) }

// Number gives the attribute's place in c, to read or set, or nil if c holds no such number.
func (a *Attribute) Number(c Component) *drawing.Number { return a.numbers.in(c) }

// Flag is Number for an attribute that is true or false.
func (a *Attribute) Flag(c Component) *drawing.Optional[bool] { return a.flags.in(c) }

// Text is Number for an attribute that is text.
func (a *Attribute) Text(c Component) *string { return a.texts.in(c) }
