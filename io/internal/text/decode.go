// Package text turns files, as people save them, into clean UTF-8, and reads JSON that was edited by hand.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decoded is a file's text in UTF-8, with \n for every kind of line end.
type Decoded struct {
	Bytes []byte
	// Assumed, if not empty, is a note on an encoding that had to be guessed.
	Assumed string
}

var marks = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xef\xbb\xbf", nil},
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// Decode goes by a byte-order mark, then by the zero bytes of UTF-16, then by
// the encoding that the file declares, if any. What is left and is not UTF-8 is
// taken to be Windows-1252.
func Decode(data []byte, declared string) (Decoded, error) {
	var out Decoded
	data, from, marked := sniff(data)
	named, err := htmlindex.Get(declared)
	switch {
	case !marked && err == nil && !isUnicode(named):
		from = named
	case from == nil && !utf8.Valid(data):
		if at, mixed := strayByte(data); mixed {
			const stray = "line %d: the file is UTF-8 but for a stray byte here (%#x); save it again in one encoding"
			return out, fmt.Errorf(stray, Line(data, int64(at)), data[at])
		}
		from = charmap.Windows1252
		out.Assumed = "The file is not UTF-8, so it was read as Windows-1252 (Western European)."
	}
	if from != nil {
		data, err = from.NewDecoder().Bytes(data)
		if err != nil {
			return out, err
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return out, errors.New("this is not a text file")
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))    // some tools write a second byte-order mark
	out.Bytes = bytes.TrimSuffix(data, []byte("\x1a")) // DOS ended a file with this
	return out, nil
}

// strayByte finds the first byte that is not UTF-8, and reports whether the characters beyond ASCII are
// mostly valid UTF-8. Reading such a mixed file in a code page would give one name two spellings.
func strayByte(data []byte) (at int, mixed bool) {
	valid, invalid := 0, 0
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if size > 1 {
			valid++
		} else if r == utf8.RuneError {
			if invalid == 0 {
				at = i
			}
			invalid++
		}
		i += size
	}
	return at, valid >= invalid
}

// sniff finds the encoding that the first bytes show, and removes a byte-order mark. from is nil for UTF-8.
func sniff(data []byte) (rest []byte, from encoding.Encoding, marked bool) {
	for _, m := range marks {
		if rest, ok := bytes.CutPrefix(data, []byte(m.mark)); ok {
			return rest, m.encoding, true
		}
	}
	switch {
	case len(data) < 4 || len(data)%2 != 0:
	case data[0] != 0 && data[1] == 0 && data[3] == 0:
		return data, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), true
	case data[0] == 0 && data[1] != 0 && data[2] == 0:
		return data, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), true
	}
	return data, nil, false
}

// isUnicode reports whether e is UTF-8 or UTF-16. The bytes tell those apart better than a declaration does.
func isUnicode(e encoding.Encoding) bool {
	name, _ := htmlindex.Name(e)
	return len(name) > 3 && name[:3] == "utf"
}

// Line gives the number of the line that holds a byte.
func Line(data []byte, offset int64) int {
	return 1 + bytes.Count(data[:min(max(offset, 0), int64(len(data)))], []byte("\n"))
}
