package table

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// cellsOf gives a header and a row for each vertex or edge. A cell is a string, a float64, a bool or nil.
func cellsOf(x *foreign.Exported, sort foreign.Sort) [][]any {
	header := []any{"id"}
	if sort == foreign.Edges {
		header = []any{"from", "to", "id", "directed"}
	}
	for _, name := range x.Names[sort] {
		header = append(header, name)
	}
	rows := [][]any{header}
	for _, item := range x.Items[sort] {
		row := []any{item.ID}
		if sort == foreign.Edges {
			row = []any{item.From, item.To, item.ID, item.Directed}
		}
		for _, name := range x.Names[sort] {
			var cell any
			switch value := item.Value(name); {
			case value == "":
			case foreign.TypeOf(name) == foreign.Number:
				cell, _ = strconv.ParseFloat(value, 64) // Export wrote it
			default:
				cell = value
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return rows
}

func cellText(cell any) string {
	switch cell := cell.(type) {
	case nil:
		return ""
	case float64:
		return words.Exact(cell)
	default:
		return Guard(fmt.Sprint(cell))
	}
}

// Delimited gives rows as text with a separator. Text that a spreadsheet would
// run gets an apostrophe, and a file that is not ASCII the mark that tells Excel it is UTF-8.
func Delimited(rows [][]any, separator rune) []byte {
	var out bytes.Buffer
	writer := csv.NewWriter(&out)
	writer.Comma = separator
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = cellText(cell)
			if separator == spaces && cells[i] == "" {
				cells[i] = noValue
			}
		}
		_ = writer.Write(cells) // a buffer cannot fail
	}
	writer.Flush()
	if separator != spaces && slices.ContainsFunc(out.Bytes(), func(b byte) bool { return b >= 0x80 }) {
		return append([]byte("\ufeff"), out.Bytes()...)
	}
	return out.Bytes()
}

// WriteText gives a table of the edges, or of the vertices where there are no
// edges, and notes what one table cannot hold.
func WriteText(x *foreign.Exported, separator rune) []byte {
	if len(x.Items[foreign.Edges]) == 0 {
		x.Notes = append(x.Notes, "This table holds only the vertices. "+
			"Terminals and the design's other settings were dropped; .xlsx keeps them.")
		return Delimited(cellsOf(x, foreign.Vertices), separator)
	}
	dropped := "terminals, the design's other settings, vertices without edges"
	if names := x.Names[foreign.Vertices]; len(names) > 0 {
		dropped += ", and the vertices' " + strings.Join(names, ", ")
	}
	x.Notes = append(x.Notes, "This table holds only the edges. Dropped: "+dropped+". An .xlsx file keeps them all.")
	if separator == spaces {
		return edgeList(x)
	}
	return Delimited(cellsOf(x, foreign.Edges), separator)
}
