package report

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// textRows is how much of a long list a terminal gets.
const textRows = 10

// WriteText gives an entry's results for a terminal.
func WriteText(out io.Writer, e Entry, deadline drawing.Number) error {
	var page strings.Builder
	page.WriteString(e.title() + ": " + words.Size(e.Design) + "\n")
	for _, line := range []string{words.Requirement(e.Design), words.Verdict(e.Result) + " · " + e.Result.Algorithm} {
		if line != "" {
			page.WriteString(line + "\n")
		}
	}
	names := words.Names(e.Design)
	for _, t := range []Table{
		e.measuresTable(10, deadline),
		e.checksTable(),
		e.phasesTable(),
		e.curveTable(),
		distributionTable("Delay distribution", "Delay", e.Result.Delay, textRows),
		distributionTable("Hop distribution", "Hops", e.Result.Hops, textRows),
		e.weakestTable(names, textRows),
		e.cutsTable(names, len(e.Result.Cuts)),
		e.reachTable(names, textRows),
		e.polynomialTable(),
	} {
		t.writeText(&page)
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

func (t Table) writeText(page *strings.Builder) {
	if len(t.Rows) == 0 {
		return
	}
	if page.WriteString("\n"); t.Title != "" {
		page.WriteString(t.Title + "\n")
	}
	rows, widths := append([][]string{t.headings()}, t.Rows...), make([]int, len(t.Columns))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		line := ""
		for i, cell := range row {
			if padding := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell)); t.Columns[i].Numeric {
				line += "  " + padding + cell
			} else {
				line += "  " + cell + padding
			}
		}
		page.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}

func (t Table) headings() []string {
	headings := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		headings[i] = c.Heading
	}
	return headings
}
