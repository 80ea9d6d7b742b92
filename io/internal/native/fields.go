package native

import (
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
	converting(func(p *drawing.Defaults) any { return (*defaultsFields)(p) }),
	converting(func(p *drawing.Default) any { return (*defaultFields)(p) }),
	converting(func(p *drawing.Units) any { return (*unitsFields)(p) }),
	converting(func(p *drawing.Radio) any { return (*radioFields)(p) }),
	converting(func(p *drawing.Vertex) any { return (*vertexFields)(p) }),
	converting(func(p *drawing.Edge) any { return (*edgeFields)(p) }),
	converting(func(p *drawing.Group) any { return (*groupFields)(p) }),
	converting(func(p *drawing.Area) any { return (*areaFields)(p) }),
	converting(func(p *drawing.Risk) any { return (*riskFields)(p) }),
	converting(func(p *drawing.Correlation) any { return (*correlationFields)(p) }),
	converting(func(p *drawing.Phase) any { return (*phaseFields)(p) }),
	converting(func(p *drawing.Override) any { return (*overrideFields)(p) }),
	converting(func(p *drawing.Requirements) any { return (*requirementsFields)(p) }),
	converting(func(p *drawing.Note) any { return (*noteFields)(p) }),
	converting(func(p *drawing.Background) any { return (*backgroundFields)(p) }),
)

type conversion struct {
	write *json.Marshalers
	read  *json.Unmarshalers
}

// converting writes and reads a Part through the pointer that fieldsOf gives.
func converting[Part any](fieldsOf func(*Part) any) conversion {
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
