package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

// isRule spots a line that is drawn across a table, or a fence around it, as in Markdown.
func isRule(row Row) bool {
	isText := func(cell string) bool { return strings.Trim(cell, "-=+:| ") != "" }
	isFence := strings.HasPrefix(row.Cells[0], "```")
	return isFence || !slices.ContainsFunc(row.Cells, isText) && len(row.Cells[len(row.Cells)-1]) > 2
}

// takeBody parts the rows into what stands above the table, the header at an index (or −1), and the body.
func (s *Sheet) takeBody(header int) {
	var repeated []string
	titles := s.titleRows()
	above, below := s.rows[:titles], s.rows[titles:]
	if header >= 0 {
		above, below = s.rows[:header], s.rows[header+1:]
		repeated = s.rows[header].Cells
		s.Header = headings(s.rows[header], usualWidth(below))
	}
	s.readPreamble(above)
	s.rows = nil // the body takes their place in memory
	count := len(below)
	s.Body = slices.DeleteFunc(below, func(row Row) bool {
		// Under a header, a cell of a delimited table may well start with # or %.
		mayBeComment := s.separator == spaces || len(row.Cells) == 1 || header < 0
		isExported := s.isOurExport() && len(row.Cells) == len(s.Header)
		return mayBeComment && !isExported && isComment(row) || slices.Equal(row.Cells, repeated) || isRule(row)
	})
	if header < 0 {
		s.checkTitles(above)
	}
	if skipped := count - len(s.Body); skipped > 0 {
		s.note("Skipped %s of comments (# or %%), rules and repeated headers.", words.Count(skipped, "line", "lines"))
	}
	for i := 0; i < len(s.Body) && s.separator == spaces && header < 0; i++ {
		if at := slices.Index(s.Body[i].Cells, "#"); at > 0 { // a remark after an edge
			s.Body[i].Cells = s.Body[i].Cells[:at]
		}
	}
}

// titleRows counts the comments and lone cells above a table with no header.
func (s *Sheet) titleRows() int {
	isData := func(row Row) bool { return hasSeveralCells(row) && !isComment(row) }
	if first := slices.IndexFunc(s.rows, isData); first >= 0 {
		return first
	}
	return 0
}

// checkTitles warns of a line above a table with no header that may be an edge with another separator.
func (s *Sheet) checkTitles(titles []Row) {
	vertices := namesIn(s.Body, 0, 1)
	for _, row := range sample(titles) {
		parts := strings.FieldsFunc(row.Cells[0], func(r rune) bool { return strings.ContainsRune(" \t,;|", r) })
		if !isComment(row) && len(parts) > 1 && len(parts) <= 3 && vertices[parts[0]]+vertices[parts[1]] > 0 {
			s.warn("Line %d (%s) was skipped as a title, but may be an edge. "+
				"If so, give it the separator of the others.", row.Line, row.quoted())
			return
		}
	}
}

var (
	saysDirected = regexp.MustCompile(`(?i)^\W*(?:directed\W*(?:true|yes|1)?\W*$|asym\b)|` +
		`\bdirected (?:\w+ )?(?:graph|network|edge|link|arc)|\b(?:edges|links|graph|network) (?:are|is) directed|` +
		`\btype\W+directed`)
	denies = regexp.MustCompile(`(?i)\b(?:not|non|un|no|bi)[- ](?:an? )?directed|undirected`)
)

// readPreamble takes what the lines above a table say of direction, and warns if they look like a table themselves.
func (s *Sheet) readPreamble(rows []Row) {
	if len(rows) == 0 {
		return
	}
	s.note("Skipped %s above the table.", words.Count(len(rows), "line", "lines"))
	var wide []int
	for _, row := range sample(rows) {
		text := strings.Join(row.Cells, " ")
		if !s.directed && saysDirected.MatchString(text) && !denies.MatchString(text) {
			s.directed = true
			s.note("Line %d says that the graph is directed, so its edges are one-way.", row.Line)
		}
		isLabel := strings.HasSuffix(row.Cells[0], ":")
		isSentence := s.separator == spaces && len(row.Cells) != len(s.Header)
		if hasSeveralCells(row) && !isComment(row) && !isLabel && !isSentence {
			wide = append(wide, row.Line)
		}
	}
	if len(wide) > 2 || len(wide) > 0 && len(s.Header) == 2 && s.separator != spaces {
		s.warn("What stands above the header looks like data, from line %d on, but was not read. "+
			"Keep one table a file, with its header first; a table of vertices goes in --nodes.", wide[0])
	}
}

// takeUnitRow takes a row under the header that names no vertex, and has units, for the units of the columns.
func (s *Sheet) takeUnitRow() {
	if s.Header == nil || len(s.Body) < 2 {
		return
	}
	row, named := s.Body[0], s.endColumns()
	units := make([]string, len(s.Keys))
	for i := range units {
		unit := strings.ToLower(strings.Trim(row.cell(i), "()[] "))
		switch {
		case foreign.IsBlank(unit):
		case slices.Contains(named, i) || isNumber(unit):
			return
		default:
			units[i] = unit
		}
	}
	if !slices.ContainsFunc(units, foreign.IsUnit) {
		return
	}
	for i, given := range s.units {
		units[i] = cmp.Or(given, units[i])
	}
	s.units = units
	s.Body = s.Body[1:]
	s.note("Line %d gives the units of the columns.", row.Line)
}

// dropStrayRows takes out the rows that belong to no table of edges or vertices, and says which.
func (s *Sheet) dropStrayRows() {
	s.dropSecondTable()
	s.dropCommentedRows()
	s.dropFooter()
	s.checkStates()
}

// endColumns gives the columns that name vertices.
func (s *Sheet) endColumns() (columns []int) {
	listsEdges := s.ListsEdges()
	for i, key := range s.Keys {
		if isEnd(key) || key == foreign.ID && !listsEdges {
			columns = append(columns, i)
		}
	}
	return columns
}

// mentions counts how often each of some names stands for a vertex in the whole body.
func (s *Sheet) mentions(wanted names) names {
	counts, columns := names{}, s.endColumns()
	for _, row := range s.Body {
		for _, column := range columns {
			if _, ok := wanted[row.cell(column)]; ok {
				counts[row.cell(column)]++
			}
		}
	}
	return counts
}

func (s *Sheet) followsGap(i int) bool { return i > 0 && s.Body[i].Line > s.Body[i-1].Line+1 }

// dropSecondTable ends the body at another header that follows an empty line.
func (s *Sheet) dropSecondTable() {
	tried := 0
	for i := 1; i+1 < len(s.Body) && tried < sampleRows; i++ {
		if !s.followsGap(i) || hasNumber(s.Body[i]) {
			continue
		}
		tried++
		at := headerIn(s.Body[i:min(i+4, len(s.Body))])
		if at < 0 || at > 1 || at == 1 && hasSeveralCells(s.Body[i]) {
			continue
		}
		keys := keysOf(s.Body[i+at].Cells)
		if slices.ContainsFunc(keys, func(key foreign.Key) bool { return key != "" }) {
			s.warn("Line %d starts another table, which was not read. Keep one table a file or sheet; "+
				"a table of vertices goes in --nodes.", s.Body[i].Line)
			s.Body = s.Body[:i]
		}
	}
}

// dropCommentedRows tests each row that starts with a comment mark. It is commented out where its first cell
// without the mark names a vertex, and with the mark names none in another column.
func (s *Sheet) dropCommentedRows() {
	wanted, asFirst := names{}, names{}
	marked := 0
	for _, row := range s.Body {
		if isComment(row) {
			marked++
			asFirst[row.Cells[0]]++
			wanted[row.Cells[0]], wanted[strings.TrimLeft(row.Cells[0], commentMarks)] = 0, 0
		}
	}
	if marked == 0 || marked == len(s.Body) {
		return
	}
	mentions := s.mentions(wanted)
	var dropped, kept []string
	s.Body = slices.DeleteFunc(s.Body, func(row Row) bool {
		first := row.Cells[0]
		if !isComment(row) || mentions[first] > asFirst[first] {
			return false
		}
		bare := strings.TrimLeft(first, commentMarks)
		isKnown := s.ListsEdges() && mentions[bare] > 0 // a table of vertices names each only once
		if !s.isOurExport() && (isKnown || strings.HasSuffix(first, " "+bare)) {
			dropped = append(dropped, strconv.Itoa(row.Line))
			return true
		}
		kept = append(kept, strconv.Itoa(row.Line))
		return false
	})
	if dropped != nil {
		s.note("Skipped what is commented out, on %s.", lines(dropped))
	}
	if kept != nil {
		s.warn("What starts with a comment mark on %s was read as data. If it is a comment, delete it.", lines(kept))
	}
}

// isOurExport spots the header that WriteText gives to edges. Under it, a name may start with anything.
func (s *Sheet) isOurExport() bool {
	return len(s.Header) >= 4 && slices.Equal(s.Header[:4], []string{"from", "to", "id", "directed"})
}

func lines(numbers []string) string {
	if len(numbers) == 1 {
		return "line " + numbers[0]
	}
	return "lines " + words.List(numbers, 5)
}

var (
	footerWord = regexp.MustCompile(`(?i)^\W*(?:(?:grand |sub)?totals?|sum|summe|gesamt|count|average|mean|` +
		`(?:exported|generated|created|printed|updated)\b.*|notes?|\d+ (?:rows?|records?)\b.*|rows?|page \d.*)` +
		`\W*$|\w:$`)
	date = regexp.MustCompile(`^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})(?:$|[ T]\d)`)
)

func isDate(cell string) bool { return date.MatchString(cell) }

// footerRows is the most rows that a footer is taken to have.
const footerRows = 5

// dropFooter tests the last rows, as far as they share no vertex with any other. One that reads like a footer
// is left out, unless it is as complete as any row; one that only stands apart is kept.
func (s *Sheet) dropFooter() {
	columns := s.endColumns()
	tail := max(len(s.Body)-footerRows, 1)
	if tail >= len(s.Body) || columns == nil {
		return
	}
	inTail := namesIn(s.Body[tail:], columns...)
	mentions := s.mentions(inTail)
	isFooter := func(row Row) bool {
		isDated := slices.ContainsFunc(columns, func(i int) bool { return isDate(row.cell(i)) })
		return footerWord.MatchString(strings.Join(row.Cells, " ")) || footerWord.MatchString(row.Cells[0]) || isDated
	}
	footer, apart := -1, -1
	for i := len(s.Body) - 1; i >= tail; i-- {
		row := s.Body[i]
		recurs := func(column int) bool { return mentions[row.cell(column)] > 1 }
		joinsOthers := slices.ContainsFunc(columns, recurs)
		// A count of the rows may well equal the id of a vertex.
		mayBeFooter := !joinsOthers || mentions[row.Cells[0]] <= 1 && isNumber(row.cell(1))
		if mayBeFooter && isFooter(row) && !isFooter(s.Body[0]) {
			footer = i
			continue
		}
		if joinsOthers {
			break
		}
		if s.followsGap(i) && !s.followsGap(1) && s.ListsEdges() {
			apart = i
		}
	}
	if footer >= 0 && (s.isOurExport() && s.Body[footer].cell(3) != "" || s.isComplete(s.Body[footer])) {
		footer, apart = -1, footer
	}
	if footer >= 0 {
		s.warn("Line %d (%s) looks like a footer, so the table was read only up to it. "+
			"Delete the footer, or move that line up if it is data.", s.Body[footer].Line, s.Body[footer].quoted())
		s.Body = s.Body[:footer]
	}
	if apart >= 0 && apart < len(s.Body) {
		s.warn("Line %d (%s) stands apart from the table, but was read as data. If it is a footer, delete it.",
			s.Body[apart].Line, s.Body[apart].quoted())
	}
}

// isComplete reports whether a row has ends and values, in every column where the first row has them.
func (s *Sheet) isComplete(row Row) bool {
	for i, cell := range s.Body[0].Cells {
		if cell != "" && row.cell(i) == "" {
			return false
		}
	}
	return len(row.Cells) > len(s.endColumns())
}

func (r Row) quoted() string { return quoted(strings.Join(r.Cells, ", ")) }

// misleading gives, for the headings of columns that we do not use, the values that change what a row means.
var misleading = []struct {
	heading, value *regexp.Regexp
	advice         string
}{
	{
		regexp.MustCompile(`^(?:inservice|(?:br|link|line)?status|state|enabled|active|connected)$`),
		regexp.MustCompile(`(?i)^(?:0|0\.0|false|no|off|down|out|planned|proposed|decommission\w*|disabled|inactive|` +
			`retired|out of service)$`),
		"Delete the rows that are not in service.",
	},
	{
		regexp.MustCompile(`^(?:parallel|numparallel|circuits)$`), regexp.MustCompile(`^(?:[2-9]|[1-9]\d+)(?:\.0)?$`),
		"Give each of the parallel links a row of its own.",
	},
}

// checkStates warns of rows that the table itself says are not one working component.
func (s *Sheet) checkStates() {
	for column, heading := range s.Header {
		for _, m := range misleading {
			if s.Keys[column] != "" || !m.heading.MatchString(squeezed(heading)) {
				continue
			}
			var found []string
			example := ""
			for _, row := range s.Body {
				if m.value.MatchString(row.cell(column)) {
					found = append(found, fmt.Sprint(row.Line))
					example = row.cell(column)
				}
			}
			if found != nil {
				s.warn("The column %s says %s or the like on %s, but every row was read alike. %s",
					s.title(column), quoted(example), lines(found), m.advice)
			}
		}
	}
}
