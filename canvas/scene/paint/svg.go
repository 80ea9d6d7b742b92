package paint

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
)

// SVG is a Surface that writes a standalone picture, which may also be put inside a web page.
type SVG struct{ out bytes.Buffer }

// NewSVG starts a picture. The title is for readers who cannot see it.
func NewSVG(size Point, title string, background Color) *SVG {
	s := &SVG{}
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg"`)
	s.printf(` width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s"`, short(size.X), short(size.Y))
	s.printf(` role="img" font-family="'Liberation Sans', Arial, Helvetica, sans-serif" stroke-linejoin="round">`)
	s.printf("<title>")
	s.escape(title)
	s.printf("</title>\n")
	s.Fill(Rect{Max: size}.Corners(), background)
	return s
}

// Finish gives the picture's text.
func (s *SVG) Finish() []byte { return append(s.out.Bytes(), "</svg>\n"...) }

func (s *SVG) printf(format string, args ...any) { fmt.Fprintf(&s.out, format, args...) }

func (s *SVG) escape(text string) { _ = xml.EscapeText(&s.out, []byte(text)) } // a buffer cannot fail

func short(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

func (s *SVG) color(property string, c Color) {
	if c.A == 0 {
		s.printf(` %s="none"`, property)
		return
	}
	s.printf(` %s="#%02x%02x%02x"`, property, c.R, c.G, c.B)
	if c.A < 0xff {
		s.printf(` %s-opacity="%s"`, property, short(float64(c.A)/0xff))
	}
}

func (s *SVG) style(fill Color, pen Pen) {
	s.color("fill", fill)
	if pen.Color.A == 0 {
		return
	}
	s.color("stroke", pen.Color)
	s.printf(` stroke-width="%s"`, short(pen.Width))
	if pen.Dash > 0 {
		s.printf(` stroke-dasharray="%s"`, short(pen.Dash))
	}
}

func (s *SVG) shape(element string, points []Point, fill Color, pen Pen) {
	if fill.A == 0 && pen.Color.A == 0 {
		return
	}
	s.printf(`<%s points="`, element)
	for _, p := range points {
		s.printf("%s,%s ", short(p.X), short(p.Y))
	}
	s.printf(`"`)
	s.style(fill, pen)
	s.printf("/>\n")
}

// Line implements Surface.
func (s *SVG) Line(points []Point, pen Pen) { s.shape("polyline", points, Color{}, pen) }

// Fill implements Surface.
func (s *SVG) Fill(points []Point, fill Color) { s.shape("polygon", points, fill, Pen{}) }

// Mark implements Surface.
func (s *SVG) Mark(at Point, m Marker) {
	pen := Pen{Color: m.Stroke, Width: m.Width}
	if m.Form != Circle {
		s.shape("polygon", m.Outline(at, 0), m.Fill, pen)
		return
	}
	s.printf(`<circle cx="%s" cy="%s" r="%s"`, short(at.X), short(at.Y), short(m.Radius))
	s.style(m.Fill, pen)
	s.printf("/>\n")
}

// Text implements Surface.
func (s *SVG) Text(at Point, text string, font Font) {
	anchor := map[Align]string{Left: "start", Centre: "middle", Right: "end"}[font.Align]
	s.printf(`<text x="%s" y="%s" font-size="%s"`, short(at.X), short(at.Y), short(font.Size))
	s.printf(` text-anchor="%s" paint-order="stroke"`, anchor)
	s.style(font.Color, Pen{Color: font.Halo, Width: 3})
	if font.Bold {
		s.printf(` font-weight="bold"`)
	}
	s.printf(">")
	s.escape(text)
	s.printf("</text>\n")
}

// Image implements Surface.
func (s *SVG) Image(to Rect, picture *Picture, opacity float64) {
	s.printf(`<image x="%s" y="%s"`, short(to.Min.X), short(to.Min.Y))
	s.printf(` width="%s" height="%s" opacity="%s"`, short(to.Size().X), short(to.Size().Y), short(opacity))
	data := base64.StdEncoding.EncodeToString(picture.Encoded)
	s.printf(` preserveAspectRatio="none" href="data:image/%s;base64,%s"/>`+"\n", picture.Format, data)
}
