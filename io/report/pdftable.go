package report

import (
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/scene/paint"
)

const cellPadding = 6

var (
	cellFont = paint.Font{Size: 10.5, Color: palette.Ink}
	headFont = paint.Font{Size: 10.5, Bold: true, Color: palette.Muted}
)

// columnWidths gives each column what it needs and shares out the rest.
// Where that is too much, the widest columns wrap.
func (t *Table) columnWidths(total float64) []float64 {
	widths := make([]float64, len(t.Columns))
	needed := 0.0
	for i, c := range t.Columns {
		widths[i] = headFont.Width(c.Heading)
		for _, row := range t.Rows {
			widths[i] = max(widths[i], headFont.Width(row[i]))
		}
		widths[i] += 2*cellPadding + 1
		needed += widths[i]
	}
	most, room := total, total
	for i, width := range slices.Sorted(slices.Values(widths)) {
		if share := room / float64(len(widths)-i); width > share {
			most = share
			break
		}
		room -= width
	}
	for i := range widths {
		widths[i] = min(widths[i], most) + max(total-needed, 0)/float64(len(widths))
	}
	return widths
}

// table repeats the header on each page. A row that is taller than a page goes on over the next.
func (p *pager) table(t *Table) {
	if t.Title != "" {
		p.heading(t.Title)
	} else {
		p.reserve(80)
	}
	if t.Caveat != "" {
		p.write(t.Caveat, cellFont, 0)
		p.y += 4
	}
	if len(t.Rows) == 0 {
		return
	}
	rows := &tablePager{pager: p, table: t, widths: t.columnWidths(p.width)}
	rows.header()
	for _, cells := range t.Rows {
		rows.row(cells, cellFont, palette.Rule)
	}
	p.y += 4
	if t.Note != "" {
		p.write(strings.TrimSpace(t.Note), small, 0)
	}
}

// tablePager flows the rows of one table down the pages.
type tablePager struct {
	*pager
	table  *Table
	widths []float64
}

func (p *tablePager) header() { p.row(p.table.headings(), headFont, palette.Faint) }

// makeRoom turns the page and repeats the header, unless a height still fits.
func (p *tablePager) makeRoom(height float64) {
	if p.reserve(height) {
		p.header()
	}
}

// row writes cells, and rules a line under them.
func (p *tablePager) row(cells []string, font paint.Font, rule paint.Color) {
	const keptTogether = 6 // lines
	wrapped := make([][]string, len(cells))
	lines := 1
	for i, cell := range cells {
		wrapped[i] = font.Wrap(cell, p.widths[i]-2*cellPadding)
		lines = max(lines, len(wrapped[i]))
	}
	p.makeRoom(float64(min(lines, keptTogether))*leading(font) + 4)
	p.y += 2
	for n := range lines {
		p.makeRoom(leading(font))
		p.line(wrapped, n, font)
	}
	p.y += 2
	ends := []paint.Point{{X: pageMargin, Y: p.y}, {X: pageMargin + p.width, Y: p.y}}
	p.on.Line(ends, paint.Pen{Color: rule, Width: 0.6})
}

// line writes line n of each cell of a row.
func (p *tablePager) line(wrapped [][]string, n int, plain paint.Font) {
	left := float64(pageMargin)
	for i, lines := range wrapped {
		font := plain
		at := paint.Pt(left+cellPadding, p.y+plain.Size)
		if p.table.Columns[i].Numeric {
			font.Align = paint.Right
			at.X = left + p.widths[i] - cellPadding
		}
		if strings.HasPrefix(lines[0], Best) {
			font.Bold, font.Color = true, palette.Good
		}
		if n < len(lines) {
			p.on.Text(at, lines[n], font)
		}
		left += p.widths[i]
	}
	p.y += leading(plain)
}
