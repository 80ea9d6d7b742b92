package scene_test

import (
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/paint/painttest"
)

// lifeSize shows each place on the drawing at the same place on the surface.
var lifeSize = scene.View{Centre: drawing.Point(size.Times(0.5)), Zoom: 1, Size: size}

// corner gives the path v1 –e1– v2 –e2– v3, through (100, 100), (300, 100) and (300, 300).
func corner() *drawing.Design {
	d := drawing.New()
	d.AddVertex(drawing.Point{X: 100, Y: 100})
	d.AddVertex(drawing.Point{X: 300, Y: 100})
	d.AddVertex(drawing.Point{X: 300, Y: 300})
	d.AddEdge("v1", "v2")
	d.AddEdge("v2", "v3")
	return d
}

func prepared(d *drawing.Design, options scene.Options) *scene.Scene {
	options.Palette = &scene.Light
	return scene.New(d, options)
}

func drawn(s *scene.Scene, selected ...string) *painttest.Recorder {
	focus := scene.Focus{Selected: map[string]bool{}}
	for _, id := range selected {
		focus.Selected[id] = true
	}
	var r painttest.Recorder
	s.Draw(&r, lifeSize, focus)
	return &r
}

func wantWords(t *testing.T, r *painttest.Recorder, words ...string) {
	t.Helper()
	if missing := r.Missing(words...); len(missing) > 0 {
		t.Errorf("%q are missing from %q", missing, r.Words())
	}
}

func wantNoWords(t *testing.T, r *painttest.Recorder, words ...string) {
	t.Helper()
	if len(r.Missing(words...)) < len(words) {
		t.Errorf("some of %q are among %q", words, r.Words())
	}
}

// pensFrom lists the pens of the lines that start at a point, from the bottom one up.
func pensFrom(r *painttest.Recorder, x, y float64) (pens []paint.Pen) {
	for _, line := range r.Lines {
		if line.Points[0] == paint.Pt(x, y) {
			pens = append(pens, line.Pen)
		}
	}
	return pens
}

func near(a, b paint.Point) bool { return a.Minus(b).Length() < 1e-6 }
