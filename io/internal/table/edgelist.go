package table

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/netrel/netrel/io/internal/foreign"
)

// edgeList gives the edges as NetworkX reads them: two names, and a Python dictionary of attributes.
func edgeList(x *foreign.Exported) []byte {
	x.SplitTwoWayEdges()
	names := wordsForVertices(x)
	var out bytes.Buffer
	for _, e := range x.Items[foreign.Edges] {
		fmt.Fprintf(&out, "%s %s {'id': %s", names[e.From], names[e.To], pythonString(e.ID))
		if names[e.From] != e.From {
			fmt.Fprintf(&out, ", '%s': %s", foreign.FromAttribute, pythonString(e.From))
		}
		if names[e.To] != e.To {
			fmt.Fprintf(&out, ", '%s': %s", foreign.ToAttribute, pythonString(e.To))
		}
		if e.Directed {
			out.WriteString(", 'directed': True")
		}
		for _, a := range e.Attributes {
			fmt.Fprintf(&out, ", '%s': %s", a.Name, pythonValue(a))
		}
		out.WriteString("}\n")
	}
	kind := "MultiGraph"
	if x.AnyDirected {
		kind = "MultiDiGraph"
	}
	x.Notes = append(x.Notes, "An edge list cannot tell NetworkX whether edges are one-way or parallel. "+
		"Read it with create_using="+kind+".")
	return out.Bytes()
}

// unsafeInWord matches what would end a name, start a comment or a dictionary, or make a spreadsheet run it.
var unsafeInWord = regexp.MustCompile(`[\pZ\pC#"{,;|]|^['%=+@-]`)

var negativeNumber = regexp.MustCompile(`^-\d+$`)

// wordsForVertices gives each vertex a name of one word, which is its id wherever that can be.
func wordsForVertices(x *foreign.Exported) map[string]string {
	names, taken := map[string]string{}, map[string]bool{}
	for _, v := range x.Items[foreign.Vertices] {
		taken[v.ID] = true
	}
	changed := false
	for _, v := range x.Items[foreign.Vertices] {
		names[v.ID] = v.ID
		if unsafeInWord.MatchString(v.ID) && !negativeNumber.MatchString(v.ID) {
			names[v.ID] = foreign.FreeName(unsafeInWord.ReplaceAllString(v.ID, "_"), taken)
			changed = true
		}
	}
	if changed {
		x.Notes = append(x.Notes, "Spaces and other signs that an edge list cannot hold in a name were written as _. "+
			"netrel reads the names back as they were.")
	}
	return names
}

func pythonValue(a foreign.Attribute) string {
	switch foreign.TypeOf(a.Name) {
	case foreign.Text:
		return pythonString(a.Value)
	case foreign.Flag:
		return strings.ToUpper(a.Value[:1]) + a.Value[1:]
	default:
		return a.Value
	}
}

// pythonString escapes more than Python needs: NetworkX first cuts a line at # and at runs of spaces,
// and a spreadsheet would run a word that starts like a formula.
func pythonString(text string) string {
	var out strings.Builder
	out.WriteByte('\'')
	previous := '\''
	for _, r := range text {
		startsWord := previous == ' ' || previous == ','
		switch {
		case strings.ContainsRune(`'"\#;|`, r), startsWord && strings.ContainsRune(formulaStarts, r),
			r == ' ' && previous == ' ':
			fmt.Fprintf(&out, `\x%02x`, r)
		case !unicode.IsPrint(r):
			fmt.Fprintf(&out, `\U%08x`, r)
		default:
			out.WriteRune(r)
		}
		previous = r
	}
	return out.String() + "'"
}

// startsWithDictionary matches an edge list of NetworkX, whose commas only part the entries of its dictionaries.
var startsWithDictionary = regexp.MustCompile(`\A(?:\s*#.*\n)*\s*[^\s,;]+ +[^\s,;]+ +\{(?:\}|')`)

var pythonEscape = regexp.MustCompile(`\\(?:x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|U[[:xdigit:]]{8}|[\\nrt])`)

// unescapePython reads the escapes in the text of a Python string.
func unescapePython(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return pythonEscape.ReplaceAllStringFunc(text, func(escape string) string {
		r, _, _, err := strconv.UnquoteChar(escape, '\'')
		if err != nil {
			return escape
		}
		return string(r)
	})
}
