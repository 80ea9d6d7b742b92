package canvas

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// input is the state of the pointer and keys.
type input struct {
	gesture              gesture
	pointer              paint.Point
	pointerIn, spaceDown bool
	// pressed and pressedAt are the last click, which the next may make a double one.
	pressed   time.Time
	pressedAt paint.Point
}

var _ interface {
	desktop.Mouseable
	desktop.Hoverable
	desktop.Cursorable
	desktop.Keyable
	fyne.Draggable
	fyne.Scrollable
} = (*Editor)(nil)

func pointOf(p fyne.Position) paint.Point { return paint.Pt(float64(p.X), float64(p.Y)) }

// TakeFocus sends the keyboard to the editor.
func (e *Editor) TakeFocus() {
	if c := fyne.CurrentApp().Driver().CanvasForObject(e); c != nil {
		c.Focus(e)
	}
}

// MouseDown implements desktop.Mouseable.
func (e *Editor) MouseDown(event *desktop.MouseEvent) {
	e.TakeFocus()
	e.Cancel()
	e.pointer = pointOf(event.Position)
	switch {
	case event.Button != desktop.MouseButtonSecondary && (e.spaceDown || event.Button == desktop.MouseButtonTertiary):
		e.gesture = &pan{editor: e, last: e.pointer}
	case event.Button == desktop.MouseButtonPrimary:
		e.gesture = e.begin(e.pointer, event.Modifier)
		if e.isSecondClick() && e.tool == SelectTool && len(e.focus.Selected) == 1 {
			e.gesture = &rename{e.gesture, e, e.pointer}
		}
	}
}

// isSecondClick records a press, and reports whether it makes a double click.
// Fyne's own double tap would delay every first click.
func (e *Editor) isSecondClick() bool {
	second := time.Since(e.pressed) < 300*time.Millisecond && e.pointer.Minus(e.pressedAt).Length() < slop
	e.pressed, e.pressedAt = time.Now(), e.pointer
	return second && e.gesture != nil
}

// TappedSecondary implements fyne.SecondaryTappable.
func (e *Editor) TappedSecondary(event *fyne.PointEvent) {
	e.SetTool(SelectTool)
	switch id := e.componentAt(pointOf(event.Position)); {
	case id == "":
		e.Select()
	case !e.focus.Selected[id]:
		e.Select(id)
	}
	e.OnMenu(event.AbsolutePosition)
}

// Dragged implements fyne.Draggable.
func (e *Editor) Dragged(event *fyne.DragEvent) { e.dragTo(pointOf(event.Position)) }

func (e *Editor) dragTo(at paint.Point) {
	e.pointer = at
	if e.gesture != nil {
		e.gesture.drag(at)
		e.Refresh()
	}
}

// MouseUp implements desktop.Mouseable.
func (e *Editor) MouseUp(event *desktop.MouseEvent) {
	e.dragTo(pointOf(event.Position))
	e.DragEnd()
}

// DragEnd implements fyne.Draggable. It comes without MouseUp when the button is let go outside the widget.
func (e *Editor) DragEnd() {
	if ending := e.gesture; ending != nil {
		e.gesture = nil
		ending.release()
		e.Refresh()
	}
}

// Cancel drops a gesture under way, and reports whether there was one.
func (e *Editor) Cancel() bool {
	if e.gesture == nil {
		return false
	}
	e.gesture = nil
	e.host.Abandon()
	e.Refresh()
	return true
}

// MouseIn implements desktop.Hoverable.
func (e *Editor) MouseIn(event *desktop.MouseEvent) { e.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (e *Editor) MouseMoved(event *desktop.MouseEvent) {
	if e.gesture == nil {
		e.pointer, e.pointerIn = pointOf(event.Position), true
		e.hover(e.componentAt(e.pointer))
	}
}

// MouseOut implements desktop.Hoverable.
func (e *Editor) MouseOut() {
	e.pointerIn = false
	e.hover("")
}

func (e *Editor) hover(id string) {
	if id != e.focus.Hovered {
		e.focus.Hovered = id
		e.Refresh()
	}
}

// Cursor implements desktop.Cursorable.
func (e *Editor) Cursor() desktop.Cursor {
	switch {
	case e.spaceDown || e.focus.Hovered != "":
		return desktop.PointerCursor
	case e.tool == SelectTool:
		return desktop.DefaultCursor
	default:
		return desktop.CrosshairCursor
	}
}

// zoomPerScroll makes one notch of a wheel zoom by about a sixth.
const zoomPerScroll = 0.0065

// Scrolled implements fyne.Scrollable.
func (e *Editor) Scrolled(event *fyne.ScrollEvent) {
	if e.gesture == nil {
		e.setView(scrolled(e.view, event))
	}
}

func scrolled(view scene.View, event *fyne.ScrollEvent) scene.View {
	view = view.Panned(paint.Pt(float64(event.Scrolled.DX), 0))
	turn := min(max(float64(event.Scrolled.DY), -100), 100)
	return view.ZoomedAt(pointOf(event.Position), math.Exp(zoomPerScroll*turn))
}
