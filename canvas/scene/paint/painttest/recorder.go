// Package painttest lets tests see what is drawn. It is the program's own.
package painttest

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// Recorder is a [paint.Surface] that keeps every call, by kind and in order. The zero value is ready to use.
type Recorder struct {
	Lines  []Line
	Fills  []Fill
	Marks  []Mark
	Texts  []Text
	Images []paint.Rect
}

// Line is a recorded polyline.
type Line struct {
	Points []paint.Point
	paint.Pen
}

// Fill is a recorded polygon.
type Fill struct {
	Points []paint.Point
	Color  paint.Color
}

// Mark is a recorded marker.
type Mark struct {
	At paint.Point
	paint.Marker
}

// Text is a recorded line of text.
type Text struct {
	At   paint.Point
	Text string
	Font paint.Font
}

// Box reaches from the text's baseline to the top of its capitals.
func (t Text) Box() paint.Rect {
	width, height := t.Font.Width(t.Text), 2*t.Font.Middle()
	return paint.XYWH(t.At.X-width*float64(t.Font.Align), t.At.Y-height, width, height)
}

// Line implements paint.Surface.
func (r *Recorder) Line(points []paint.Point, pen paint.Pen) {
	r.Lines = append(r.Lines, Line{slices.Clone(points), pen})
}

// Fill implements paint.Surface.
func (r *Recorder) Fill(points []paint.Point, color paint.Color) {
	r.Fills = append(r.Fills, Fill{slices.Clone(points), color})
}

// Mark implements paint.Surface.
func (r *Recorder) Mark(at paint.Point, marker paint.Marker) {
	r.Marks = append(r.Marks, Mark{at, marker})
}

// Text implements paint.Surface.
func (r *Recorder) Text(at paint.Point, text string, font paint.Font) {
	r.Texts = append(r.Texts, Text{at, text, font})
}

// Image implements paint.Surface.
func (r *Recorder) Image(to paint.Rect, _ *paint.Picture, _ float64) { r.Images = append(r.Images, to) }

// Words lists the texts that were drawn.
func (r *Recorder) Words() (words []string) {
	for _, t := range r.Texts {
		words = append(words, t.Text)
	}
	return words
}

// Find gives the first text drawn that is just these words.
func (r *Recorder) Find(words string) (Text, bool) {
	if i := slices.Index(r.Words(), words); i >= 0 {
		return r.Texts[i], true
	}
	return Text{}, false
}

// Missing lists those of the wanted texts that were not drawn.
func (r *Recorder) Missing(wanted ...string) []string {
	drawn := r.Words()
	return slices.DeleteFunc(slices.Clone(wanted), func(words string) bool { return slices.Contains(drawn, words) })
}
