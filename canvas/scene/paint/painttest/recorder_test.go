package painttest

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/scene/paint"
)

func TestRecorderKeepsItsOwnCopyOfPoints(t *testing.T) {
	var r Recorder
	points := []paint.Point{{X: 1}, {X: 2}, {Y: 3}}
	paint.Box(&r, points, paint.RGB(0), paint.Pen{})
	points[0].X = 9
	if r.Fills[0].Points[0].X != 1 || r.Lines[0].Points[0].X != 1 {
		t.Errorf("got %v and %v", r.Fills, r.Lines)
	}
}

func TestTextsCanBeFound(t *testing.T) {
	var r Recorder
	r.Text(paint.Pt(50, 20), "right", paint.Font{Size: 10, Align: paint.Right})
	if text, _ := r.Find("right"); text.Box().Max.Minus(paint.Pt(50, 20)).Length() > 1e-9 {
		t.Errorf("the box is %v", text.Box())
	}
	if _, found := r.Find("rig"); found || !slices.Equal(r.Missing("right", "left"), []string{"left"}) {
		t.Error("a text that was not drawn is found")
	}
}
