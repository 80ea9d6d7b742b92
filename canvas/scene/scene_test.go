package scene_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

var size = paint.Pt(946, 594) // the canvas of a 1280×720 window

func TestParallelEdgesAndStackedVerticesCanEachBePicked(t *testing.T) {
	d := drawing.New()
	a, b := d.AddVertex(drawing.Point{}), d.AddVertex(drawing.Point{X: 100})
	d.AddVertex(drawing.Point{X: 50, Y: 80})
	d.AddVertex(drawing.Point{X: 50, Y: 80})
	d.AddEdge(a, b)
	d.AddEdge(b, a)
	d.AddEdge(a, b)
	s := scene.New(d, scene.Options{Palette: &scene.Light})
	view, picked := s.Fit(nil, size), map[string]bool{}
	for offset := -30.0; offset <= 30; offset++ {
		picked[s.EdgeAt(view, view.ToScreen(drawing.Point{X: 50}).Plus(paint.Pt(0, offset)))] = true
		picked[s.VertexAt(view, view.ToScreen(drawing.Point{X: 50, Y: 80}).Plus(paint.Pt(offset, 0)))] = true
	}
	for _, id := range []string{"e1", "e2", "e3", "v3", "v4"} {
		if !picked[id] {
			t.Errorf("%s cannot be picked", id)
		}
	}
}

func TestLabelsThinOutWithDistance(t *testing.T) {
	d, _ := drawing.Grid(20, 20)
	s := scene.New(d, scene.Options{Palette: &scene.Light})
	labelsAt := func(zoom float64) int {
		svg := paint.NewSVG(size, "", scene.Light.Paper)
		s.Draw(svg, scene.View{Centre: drawing.Point{X: 760, Y: 760}, Zoom: zoom, Size: size}, scene.Focus{})
		return bytes.Count(svg.Finish(), []byte(">r"))
	}
	near, far := labelsAt(1), labelsAt(0.2)
	if near < 60 || far != 2 {
		t.Errorf("%d labels from near, and %d from afar; want most in view, then the two terminals", near, far)
	}
}

func TestAnyZoomCanBeDrawn(t *testing.T) {
	d, _ := drawing.Complete(6)
	d.Defaults.Edge.Directed = drawing.Some(true)
	d.Radio.Range = drawing.Some(50.0)
	d.Units.Length = "m"
	d.AddArea(drawing.Point{}, drawing.Point{X: 40, Y: 40})
	s := scene.New(d, scene.Options{Palette: &scene.Dark, Overlay: scene.Reliability})
	var raster paint.Raster
	for zoom := 1e-13; zoom < 1e7; zoom *= 7 {
		pixels := raster.Begin(300, 200, 1.5, scene.Dark.Paper)
		blank := bytes.Clone(pixels.Pix)
		view := scene.View{Centre: drawing.Point{Y: 80}, Zoom: zoom, Size: paint.Pt(200, 133)}
		s.Draw(&raster, view, scene.Focus{Selected: map[string]bool{"v1": true}})
		if bytes.Equal(blank, pixels.Pix) {
			t.Errorf("nothing was drawn at a zoom of %v", zoom)
		}
	}
}

// BenchmarkFrame times our own work for one frame. A drag also edits the design and prepares a new scene.
func BenchmarkFrame(b *testing.B) {
	for _, shape := range [][2]int{{25, 40}, {80, 125}} {
		d, _ := drawing.Grid(shape[0], shape[1])
		options := scene.Options{Palette: &scene.Light, Overlay: scene.Reliability}
		s := scene.New(d, options)
		var raster paint.Raster
		frame := func(name string, view scene.View, step func(i float64, view scene.View) scene.View) {
			b.Run(fmt.Sprint(len(d.Vertices), "/", name), func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					shown := step(float64(i%40), view)
					raster.Begin(int(size.X), int(size.Y), 1, scene.Light.Paper)
					s.Draw(&raster, shown, scene.Focus{})
				}
			})
		}
		whole := s.Fit(nil, size)
		labelled := whole.ZoomedAt(size.Times(0.5), 28/80.0/whole.Zoom) // as dense as labels get
		frame("pan", whole, func(i float64, v scene.View) scene.View { return v.Panned(paint.Pt(i, i)) })
		frame("pan-labelled", labelled, func(i float64, v scene.View) scene.View { return v.Panned(paint.Pt(i, i)) })
		frame("zoom", whole, func(i float64, v scene.View) scene.View { return v.ZoomedAt(size.Times(0.5), 1+i/20) })
		frame("drag", labelled, func(i float64, v scene.View) scene.View {
			moved, _ := d.Edited(func(d *drawing.Design) { d.Move([]string{"r9c9"}, drawing.Point{X: i}) })
			_, _ = moved.Problem()
			s = scene.New(moved, options)
			return v
		})
	}
}
