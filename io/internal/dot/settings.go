package dot

import (
	"bytes"
	"regexp"
	"slices"

	"github.com/netrel/netrel/io/internal/foreign"
)

// settingsStart matches one of our exports up to the value of its settings, also once Graphviz has rewritten it.
var settingsStart = regexp.MustCompile(`\A\s*(?:di)?graph\s*(?:\w+|(?:"(?:[^"\\]|\\(?s:.))*"[\s+]*)*)\s*\{\s*` +
	`(?:graph\s*\[\s*(?:\w+=(?:"[^"\\]*"|[\w.]+),\s*)*)?` + foreign.SettingsAttribute + `\s*=\s*`)

// cutSettings takes the value of our settings out of a file, and moves no line. They may hold a floor plan,
// over which Graphviz would take far too long. It gives the file as it is, and "", where it finds none.
func cutSettings(data []byte) (rest []byte, settings string) {
	start := len(settingsStart.Find(data))
	if start == 0 {
		return data, ""
	}
	value, after := readString(data[start:])
	if len(value) == 0 {
		return data, ""
	}
	lines := bytes.Count(data[start:len(data)-len(after)], []byte("\n"))
	return slices.Concat(data[:start], []byte(`""`), bytes.Repeat([]byte("\n"), lines), after), string(value)
}

// readString reads quoted pieces joined by +, as Graphviz does. value is nil unless text starts with a whole string.
func readString(text []byte) (value, after []byte) {
	const blanks = " \t\n"
	for {
		if len(text) == 0 || text[0] != '"' {
			return nil, nil
		}
		at := 1
		for ; at+1 < len(text) && text[at] != '"'; at++ {
			if text[at] != '\\' {
				value = append(value, text[at])
				continue
			}
			at++
			switch text[at] {
			case '"':
				value = append(value, '"')
			case '\n': // a continued line
			default:
				value = append(value, '\\', text[at])
			}
		}
		if at >= len(text) || text[at] != '"' {
			return nil, nil
		}
		after = text[at+1:]
		next, joined := bytes.CutPrefix(bytes.TrimLeft(after, blanks), []byte("+"))
		if !joined {
			return value, after
		}
		text = bytes.TrimLeft(next, blanks)
	}
}
