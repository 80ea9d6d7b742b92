// Package table reads and writes tables of edges and of vertices: delimited text, edge lists and workbooks.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Sheet is one table.
type Sheet struct {
	name      string // "" outside a workbook
	rows      []Row
	separator rune // 0 in a workbook

	// Understand fills in the rest. Header is nil where there is none.
	Header []string
	// Keys gives each column's meaning.
	Keys []foreign.Key
	Body []Row
	// Warnings say what is in doubt about this reading.
	Warnings []string

	options Options
	units   []string // by column, as the user or a row of units named them, or nil
	// vertices lists those of a matrix, whose edges are the body.
	vertices []string
	// directed is set where edges are one-way unless a column says otherwise.
	directed bool
	// guessedEnds is set where the ends were found from the cells, under headings that name none.
	guessedEnds bool
	notes       []string
	// err is why the table cannot be read as it is understood. It can still be previewed.
	err error
}

// defineColumns gives each column an attribute name, and tells b what that means.
func (s *Sheet) defineColumns(b *foreign.Builder, sort foreign.Sort) []string {
	names := make([]string, len(s.Keys))
	taken := map[string]bool{}
	for i, key := range s.Keys {
		names[i] = Row{Cells: s.Header}.cell(i)
		if names[i] == "" || taken[names[i]] {
			names[i] = fmt.Sprint("column ", i+1)
		}
		taken[names[i]] = true
		b.Define(sort, names[i], key, Row{Cells: s.units}.cell(i))
		if sort == foreign.Vertices && foreign.IsNorthing(Row{Cells: s.options.Columns}.cell(i)) {
			b.TakeYForNorthing()
		}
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
				cell = strings.TrimRightFunc(cell, unicode.IsLetter) // a unit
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
			return fmt.Errorf("two columns both give %q; keep one, or name the columns with --columns", key)
		}
	}
	if slices.Contains(s.Keys, foreign.From) != slices.Contains(s.Keys, foreign.To) {
		const advice = `name them "from" and "to", in the header or with --columns`
		return errors.New("the table has a column for only one end of its edges; " + advice)
	}
	if len(s.Body) == 0 && s.Header == nil {
		return errors.New("the table has no rows")
	}
	return nil
}

// AddTo adds the table's vertices or edges to b.
func (s *Sheet) AddTo(b *foreign.Builder) error {
	if err := cmp.Or(s.err, s.checkColumns()); err != nil {
		return err
	}
	s.explain(b)
	for _, id := range s.vertices {
		// A table of vertices may have given it already.
		if err := b.Vertex(id, nil); err != nil && !errors.Is(err, foreign.ErrRepeatedID) {
			return err
		}
	}
	sort := foreign.Vertices
	if s.ListsEdges() {
		sort = foreign.Edges
		b.Expect(len(s.Body))
	}
	names := s.defineColumns(b, sort)
	b.Commas = s.commas()
	var r record
	for number, row := range s.Body {
		err := s.read(row, names, &r)
		switch {
		case err != nil:
		case sort == foreign.Edges:
			err = b.Edge(r.id, r.from, r.to, s.directed, r.attributes)
		default:
			err = b.Vertex(s.idFor(r.id, number), r.attributes)
		}
		if errors.Is(err, foreign.ErrRepeatedID) {
			err = fmt.Errorf(`%w; if the table lists edges, name their ends "from" and "to", as with --columns`, err)
		}
		if err != nil {
			return foreign.AtLine(row.Line, err)
		}
	}
	return nil
}

// record is what one row says.
type record struct {
	id, from, to string
	attributes   []foreign.Attribute
}

// read fills r from a row, and reuses its memory.
func (s *Sheet) read(row Row, names []string, r *record) error {
	if len(row.Cells) > len(names) {
		const tooWide = "there are %d cells, but the header has %d; does a value hold the separator, as 0,9 can?"
		return fmt.Errorf(tooWide, len(row.Cells), len(names))
	}
	*r = record{attributes: r.attributes[:0]}
	for i, cell := range row.Cells {
		switch key := s.Keys[i]; {
		case isEnd(key) && strings.HasPrefix(cell, "#") && slices.Contains(spreadsheetErrors, cell):
			return fmt.Errorf("%s holds a spreadsheet's error, %s, and no vertex", s.title(i), cell)
		case isEnd(key) && cell == "":
			const empty = "an edge needs both of its ends, but %s is empty; fill it in on every row"
			return fmt.Errorf(empty, s.title(i))
		case key == foreign.ID:
			r.id = cell
		case key == foreign.From:
			r.from = cell
		case key == foreign.To:
			r.to = cell
		case s.Header == nil && isDictionary(cell):
			r.attributes = append(r.attributes, dictionary(cell)...)
		case s.separator == spaces && cell == noValue:
		case s.vertices != nil && key == "": // a matrix has its own warning about unused entries
		case cell != "":
			r.attributes = append(r.attributes, foreign.Attribute{Name: names[i], Value: cell})
		}
	}
	return nil
}

var spreadsheetErrors = []string{"#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!"}

// idFor numbers the vertices of a table that has only their positions.
func (s *Sheet) idFor(id string, row int) string {
	if !slices.Contains(s.Keys, foreign.ID) {
		return fmt.Sprint(row + 1)
	}
	return id
}

func (s *Sheet) explain(b *foreign.Builder) {
	place := ""
	if s.name != "" {
		place = fmt.Sprintf("Sheet %q: ", s.name)
	}
	for _, note := range s.notes {
		b.Note("%s%s", place, note)
	}
	for _, warning := range s.Warnings {
		b.Warn("%s%s", place, warning)
	}
	switch {
	case !s.ListsEdges():
		b.Note("%sThe table has no columns for the ends of edges, so it was read as a list of vertices.", place)
	case s.Header == nil:
		b.Note("%sThe table has no header, so every row was read as an edge.", place)
	}
	if s.Header == nil && len(s.Keys) > 2 && s.Keys[2] == "" && !mostly(s.Body, 2, isDictionary) {
		b.Note("An unnamed third column could mean anything, so it is not used. " +
			"To use it, add a header or name the columns, as with --columns from,to,p.")
	}
}

var dictionaryEntry = regexp.MustCompile(`['"]([^'"]+)['"]\s*:\s*(?:['"]([^'"]*)['"]|(?:np\.\w+\()?([^,})]*))`)

// dictionary reads NetworkX's {'name': value, …}.
func dictionary(cell string) (attributes []foreign.Attribute) {
	for _, entry := range dictionaryEntry.FindAllStringSubmatch(cell, -1) {
		attributes = append(attributes, foreign.Attribute{Name: entry[1], Value: unescapePython(entry[2]) + entry[3]})
	}
	return attributes
}
