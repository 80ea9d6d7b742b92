package table

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// Options are what the user has said about a table.
type Options struct {
	// Positions makes a table list vertices, unless its header names the ends of edges.
	Positions bool
	// Columns, if not nil, names each column as a header would, or has "" or "-" for one that is not used.
	Columns []string
}

// columnsCure ends a warning that the user can settle by saying what each column means.
const columnsCure = "--columns"

func quoted(name string) string { return strconv.Quote(words.Shorten(name, 40)) }

func (s *Sheet) note(format string, args ...any) {
	s.notes = append(s.notes, fmt.Sprintf(format, args...))
}

func (s *Sheet) warn(format string, args ...any) {
	s.Warnings = append(s.Warnings, fmt.Sprintf(format, args...))
}

// Understand finds what the table holds. It tests each possible reading against the cells: a matrix, a header or
// none, row names, edges or vertices, and which columns are the ends. Where the cells do not settle one of
// those, it takes the likeliest and warns. It looks at no more than evidenceRows rows for any of them.
func (s *Sheet) Understand(options Options) {
	s.options = options
	if options.Columns != nil {
		s.options.Positions = !slices.ContainsFunc(keysOf(options.Columns), isEnd)
	}
	if !s.readAsMatrix() {
		if options.Columns == nil {
			s.err = s.checkFlawedMatrix()
		}
		s.takeBody(s.findHeader())
		s.findKeys()
	}
	if options.Columns != nil {
		s.err = s.takeColumns(options.Columns)
	}
	if s.vertices == nil {
		s.takeUnitRow()
		s.dropStrayRows()
	}
	if s.Header == nil && s.ListsEdges() && options.Columns == nil {
		s.err = cmp.Or(s.err, s.checkBareEdges())
	}
	if s.ListsEdges() && mostly(s.Body, 0, adjacencyMark.MatchString) {
		s.err = errors.New("this is an adjacency list, which netrel does not read; export one edge a row instead")
	}
}

// adjacencyMark matches a vertex before the list of its neighbours, but not an IPv6 address.
var adjacencyMark = regexp.MustCompile(`^[^:]+:$`)

func (s *Sheet) findKeys() {
	switch {
	case s.Header == nil:
		s.Keys = make([]foreign.Key, max(2, widest(s.Body)))
	case s.hasRowNames():
		s.note("The header is one cell short, so the first column was taken for the names of the rows.")
		s.Header = slices.Insert(slices.Clone(s.Header), 0, "")
		fallthrough
	default:
		s.Keys = keysOf(s.Header)
	}
	for s.separator == 0 && s.Header != nil && len(s.Keys) < min(widest(sample(s.Body)), maxHeadings) {
		s.Header = append(s.Header, "") // a workbook has no stray separators, so this is a column with no heading
		s.Keys = append(s.Keys, "")
	}
	switch {
	case s.options.Columns != nil:
	case s.Header == nil && s.options.Positions:
		s.assumePositions()
	case s.Header == nil:
		s.findBareEnds()
	case !s.takeNamedEnds() && !s.findUnnamedEnds():
		s.findVertexColumns()
	}
}

// takeColumns gives the columns the meanings that the user named.
func (s *Sheet) takeColumns(columns []string) error {
	s.units = make([]string, len(s.Keys))
	clear(s.Keys)
	for i, name := range columns {
		key, unit := foreign.Meaning(name)
		switch {
		case name == "" || name == noValue:
		case key == "":
			const unknown = `--columns: %s is not a meaning of a column; use from, to, id, label, p, q, mttf, mttr, ` +
				`delay, cost, directed, length, x, y, lat, lon or another key of a design, or "-" for none`
			return fmt.Errorf(unknown, quoted(name))
		case i >= len(s.Keys):
			return fmt.Errorf("--columns names %d columns, but the table has %d", len(columns), len(s.Keys))
		default:
			s.Keys[i], s.units[i] = key, unit
		}
	}
	return nil
}

// title names a column for the user.
func (s *Sheet) title(column int) string {
	if column < len(s.Header) && s.Header[column] != "" {
		return quoted(s.Header[column])
	}
	return fmt.Sprint("column ", column+1)
}

func (s *Sheet) titles(pair ends) string { return s.title(pair.from) + " and " + s.title(pair.to) }

func (s *Sheet) clearEnds() {
	for i, key := range s.Keys {
		if isEnd(key) {
			s.Keys[i] = ""
		}
	}
}

func (s *Sheet) setEnds(pair ends) {
	s.clearEnds()
	s.Keys[pair.from] = foreign.From
	s.Keys[pair.to] = foreign.To
}

// takeNamedEnds takes the pair of headings that most surely names the ends, and reports whether there is one.
func (s *Sheet) takeNamedEnds() bool {
	listsVertices := hasPositions(s.Keys) || s.options.Positions
	pairs := slices.DeleteFunc(namedEnds(s.Header), func(pair ends) bool {
		isUnlikely := pair.naming == asAPair || listsVertices && overlap(s.Body, pair.from, pair.to) == 0
		isEmpty := !isFilled(s.Body, pair.from) || !isFilled(s.Body, pair.to)
		return pair.naming != plainly && (isUnlikely || isEmpty || mostly(s.Body, pair.from, isDate))
	})
	if len(pairs) == 0 {
		return false
	}
	pair := pairs[0]
	if pair.naming != plainly {
		s.setEnds(pair)
		s.note("Read %s as the ends of edges.", s.titles(pair))
	}
	const doubt = "The ends of edges were taken from %s, but %s could be meant. " +
		"Name the columns with " + columnsCure + "."
	rival := slices.IndexFunc(pairs, func(other ends) bool {
		isApart := other.from != pair.from && other.from != pair.to
		return isApart && (other.naming == pair.naming || pair.naming >= asDevices)
	})
	if rival >= 0 {
		s.warn(doubt, s.titles(pair), s.titles(pairs[rival]))
	} else if overlap(s.Body, pair.from, pair.to) == 0 {
		if other, score := likeliestEnds(s.Body, nameColumns(s.Body, s.Keys)); score > 0.5 {
			s.warn(doubt, s.titles(pair), s.titles(other))
		}
	}
	return true
}

// findUnnamedEnds tests whether a table whose headings name no ends lists edges all the same. It does where two
// columns draw on one set of names, or where it has no column of ids.
func (s *Sheet) findUnnamedEnds() bool {
	if hasPositions(s.Keys) || s.options.Positions {
		return false
	}
	columns := nameColumns(s.Body, s.Keys)
	if s.Header[0] == "" && len(columns) > 0 && columns[0] == 0 { // row names
		columns = columns[1:]
	}
	if len(columns) < 2 {
		return false
	}
	hasIDs := slices.ContainsFunc(s.Keys, isIdentity)
	pair, score := likeliestEnds(s.Body, columns)
	reason := "they hold the same names"
	switch {
	case score > 0 && (!hasIDs || score > 0.3):
	case !hasIDs && (!isUnique(s.Body, columns[0]) || len(s.Keys) == 2 && !mostly(s.Body, 1, isNumber)):
		pair, reason = ends{from: columns[0], to: columns[1]}, "they come first"
	default:
		return false
	}
	s.setEnds(pair)
	s.guessedEnds = true
	if len(s.Warnings) == 0 || len(columns) > 2 { // a doubt about the header has said as much
		s.warn("No heading names the ends of edges, so %s were taken for them, as %s. Name the columns with "+
			columnsCure+".", s.titles(pair), reason)
	}
	return true
}

// findVertexColumns finds the ids of a table of vertices. It leaves a table with one end of edges for AddTo to refuse.
func (s *Sheet) findVertexColumns() {
	if hasPositions(s.Keys) { // a lone "source" then says where a position came from
		s.clearEnds()
	}
	if !s.ListsEdges() && !slices.Contains(s.Keys, foreign.ID) {
		s.findIDColumn()
	}
}

// findIDColumn takes the first column that could hold ids, and prefers one in which they are unique.
func (s *Sheet) findIDColumn() {
	var columns []int
	for i, key := range s.Keys[:min(len(s.Keys), maxHeadings)] {
		if (key == "" || isIdentity(key)) && len(namesIn(sample(s.Body), i)) > 0 {
			columns = append(columns, i)
		}
	}
	if len(columns) == 0 {
		return
	}
	id := columns[0]
	// A repeated name is more likely a slip than a sign of the wrong column, unless most are repeated.
	if 2*len(namesIn(s.Body, id)) <= len(evidence(s.Body)) {
		holdsIDs := func(i int) bool { return isUnique(s.Body, i) && !mostly(s.Body, i, isValue) }
		id = columns[max(slices.IndexFunc(columns, holdsIDs), 0)]
	}
	s.Keys[id] = foreign.ID
}

// assumePositions gives a table of vertices with no header its columns: the id, unless it has none, then x, y and z.
func (s *Sheet) assumePositions() {
	keys := []foreign.Key{foreign.ID, foreign.X, foreign.Y, foreign.Z}
	if mostly(s.Body, 0, isNumber) && (len(s.Keys) == 2 || mostly(s.Body, 0, isFraction)) && widest(s.Body) > 1 {
		keys = keys[1:]
		s.warn("The table has no header, and its first column was taken for x and not for ids. "+
			"Name the columns with %s.", columnsCure)
	}
	copy(s.Keys, keys)
	x := slices.Index(s.Keys, foreign.X)
	if mostly(s.Body, x, isDegrees) && mostly(s.Body, x+1, isDegrees) && span(s.Body, x)+span(s.Body, x+1) < 1 {
		s.warn("The table has no header and was read as x and y, but they look like degrees. "+
			"If they are, name the columns lat and lon with %s.", columnsCure)
	}
}

// isDegrees spots a number with the size and the many decimals of a latitude or longitude.
func isDegrees(cell string) bool {
	whole, decimals, _ := strings.Cut(strings.Replace(cell, ",", ".", 1), ".")
	n, err := strconv.Atoi(whole)
	return err == nil && max(n, -n) <= 180 && len(decimals) >= 3
}

// span gives the distance between the least and greatest numbers of a column.
func span(rows []Row, column int) float64 {
	var numbers []float64
	for _, row := range sample(rows) {
		if x, err := words.ParseNumber(row.cell(column), words.CommasDecimal); err == nil {
			numbers = append(numbers, x)
		}
	}
	if numbers == nil {
		return 0
	}
	return slices.Max(numbers) - slices.Min(numbers)
}

// ListsEdges reports whether the table has a column for either end of an edge.
func (s *Sheet) ListsEdges() bool { return slices.ContainsFunc(s.Keys, isEnd) }
