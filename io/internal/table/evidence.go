package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/netrel/netrel/io/internal/foreign"
)

// This file holds the measurements of a table's cells by which its possible readings are tested.

// evidenceRows is how many rows are looked at to judge a column.
const evidenceRows = 2000

func sample(rows []Row) []Row   { return rows[:min(len(rows), sampleRows)] }
func evidence(rows []Row) []Row { return rows[:min(len(rows), evidenceRows)] }

// cell gives a row's cell in a column, which is "" beyond the row's end.
func (r Row) cell(column int) string {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return ""
}

func isNumber(cell string) bool { return foreign.IsQuantity(cell) }

func hasNumber(row Row) bool { return slices.ContainsFunc(row.Cells, isNumber) }

func hasSeveralCells(row Row) bool { return len(row.Cells) > 1 }

var fraction = regexp.MustCompile(`^[-+]?\d*[.,]\d*[1-9]\d*(?:[eE][-+]?\d+)?$|^[-+\d.,]+ ?%$`)

// isFraction spots a number that is not whole, and so is unlikely to be a name.
func isFraction(cell string) bool { return fraction.MatchString(cell) }

func widest(rows []Row) (width int) {
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// usualWidth gives the commonest number of cells in the rows that have several, or 0.
func usualWidth(rows []Row) (width int) {
	counts := map[int]int{}
	for _, row := range sample(rows) {
		if n := len(row.Cells); n > 1 && !isComment(row) {
			counts[n]++
			if counts[n] > counts[width] {
				width = n
			}
		}
	}
	return width
}

// mostly reports whether more than half of a column's filled cells pass a test.
func mostly(rows []Row, column int, test func(cell string) bool) bool {
	lead := 0
	for _, row := range sample(rows) {
		switch cell := row.cell(column); {
		case cell == "":
		case test(cell):
			lead++
		default:
			lead--
		}
	}
	return lead > 0
}

// names is how often each name stands in some columns.
type names map[string]int

func namesIn(rows []Row, columns ...int) names {
	found := names{}
	for _, row := range evidence(rows) {
		for _, column := range columns {
			if cell := row.cell(column); cell != "" {
				found[cell]++
			}
		}
	}
	return found
}

// isUnique reports whether every row has a name of its own in a column, as ids do.
func isUnique(rows []Row, column int) bool { return len(namesIn(rows, column)) == len(evidence(rows)) }

// countsRows reports whether a column numbers the rows, from 0 or from 1.
func countsRows(rows []Row, column int) bool {
	if len(rows) == 0 {
		return false
	}
	first, _ := strconv.Atoi(rows[0].cell(column))
	for i, row := range evidence(rows) {
		if row.cell(column) != strconv.Itoa(first+i) {
			return false
		}
	}
	return first <= 1
}

// overlap measures how far two columns draw on one set of names, as the ends of edges do: from 0 where
// they share none, to 1 where they hold the same. A row with one name in both counts against them.
func overlap(rows []Row, first, second int) float64 {
	rows = evidence(rows)
	a, b := namesIn(rows, first), namesIn(rows, second)
	shared, loops := 0, 0
	for name := range a {
		shared += min(b[name], 1)
	}
	for _, row := range rows {
		if row.cell(first) == row.cell(second) {
			loops++
		}
	}
	if shared == 0 || 2*loops >= len(rows) {
		return 0
	}
	return float64(shared) / float64(len(a)+len(b)-shared) * (1 - float64(loops)/float64(len(rows)))
}

// maxCandidates bounds the columns that are tried as ends, since every pair of them is.
const maxCandidates = 10

// nameColumns lists the columns that are filled and could hold names, by their cells and their keys.
func nameColumns(rows []Row, keys []foreign.Key) (columns []int) {
	for i, key := range keys {
		if len(columns) == maxCandidates {
			break
		}
		if (key == "" || isEnd(key)) && isFilled(rows, i) && !mostly(rows, i, isValue) {
			columns = append(columns, i)
		}
	}
	return columns
}

// isValue spots a cell that tells something about an edge, and is no name.
func isValue(cell string) bool {
	switch strings.ToLower(cell) {
	case "true", "false", "yes", "no":
		return true
	}
	return isFraction(cell) || isDictionary(cell)
}

func isDictionary(cell string) bool { return strings.HasPrefix(cell, "{") }

// isFilled reports whether at least half of the rows have a cell in a column.
func isFilled(rows []Row, column int) bool {
	lead := 0
	for _, row := range sample(rows) {
		switch {
		case isComment(row):
		case row.cell(column) == "":
			lead--
		default:
			lead++
		}
	}
	return lead >= 0
}

// likeliestEnds gives the two columns that overlap most, and by how much. Numbers overlap by chance more
// often than words do, so they count for half.
func likeliestEnds(rows []Row, columns []int) (best ends, score float64) {
	for i, from := range columns {
		for _, to := range columns[i+1:] {
			x := overlap(rows, from, to)
			if mostly(rows, from, isNumber) {
				x /= 2
			}
			if x > score {
				best, score = ends{from: from, to: to}, x
			}
		}
	}
	return best, score
}

// shapeOf gives the pattern of a name, where it has a telling one, and otherwise "". Names that differ only in
// their digits have one shape, as have all single letters of one case.
func shapeOf(name string) string {
	switch letters := []rune(name); {
	case len(letters) == 1 && unicode.IsUpper(letters[0]):
		return "A"
	case len(letters) == 1 && unicode.IsLetter(letters[0]):
		return "a"
	case digits.MatchString(name):
		return digits.ReplaceAllString(name, "0")
	}
	return ""
}

var digits = regexp.MustCompile(`\d+`)

// hasShapeOf reports whether some name has the shape of a given one.
func (n names) hasShapeOf(name string) bool {
	shape := shapeOf(name)
	for other := range n {
		if shape != "" && shapeOf(other) == shape {
			return true
		}
	}
	return false
}
