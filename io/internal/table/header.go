package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

func isComment(row Row) bool {
	first := row.Cells[0]
	return strings.HasPrefix(first, "#") || strings.HasPrefix(first, "%") || strings.HasPrefix(first, "//")
}

const commentMarks = "#%/ "

// headings gives a row's cells as names, since a header may be written as a comment.
// A mark that stands alone is a heading too, if the rows below are as wide as that makes it.
func headings(row Row, width int) []string {
	if !isComment(row) {
		return row.Cells
	}
	cells := slices.Clone(row.Cells)
	cells[0] = strings.TrimLeft(cells[0], commentMarks)
	if cells[0] == "" && len(cells) > max(width, 1) {
		return cells[1:]
	}
	return cells
}

// candidate is a row that may be the header, with the rows around it.
type candidate struct {
	headings     []string
	keys         []foreign.Key
	above, below []Row
	commented    bool
}

func candidateAt(rows []Row, i int) candidate {
	c := candidate{above: rows[:i], commented: isComment(rows[i])}
	c.below = slices.DeleteFunc(slices.Clone(evidence(rows[i+1:])), func(row Row) bool {
		return isRule(row) || slices.Equal(row.Cells, rows[i].Cells)
	})
	c.headings = headings(rows[i], usualWidth(c.below))
	c.keys = keysOf(c.headings[:min(len(c.headings), maxHeadings)])
	return c
}

// headerIn finds the first row whose words are known as headings, and which the rows around it bear out.
// It gives −1 if there is none.
func headerIn(rows []Row) int {
	var candidates []candidate
	for i, row := range sample(rows) {
		var c candidate
		if !hasNumber(row) {
			c = candidateAt(rows[:min(len(rows), i+evidenceRows/10)], i)
		}
		if c.namesEnds() {
			return i
		}
		candidates = append(candidates, c)
	}
	if at := slices.IndexFunc(candidates, candidate.namesPositions); at >= 0 {
		return at
	}
	return slices.IndexFunc(candidates, candidate.namesVertices)
}

// fits reports whether a comment has the form of a header, and not of a sentence that holds "from" and "to".
func (c candidate) fits() bool {
	return !c.commented || len(c.below) == 0 || len(c.headings) <= widest(sample(c.below)) &&
		len(c.headings) >= usualWidth(c.below) || !slices.Contains(c.keys, "")
}

func (c candidate) namesEnds() bool {
	pairs := namedEnds(c.headings)
	if len(pairs) == 0 || !c.fits() {
		return false
	}
	pair := pairs[0]
	if !isFilled(c.below, pair.from) || !isFilled(c.below, pair.to) {
		return pair.naming == plainly && len(c.headings) == 2 && !c.commented
	}
	if pair.naming == plainly {
		return true
	}
	if pair.naming == asAPair || len(c.below) == 0 {
		return false
	}
	isTitle := func(row Row) bool { return isComment(row) || len(row.Cells) < len(c.headings) }
	isFirst := !slices.ContainsFunc(c.above, func(row Row) bool { return !isTitle(row) })
	if isFirst && (c.commented || c.standsOverNumbers() || c.hasLongKey()) {
		return true
	}
	isShort := len(c.headings[pair.from]) == 1
	return (isFirst || !isShort) && !c.resemblesEdge(pair)
}

// resemblesEdge reports whether the row's cells recur as ends in other rows, or are shaped like those ends.
func (c candidate) resemblesEdge(pair ends) bool {
	others := namesIn(slices.Concat(c.above, c.below), pair.from, pair.to)
	from, to := c.headings[pair.from], c.headings[pair.to]
	if from == "u" && to == "v" { // too well known to be taken for vertices by their shape alone
		return others[from]+others[to] > 0
	}
	return others[from]+others[to] > 0 || others.hasShapeOf(from) && others.hasShapeOf(to)
}

// standsOverNumbers reports whether some word of the row has a column of numbers under it.
func (c candidate) standsOverNumbers() bool {
	for i, heading := range c.headings[:len(c.keys)] {
		isWord := !isNumber(heading) && !isDictionary(heading) && !foreign.IsBlank(heading)
		if isWord && mostly(c.below, i, isNumber) && !c.recurs(heading) {
			return true
		}
	}
	return false
}

func (c candidate) recurs(heading string) bool {
	return slices.ContainsFunc(c.below, func(row Row) bool { return slices.Contains(row.Cells, heading) })
}

// hasLongKey reports whether some word of the row is a known heading that is unlikely to be a vertex's name.
func (c candidate) hasLongKey() bool {
	for i, key := range c.keys {
		if key != "" && !isEnd(key) && len(c.headings[i]) > 3 && !c.recurs(c.headings[i]) {
			return true
		}
	}
	return false
}

// namesPositions tells the headings x and y from an edge between vertices of those names.
func (c candidate) namesPositions() bool {
	if !hasPositions(c.keys) || !c.fits() {
		return false
	}
	x := slices.Index(c.keys, foreign.X)
	return x < 0 || len(c.below) > 0 && hasNumber(c.below[0]) && !c.recurs(c.headings[x])
}

// namesVertices tells a header with an id or a name from a title, which may hold any word but is narrower than
// the table under it, and from a row in the middle of a table.
func (c candidate) namesVertices() bool {
	at := slices.IndexFunc(c.keys, isIdentity)
	if at < 0 || !c.fits() || c.recurs(c.headings[at]) {
		return false
	}
	asWide := func(row Row) bool { return len(row.Cells) == len(c.headings) && len(row.Cells) > 1 && !isComment(row) }
	return len(c.below) == 0 || len(c.headings) >= len(c.below[0].Cells) && !slices.ContainsFunc(c.above, asWide)
}

// numbersColumns spots the header 0, 1, 2 that pandas gives to columns with no names.
func (c candidate) numbersColumns() bool {
	numbered := c.headings
	if numbered[0] == "" {
		numbered = numbered[1:]
	}
	for i, heading := range numbered {
		if heading != strconv.Itoa(i) {
			return false
		}
	}
	isWord := func(cell string) bool { return !isNumber(cell) }
	return c.headings[0] == "" || mostly(c.below, 0, isWord) && mostly(c.below, 1, isWord) && !c.recurs("0")
}

// findHeader gives the index of the header among the rows, or −1.
func (s *Sheet) findHeader() int {
	if len(s.rows) > 0 && len(s.rows[0].Cells) == 3 && isDictionary(s.rows[0].Cells[2]) { // an edge of NetworkX
		return -1
	}
	if at := headerIn(s.rows); at >= 0 {
		return at
	}
	width := usualWidth(s.rows)
	first := slices.IndexFunc(sample(s.rows), func(row Row) bool {
		return !isComment(row) && (len(row.Cells) >= width || len(row.Cells) > 1 && s.separator != spaces ||
			len(row.Cells) > 1 && len(row.Cells) == width-1)
	})
	if first < 0 || width == 0 || s.separator == arrows {
		return -1
	}
	for ; first+1 < len(s.rows) && first < sampleRows; first++ {
		c := candidateAt(s.rows, first)
		if len(c.headings) < 2 || len(c.below) == 0 {
			break
		}
		// A narrow row over a row of words is a title, if those words stand over numbers.
		if len(c.headings) < width && !hasNumber(c.below[0]) && candidateAt(s.rows, first+1).standsOverNumbers() {
			continue
		}
		if c.numbersColumns() || !hasNumber(s.rows[first]) && s.isUnknownHeader(c, s.rows[first].Line) {
			return first
		}
		break
	}
	return -1
}

// isUnknownHeader tests whether a first row of words that we do not know is a header or an edge.
func (s *Sheet) isUnknownHeader(c candidate, line int) bool {
	pair, score := likeliestEnds(c.below, nameColumns(c.below, make([]foreign.Key, len(c.keys))))
	if score == 0 {
		pair = ends{from: 0, to: 1}
	}
	others := namesIn(c.below, pair.from, pair.to)
	from, to := c.headings[pair.from], c.headings[pair.to]
	named := namedEnds(c.headings)
	isNamed := len(named) > 0 && named[0].naming < asAPair && len(from) > 1
	switch {
	case others[from]+others[to] > 0:
		const recurs = "Line %d looks like a header, but its names recur, so it was read as an edge."
		if isNamed && shapeOf(from) != "" { // as with node1, node2, node3
			s.note(recurs, line)
		} else if isNamed {
			s.warn(recurs+` If it is a header, change its ends to "from" and "to".`, line)
		}
		return false
	case c.standsOverNumbers() || c.hasLongKey() || c.headings[0] == "":
		return true
	case others.hasShapeOf(from) && others.hasShapeOf(to) && !isNamed:
		return false
	case score == 0 && len(others) == 2*len(c.below) || isNamed: // no name recurs, so that tells nothing
		s.warn(`Line %d was read as an edge between %s and %s, but may be a header. If it is one, change those to `+
			`"from" and "to"; if not, put such a header above it.`, line, quoted(from), quoted(to))
		return false
	}
	const taken = "Line %d was taken for a header, since %s and %s appear nowhere else."
	if s.options.Columns != nil {
		s.note(taken, line, quoted(from), quoted(to))
	} else {
		s.warn(taken+` If it is an edge, put the header "from" and "to" above it; if not, name the columns with `+
			columnsCure+".", line, quoted(from), quoted(to))
	}
	return true
}

// hasRowNames tests whether a header that is one cell short of every row leaves out a first column of
// row names, as R's does, or whether the rows hold a stray separator.
func (s *Sheet) hasRowNames() bool {
	rows := evidence(s.Body)
	otherWidth := func(row Row) bool { return len(row.Cells) != len(s.Header)+1 }
	if len(rows) == 0 || slices.ContainsFunc(rows, otherWidth) || !isUnique(rows, 0) {
		return false
	}
	pairs := namedEnds(s.Header)
	if len(pairs) == 0 {
		return s.separator != ',' && (countsRows(rows, 0) || !slices.ContainsFunc(keysOf(s.Header), isIdentity))
	}
	from, to := pairs[0].from, pairs[0].to
	asWritten, shifted := overlap(rows, from, to), overlap(rows, from+1, to+1)
	isWord := func(cell string) bool { return !isNumber(cell) }
	return shifted > asWritten ||
		countsRows(rows, 0) && (mostly(rows, to+1, isWord) || s.separator != ',' && shifted >= asWritten/2)
}
