package dialogs

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is a line of text in a dialog, which passes Enter and Escape on to the dialog.
type Entry struct {
	widget.Entry
	stack *Stack
}

// NewEntry makes an entry for one of the stack's dialogs.
func (s *Stack) NewEntry(text string) *Entry {
	e := &Entry{stack: s}
	e.Text = text
	e.Wrapping = fyne.TextWrapOff
	e.Scroll = fyne.ScrollHorizontalOnly
	e.ExtendBaseWidget(e)
	return e
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(event *fyne.KeyEvent) {
	if !e.stack.TakeKey(event) {
		e.Entry.TypedKey(event)
	}
}

// TakeFocus takes the keyboard, with the text selected so that typing replaces it.
func (e *Entry) TakeFocus() {
	e.stack.Canvas.Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}
