package canvas

import (
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

func TestWaysToPan(t *testing.T) {
	h := newHarness(t)
	space := &fyne.KeyEvent{Name: fyne.KeySpace}
	h.editor.KeyDown(space)
	h.drag(100, 100, 130, 100)
	h.editor.KeyUp(space)
	h.wantShownAt("v1", 130, 100)
	middle := h.mouse(130, 100)
	middle.Button = desktop.MouseButtonTertiary
	h.editor.MouseDown(middle)
	h.release(130, 120)
	h.wantShownAt("v1", 130, 120)
	h.key(fyne.KeyRight)
	h.wantShownAt("v1", 90, 120)
	h.key(fyne.KeyE)
	h.drag(600, 400, 610, 400)
	h.wantShownAt("v1", 100, 120)
	h.wantLog()
}

func TestZoomKeepsOnePointStill(t *testing.T) {
	h := newHarness(t)
	h.editor.TypedRune('+')
	h.wantShownAt("v1", 25, 50)
	h.editor.TypedRune('-')
	h.editor.Scrolled(&fyne.ScrollEvent{PointEvent: pointAt(100, 100), Scrolled: fyne.NewDelta(0, 25)})
	h.wantShownAt("v1", 100, 100)
	if zoom := h.editor.View().Zoom; zoom < 1.1 || zoom > 1.25 {
		t.Errorf("a notch of the wheel zooms to %v", zoom)
	}
}

func TestTheViewStaysFittedUntilTheUserMovesIt(t *testing.T) {
	h := newHarness(t)
	h.key(fyne.KeyF)
	h.editor.Resize(fyne.NewSize(328, 900)) // the design's width, and the margins
	h.wantShownAt("v1", 64, 336)
	h.editor.Zoom(1)
	h.editor.Resize(fyne.NewSize(528, 900))
	h.wantShownAt("v1", 164, 336)
	h.editor.Select("v3")
	h.key(fyne.KeyF)
	h.wantShownAt("v3", 264, 436)
}

func TestRevealPansOnlyToWhatIsOutOfSight(t *testing.T) {
	h := newHarness(t)
	h.editor.Reveal("v1")
	h.wantShownAt("v1", 100, 100)
	h.editor.Zoom(2)
	h.editor.Reveal("v1")
	h.wantShownAt("v1", 400, 300)
	h.wantSelection("v1")
}

func TestRescalingLeavesThePictureInPlace(t *testing.T) {
	h := newHarness(t)
	h.editor.do("Scale", func(d *drawing.Design) { d.Rescale(8) })
	h.editor.Rescaled(8)
	h.wantShownAt("v2", 300, 100)
}

func TestAWindowShowsTheEditorsPixels(t *testing.T) {
	h := newHarness(t)
	window := test.NewTempWindow(t, h.editor)
	window.SetPadded(false)
	window.Resize(fyne.NewSize(800, 600))
	h.click(600, 500)
	pixels := window.Canvas().Capture()
	for x, want := range map[int]paint.Color{100: scene.Light.Paper, 107: scene.Light.Muted} {
		if got := color.NRGBAModel.Convert(pixels.At(x, 100)); got != want {
			t.Errorf("the pixel %d from the middle of v1 is %v, want %v", x-100, got, want)
		}
	}
	if window.Canvas().Focused() != h.editor {
		t.Error("a click does not take the keyboard")
	}
}

func TestViewersMoveTogether(t *testing.T) {
	s := newHarness(t).editor.scene()
	viewers := NewViewers([]*scene.Scene{s, s}, s.Bounds(nil))
	for _, v := range viewers {
		v.Resize(fyne.NewSize(328, 900))
	}
	viewers[0].Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(6, 4)})
	viewers[0].Scrolled(&fyne.ScrollEvent{PointEvent: pointAt(70, 340), Scrolled: fyne.NewDelta(0, -25)})
	view := viewers[1].View()
	at := view.ToScreen(drawing.Point{X: 100, Y: 100})
	if at.Minus(paint.Pt(70, 340)).Length() > 1e-6 || view.Zoom >= 1 {
		t.Errorf("the second viewer shows v1 at %v, at a zoom of %v", at, view.Zoom)
	}
}
