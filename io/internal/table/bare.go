package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// findBareEnds finds the ends in a table with no header. They come first, unless the cells speak against that.
func (s *Sheet) findBareEnds() {
	first := ends{from: 0, to: 1}
	s.setEnds(first)
	isArrow := func(cell string) bool {
		_, ok := foreign.DirectionOf(cell)
		return ok && !strings.ContainsAny(strings.ToLower(cell), "aeiou")
	}
	if len(s.Keys) > 2 && mostly(s.Body, 1, isArrow) {
		s.setEnds(ends{from: 0, to: 2})
		s.Keys[1] = foreign.Way
		return
	}
	if s.LooksLikePositions() {
		s.warn("The table has no header and was read as edges, but it looks like positions. " +
			"To read it as those, give a radio range (--range), or name the columns with " + columnsCure + ".")
		return
	}
	if mostly(s.Body, 1, isFraction) && overlap(s.Body, 0, 1) == 0 {
		s.warn("The table has no header and was read as edges, but its second column looks like values, not names. "+
			"Give each end a column of its own, or name the columns with %s.", columnsCure)
		return
	}
	s.checkCountLine()
	if len(s.Keys) < 3 || s.isRagged() {
		return
	}
	best, score := likeliestEnds(s.Body, nameColumns(s.Body, make([]foreign.Key, len(s.Keys))))
	usual := overlap(s.Body, 0, 1)
	const doubt = "The table has no header, and the ends of edges were taken from %s, but %s could be meant. " +
		"Name the columns with " + columnsCure + "."
	isWord := func(cell string) bool { return !isNumber(cell) }
	switch {
	case score == 0 && mostly(s.Body, 2, isWord) && !mostly(s.Body, 2, isValue):
		s.warn(doubt, s.titles(first), "others")
	case score == 0 || best == first && !s.hasVerticesInThirdColumn():
	case best == first:
		s.warn("The table has no header, and its third column, which names vertices too, was not used. "+
			"If it is an adjacency list, export one edge a row; if not, name the columns with %s.", columnsCure)
	case usual == 0 && mostly(s.Body, best.to, isWord):
		s.setEnds(best)
		s.warn(doubt, s.titles(best), s.titles(first))
	case mostly(s.Body, best.to, isWord) || usual == 0 && score > 0.1 || len(s.Body) > 2 && countsRows(s.Body, 0):
		s.warn(doubt, s.titles(first), s.titles(best))
	}
}

// checkCountLine warns of a first row that gives the numbers of vertices and edges, as many programs' input does.
func (s *Sheet) checkCountLine() {
	if len(s.Body) < 3 {
		return
	}
	first, rest := s.Body[0], s.Body[1:]
	vertices, err := strconv.Atoi(first.Cells[0])
	if err != nil || !slices.Contains(first.Cells[1:], strconv.Itoa(len(rest))) || vertices < len(namesIn(rest, 0, 1)) {
		return
	}
	s.warn("Line %d (%s) was read as an edge, but may count the vertices and edges. If so, delete it; "+
		`if not, put the header "from" and "to" above it.`, first.Line, first.quoted())
}

func (s *Sheet) hasVerticesInThirdColumn() bool {
	vertices := namesIn(s.Body, 0, 1)
	return mostly(s.Body, 2, func(cell string) bool { return vertices[cell] > 0 && !isNumber(cell) })
}

// LooksLikePositions spots a table with no header whose second column is more likely a coordinate than a vertex.
func (s *Sheet) LooksLikePositions() bool {
	lacksPosition := func(row Row) bool { return !isNumber(row.cell(1)) || !isNumber(row.cell(2)) }
	unlikeEdge := func(row Row) bool { return isFraction(row.Cells[1]) || !isNumber(row.Cells[0]) }
	rows := sample(s.Body)
	return s.Header == nil && !slices.ContainsFunc(rows, lacksPosition) && slices.ContainsFunc(rows, unlikeEdge) &&
		(isUnique(s.Body, 0) || mostly(s.Body, 1, isFraction))
}

// nameCount counts a row's cells without the values at its end.
func nameCount(row Row) int {
	n := len(row.Cells)
	for n > 2 && (isDictionary(row.Cells[n-1]) || isValue(row.Cells[n-1])) {
		n--
	}
	return n
}

func (s *Sheet) isRagged() bool {
	return slices.ContainsFunc(evidence(s.Body), func(row Row) bool { return len(row.Cells) != len(s.Body[0].Cells) })
}

// checkBareEdges tests whether every row of a table with no header is one edge. It takes time linear in the cells.
func (s *Sheet) checkBareEdges() error {
	if len(s.Body) == 0 || s.Keys[1] == foreign.Way {
		return nil
	}
	isNoBit := func(cell string) bool { return cell != "0" && cell != "1" }
	unlikeMatrix := func(row Row) bool { return len(row.Cells) <= 3 || slices.ContainsFunc(row.Cells, isNoBit) }
	if !slices.ContainsFunc(sample(s.Body), unlikeMatrix) {
		const notSquare = "this looks like a matrix, but with %d rows and %d columns it is no adjacency matrix; " +
			"export a table of edges instead"
		return fmt.Errorf(notSquare, len(s.Body), len(s.Keys))
	}
	short, long := s.Body[0], s.Body[0]
	for _, row := range s.Body {
		if len(row.Cells) < len(short.Cells) {
			short = row
		}
		if len(row.Cells) > len(long.Cells) && nameCount(row) > nameCount(long) {
			long = row
		}
	}
	if len(short.Cells) == len(long.Cells) || nameCount(long) <= max(nameCount(short), 2) {
		return nil
	}
	const uneven = "line %d has %d cells, but line %d has %d"
	where := fmt.Sprintf(uneven, long.Line, len(long.Cells), short.Line, len(short.Cells))
	last := long.Cells[nameCount(long)-1]
	if namesIn(s.Body, 0, 1)[last] > 0 || s.separator == spaces && !isNumber(last) {
		return fmt.Errorf("%s; if this is an adjacency list, which netrel does not read, export one edge a row; "+
			"if names hold spaces, quote them or use commas; otherwise name the columns with --columns", where)
	}
	s.warn("The first two cells of each row were read as an edge, but %s. If the table is an adjacency list, "+
		"export one edge a row; if not, name the columns with %s.", where, columnsCure)
	return nil
}
