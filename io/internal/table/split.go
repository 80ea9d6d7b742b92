package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/netrel/netrel/io/internal/foreign"
)

// Row is the cells of one line that is not empty, trimmed, and without empty ones at the end.
type Row struct {
	Line  int
	Cells []string
}

// spaces stands for runs of spaces as the separator.
const spaces = ' '

// gaps stands for runs of two or more spaces as the separator, between aligned columns whose names hold spaces.
const gaps = '␣'

// noValue stands for an empty cell between spaces, where a gap would shift the columns.
const noValue = "-"

// sampleRows is how many lines are looked at to learn a table's form.
const sampleRows = 60

var separatorHint = regexp.MustCompile(`^"?sep=(.)"?[^\n]*`)

// Split cuts UTF-8 text into rows, by whichever separator fits it.
func Split(data []byte) (*Sheet, error) {
	var separator rune
	if hint := separatorHint.FindSubmatch(data); hint != nil { // Excel's
		separator = []rune(string(hint[1]))[0]
		data = data[len(hint[0]):]
	} else {
		separator = guessSeparator(data)
	}
	rows, err := splitBy(data, separator, foreign.MaxComponents+sampleRows)
	if len(rows) >= foreign.MaxComponents+sampleRows {
		err = foreign.ErrTooLarge
	}
	return &Sheet{rows: rows, separator: separator}, err
}

// guessSeparator prefers the one that shows a header, and then the one that cuts most lines alike.
func guessSeparator(data []byte) rune {
	data = data[:min(len(data), 1<<18)]
	if startsWithDictionary.Match(data) {
		return spaces
	}
	best, bestScore := rune(spaces), 0
	for _, separator := range []rune{'\t', ';', ',', '|', spaces, gaps} {
		rows, _ := splitBy(data, separator, sampleRows) // the wrong separator may well fail
		widths, score := map[int]int{}, 0
		for _, row := range rows {
			if len(row.Cells) > 1 && !isComment(row) {
				widths[len(row.Cells)]++
				score = max(score, 2*widths[len(row.Cells)])
			}
		}
		if at := headerIn(rows); at >= 0 && len(rows[at].Cells) > 1 {
			score += 4 * sampleRows
		}
		if separator == spaces && best == ',' && score > 0 && onlyDecimalCommas(rows) {
			score++
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	if bestScore < 4*sampleRows && hasArrows(data) {
		return arrows
	}
	return best
}

var decimalComma = regexp.MustCompile(`^[-+]?\d+,\d+%?$`)

func onlyDecimalCommas(rows []Row) bool {
	hasOtherComma := func(cell string) bool { return strings.Contains(cell, ",") && !decimalComma.MatchString(cell) }
	return !slices.ContainsFunc(rows, func(row Row) bool { return slices.ContainsFunc(row.Cells, hasOtherComma) })
}

func splitBy(data []byte, separator rune, most int) (rows []Row, err error) {
	switch separator {
	case spaces:
		return splitWords(data, most), nil
	case gaps:
		return splitAligned(data, most), nil
	case arrows:
		return splitArrows(data, most), nil
	}
	in := csv.NewReader(bytes.NewReader(data))
	in.Comma = separator
	in.FieldsPerRecord = -1
	in.LazyQuotes = true
	in.TrimLeadingSpace = separator != '\t'
	for len(rows) < most {
		cells, err := in.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return rows, err
		}
		line, _ := in.FieldPos(0)
		if in.InputOffset() == int64(len(data)) && isUnclosed(cells[len(cells)-1], data) {
			return rows, fmt.Errorf("line %d: a quote is never closed", line)
		}
		rows = appendRow(rows, line, unguarded(cells))
	}
	return rows, nil
}

// isUnclosed reports whether the last cell of a text has swallowed several lines for want of a closing quote.
func isUnclosed(last string, data []byte) bool {
	return strings.Contains(strings.TrimSpace(last), "\n") && !bytes.HasSuffix(bytes.TrimSpace(data), []byte(`"`))
}

func isBlankRune(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

func appendRow(rows []Row, line int, cells []string) []Row {
	for i, cell := range cells {
		cells[i] = strings.TrimFunc(cell, isBlankRune)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) == 0 {
		return rows
	}
	return append(rows, Row{line, cells})
}

// A word is in quotes, or is NetworkX's {…} of attributes, or runs to the next space.
var word = regexp.MustCompile(`"((?:[^"]|"")*)"|\{.*\}|\S+`)

func splitWords(data []byte, most int) (rows []Row) {
	number := 0
	for line := range bytes.Lines(data) {
		number++
		if len(rows) == most {
			break
		}
		if !bytes.ContainsAny(line, `"{`) {
			rows = appendRow(rows, number, unguarded(strings.Fields(string(line))))
			continue
		}
		var cells []string
		for _, match := range word.FindAllStringSubmatch(string(line), -1) {
			cells = append(cells, match[0])
			if len(match[0]) == len(match[1])+2 && match[0][0] == '"' {
				cells[len(cells)-1] = strings.ReplaceAll(match[1], `""`, `"`)
			}
		}
		rows = appendRow(rows, number, unguarded(cells))
	}
	return rows
}

var gap = regexp.MustCompile(`\s{2,}|\t`)

func splitAligned(data []byte, most int) (rows []Row) {
	number := 0
	for line := range bytes.Lines(data) {
		number++
		if len(rows) == most {
			break
		}
		rows = appendRow(rows, number, gap.Split(strings.TrimSpace(string(line)), -1))
	}
	return rows
}

// formulaStarts are the characters that make a spreadsheet run a cell of a text file.
const formulaStarts = "=+-@\t\r"

func isGuarded(cell string) bool {
	rest := strings.TrimLeft(cell, "'")
	return rest != "" && strings.ContainsRune(formulaStarts, rune(rest[0]))
}

// Guard puts an apostrophe before text that a spreadsheet would take for a formula.
func Guard(cell string) string {
	if isGuarded(cell) {
		return "'" + cell
	}
	return cell
}

func unguarded(cells []string) []string {
	for i, cell := range cells {
		if isGuarded(cell) {
			cells[i] = strings.TrimPrefix(cell, "'")
		}
	}
	return cells
}
