// Package table reads and writes tables of edges and of vertices: delimited text, edge lists and workbooks.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Sheet is one table.
type Sheet struct {
	rows      []Row
	separator rune // 0 in a workbook

	// Understand fills in the rest. Header is nil where there is none.
	Header []string
	// Keys gives each column's meaning.
	Keys []foreign.Key
	Body []Row
	// above counts the lines before the table, and skipped the comments and repeated headers in it.
	above, skipped int
}

func isNumber(cell string) bool {
	_, err := words.ParseNumber(cell, words.CommasDecimal)
	return err == nil
}

// names gives each column an attribute name with the column's meaning: its heading, which
// may name a unit, unless the meaning was changed.
func (s *Sheet) names() []string {
	names := make([]string, len(s.Keys))
	for i, key := range s.Keys {
		own := ""
		if i < len(s.Header) {
			own = s.Header[i]
		}
		names[i] = string(key)
		if keyOf(own) == key {
			names[i] = own
		}
		names[i] = cmp.Or(names[i], fmt.Sprint("column ", i+1))
	}
	return names
}

var (
	sureDecimalComma = regexp.MustCompile(`^[-+]?(?:0,\d+|\d{4,},\d+|[\d.]+,(?:\d{1,2}|\d{4,}))\s*%?$`)
	sureDecimalPoint = regexp.MustCompile(`^[-+]?(?:0\.\d+|\d+\.(?:\d{1,2}|\d{4,}))\s*%?$`)
)

// textKeys are the columns whose cells are names, however much they look like numbers.
var textKeys = []foreign.Key{foreign.ID, foreign.From, foreign.To, foreign.Label, foreign.Name}

// commas finds how the table writes decimals, from numbers such as 0,9 that can be read in only one way.
func (s *Sheet) commas() words.Commas {
	var comma, point bool
	for _, row := range s.Body[:min(len(s.Body), 2000)] {
		for i, cell := range row.Cells[:min(len(row.Cells), len(s.Keys))] {
			if key := s.Keys[i]; key != "" && !slices.Contains(textKeys, key) {
				comma = comma || sureDecimalComma.MatchString(cell)
				point = point || sureDecimalPoint.MatchString(cell)
			}
		}
	}
	switch {
	case point:
		return words.CommasUnknown
	case comma:
		return words.CommasOnly
	case s.separator == ';':
		return words.CommasDecimal
	default:
		return words.CommasUnknown
	}
}

func (s *Sheet) checkColumns() error {
	for _, key := range []foreign.Key{foreign.From, foreign.To, foreign.ID} {
		if first := slices.Index(s.Keys, key); first >= 0 && slices.Contains(s.Keys[first+1:], key) {
			return fmt.Errorf("two columns both give %q; keep one", key)
		}
	}
	if slices.Contains(s.Keys, foreign.From) != slices.Contains(s.Keys, foreign.To) {
		const advice = `name them "from" and "to", or "source" and "target"`
		return errors.New("the table has a column for only one end of its edges; " + advice)
	}
	if len(s.Body) == 0 && s.Header == nil {
		return errors.New("the table has no rows")
	}
	return nil
}

// AddTo adds the table's vertices or edges to b.
func (s *Sheet) AddTo(b *foreign.Builder) error {
	if err := s.checkColumns(); err != nil {
		return err
	}
	s.explain(b)
	names := s.names()
	b.Commas = s.commas()
	var attributes []foreign.Attribute
	for number, row := range s.Body {
		if len(row.Cells) > len(names) {
			const tooWide = "there are %d cells, but the header has %d; does a value hold the separator, as 0,9 can?"
			return foreign.AtLine(row.Line, fmt.Errorf(tooWide, len(row.Cells), len(names)))
		}
		var id, from, to string
		attributes = attributes[:0]
		for i, cell := range row.Cells {
			switch {
			case s.Keys[i] == foreign.ID:
				id = cell
			case s.Keys[i] == foreign.From:
				from = cell
			case s.Keys[i] == foreign.To:
				to = cell
			case s.Header == nil && strings.HasPrefix(cell, "{"):
				attributes = append(attributes, dictionary(cell)...)
			case s.separator == spaces && cell == noValue:
			case cell != "":
				attributes = append(attributes, foreign.Attribute{Name: names[i], Value: cell})
			}
		}
		var err error
		if s.ListsEdges() {
			err = b.Edge(id, from, to, false, attributes)
		} else {
			err = b.Vertex(s.idFor(id, number), attributes)
		}
		if errors.Is(err, foreign.ErrRepeatedID) {
			err = fmt.Errorf(`%w; if the table lists edges, name their ends "from" and "to"`, err)
		}
		if err != nil {
			return foreign.AtLine(row.Line, err)
		}
	}
	return nil
}

// idFor numbers the vertices of a table that has only their positions.
func (s *Sheet) idFor(id string, row int) string {
	if !slices.Contains(s.Keys, foreign.ID) {
		return fmt.Sprint(row + 1)
	}
	return id
}

func (s *Sheet) explain(b *foreign.Builder) {
	if s.above > 0 {
		b.Note("Skipped %s above the table.", words.Count(s.above, "line", "lines"))
	}
	if s.skipped > 0 {
		b.Note("Skipped %s of comments (# or %%) and repeated headers.", words.Count(s.skipped, "line", "lines"))
	}
	switch {
	case !s.ListsEdges():
		b.Note("The table has no columns for the ends of edges, so it was read as a list of vertices.")
	case s.LooksLikePositions():
		b.Note("The table has no header and was read as edges, but it looks like positions. " +
			"To read it as those, give a radio range.")
	case s.Header == nil:
		b.Note("The table has no header, so every row was read as an edge.")
	}
	if s.Header == nil && len(s.Keys) > 2 && s.Keys[2] == "" {
		b.Note("An unnamed third column could mean anything, so it is not used. " +
			`Add a header, such as "from to p", to use it.`)
	}
}

var dictionaryEntry = regexp.MustCompile(`['"]([^'"]+)['"]\s*:\s*(?:['"]([^'"]*)['"]|(?:np\.\w+\()?([^,})]*))`)

// dictionary reads NetworkX's {'name': value, …}.
func dictionary(cell string) (attributes []foreign.Attribute) {
	for _, entry := range dictionaryEntry.FindAllStringSubmatch(cell, -1) {
		attributes = append(attributes, foreign.Attribute{Name: entry[1], Value: entry[2] + entry[3]})
	}
	return attributes
}
