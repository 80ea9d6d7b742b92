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
	cells[0] = strings.TrimLeft(cells[0], "#% ")
	markStandsAlone := len(row.Cells[0]) == 1
	if markStandsAlone && len(cells) > 1 && keyOf(cells[1]) != "" {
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

// headerSigns are the names that show a header, surest first. Vertices may be called x or p,
// so it takes a pair of names that go together, or one long name.
var headerSigns = [][]foreign.Key{
	{foreign.From, foreign.To}, {foreign.Latitude, foreign.Longitude}, {foreign.ID},
	{foreign.X, foreign.Y}, {foreign.Label}, {foreign.Name},
}

// headerIn finds the row that names the columns, or gives −1.
func headerIn(rows []Row) int {
	rows = sample(rows)
	for _, sign := range headerSigns {
		for i := range rows {
			if isHeader(rows, i, sign) {
				return i
			}
		}
	}
	return -1
}

func sample(rows []Row) []Row { return rows[:min(len(rows), sampleRows)] }

func hasNumber(row Row) bool { return slices.ContainsFunc(row.Cells, isNumber) }

func hasSeveralCells(row Row) bool { return len(row.Cells) > 1 }

func isHeader(rows []Row, i int, sign []foreign.Key) bool {
	keys := keysOf(headings(rows[i]))
	missing := func(key foreign.Key) bool { return !slices.Contains(keys, key) }
	if slices.ContainsFunc(sign, missing) || hasNumber(rows[i]) {
		return false
	}
	isLast := i+1 == len(rows)
	switch {
	case sign[0] == foreign.X: // not an edge between x and y
		return len(keys) > 2 && !isLast && hasNumber(rows[i+1])
	case len(sign) > 1 || isLast:
		return true
	default: // a title may hold any word, but is narrower than the table under it
		asWide := func(above Row) bool { return len(above.Cells) == len(keys) && len(keys) > 1 }
		return len(keys) >= len(rows[i+1].Cells) && !slices.ContainsFunc(rows[:i], asWide)
	}
}

// unnamedHeader finds a first row of words above a column of numbers, or gives −1.
func unnamedHeader(rows []Row) int {
	first := slices.IndexFunc(rows, func(row Row) bool { return len(row.Cells) > 1 && !isComment(row) })
	if first < 0 || first+1 == len(rows) || slices.ContainsFunc(rows[first].Cells, isNumber) {
		return -1
	}
	below := rows[first+1 : min(len(rows), first+sampleRows)]
	for column, name := range rows[first].Cells {
		lacksNumber := func(row Row) bool { return column >= len(row.Cells) || !isNumber(row.Cells[column]) }
		allNumbers := !slices.ContainsFunc(below, lacksNumber)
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
	if at >= 0 {
		s.Header = headings(s.rows[at])
		s.above = at
	}
	below := s.rows[at+1:]
	s.Body = slices.DeleteFunc(slices.Clone(below), func(row Row) bool {
		// Under a header, a cell of a delimited table may well start with # or %.
		mayBeComment := s.separator == spaces || len(row.Cells) == 1 || at < 0
		return mayBeComment && isComment(row) || slices.Equal(row.Cells, s.Header)
	})
	s.skipped = len(below) - len(s.Body)
	if at < 0 {
		s.assumeColumns(positions)
		return
	}
	s.Keys = keysOf(s.Header)
	if !s.ListsEdges() && !slices.Contains(s.Keys, foreign.ID) {
		s.findIDColumn()
	}
}

// assumeColumns skips any titles above a table with no header, and gives its first columns their usual meanings.
func (s *Sheet) assumeColumns(positions bool) {
	for len(s.Body) > 1 && len(s.Body[0].Cells) == 1 && slices.ContainsFunc(sample(s.Body), hasSeveralCells) {
		s.Body = s.Body[1:]
		s.above++
	}
	width := 2
	for _, row := range s.Body {
		width = max(width, len(row.Cells))
	}
	s.Keys = make([]foreign.Key, width)
	if positions {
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
	lacksPosition := func(row Row) bool {
		return len(row.Cells) < 3 || !isNumber(row.Cells[1]) || !isNumber(row.Cells[2])
	}
	unlikeEdge := func(row Row) bool { return strings.ContainsAny(row.Cells[1], ".,") || !isNumber(row.Cells[0]) }
	rows := sample(s.Body)
	return s.Header == nil && !slices.ContainsFunc(rows, lacksPosition) && slices.ContainsFunc(rows, unlikeEdge)
}
