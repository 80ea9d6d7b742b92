// Package declared lists the attributes of components. It imports nothing of the project, so that
// package drawing can validate and inherit values by it. Everything else reads it through package attribute.
package declared

import "math"

// MaxLength bounds coordinates and lengths. It leaves room to square a distance.
const MaxLength = 1e15

// The limits that several values share.
var (
	Coordinate = Limits{Min: -MaxLength, Max: MaxLength, Rule: "be within ±1e+15"}
	Distance   = Limits{Max: MaxLength, Rule: "be 0 or more"}
	finite     = Limits{Max: math.MaxFloat64, Rule: "be 0 or more"}
)

// mayFail is everything that has a failure model.
const mayFail = Vertex | Edge | Risk | Defaults

// coordinateSpellings gives such names as "x_coord" and "pos_x".
func coordinateSpellings(axis string) (spellings []string) {
	for _, word := range []string{"pos", "position", "loc", "location", "coord", "coordinate"} {
		spellings = append(spellings, axis+word, word+axis)
	}
	return spellings
}

// All lists every attribute, in the order in which forms, tables and files give them.
//
// To add a number such as delay or cost, give drawing.Values a field, declare its key here with the topic
// Amount, and describe it in docs/netrel.schema.json. Like every new key, it must then appear in a
// saved design in io/files/testdata.
var All = []Attribute{
	{Key: "label", Spellings: []string{"edgelabel"}, Title: "Label", Type: Text, Applies: Vertex | Edge | Risk},
	{
		Key: "kind", Title: "Kind", Type: Text, Applies: Vertex,
		Choices: []string{"sensor", "relay", "gateway"}, Ambiguous: true,
	},

	{
		Key: "x", Title: "x", Topic: Position, Unit: LengthUnit, Applies: Vertex, Limits: Coordinate,
		Spellings: append(coordinateSpellings("x"), "easting", "eastings"),
	},
	{
		Key: "y", Title: "y", Topic: Position, Unit: LengthUnit, Applies: Vertex, Limits: Coordinate,
		Spellings: append(coordinateSpellings("y"), "northing", "northings"),
	},
	{
		Key: "z", Title: "z", Topic: Position, Unit: LengthUnit, Applies: Vertex, Limits: Coordinate,
		Spellings: coordinateSpellings("z"),
	},

	// The solver checks a failure model as a whole, so the limits of its parts stand there.
	{
		Key: "p", Title: "Probability p", Topic: Failure, Unit: Probability, Applies: mayFail,
		Spellings: []string{"reliability", "availability", "avail", "pdr", "probability", "prob"},
	},
	{
		Key: "q", Title: "Probability q", Topic: Failure, Unit: Probability, Applies: mayFail,
		Spellings: []string{
			"unavailability", "unreliability", "failureprobability", "probabilityoffailure", "failureprob", "failprob",
			"pfail",
		},
	},
	{
		Key: "mttf", Title: "MTTF", Topic: Failure, Unit: Hours, Applies: mayFail,
		Spellings: []string{"mtbf", "meantimetofailure", "meantimebetweenfailures"},
	},
	{Key: "shape", Title: "Shape", Topic: Failure, Applies: mayFail, Ambiguous: true},
	{
		Key: "mttr", Title: "MTTR", Topic: Failure, Unit: Hours, Applies: mayFail,
		Spellings: []string{"meantimetorepair", "repairtime"},
	},

	{
		Key: "delay", Spellings: []string{"latency"}, Title: "Delay", Topic: Amount, Unit: DelayUnit,
		Applies: Vertex | Edge | Defaults, Limits: Limits{Max: 1e9, Rule: "lie between 0 and 1e+09"},
		Unset: "0", GrowsWithLength: true,
	},
	{Key: "cost", Title: "Cost", Topic: Amount, Applies: mayFail, Limits: finite, Unset: "0", GrowsWithLength: true},

	{
		Key: "per", Title: "Values per", Topic: Scale, Unit: LengthUnit, Applies: Edge | Defaults,
		Limits: Limits{AboveMin: true, Max: MaxLength, Rule: "be above 0"}, Unset: "whole edge",
	},

	{
		Key: "relays", Title: "Relays messages for others", Topic: Equipment, Type: Flag,
		Applies: Vertex | Defaults, Ambiguous: true,
	},
	{
		Key: "range", Title: "Range", Topic: Equipment, Unit: LengthUnit, Applies: Vertex | Defaults,
		Limits: Distance, Unset: "none", Ambiguous: true,
	},
	{
		Key: "sensing", Title: "Sensing", Topic: Equipment, Unit: LengthUnit, Applies: Vertex | Defaults,
		Limits: Distance, Unset: "none", Ambiguous: true,
	},

	{
		Key: "length", Title: "Length", Topic: Extent, Unit: LengthUnit, Applies: Edge,
		Limits: Distance, Unset: "straight line", Ambiguous: true,
	},
	{
		Key: "fading", Title: "Lost to fading", Topic: Equipment, Unit: Probability, Applies: Edge,
		Limits: Limits{Max: 1, Rule: "lie between 0 and 1"}, Unset: "0", Ambiguous: true,
	},
}
