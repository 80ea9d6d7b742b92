package report

import (
	"bytes"
	"image/png"
	"math"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Reports are for paper, so they are always light.
var palette = &scene.Light

// figure is a picture that any surface can draw.
type figure struct {
	title string
	size  paint.Point
	draw  func(on paint.Surface)
}

func (f figure) svg() []byte {
	surface := paint.NewSVG(f.size, f.title, palette.Paper)
	f.draw(surface)
	return surface.Finish()
}

func (r *Report) svg() ([]byte, error) { return r.poster().svg(), nil }

// pngScale makes a picture sharp on dense screens and in print.
const pngScale = 2

func (r *Report) png() ([]byte, error) {
	var raster paint.Raster
	poster := r.poster()
	pixels := raster.Begin(int(poster.size.X*pngScale), int(poster.size.Y*pngScale), pngScale, palette.Paper)
	poster.draw(&raster)
	var out bytes.Buffer
	err := png.Encode(&out, pixels)
	return out.Bytes(), err
}

// Scenes prepares the entries' diagrams on one colour scale, each marked against the first,
// and gives the bounds of them all.
func Scenes(entries []Entry, palette *scene.Palette, overlay scene.Overlay) ([]*scene.Scene, paint.Rect) {
	variants := make([]scene.Variant, len(entries))
	for i, e := range entries {
		variants[i] = scene.Variant{Design: e.Design, Result: e.Result}
	}
	return scene.SideBySide(variants, palette, overlay)
}

// diagrams draws every entry at one width and on one colour scale, each no higher than tallest.
func (r *Report) diagrams(width, tallest float64) []figure {
	scenes, _ := Scenes(r.Entries, palette, r.Overlay)
	figures := make([]figure, len(r.Entries))
	for i, e := range r.Entries {
		s := scenes[i]
		view := s.FitWidth(paint.Pt(width, tallest))
		draw := func(on paint.Surface) { s.Draw(on, view, scene.Focus{}) }
		figures[i] = figure{"Diagram of " + e.title(), view.Size, draw}
	}
	return figures
}

// poster stacks the diagrams, each under its name and verdict.
func (r *Report) poster() figure {
	const headHeight = 66
	width := math.Round(min(max(70*math.Sqrt(float64(len(r.Entries[0].Design.Vertices))), 900), 2400))
	diagrams := r.diagrams(width, 0.8*width)
	poster := figure{title: diagrams[0].title, size: paint.Pt(width, 0)}
	for _, diagram := range diagrams {
		poster.size.Y += headHeight + diagram.size.Y
	}
	poster.draw = func(whole paint.Surface) {
		top := 0.0
		for i, e := range r.Entries {
			on := paint.Shifted(whole, paint.Pt(0, top))
			e.drawHeading(on, width)
			diagrams[i].draw(paint.Shifted(on, paint.Pt(0, headHeight)))
			top += headHeight + diagrams[i].size.Y
		}
	}
	return poster
}

// drawHeading puts a design's name on the left, and its reliability, if it has been solved, on the right.
func (e Entry) drawHeading(on paint.Surface, width float64) {
	const margin = 16
	heading := paint.Font{Size: 17, Bold: true, Color: palette.Ink}
	plain := paint.Font{Size: 12, Color: palette.Muted}
	on.Text(paint.Pt(margin, 30), heading.Fit(e.title(), width/2), heading)
	on.Text(paint.Pt(margin, 50), plain.Fit(words.Requirement(e.Design), 0.55*width), plain)
	if e.Result != nil {
		r := e.reliability()
		right := width - margin
		on.Text(paint.Pt(right, 30), "Reliability "+r.Value(4), heading.Aligned(paint.Right))
		on.Text(paint.Pt(right, 50), r.Verdict()+" · "+r.Trust(), plain.Aligned(paint.Right))
	}
}
