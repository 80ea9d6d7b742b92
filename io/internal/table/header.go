package table

import (
	"slices"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

func isComment(row Row) bool {
	return strings.HasPrefix(row.Cells[0], "#") || strings.HasPrefix(row.Cells[0], "%")
}

// headings gives a row's cells as names, since a header may be written as a comment.
func headings(row Row) []string {
	if !isComment(row) {
		return row.Cells
	}
	cells := slices.Clone(row.Cells)
	if cells[0] = strings.TrimLeft(cells[0], "#% "); cells[0] == "" && len(cells) > 1 && len(row.Cells[0]) == 1 && keyOf(cells[1]) != "" {
		return cells[1:]
	}
	return cells
}

func keyOf(name string) foreign.Key {
	key, _ := foreign.Meaning(name)
	return key
}

func keysOf(names []string) []foreign.Key {
	keys := make([]foreign.Key, len(names))
	for i, name := range names {
		keys[i] = keyOf(name)
	}
	return keys
}

// headerIn finds the row that names the columns, or gives −1. Vertices may be
// called x or p, so only a pair of names that go together, or one long name, shows a header.
func headerIn(rows []Row) int {
	rows = rows[:min(len(rows), sampleRows)]
	for _, pair := range [][2]foreign.Key{{foreign.From, foreign.To}, {foreign.Latitude, foreign.Longitude}, {foreign.ID, ""}, {foreign.X, foreign.Y}, {foreign.Label, ""}, {foreign.Name, ""}} {
		for i, row := range rows {
			keys := keysOf(headings(row))
			paired := slices.Contains(keys, pair[0]) && (pair[1] == "" || slices.Contains(keys, pair[1]))
			if pair[0] == foreign.X { // not an edge between x and y
				paired = paired && len(keys) > 2 && i+1 < len(rows) && slices.ContainsFunc(rows[i+1].Cells, isNumber)
			}
			// A title may hold any word, but is narrower than the table under it.
			asWide := pair[1] != "" || i+1 == len(rows) || len(keys) >= len(rows[i+1].Cells) && !slices.ContainsFunc(rows[:i], func(r Row) bool { return len(r.Cells) == len(keys) && len(keys) > 1 })
			if paired && asWide && !slices.ContainsFunc(row.Cells, isNumber) {
				return i
			}
		}
	}
	return -1
}

// unnamedHeader finds a first row of words above a column of numbers, or gives −1.
func unnamedHeader(rows []Row) int {
	first := slices.IndexFunc(rows, func(row Row) bool { return len(row.Cells) > 1 && !isComment(row) })
	if first < 0 || first+1 == len(rows) || slices.ContainsFunc(rows[first].Cells, isNumber) {
		return -1
	}
	below := rows[first+1 : min(len(rows), first+sampleRows)]
	for column, name := range rows[first].Cells {
		allNumbers := !slices.ContainsFunc(below, func(row Row) bool { return column >= len(row.Cells) || !isNumber(row.Cells[column]) })
		if len(name) > 3 && keyOf(name) != "" || allNumbers && (column >= 2 || len(below) > 2 && len(name) > 1) {
			return first
		}
	}
	return -1
}

// Understand finds the header and what each column means. With positions, a table with no header lists vertices.
func (s *Sheet) Understand(positions bool) {
	at := headerIn(s.rows)
	if at < 0 {
		at = unnamedHeader(s.rows)
	}
	if s.Body = s.rows[at+1:]; at >= 0 {
		s.Header, s.above = headings(s.rows[at]), at
	}
	s.Body = slices.DeleteFunc(slices.Clone(s.Body), func(row Row) bool {
		return isComment(row) && (s.separator == spaces || len(row.Cells) == 1 || at < 0) || slices.Equal(row.Cells, s.Header)
	})
	s.skipped = len(s.rows) - (at + 1) - len(s.Body)
	if at >= 0 {
		if s.Keys = keysOf(s.Header); !s.ListsEdges() && !slices.Contains(s.Keys, foreign.ID) {
			s.findIDColumn()
		}
		return
	}
	for len(s.Body) > 1 && len(s.Body[0].Cells) == 1 && slices.ContainsFunc(s.Body[:min(len(s.Body), sampleRows)], func(row Row) bool { return len(row.Cells) > 1 }) {
		s.Body, s.above = s.Body[1:], s.above+1
	}
	width := 2
	for _, row := range s.Body {
		width = max(width, len(row.Cells))
	}
	if s.Keys = make([]foreign.Key, width); positions {
		copy(s.Keys, []foreign.Key{foreign.ID, foreign.X, foreign.Y, foreign.Z})
	} else {
		copy(s.Keys, []foreign.Key{foreign.From, foreign.To})
	}
}

// findIDColumn takes the first column, unless it holds something else that we use.
func (s *Sheet) findIDColumn() {
	for i, key := range s.Keys {
		empty := !slices.ContainsFunc(s.Body, func(row Row) bool { return i < len(row.Cells) && row.Cells[i] != "" })
		if (key == "" || key == foreign.Label || key == foreign.Name) && !empty {
			s.Keys[i] = foreign.ID
			return
		}
	}
}

// ListsEdges reports whether the table has a column for either end of an edge.
func (s *Sheet) ListsEdges() bool {
	return slices.Contains(s.Keys, foreign.From) || slices.Contains(s.Keys, foreign.To)
}

// LooksLikePositions spots a table with no header whose second column is more likely a coordinate than a vertex.
func (s *Sheet) LooksLikePositions() bool {
	sample := s.Body[:min(len(s.Body), sampleRows)]
	return s.Header == nil && !slices.ContainsFunc(sample, func(row Row) bool { return len(row.Cells) < 3 || !isNumber(row.Cells[1]) || !isNumber(row.Cells[2]) }) &&
		slices.ContainsFunc(sample, func(row Row) bool { return strings.ContainsAny(row.Cells[1], ".,") || !isNumber(row.Cells[0]) })
}
