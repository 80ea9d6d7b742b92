package report

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Paper is the size of a PDF's pages.
type Paper string

// The sizes.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Papers lists every size.
func Papers() []Paper { return []Paper{A4, Letter} }

const pageMargin = 64

// pager flows blocks down the pages of a PDF.
type pager struct {
	on    *pdfSurface
	page  paint.Point
	width float64
	y     float64
}

func (r *Report) pdf() ([]byte, error) {
	page := paint.Pt(793.71, 1122.52)
	if r.Paper == Letter {
		page = paint.Pt(816, 1056)
	}
	p := &pager{on: newPDFSurface(page), page: page, width: page.X - 2*pageMargin}
	p.on.SetTitle(body.Printable(r.title()), true)
	p.on.SetCreator("netrel "+r.Version, true)
	p.on.SetCreationDate(r.Date)
	p.on.SetModificationDate(r.Date)
	p.turn()
	p.write(r.title(), paint.Font{Size: 24, Bold: true, Color: palette.Ink}, 0)
	p.write(r.byline(), muted, 0)
	blocks := r.contents(p.width)
	for i, b := range blocks {
		if b.Heading != "" && i+1 < len(blocks) && blocks[i+1].Figure != nil {
			p.reserve(blocks[i+1].Figure.size.Y + 60)
		}
		p.block(b)
	}
	p.addFooters(r.title())
	var out bytes.Buffer
	err := p.on.Output(&out)
	return out.Bytes(), err
}

// addFooters goes back over the pages, once their number is known.
func (p *pager) addFooters(title string) {
	pages := p.on.PageCount()
	bottom := p.page.Y - pageMargin + 26
	for number := 1; number <= pages; number++ {
		p.on.returnTo(number)
		p.on.Text(paint.Pt(pageMargin, bottom), small.Fit(title, p.width-120), small)
		folio := fmt.Sprintf("Page %d of %d", number, pages)
		p.on.Text(paint.Pt(pageMargin+p.width, bottom), folio, small.Aligned(paint.Right))
	}
}

var (
	body  = paint.Font{Size: 12, Color: palette.Ink}
	muted = paint.Font{Size: 12, Color: palette.Muted}
	small = paint.Font{Size: 10, Color: palette.Muted}
)

// leading is the distance from one baseline to the next.
func leading(font paint.Font) float64 { return 1.38 * font.Size }

func (p *pager) turn() {
	p.on.newPage()
	p.y = pageMargin
}

// reserve turns the page unless a height still fits, and reports whether it did.
func (p *pager) reserve(height float64) bool {
	full := p.y+height > p.page.Y-pageMargin && p.y > pageMargin
	if full {
		p.turn()
	}
	return full
}

func (p *pager) write(text string, font paint.Font, indent float64) {
	for _, line := range font.Wrap(text, p.width-2*indent) {
		p.reserve(leading(font))
		p.on.Text(paint.Pt(pageMargin+indent, p.y+font.Size), line, font)
		p.y += leading(font)
	}
}

func (p *pager) heading(text string) {
	p.reserve(110) // so that a heading is never alone at the foot of a page
	if p.y > pageMargin {
		p.y += 16
	}
	p.write(text, paint.Font{Size: 14, Bold: true, Color: palette.Ink}, 0)
	p.y += 3
}

func (p *pager) block(b block) {
	switch {
	case b.Chapter != "":
		p.turn()
		p.on.SetFont(fontName, "", 10) // a bookmark is encoded as the current font is
		p.on.Bookmark(body.Printable(b.Chapter), 0, 0)
		p.write(b.Chapter, paint.Font{Size: 20, Bold: true, Color: palette.Ink}, 0)
	case b.Heading != "":
		p.heading(b.Heading)
	case b.Verdict != nil:
		p.verdict(b.Verdict)
	case b.Table != nil:
		p.table(b.Table)
	case b.Figure != nil:
		p.reserve(b.Figure.size.Y)
		b.Figure.draw(paint.Shifted(p.on, paint.Pt(pageMargin, p.y)))
		p.y += b.Figure.size.Y + 4
	}
	for _, bullet := range b.Bullets {
		font := paint.Font{Size: 11, Color: palette.Ink}
		p.reserve(2 * leading(font))
		p.on.Text(paint.Pt(pageMargin+2, p.y+font.Size), "•", font)
		p.write(bullet, font, 14)
		p.y += 3
	}
}

func (p *pager) verdict(v *verdict) {
	const inset = 16
	headline := paint.Font{Size: 19, Bold: true, Color: palette.Ink}
	if len(v.Lines) == 0 { // a whole sentence
		headline.Size = 15
	}
	height := 24 + leading(headline)*float64(len(headline.Wrap(v.Headline, p.width-2*inset)))
	lines := make([]string, len(v.Lines))
	for i, line := range v.Lines {
		lines[i] = body.Fit(line, 6*p.width)
		height += leading(body) * float64(len(body.Wrap(lines[i], p.width-2*inset)))
	}
	p.y += 10
	p.on.Fill(paint.XYWH(pageMargin, p.y, p.width, height).Rounded(8), palette.Panel)
	if v.Outcome != "" {
		p.outcome(v.Outcome, paint.Pt(pageMargin+p.width-inset, p.y+12))
	}
	p.y += 12
	p.write(v.Headline, headline, inset)
	for _, line := range lines {
		p.write(line, body, inset)
	}
	p.y += 16
}

var outcomeColors = map[drawing.Outcome]paint.Color{
	drawing.Pass: palette.Good, drawing.Fail: palette.Bad, drawing.Undecided: palette.Caution,
}

// outcome draws PASS, FAIL or UNDECIDED in a coloured box.
func (p *pager) outcome(outcome drawing.Outcome, topRight paint.Point) {
	font := paint.Font{Size: 12, Bold: true, Color: palette.Paper, Align: paint.Centre}
	text := strings.ToUpper(string(outcome))
	width := font.Width(text) + 26
	box := paint.XYWH(topRight.X-width, topRight.Y, width, 24)
	p.on.Fill(box.Rounded(12), outcomeColors[outcome])
	p.on.Text(box.Middle().Plus(paint.Pt(0, font.Middle())), text, font)
}
