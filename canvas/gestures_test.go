package canvas

import (
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
)

func TestClicksAndBoxesSelect(t *testing.T) {
	h := newHarness(t)
	h.click(104, 100) // on both the vertex and its edge
	h.wantSelection("v1")
	h.click(200, 103)
	h.wantSelection("e1")
	h.drag(350, 50, 50, 150)
	h.wantSelection("v1", "v2", "e1")
	h.modifiers = fyne.KeyModifierShift
	h.click(100, 100)
	h.drag(280, 280, 320, 320)
	h.click(300, 200)
	h.wantSelection("v2", "v3", "e1", "e2")
	h.modifiers = 0
	h.click(300, 300)
	h.wantSelection("v3")
	h.click(600, 400)
	h.wantSelection()
	h.wantLog()
}

func TestADragMovesTheSelectionInOneEdit(t *testing.T) {
	h := newHarness(t)
	h.editor.Select("v1", "v2")
	h.press(102, 101)
	h.dragTo(112, 101)
	h.wantAt("v2", 310, 100)
	h.wantLog()
	h.release(125, 108)
	h.wantAt("v1", 123, 107)
	h.wantAt("v2", 323, 107)
	h.wantAt("v3", 300, 300)
	h.wantLog("Move")
}

func TestASlipOfTheHandMovesNothing(t *testing.T) {
	h := newHarness(t)
	h.drag(100, 100, 103, 100)
	h.wantLog()
	h.drag(100, 100, 104, 100)
	h.wantLog("Move")
}

func TestEscapeUndoesTheGestureThenTheSelectionAndTool(t *testing.T) {
	h := newHarness(t)
	h.key(fyne.KeyN)
	h.press(100, 100)
	h.dragTo(150, 150)
	h.key(fyne.KeyEscape)
	h.release(150, 150)
	h.wantAt("v1", 100, 100)
	h.wantSelection("v1")
	h.key(fyne.KeyEscape)
	h.wantSelection()
	h.wantLog()
	if h.editor.Tool() != SelectTool {
		t.Errorf("the tool is %v", h.editor.Tool())
	}
}

func TestSnapping(t *testing.T) {
	h := newHarness(t)
	h.editor.Snap = true
	h.drag(103, 100, 127, 106)
	h.wantAt("v1", 120, 110)
	for zoom, want := range map[float64]drawing.Point{100: {X: 0.3, Y: -1.3}, 0.1: {}} {
		h.editor.view.Zoom = zoom
		if got := h.editor.snapped(drawing.Point{X: 0.3123, Y: -1.2567}); got != want {
			t.Errorf("at a zoom of %v, got %v, want %v", zoom, got, want)
		}
	}
	h.editor.Snap = false
	h.editor.view.Zoom = 50
	if got := h.editor.snapped(drawing.Point{X: 0.3123, Y: -1.2567}); got != (drawing.Point{X: 0.31, Y: -1.26}) {
		t.Errorf("off the grid, got %v", got)
	}
}

func TestEdgeToolLinksTwoDifferentVertices(t *testing.T) {
	h := newHarness(t)
	h.key(fyne.KeyE)
	h.drag(100, 100, 500, 500)
	h.drag(100, 100, 102, 100)
	h.wantLog()
	h.press(300, 300)
	for x, dashed := range map[float32]bool{200: true, 103: false} {
		h.dragTo(x, 100)
		if lines := h.drawn().Lines; (lines[len(lines)-1].Dash > 0) != dashed {
			t.Errorf("at %v the new edge is drawn as %v", x, lines[len(lines)-1])
		}
	}
	h.release(103, 100)
	h.wantLog("Add edge")
	h.wantSelection("e3")
	if e := h.design.Edge("e3"); e.From != "v3" || e.To != "v1" {
		t.Errorf("the edge runs from %s to %s", e.From, e.To)
	}
}

func TestEitherEndOfAnEdgeCanBeReconnected(t *testing.T) {
	for handle, want := range map[float32]string{123: "v3 v2", 277: "v1 v3"} {
		h := newHarness(t)
		h.click(200, 100)
		h.drag(handle, 100, 300, 300)
		h.wantLog("Reconnect")
		if e := h.design.Edge("e1"); e.From+" "+e.To != want {
			t.Errorf("the edge runs from %s to %s, want %s", e.From, e.To, want)
		}
	}
}

func TestToolsThatPlace(t *testing.T) {
	h := newHarness(t)
	h.key(fyne.KeyN)
	h.click(200, 100) // an edge is no obstacle
	h.wantAt("v4", 200, 100)
	h.click(200, 100)
	h.key(fyne.KeyG)
	h.click(500, 100)
	h.key(fyne.KeyX)
	h.click(500, 400)
	h.wantLog("Add vertex", "Add gateway", "Add note", "placed note1")
	h.click(600, 500)
	h.click(510, 410)
	h.wantSelection("note1")
	h.design.Radio.Range = drawing.Some(5.0)
	h.key(fyne.KeyN)
	h.click(700, 100)
	for i, want := range []drawing.Kind{"", drawing.Gateway, drawing.Sensor} {
		if got := h.design.Vertices[3+i].Kind; got != want {
			t.Errorf("new vertex %d is of the kind %q, want %q", i, got, want)
		}
	}
}

func TestToolsThatActOnAComponent(t *testing.T) {
	h := newHarness(t)
	h.key(fyne.KeyS)
	h.click(100, 100)
	h.click(300, 100)
	h.click(100, 100)
	h.click(200, 100) // an edge is no terminal
	h.key(fyne.KeyT)
	h.click(300, 300)
	h.key(fyne.KeyW)
	h.click(200, 100)
	h.wantLog("Change source", "Change source", "Change source", "Change target", "what if e1")
	terminals := slices.Concat(h.design.Sources[0].Members, h.design.Targets[0].Members)
	if !slices.Equal(terminals, []string{"v2", "v3"}) {
		t.Errorf("the terminals are %v", terminals)
	}
	h.editor.OnClick = func(string) bool { return true }
	h.click(200, 100)
	h.wantLog()
}

func TestToolsThatMarkOutASpan(t *testing.T) {
	h := newHarness(t)
	h.key(fyne.KeyR)
	h.drag(500, 400, 600, 500) // nothing is there
	h.key(fyne.KeyR)
	h.drag(80, 80, 85, 85) // too short to be meant, so the tool stays
	h.drag(250, 200, 350, 220)
	h.wantLog("Add risk", "placed risk1")
	if got := h.design.Risks[0].Members; !slices.Equal(got, []string{"e2"}) {
		t.Errorf("the risk takes down %v", got)
	}
	h.key(fyne.KeyA)
	h.drag(160, 180, 120, 150)
	h.wantLog("Add area", "placed area1")
	g := h.design.Sources[0]
	if a := g.Area; [4]float64{a.X, a.Y, a.Width, a.Height} != [4]float64{120, 150, 40, 30} || len(g.Members) == 0 {
		t.Errorf("the area is %v, watched by %v", a, g.Members)
	}
	h.editor.Zoom(2)
	h.key(fyne.KeyM)
	h.drag(0, 0, 60, 80)
	h.wantLog("measured 50")
}

func TestDoubleClickRenamesUnlessItDrags(t *testing.T) {
	for toX, want := range map[float32]string{100: "rename", 150: "Move"} {
		h := newHarness(t)
		h.click(100, 100)
		h.editor.pressed = time.Now().Add(time.Hour) // so that a slow machine is still in time
		h.editor.MouseDown(h.mouse(100, 100))
		h.release(toX, 100)
		h.wantLog(want)
	}
}

func TestRightClickKeepsASelectionThatItIsOn(t *testing.T) {
	h := newHarness(t)
	h.editor.Select("v1", "v2")
	h.editor.TappedSecondary(new(pointAt(100, 100)))
	h.wantSelection("v1", "v2")
	h.editor.TappedSecondary(new(pointAt(300, 300)))
	h.wantSelection("v3")
	h.editor.TappedSecondary(new(pointAt(600, 300)))
	h.wantSelection()
	h.wantLog("menu", "menu", "menu")
}

func TestKeysNudgeAndDelete(t *testing.T) {
	h := newHarness(t)
	h.editor.Select("v1")
	h.key(fyne.KeyLeft)
	h.key(fyne.KeyDown)
	h.wantAt("v1", 90, 110)
	h.key(fyne.KeyF2)
	h.key(fyne.KeyDelete)
	h.wantSelection()
	h.wantLog("Nudge", "Nudge", "rename", "Delete")
	if got := h.design.IDs(); !slices.Equal(got, []string{"v2", "v3", "e2"}) {
		t.Errorf("%v are left", got)
	}
}

func TestCopiesLandBesideTheOriginalOrAtThePointer(t *testing.T) {
	h := newHarness(t)
	h.editor.Select("v1")
	h.editor.Duplicate()
	h.wantAt(h.editor.Selection()[0], 140, 140)
	part := h.design.Extract([]string{"v1"})
	h.editor.MouseIn(h.mouse(503, 198))
	h.editor.Insert("Paste", part, true)
	h.wantAt(h.editor.Selection()[0], 500, 200)
	h.editor.MouseOut()
	h.editor.Insert("Paste", part, true)
	h.wantAt(h.editor.Selection()[0], 400, 300)
}

func TestARefusedEditIsReported(t *testing.T) {
	h := newHarness(t)
	h.editor.do("Break", func(d *drawing.Design) { d.Edges[0].To = "gone" })
	h.wantLog("refused")
}

func TestHoverShowsATipAwayFromThePointer(t *testing.T) {
	h := newHarness(t)
	h.editor.MouseMoved(h.mouse(100, 100))
	if tip, _ := h.drawn().Find("About v1"); tip.At.X < 400 || h.editor.Cursor() != desktop.PointerCursor {
		t.Errorf("the tip is at %v, and the cursor is %v", tip.At, h.editor.Cursor())
	}
	h.drag(100, 100, 760, 30)
	if tip, ok := h.drawn().Find("About v1"); !ok || tip.At.X > 400 {
		t.Errorf("with the pointer in its corner, the tip is at %v", tip.At)
	}
	h.editor.MouseOut()
	if _, ok := h.drawn().Find("About v1"); ok || h.editor.Cursor() != desktop.DefaultCursor {
		t.Error("the tip or the cursor stays after the pointer has left")
	}
}

func TestOnlyAnEmptyDesignShowsHowToStart(t *testing.T) {
	h := newHarness(t)
	_, before := h.drawn().Find("Draw a network")
	h.design = drawing.New()
	h.editor.Present(h.design, scene.Options{Palette: &scene.Dark})
	r := h.drawn()
	if _, after := r.Find("Draw a network"); before || !after || len(r.Marks) != 40*30 {
		t.Errorf("the hint shows: %v, then %v; the grid has %d dots", before, after, len(r.Marks))
	}
}
