package scene_test

import (
	"math"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

func TestViewMapsBothWays(t *testing.T) {
	view := scene.View{Centre: drawing.Point{X: 10, Y: 20}, Zoom: 4, Size: paint.Pt(200, 100)}
	place, shown := drawing.Point{X: 15, Y: 10}, paint.Pt(120, 10)
	if view.ToScreen(place) != shown || view.ToDrawing(shown) != place {
		t.Errorf("got %v and %v", view.ToScreen(place), view.ToDrawing(shown))
	}
	if got := view.Panned(paint.Pt(8, -4)).ToScreen(place); got != paint.Pt(128, 6) {
		t.Errorf("a pan gave %v", got)
	}
	for factor, want := range map[float64]float64{2: 8, 1e30: 1e7} {
		if got := view.ZoomedAt(shown, factor); got.Zoom != want || !near(got.ToScreen(place), shown) {
			t.Errorf("a zoom by %v gave %v", factor, got)
		}
	}
}

func TestFitFillsTheTighterDirection(t *testing.T) {
	surface := paint.Pt(528, 440) // 400 by 300 inside the margins
	for bounds, want := range map[paint.Rect]float64{
		paint.XYWH(0, 0, 200, 10): 2, paint.XYWH(0, 0, 10, 600): 0.5, paint.XYWH(5, 5, 0, 0): 9,
	} {
		view := scene.Fit(bounds, surface, 9)
		if view.Zoom != want || !near(view.ToScreen(drawing.Point(bounds.Middle())), paint.Pt(264, 206)) {
			t.Errorf("%v gave %v, want a zoom of %v", bounds, view, want)
		}
	}
}

func TestBounds(t *testing.T) {
	d := corner()
	note := d.AddNote(drawing.Point{X: 400, Y: 50}, "")
	d.Background = &drawing.Background{Width: 10, Height: 10}
	s := prepared(d, scene.Options{})
	for want, ids := range map[paint.Rect]map[string]bool{
		paint.XYWH(0, 0, 400, 300):   nil,
		paint.XYWH(300, 100, 0, 200): {"e2": true},
		paint.XYWH(100, 50, 300, 50): {"v1": true, note: true},
		{}:                           {"gone": true},
	} {
		if got := s.Bounds(ids); got != want {
			t.Errorf("%v gave %v, want %v", ids, got, want)
		}
	}
}

func TestFitLeavesRoomForNotes(t *testing.T) {
	d := corner()
	d.AddNote(drawing.Point{X: 3000, Y: 100}, strings.Repeat("word ", 30))
	s := prepared(d, scene.Options{})
	if left := s.Fit(nil, size).ToScreen(drawing.Point{X: 3000}).X; left+230 > size.X {
		t.Errorf("the note starts at %v of %v", left, size.X)
	}
	if got := s.FitWidth(size).Size; got != paint.Pt(size.X, 280) {
		t.Errorf("a flat drawing gets a view of %v", got)
	}
}

func TestAnEmptyDesignFitsAtLifeSize(t *testing.T) {
	s := prepared(drawing.New(), scene.Options{})
	if zoom := s.Fit(nil, size).Zoom; zoom != 1 || !math.IsInf(s.Spacing(), 1) {
		t.Errorf("the zoom is %v, and the spacing %v", zoom, s.Spacing())
	}
}

func TestRoundStep(t *testing.T) {
	for least, want := range map[float64]float64{1: 1, 1.01: 2, 20: 20, 201: 500, 5001: 10000, 0.03: 0.05} {
		if got := scene.RoundStep(least); got != want {
			t.Errorf("%v gave %v, want %v", least, got, want)
		}
	}
}
