package report

import (
	"bytes"
	"fmt"
	"image/png"

	"codeberg.org/go-pdf/fpdf"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// pdfSurface draws on the current page of a PDF, as vectors and real text.
type pdfSurface struct {
	*fpdf.Fpdf
	// opacity is the one that the page's content stream has set, or −1 if that is not known.
	opacity float64
}

// pointsAUnit makes a unit a CSS pixel, 96 to the inch.
const pointsAUnit = 0.75

const fontName = "sans"

func newPDFSurface(page paint.Point) *pdfSurface {
	size := fpdf.SizeType{Wd: page.X * pointsAUnit, Ht: page.Y * pointsAUnit}
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: size})
	pdf.SetAutoPageBreak(false, 0)
	// The library writes to the font's bytes as it subsets them.
	pdf.AddUTF8FontFromBytes(fontName, "", bytes.Clone(paint.FontFile(false)))
	pdf.AddUTF8FontFromBytes(fontName, "B", bytes.Clone(paint.FontFile(true)))
	pdf.SetLineJoinStyle("round")
	return &pdfSurface{Fpdf: pdf}
}

func (s *pdfSurface) newPage() {
	s.AddPage()
	s.opacity = -1
}

// returnTo goes back to an earlier page, counted from 1, to add to it.
func (s *pdfSurface) returnTo(page int) {
	s.SetPage(page)
	s.opacity = -1
	s.SetFont(fontName, "B", 1) // so that the library sets the font again on this page
}

func (s *pdfSurface) fade(opacity float64) {
	if opacity != s.opacity {
		s.SetAlpha(opacity, "Normal")
		s.opacity = opacity
	}
}

// use sets a colour, and reports whether it shows at all.
func (s *pdfSurface) use(c paint.Color, set func(r, g, b int)) bool {
	if c.A > 0 {
		s.fade(float64(c.A) / 0xff)
		set(int(c.R), int(c.G), int(c.B))
	}
	return c.A > 0
}

func (s *pdfSurface) usePen(pen paint.Pen) bool {
	var dashes []float64
	if pen.Dash > 0 {
		dashes = []float64{pen.Dash * pointsAUnit}
	}
	s.SetDashPattern(dashes, 0)
	s.SetLineWidth(pen.Width * pointsAUnit)
	return s.use(pen.Color, s.SetDrawColor)
}

func (s *pdfSurface) path(points []paint.Point, style string) {
	s.MoveTo(points[0].X*pointsAUnit, points[0].Y*pointsAUnit)
	for _, p := range points[1:] {
		s.LineTo(p.X*pointsAUnit, p.Y*pointsAUnit)
	}
	s.DrawPath(style)
}

func (s *pdfSurface) Line(points []paint.Point, pen paint.Pen) {
	if len(points) > 1 && s.usePen(pen) {
		s.path(points, "D")
	}
}

func (s *pdfSurface) Fill(points []paint.Point, fill paint.Color) {
	if len(points) > 2 && s.use(fill, s.SetFillColor) {
		s.path(points, "F")
	}
}

func (s *pdfSurface) Mark(at paint.Point, m paint.Marker) {
	pen := paint.Pen{Color: m.Stroke, Width: m.Width}
	if m.Form != paint.Circle {
		paint.Box(s, m.Outline(at, 0), m.Fill, pen)
		return
	}
	at = at.Times(pointsAUnit)
	if s.use(m.Fill, s.SetFillColor) {
		s.Circle(at.X, at.Y, m.Radius*pointsAUnit, "F")
	}
	if s.usePen(pen) {
		s.Circle(at.X, at.Y, m.Radius*pointsAUnit, "D")
	}
}

func (s *pdfSurface) Text(at paint.Point, text string, font paint.Font) {
	width := font.Width(text)
	at.X -= width * float64(font.Align)
	s.Fill(paint.XYWH(at.X-1, at.Y-0.8*font.Size, width+2, font.Size).Corners(), paint.Faded(font.Halo, 0.8))
	if s.use(font.Color, s.SetTextColor) && text != "" {
		s.SetFont(fontName, map[bool]string{true: "B"}[font.Bold], font.Size*pointsAUnit)
		// One character that the font lacks would fail the whole file.
		s.Fpdf.Text(at.X*pointsAUnit, at.Y*pointsAUnit, font.Printable(text))
	}
}

func (s *pdfSurface) Image(to paint.Rect, picture *paint.Picture, opacity float64) {
	encoded := picture.Encoded
	options := fpdf.ImageOptions{ImageType: picture.Format, AllowNegativePosition: true}
	if picture.Format == "png" { // the library reads only the plainest kind
		var plain bytes.Buffer
		s.SetError(png.Encode(&plain, picture.Pixels()))
		encoded = plain.Bytes()
	}
	name := fmt.Sprintf("%p", picture)
	s.RegisterImageOptionsReader(name, options, bytes.NewReader(encoded))
	s.fade(opacity)
	corner, size := to.Min.Times(pointsAUnit), to.Size().Times(pointsAUnit)
	s.ImageOptions(name, corner.X, corner.Y, size.X, size.Y, false, options, 0, "")
}
