package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/tailscale/hujson"
)

// maxLooseNesting keeps the parser of comments, which recurses, off hostile input.
const maxLooseNesting = 1000

// UnmarshalJSON calls unmarshal on data. After a syntax error it tries once more
// with comments and trailing commas blanked out, which moves no line. It gives
// the text that the outcome refers to.
func UnmarshalJSON(data []byte, unmarshal func([]byte) error) (used []byte, notes []string, err error) {
	err = unmarshal(data)
	isSyntax := errors.As(err, new(*jsontext.SyntacticError)) && !errors.Is(err, jsontext.ErrDuplicateName)
	if !isSyntax || nesting(data) > maxLooseNesting {
		return data, nil, err
	}
	standard, looseErr := hujson.Standardize(append(bytes.Clone(data), '\n'))
	if looseErr != nil {
		return data, nil, err
	}
	if bytes.Count(standard, []byte("/")) != bytes.Count(data, []byte("/")) {
		notes = append(notes, "Comments were skipped, and will not be kept if the file is saved.")
	}
	return standard, notes, unmarshal(standard)
}

// nesting gives the depth of the brackets outside strings and comments.
func nesting(data []byte) (deepest int) {
	depth, closer := 0, ""
	for i := 0; i < len(data); i++ {
		switch rest := data[i:]; {
		case closer == `"` && rest[0] == '\\':
			i++
		case closer != "":
			if bytes.HasPrefix(rest, []byte(closer)) {
				i += len(closer) - 1
				closer = ""
			}
		case rest[0] == '"':
			closer = `"`
		case bytes.HasPrefix(rest, []byte("//")):
			closer = "\n"
		case bytes.HasPrefix(rest, []byte("/*")):
			i++
			closer = "*/"
		case rest[0] == '[' || rest[0] == '{':
			depth++
			deepest = max(deepest, depth)
		case rest[0] == ']' || rest[0] == '}':
			depth--
		}
	}
	return deepest
}

// ExplainJSON gives the line and cause of a syntax error.
func ExplainJSON(data []byte, err error) error {
	var syntax *jsontext.SyntacticError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("line %d: the file ends before its JSON is complete", Line(data, int64(len(data))))
	case !errors.As(err, &syntax):
		return err
	case errors.Is(err, jsontext.ErrDuplicateName):
		key := syntax.JSONPointer.LastToken()
		return fmt.Errorf("line %d: the key %q is given twice", Line(data, syntax.ByteOffset), key)
	default:
		return fmt.Errorf("line %d: %w", Line(data, syntax.ByteOffset), syntax.Err)
	}
}
