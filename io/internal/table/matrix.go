package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// matrix is a square of cells, with a row and a column for each vertex.
type matrix struct {
	// rows lack the cell with their name. names is nil where the vertices have none.
	rows  []Row
	names []string
	// sure is set where the rows and the columns have the same names.
	sure bool
}

// readAsMatrix tests whether the table is an adjacency matrix, and if so makes it a table of its edges.
func (s *Sheet) readAsMatrix() bool {
	start := s.titleRows()
	for skipped := range 3 { // titles of several cells
		if start+skipped >= len(s.rows) || s.separator == arrows {
			break
		}
		for _, m := range squaresIn(s.rows[start+skipped:]) {
			if (m.sure || skipped == 0 && !s.options.Positions) && m.isAdjacency() {
				s.readPreamble(s.rows[:start+skipped])
				s.takeMatrix(m)
				return true
			}
		}
	}
	return false
}

// checkFlawedMatrix refuses a table that is no matrix, but has the same names above and beside its numbers.
func (s *Sheet) checkFlawedMatrix() error {
	rows := s.rows[s.titleRows():]
	if len(rows) < 3 {
		return nil
	}
	beside := namesIn(rows[1:], 0)
	top, shared := rows[0].Cells[1:], 0
	for _, name := range top {
		if beside[name] == 1 && !isNumber(name) {
			shared++
		}
	}
	isEntry := func(cell string) bool {
		_, ok := entry(cell)
		return ok
	}
	if shared < 2 || 2*shared <= len(top) || !mostly(rows[1:], 1, isEntry) {
		return nil
	}
	const flawed = "this looks like an adjacency matrix, but %s; correct that, or name the columns with --columns"
	for _, row := range evidence(rows[1:]) {
		if !slices.Contains(top, row.Cells[0]) {
			return foreign.AtLine(row.Line, fmt.Errorf(flawed, "no column is headed "+quoted(row.Cells[0])))
		}
		if at := slices.IndexFunc(row.Cells[1:], func(cell string) bool { return !isEntry(cell) }); at >= 0 {
			return foreign.AtLine(row.Line, fmt.Errorf(flawed, quoted(row.Cells[at+1])+" is not a number"))
		}
	}
	return fmt.Errorf(flawed, fmt.Sprintf("it has %d rows and %d columns", len(rows)-1, widest(rows)-1))
}

// squaresIn lists the ways in which rows form a square: with names above and beside it, on one side, or on none.
func squaresIn(rows []Row) (squares []matrix) {
	top, n := rows[0].Cells, len(rows)
	if n < 3 || n > len(top)+1 {
		return nil
	}
	isFull := func(rows []Row, width int) bool {
		return !slices.ContainsFunc(rows, func(row Row) bool { return len(row.Cells) != width })
	}
	// The corner is empty, or a word of its own, or left out. Only under a corner can rows end in empty cells.
	hasCorner := len(top) == n && !slices.Contains(top[1:], top[0]) && (!isNumber(top[0]) || isFull(rows, n))
	if hasCorner || len(top) == n-1 && isFull(rows[1:], n) {
		if m, ok := namedBothWays(top[len(top)-(n-1):], rows[1:]); ok {
			squares = append(squares, m)
		}
	}
	switch {
	case isFull(rows, n):
		squares = append(squares, matrix{rows: rows})
	case isFull(rows, n-1) && n > 3 && isListOfNames(top):
		squares = append(squares, matrix{rows: rows[1:], names: top})
	case isFull(rows, n+1) && isUnique(rows, 0):
		squares = append(squares, withRowNames(rows))
	}
	return squares
}

// isListOfNames reports whether cells differ from each other, and are not the headings of some other table.
func isListOfNames(cells []string) bool {
	distinct := slices.Compact(slices.Sorted(slices.Values(cells)))
	pairs := namedEnds(cells)
	namesEnds := len(pairs) > 0 && pairs[0].naming == plainly
	return len(distinct) == len(cells) && distinct[0] != "" && !namesEnds && !hasPositions(keysOf(cells))
}

func withRowNames(rows []Row) (m matrix) {
	for _, row := range rows {
		m.names = append(m.names, row.Cells[0])
		m.rows = append(m.rows, Row{row.Line, row.Cells[1:]})
	}
	return m
}

// namedBothWays tests whether the rows start with the names that head the columns, in any order. R's forms of those
// names count too: V1 or X1 over a row 1, and New.York over a row New York.
func namedBothWays(top []string, rows []Row) (matrix, bool) {
	m := withRowNames(rows)
	if !isUnique(rows, 0) || widest(m.rows) > len(top) || slices.Contains(m.names, "") {
		return m, false
	}
	m.sure = true
	inOrder := true
	for i, name := range m.names {
		heading, name := squeezed(top[i]), squeezed(name)
		inOrder = inOrder && (heading == name || heading == "v"+name || heading == "x"+name)
	}
	if inOrder {
		return m, true
	}
	rowOf := map[string]Row{}
	for i, name := range m.names {
		rowOf[name] = m.rows[i]
	}
	for i, name := range top {
		row, found := rowOf[name]
		if !found {
			return m, false
		}
		delete(rowOf, name)
		m.rows[i], m.names[i] = row, name
	}
	return m, true
}

// entry gives the value of a cell: 0 where it marks no link, and 1 where it only marks one.
func entry(cell string) (value float64, ok bool) {
	switch strings.ToLower(cell) {
	case "0", "false", "no", "inf", "∞", ".":
		return 0, true
	case "1", "true", "yes", "x", "✓":
		return 1, true
	}
	if foreign.IsBlank(cell) {
		return 0, true
	}
	value, err := words.ParseNumber(cell, words.CommasDecimal)
	return value, err == nil
}

func (m matrix) at(row, column int) float64 {
	value, _ := entry(m.rows[row].cell(column))
	return value
}

// pattern sums up the entries of a matrix.
type pattern struct {
	// above, below and diagonal count the entries that are not 0.
	above, below, diagonal int
	// asymmetric, weighted and beyondOne say whether any entry differs from its mirror, from 0 and 1, and exceeds 1.
	asymmetric, weighted, beyondOne bool
}

func (m matrix) pattern() (p pattern) {
	for i := range m.rows {
		for j := range m.rows[i].Cells {
			value := m.at(i, j)
			switch {
			case value == 0:
				continue
			case i < j:
				p.above++
			case i > j:
				p.below++
			default:
				p.diagonal++
			}
			p.asymmetric = p.asymmetric || value != m.at(j, i)
			p.weighted = p.weighted || value != 1
			p.beyondOne = p.beyondOne || value > 1
		}
	}
	return p
}

// isAdjacency tests the entries. Without names to show it, a square must also be unlike a short list of edges.
func (m matrix) isAdjacency() bool {
	for _, row := range m.rows {
		for _, cell := range row.Cells {
			if _, ok := entry(cell); !ok {
				return false
			}
		}
	}
	if m.sure && !isNumber(m.names[0]) { // pandas numbers the rows and columns of any table
		return true
	}
	p, n := m.pattern(), len(m.rows)
	evenDiagonal := p.diagonal == 0 || p.diagonal == n && !p.beyondOne
	return !p.weighted || !p.asymmetric || evenDiagonal && (!p.beyondOne || n > 3 || m.sure)
}

// takeMatrix makes the body a row for each edge of a matrix.
func (s *Sheet) takeMatrix(m matrix) {
	p, n := m.pattern(), len(m.rows)
	s.vertices = m.names
	for i := len(s.vertices); i < n; i++ {
		s.vertices = append(s.vertices, strconv.Itoa(i+1))
	}
	isHalf := p.above == 0 || p.below == 0
	s.directed = s.directed || p.asymmetric && !isHalf
	s.Header = []string{"from", "to", "entry"}
	s.Keys = []foreign.Key{foreign.From, foreign.To, ""}
	for i, row := range m.rows {
		for j, cell := range row.Cells {
			if m.at(i, j) != 0 && (s.directed || p.asymmetric || i <= j) && len(s.Body) <= foreign.MaxComponents {
				s.Body = append(s.Body, Row{row.Line, []string{s.vertices[i], s.vertices[j], cell}})
			}
		}
	}
	s.rows = nil
	s.explainMatrix(m, p)
}

func (s *Sheet) explainMatrix(m matrix, p pattern) {
	n := len(m.rows)
	s.note("The table is square, so it was read as an adjacency matrix.")
	if m.names == nil {
		s.note("The matrix names no vertices, so they were numbered from 1.")
	}
	switch {
	case s.directed:
		s.note("Each entry of the matrix is a one-way edge, from its row to its column.")
	case p.asymmetric:
		s.warn("Only half of the matrix is filled, so its edges were read as two-way. " +
			`If they are one-way, put the line "# directed" above it.`)
	}
	if !p.weighted || s.options.Columns != nil {
		return
	}
	s.warn("The entries of the matrix could mean anything, so each that is not 0 became one edge, and its value " +
		"was not used. To use it, name the columns from,to,p (or q, delay, cost or length) with " + columnsCure + ".")
	if p.above+p.below == n*(n-1) && p.beyondOne {
		s.warn("The matrix links every pair of vertices. If it holds distances, export the links themselves instead.")
	}
}
