package native

import (
	"reflect"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/canvas/drawing"
)

// The parts of a design have JSON methods, for the sake of encoding/json. Those would parse each part again,
// strictly and with no line numbers, so files go through these types, which have the same fields and no methods.
type (
	designFields       drawing.Design
	defaultsFields     drawing.Defaults
	defaultFields      drawing.Default
	unitsFields        drawing.Units
	radioFields        drawing.Radio
	vertexFields       drawing.Vertex
	edgeFields         drawing.Edge
	groupFields        drawing.Group
	areaFields         drawing.Area
	riskFields         drawing.Risk
	correlationFields  drawing.Correlation
	phaseFields        drawing.Phase
	overrideFields     drawing.Override
	requirementsFields drawing.Requirements
	noteFields         drawing.Note
	backgroundFields   drawing.Background
)

var writeByFields, readByFields = join(
	converting[drawing.Defaults, defaultsFields](),
	converting[drawing.Default, defaultFields](),
	converting[drawing.Units, unitsFields](),
	converting[drawing.Radio, radioFields](),
	converting[drawing.Vertex, vertexFields](),
	converting[drawing.Edge, edgeFields](),
	converting[drawing.Group, groupFields](),
	converting[drawing.Area, areaFields](),
	converting[drawing.Risk, riskFields](),
	converting[drawing.Correlation, correlationFields](),
	converting[drawing.Phase, phaseFields](),
	converting[drawing.Override, overrideFields](),
	converting[drawing.Requirements, requirementsFields](),
	converting[drawing.Note, noteFields](),
	converting[drawing.Background, backgroundFields](),
)

type conversion struct {
	write *json.Marshalers
	read  *json.Unmarshalers
}

// converting writes and reads a Part as Fields, which must have the same underlying type.
func converting[Part, Fields any]() conversion {
	fieldsOf := func(part *Part) any { return reflect.ValueOf(part).Convert(reflect.TypeFor[*Fields]()).Interface() }
	return conversion{
		write: json.MarshalToFunc(func(out *jsontext.Encoder, part *Part) error {
			return json.MarshalEncode(out, fieldsOf(part))
		}),
		read: json.UnmarshalFromFunc(func(in *jsontext.Decoder, part *Part) error {
			return json.UnmarshalDecode(in, fieldsOf(part))
		}),
	}
}

func join(conversions ...conversion) (write *json.Marshalers, read *json.Unmarshalers) {
	for _, c := range conversions {
		write = json.JoinMarshalers(write, c.write)
		read = json.JoinUnmarshalers(read, c.read)
	}
	return write, read
}
