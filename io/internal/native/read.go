// Package native reads and writes the .netrel format.
package native

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/format"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/text"
)

// file is a design under its version.
type file struct {
	Version drawing.Optional[int] `json:"netrel"`
	designFields
}

// Read decodes a design from UTF-8, and gives notes on whatever it had to ignore.
// It does not validate the design.
func Read(data []byte) (*drawing.Design, []string, error) {
	f, data, notes, err := decode(data)
	// A newer format may well not decode, and its version is then the better explanation.
	version := cmp.Or(f.Version.Or(0), versionIn(data, err))
	if version > format.Newest {
		const tooNew = "the file has format version %d, and this netrel reads up to version %d; use a newer netrel"
		return nil, nil, fmt.Errorf(tooNew, version, format.Newest)
	}
	d := (*drawing.Design)(&f.designFields)
	if version >= format.First && (err != nil || format.Outgrows(d, version)) {
		f, data, _, err = decode(format.Hide(data, d, version))
		d = (*drawing.Design)(&f.designFields)
		format.Reveal(d)
	}
	switch {
	case err != nil:
		return nil, nil, explain(data, err)
	case f.Version.Or(0) < 1:
		return nil, nil, fmt.Errorf(`the key "netrel" must give the format version, such as %d`, format.First)
	case f.Vertices == nil:
		return nil, nil, errors.New(`the design has no "vertices"` + hintFor("vertices", f.Extra))
	}
	if err := format.CheckSupported(d, version); err != nil {
		return nil, nil, err
	}
	d.Each = keyword(d.Each)
	d.Idle = keyword(d.Idle)
	for i := range d.Vertices {
		d.Vertices[i].Kind = keyword(d.Vertices[i].Kind)
	}
	if err := adoptAliases(d); err != nil {
		return nil, nil, err
	}
	d.FillIDs()
	return d, append(notes, unknownKeys(d)...), nil
}

// decode gives whatever it could read, even after an error, and the text that the error's offset counts in.
func decode(data []byte) (f *file, standard []byte, notes []string, err error) {
	f = &file{}
	standard, notes, err = text.UnmarshalJSON(data, func(data []byte) error {
		*f = file{}
		return json.Unmarshal(data, f, json.MatchCaseInsensitiveNames(true), json.WithUnmarshalers(lenient))
	})
	return f, standard, notes, err
}

// keyword forgives the letter case of a word, and spaces around it.
func keyword[T ~string](word T) T { return T(strings.ToLower(strings.TrimSpace(string(word)))) }

// IsDesign reports whether JSON text has the key that marks a design.
func IsDesign(data []byte) bool {
	if !bytes.Contains(bytes.ToLower(data), []byte(`"netrel"`)) {
		return false
	}
	var top struct {
		Version jsontext.Value `json:"netrel"`
	}
	_, _, _ = text.UnmarshalJSON(data, func(data []byte) error { // what was read before any error is enough
		return json.Unmarshal(data, &top, json.MatchCaseInsensitiveNames(true))
	})
	return top.Version != nil
}

func versionIn(data []byte, failed error) int {
	var top struct {
		Version int `json:"netrel"`
	}
	if failed != nil {
		_ = json.Unmarshal(data, &top) // the first error is the one to report
	}
	return top.Version
}

// lenient accepts what a hand would type: a number in quotes or with a percent sign, an id without quotes.
var lenient = json.JoinUnmarshalers(
	readByFields,
	optional(func(text string) (float64, error) { return words.ParseNumber(text, words.CommasUnknown) }),
	optional(parseWhole),
	optional(words.ParseBool),
	json.UnmarshalFromFunc(func(in *jsontext.Decoder, out *string) error {
		if in.PeekKind() != '0' {
			return errors.ErrUnsupported // leaves it to the usual rule
		}
		number, err := in.ReadValue()
		*out = string(number)
		return err
	}),
)

func parseWhole(text string) (int, error) {
	x, err := words.ParseNumber(text, words.CommasUnknown)
	if err == nil && (x != math.Trunc(x) || math.Abs(x) > math.MaxInt32) {
		err = fmt.Errorf("%s is not a whole number of a sensible size", text)
	}
	return int(x), err
}

func optional[T comparable](parse func(string) (T, error)) *json.Unmarshalers {
	return json.UnmarshalFromFunc(func(in *jsontext.Decoder, out *drawing.Optional[T]) error {
		raw, err := in.ReadValue()
		if err != nil || raw.Kind() == 'n' {
			return err
		}
		if raw.Kind() == '"' {
			raw, _ = jsontext.AppendUnquote(nil, raw) // ReadValue has checked it
		}
		value, err := parse(string(raw))
		*out = drawing.Some(value)
		return err
	})
}

// explain names the line and key of a decoding error.
func explain(data []byte, err error) error {
	var semantic *json.SemanticError
	isSyntax := errors.Is(err, io.ErrUnexpectedEOF) || errors.As(err, new(*jsontext.SyntacticError))
	if isSyntax || !errors.As(err, &semantic) {
		return text.ExplainJSON(data, err)
	}
	key := "the design"
	for token := range semantic.JSONPointer.Tokens() {
		if _, notIndex := strconv.Atoi(token); notIndex != nil {
			key = strconv.Quote(token)
		} else {
			key = "an entry of " + key
		}
	}
	line := text.Line(data, semantic.ByteOffset)
	if semantic.Err != nil {
		return fmt.Errorf("line %d: %s: %w", line, key, semantic.Err)
	}
	wanted := map[reflect.Kind]string{
		reflect.Slice: "a list in [ ]", reflect.String: "text in quotes", reflect.Float64: "a number",
	}
	return fmt.Errorf("line %d: %s must be %s", line, key, cmp.Or(wanted[semantic.GoType.Kind()], "an object in { }"))
}
