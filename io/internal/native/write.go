package native

import (
	"bytes"
	"fmt"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/format"
)

var encoding = json.JoinOptions(
	json.Deterministic(true), jsontext.AllowInvalidUTF8(true),
	jsontext.SpaceAfterColon(true), jsontext.SpaceAfterComma(true),
	json.WithMarshalers(json.JoinMarshalers(
		writeByFields,
		bare(jsontext.Float),
		bare(jsontext.Bool),
		bare(func(n int) jsontext.Token { return jsontext.Int(int64(n)) }),
	)),
)

// bare writes an optional value as the value alone.
func bare[T comparable](token func(T) jsontext.Token) *json.Marshalers {
	return json.MarshalToFunc(func(out *jsontext.Encoder, o drawing.Optional[T]) error {
		value, _ := o.Get()
		return out.WriteToken(token(value))
	})
}

// Compact gives a design on one line, in the oldest format version that holds it.
func Compact(d *drawing.Design) ([]byte, error) {
	version := format.Needed(d)
	if len(format.Clashes(d, version)) > 0 {
		d = d.Clone()
		format.RenameClashes(d, version)
	}
	return json.Marshal(&file{drawing.Some(version), designFields(*d)}, encoding)
}

// Renamed gives a note for each unknown key that Write and Compact save under another name.
func Renamed(d *drawing.Design) (notes []string) {
	version := format.Needed(d)
	for _, key := range format.Clashes(d, version) {
		const renamed = "The unknown key %q was saved as %q, since it would have a meaning in format version %d."
		notes = append(notes, fmt.Sprintf(renamed, key, key+format.ClashSuffix, version))
	}
	return notes
}

// Write gives a design with one component a line, in a stable order, so that it diffs well.
func Write(d *drawing.Design) ([]byte, error) {
	compact, err := Compact(d)
	if err != nil {
		return nil, err
	}
	out := bytes.NewBufferString("{")
	out.Grow(len(compact) + len(compact)/8)
	in := jsontext.NewDecoder(bytes.NewBuffer(compact))
	copyValue := func(before string) {
		value, failed := in.ReadValue()
		out.WriteString(before)
		out.Write(value)
		if failed != nil {
			err = fmt.Errorf("formatting the design: %w", failed)
		}
	}
	_, err = in.ReadToken()
	for separator := "\n  "; err == nil && in.PeekKind() == '"'; separator = ",\n  " {
		copyValue(separator)
		if in.PeekKind() != '[' {
			copyValue(": ")
			continue
		}
		_, _ = in.ReadToken() // the bracket just seen
		out.WriteString(": [")
		closing := "]"
		for inner := "\n    "; err == nil && in.PeekKind() != ']'; inner, closing = ",\n    ", "\n  ]" {
			copyValue(inner)
		}
		_, _ = in.ReadToken()
		out.WriteString(closing)
	}
	out.WriteString("\n}\n")
	return out.Bytes(), err
}
