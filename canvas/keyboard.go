package canvas

import (
	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// arrows gives the direction of each arrow key.
var arrows = map[fyne.KeyName]paint.Point{
	fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1},
}

// FocusGained implements fyne.Focusable.
func (*Editor) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (e *Editor) FocusLost() { e.spaceDown = false }

// KeyDown implements desktop.Keyable.
func (e *Editor) KeyDown(event *fyne.KeyEvent) {
	e.spaceDown = e.spaceDown || event.Name == fyne.KeySpace
}

// KeyUp implements desktop.Keyable.
func (e *Editor) KeyUp(event *fyne.KeyEvent) {
	e.spaceDown = e.spaceDown && event.Name != fyne.KeySpace
}

// TypedRune implements fyne.Focusable.
func (e *Editor) TypedRune(r rune) {
	switch r {
	case '+', '=':
		e.Zoom(1.25)
	case '-':
		e.Zoom(1 / 1.25)
	}
}

// TypedKey implements fyne.Focusable.
func (e *Editor) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyDelete, fyne.KeyBackspace:
		e.Cancel()
		e.DeleteSelection()
	case fyne.KeyEscape:
		if !e.Cancel() {
			e.Select()
			e.SetTool(SelectTool)
		}
	case fyne.KeyF:
		e.FitSelection()
	case fyne.KeyF2:
		e.OnRename()
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyUp, fyne.KeyDown:
		e.nudge(arrows[event.Name])
	}
	for tool, info := range Tools {
		if event.Name == info.Key {
			e.SetTool(Tool(tool))
		}
	}
}
