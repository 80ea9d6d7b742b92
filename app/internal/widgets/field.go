package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Field is a line of text that takes effect on Enter or on leaving it, and refuses a bad value in place.
type Field struct {
	widget.Entry
	// Label names the field.
	Label string
	// Error says why the text was refused. The field's owner gives it a place.
	Error *widget.Label
	// OnPreview hears each change while the user types.
	OnPreview func(text string)
	// OnDone hears that the user has finished with the field, by Enter or Escape.
	OnDone func()

	apply       func(text string) error
	inForce     string // the text of the value that holds now
	reverting   bool   // the text is being changed by the program
	justFocused bool
}

// NewField makes an empty field. apply uses the text, or says what is wrong with it.
func NewField(label string, apply func(text string) error) *Field {
	f := &Field{Label: label, Error: ErrorLabel(""), OnPreview: func(string) {}, OnDone: func() {}, apply: apply}
	f.Error.Hide()
	f.Wrapping = fyne.TextWrapOff
	f.Scroll = fyne.ScrollHorizontalOnly
	f.OnChanged = func(text string) {
		if !f.reverting {
			f.OnPreview(text)
		}
	}
	f.OnSubmitted = func(string) {
		if f.Commit() {
			f.OnDone()
		}
	}
	f.ExtendBaseWidget(f)
	return f
}

// FinishTyping puts into force what is typed in the field that has the keyboard, if one has.
func FinishTyping(on fyne.Canvas) {
	if field, ok := on.Focused().(*Field); ok {
		field.Commit()
	}
}

// Edited reports whether the text differs from the value in force.
func (f *Field) Edited() bool { return f.Text != f.inForce }

// SetValue gives the field the value in force, unless the user is in the middle of another.
func (f *Field) SetValue(text, placeholder string) {
	if f.PlaceHolder != placeholder {
		f.SetPlaceHolder(placeholder)
	}
	if !f.Edited() && text != f.inForce {
		f.inForce = text
		f.Revert()
	}
}

// Revert drops what has been typed.
func (f *Field) Revert() {
	f.reverting = true
	f.SetText(f.inForce)
	f.reverting = false
	Say(f.Error, "")
}

// Commit applies what has been typed, and reports whether the text is now in force.
func (f *Field) Commit() bool {
	var err error
	if f.Edited() {
		before := f.inForce
		f.inForce = f.Text // so that apply may tidy the text by calling SetValue
		err = f.apply(f.Text)
		if err != nil {
			f.inForce = before
		}
	}
	Say(f.Error, Sentence(err))
	return err == nil
}

// FocusGained selects the text, since a value is more often replaced than amended.
func (f *Field) FocusGained() {
	f.Entry.FocusGained()
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
	f.justFocused = true
}

// Tapped selects the text again after the click that brought the keyboard.
func (f *Field) Tapped(event *fyne.PointEvent) {
	f.Entry.Tapped(event)
	if f.justFocused && f.SelectedText() == "" {
		f.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
	f.justFocused = false
}

// FocusLost applies the text.
func (f *Field) FocusLost() {
	f.Entry.FocusLost()
	f.Commit()
}

// TypedKey lets Escape drop what has been typed.
func (f *Field) TypedKey(event *fyne.KeyEvent) {
	if event.Name != fyne.KeyEscape {
		f.Entry.TypedKey(event)
		return
	}
	f.Revert()
	f.OnPreview(f.Text)
	f.OnDone()
}
