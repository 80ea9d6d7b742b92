package canvas

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/paint/painttest"
)

// harness is the host of an editor, and logs the edits and hooks that it hears of.
type harness struct {
	t             *testing.T
	editor        *Editor
	design, trial *drawing.Design
	log           []string
	// modifiers are held during each press.
	modifiers fyne.KeyModifier
}

// newHarness gives an editor of the path v1 –e1– v2 –e2– v3, through (100, 100), (300, 100) and (300, 300).
// It shows each place on the drawing at the same place in the widget, so the grid's step is 20.
func newHarness(t *testing.T) *harness {
	test.NewTempApp(t)
	d := drawing.New()
	for _, at := range []drawing.Point{{X: 100, Y: 100}, {X: 300, Y: 100}, {X: 300, Y: 300}} {
		d.AddVertex(at)
	}
	d.AddEdge("v1", "v2")
	d.AddEdge("v2", "v3")
	h := &harness{t: t, design: d}
	h.editor = NewEditor(h)
	h.editor.Hooks = Hooks{
		OnChange:  func() {},
		OnMenu:    func(fyne.Position) { h.hear("menu") },
		OnRename:  func() { h.hear("rename") },
		OnPlaced:  func(id string) { h.hear("placed %s", id) },
		OnWhatIf:  func(id string) { h.hear("what if %s", id) },
		OnMeasure: func(length float64) { h.hear("measured %v", length) },
		OnClick:   func(string) bool { return false },
		OnRefused: func(error) { h.hear("refused") },
		OnAlt:     func() { h.hear("alt") },
		Describe:  func(id string) []string { return []string{"About " + id} },
	}
	h.editor.Resize(fyne.NewSize(800, 600))
	h.editor.setView(scene.View{Centre: drawing.Point{X: 400, Y: 300}, Zoom: 1, Size: paint.Pt(800, 600)})
	return h
}

func (h *harness) hear(format string, args ...any) {
	h.log = append(h.log, fmt.Sprintf(format, args...))
}

func (h *harness) Design() *drawing.Design {
	if h.trial != nil {
		return h.trial
	}
	return h.design
}

func (h *harness) Do(name string, edit func(*drawing.Design)) error {
	edited, err := h.design.Edited(edit)
	if err == nil {
		err = edited.Validate()
	}
	if err == nil {
		h.design = edited
		h.hear("%s", name)
	}
	h.Abandon()
	return err
}

func (h *harness) Try(edit func(*drawing.Design)) {
	h.trial, _ = h.design.Edited(edit)
	h.present()
}

func (h *harness) Abandon() {
	h.trial = nil
	h.present()
}

func (h *harness) present() { h.editor.Present(h.Design(), scene.Options{Palette: &scene.Light}) }

func pointAt(x, y float32) fyne.PointEvent { return fyne.PointEvent{Position: fyne.NewPos(x, y)} }

func (h *harness) mouse(x, y float32) *desktop.MouseEvent {
	return &desktop.MouseEvent{PointEvent: pointAt(x, y), Button: desktop.MouseButtonPrimary, Modifier: h.modifiers}
}

// press is never the second of a double click.
func (h *harness) press(x, y float32) {
	h.editor.pressed = time.Time{}
	h.editor.MouseDown(h.mouse(x, y))
}

func (h *harness) dragTo(x, y float32)  { h.editor.Dragged(&fyne.DragEvent{PointEvent: pointAt(x, y)}) }
func (h *harness) release(x, y float32) { h.editor.MouseUp(h.mouse(x, y)) }
func (h *harness) click(x, y float32)   { h.drag(x, y, x, y) }

func (h *harness) drag(x, y, toX, toY float32) {
	h.press(x, y)
	h.dragTo((x+toX)/2, (y+toY)/2)
	h.release(toX, toY)
}

func (h *harness) key(name fyne.KeyName) { h.editor.TypedKey(&fyne.KeyEvent{Name: name}) }

func (h *harness) drawn() *painttest.Recorder {
	var r painttest.Recorder
	h.editor.draw(&r)
	return &r
}

// wantLog checks what was heard since it was last called.
func (h *harness) wantLog(want ...string) {
	h.t.Helper()
	if !slices.Equal(h.log, want) {
		h.t.Errorf("heard %q, want %q", h.log, want)
	}
	h.log = nil
}

func (h *harness) wantSelection(want ...string) {
	h.t.Helper()
	if got := h.editor.Selection(); !slices.Equal(got, want) {
		h.t.Errorf("%q are selected, want %q", got, want)
	}
}

// wantAt checks a vertex's place on the drawing.
func (h *harness) wantAt(id string, x, y float64) {
	h.t.Helper()
	if got, _ := h.Design().Vertex(id).Position(); got != (drawing.Point{X: x, Y: y}) {
		h.t.Errorf("%s is at %v, want %v, %v", id, got, x, y)
	}
}

// wantShownAt checks a vertex's place in the widget.
func (h *harness) wantShownAt(id string, x, y float64) {
	h.t.Helper()
	if got, _ := h.editor.Locate(id); pointOf(got).Minus(paint.Pt(x, y)).Length() > 1e-3 {
		h.t.Errorf("%s is shown at %v, want %v, %v", id, got, x, y)
	}
}
