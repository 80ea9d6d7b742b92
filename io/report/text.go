package report

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/netrel/netrel/canvas/scene/words"
)

// textRows is how much of a long list a terminal gets.
const textRows = 10

// WriteText gives an entry's results for a terminal.
func WriteText(out io.Writer, e Entry) error {
	var page strings.Builder
	page.WriteString(e.title() + ": " + words.Size(e.Design) + "\n")
	verdict := e.reliability().Verdict() + " · " + e.Result.Algorithm
	for _, line := range []string{words.Requirement(e.Design), verdict} {
		if line != "" {
			page.WriteString(line + "\n")
		}
	}
	e.summaryTable(10).writeText(&page)
	e.checksTable().writeText(&page)
	named := e.withNames()
	for _, s := range sections {
		if s.text != nil {
			s.text(named).writeText(&page)
		}
	}
	if line := named.singleRisks(); line != "" {
		page.WriteString("\n" + line + "\n")
	}
	_, err := io.WriteString(out, page.String())
	return err
}

// WriteComparison gives a comparison for a terminal.
func WriteComparison(out io.Writer, entries []Entry) error {
	var page strings.Builder
	t := Comparison(entries)
	page.WriteString(Winner(entries) + "\n")
	t.writeText(&page)
	page.WriteString(t.Note + "\n")
	changesTable(entries).writeText(&page)
	_, err := io.WriteString(out, page.String())
	return err
}

// writeText lines a table up in columns, after a blank line. An empty table gives nothing.
func (t Table) writeText(page *strings.Builder) {
	if t.isEmpty() {
		return
	}
	page.WriteString("\n")
	if t.Title != "" {
		page.WriteString(t.Title + "\n")
	}
	if t.Caveat != "" {
		page.WriteString(strings.ReplaceAll(t.Caveat, ". ", ".\n") + "\n")
	}
	if len(t.Rows) == 0 {
		return
	}
	rows := append([][]string{t.headings()}, t.Rows...)
	widths := make([]int, len(t.Columns))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		line := ""
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell))
			if t.Columns[i].Numeric {
				line += "  " + padding + cell
			} else {
				line += "  " + cell + padding
			}
		}
		page.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}
