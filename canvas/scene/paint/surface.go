// Package paint has the few shapes that every picture is made of, and draws them
// to pixels and to SVG. It is the program's own.
package paint

import (
	"image/color"
	"math"
)

// Color is not premultiplied. One with no alpha is not drawn.
type Color = color.NRGBA

// RGB gives an opaque colour from its hexadecimal form.
func RGB(hex uint32) Color {
	return Color{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

// Faded gives c with a share of its opacity.
func Faded(c Color, opacity float64) Color {
	c.A = uint8(float64(c.A)*opacity + 0.5)
	return c
}

// Blend goes from a at 0 to b at 1.
func Blend(a, b Color, t float64) Color {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*t + 0.5) }
	return Color{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// Surface is something to draw on, in units of one pixel at normal scale.
type Surface interface {
	Line(points []Point, pen Pen)
	Fill(points []Point, fill Color)
	Mark(at Point, marker Marker)
	// Text draws one line, with at on its baseline.
	Text(at Point, text string, font Font)
	Image(to Rect, picture *Picture, opacity float64)
}

// Pen draws lines. Dash, if not 0, is the length of each dash and of each gap.
type Pen struct {
	Color       Color
	Width, Dash float64
}

// Form is the shape of a marker.
type Form uint8

// The forms.
const (
	Circle Form = iota
	Square
	Diamond
	Triangle
)

// Marker is a small symbol with a fill and an outline.
type Marker struct {
	Form         Form
	Radius       float64
	Fill, Stroke Color
	Width        float64
}

// Outline gives the marker's corners, grown outwards by a distance. The forms look about equally large.
func (m Marker) Outline(at Point, grow float64) []Point {
	corners, turn, size := 0, 0.0, m.Radius
	switch m.Form {
	case Square:
		corners, turn, size = 4, math.Pi/4, 1.3*size
	case Diamond:
		corners, size = 4, 1.2*size
	case Triangle:
		corners, turn, size = 3, -math.Pi/2, 1.3*size
	case Circle:
		return Ring(at, size+grow)
	}
	return regular(at, size+grow/math.Cos(math.Pi/float64(corners)), corners, turn)
}

// Align says which part of a text is at its point, as a share of its width.
type Align float64

// The usual alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Font is the look of a text. Halo, if visible, outlines it so that it can be read over lines.
type Font struct {
	Size        float64
	Bold        bool
	Color, Halo Color
	Align       Align
}

// Aligned gives the font with another alignment.
func (f Font) Aligned(align Align) Font {
	f.Align = align
	return f
}

// Middle is how far below the middle of a line of text its baseline lies.
func (f Font) Middle() float64 { return 0.35 * f.Size }

// Box fills and outlines a shape.
func Box(s Surface, outline []Point, fill Color, pen Pen) {
	s.Fill(outline, fill)
	s.Line(Closed(outline), pen)
}
