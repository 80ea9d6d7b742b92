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

// columnWidths gives each column what it needs and shares out the rest. Where that is too much, the widest columns wrap.
func (t *Table) columnWidths(total float64) []float64 {
	widths, needed := make([]float64, len(t.Columns)), 0.0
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
	widths, line := t.columnWidths(p.width), leading(cellFont)
	var row func(cells []string, font paint.Font)
	makeRoom := func(height float64) {
		if p.reserve(height) {
			row(t.headings(), headFont)
		}
	}
	row = func(cells []string, font paint.Font) {
		wrapped, lines := make([][]string, len(cells)), 1
		for i, cell := range cells {
			wrapped[i] = font.Wrap(cell, widths[i]-2*cellPadding)
			lines = max(lines, len(wrapped[i]))
		}
		makeRoom(float64(min(lines, 6))*line + 4)
		p.y += 2
		for n := range lines {
			makeRoom(line)
			p.tableLine(t, widths, wrapped, n, font)
		}
		p.y += 2
		rule := paint.Pen{Color: palette.Rule, Width: 0.6}
		if font == headFont {
			rule.Color = palette.Faint
		}
		p.on.Line([]paint.Point{{X: pageMargin, Y: p.y}, {X: pageMargin + p.width, Y: p.y}}, rule)
	}
	row(t.headings(), headFont)
	for _, cells := range t.Rows {
		row(cells, cellFont)
	}
	if p.y += 4; t.Note != "" {
		p.write(strings.TrimSpace(t.Note), small, 0)
	}
}

func (p *pager) tableLine(t *Table, widths []float64, wrapped [][]string, n int, plain paint.Font) {
	left := float64(pageMargin)
	for i, lines := range wrapped {
		font, at := plain, paint.Pt(left+cellPadding, p.y+plain.Size)
		if t.Columns[i].Numeric {
			font.Align, at.X = paint.Right, left+widths[i]-cellPadding
		}
		if strings.HasPrefix(lines[0], Best) {
			font.Bold, font.Color = true, palette.Good
		}
		if left += widths[i]; n < len(lines) {
			p.on.Text(at, lines[n], font)
		}
	}
	p.y += leading(plain)
}
