package table

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
)

// arrows stands for an arrow as the separator, as in "New York -> Boston".
const arrows = '→'

var (
	arrow = regexp.MustCompile(`\s*(<-{1,2}>|<=>|-{1,2}>|=>|<-{1,2}|[→←↔])\s*|\s+(-{1,3}|[–—])\s+|(--)`)
	// afterName starts the values that follow the last name of a line.
	afterName = regexp.MustCompile(`\s*(?:[,;\t]|:\s)\s*|\s+(?:[\[({#]|[-+]?\d*[.,]\d+%?(?:\s|$)|\d+%)`)
)

// hasArrows tests whether nearly all lines are two names with an arrow between them.
func hasArrows(data []byte) bool {
	with, without := 0, 0
	for line := range bytes.Lines(data) {
		text := strings.TrimSpace(string(line))
		if text == "" || isComment(Row{Cells: []string{text}}) {
			continue
		}
		at := arrow.FindStringIndex(text)
		isSpaced := at != nil && text[at[0]:at[1]] != "--" // a name may hold that
		if at != nil && at[0] > 0 && at[1] < len(text) && !strings.ContainsAny(text[:at[0]], ",;|\t") &&
			(isSpaced || !strings.ContainsAny(text, ",; \t")) {
			with++
		} else {
			without++
		}
		if with+without == sampleRows {
			break
		}
	}
	return with > 0 && with >= 2*without
}

// splitArrows gives a row for each arrow: a name, the arrow, a name, and whatever follows that on the line.
func splitArrows(data []byte, most int) (rows []Row) {
	number := 0
	spacedNames := false
	for line := range bytes.Lines(data) {
		number++
		text := strings.TrimSpace(string(line))
		found := arrow.FindAllStringIndex(text, -1)
		if found == nil || isComment(Row{Cells: []string{text}}) {
			rows = appendRow(rows, number, []string{text})
			continue
		}
		start := 0
		for i, at := range found {
			cells := []string{text[start:at[0]], arrowSign(text[at[0]:at[1]])}
			if i+1 < len(found) {
				cells = append(cells, text[at[1]:found[i+1][0]])
			} else {
				cells = append(cells, nameAndValues(text[at[1]:])...)
			}
			spacedNames = spacedNames || strings.Contains(cells[0], " ")
			cells[0], cells[2] = strings.Trim(cells[0], `"`), strings.Trim(cells[2], `"`)
			rows = appendRow(rows, number, cells)
			start = at[1]
		}
		if len(rows) >= most {
			break
		}
	}
	for i := 0; i < len(rows) && !spacedNames; i++ { // then "b 5" is a name and a number
		if name, value, ok := strings.Cut(rows[i].cell(2), " "); ok && isNumber(value) {
			rows[i].Cells = slices.Replace(rows[i].Cells, 2, 3, name, value)
		}
	}
	return rows
}

func arrowSign(text string) string {
	if sign := strings.TrimSpace(text); strings.Trim(sign, "-–—") != "" {
		return sign
	}
	return "--"
}

func nameAndValues(text string) []string {
	at := afterName.FindStringIndex(text)
	if at == nil {
		return []string{text}
	}
	return []string{text[:at[0]], strings.TrimLeft(text[at[0]:], ",;: \t")}
}
