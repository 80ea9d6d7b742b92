package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// field is a line of text that takes effect on Enter or on leaving it, and
// refuses a bad value in place.
type field struct {
	widget.Entry
	label     string
	complaint *widget.Label

	// apply uses the text, or says what is wrong with it.
	apply func(text string) error
	// preview, if not nil, hears each change while the user types.
	preview func(text string)
	// done hears that the user has finished with the field, by Enter or Escape.
	done func()

	shown   string // the value in force
	setting bool
	entered bool // the keyboard has just arrived
}

func newField(apply func(text string) error) *field {
	f := &field{apply: apply, done: func() {}}
	f.complaint = &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance, SizeName: theme.SizeNameCaptionText}
	f.complaint.Hide()
	f.Wrapping, f.Scroll = fyne.TextWrapOff, fyne.ScrollHorizontalOnly
	f.OnChanged = func(text string) {
		if !f.setting && f.preview != nil {
			f.preview(text)
		}
	}
	f.OnSubmitted = func(string) {
		if f.commit() {
			f.done()
		}
	}
	f.ExtendBaseWidget(f)
	return f
}

func (f *field) edited() bool { return f.Text != f.shown }

// show gives the field the value in force, unless the user is in the middle of another.
func (f *field) show(text, placeholder string) {
	if f.PlaceHolder != placeholder {
		f.SetPlaceHolder(placeholder)
	}
	if !f.edited() && text != f.shown {
		f.shown = text
		f.revert()
	}
}

func (f *field) revert() {
	f.setting = true
	f.SetText(f.shown)
	f.setting = false
	say(f.complaint, "")
}

// commit reports whether the text is in force.
func (f *field) commit() bool {
	if !f.edited() {
		say(f.complaint, "")
		return true
	}
	before := f.shown
	f.shown = f.Text // so that the value, as the design now gives it, may replace the text
	if err := f.apply(f.Text); err != nil {
		f.shown = before
		say(f.complaint, sentence(err))
		return false
	}
	say(f.complaint, "")
	return true
}

// FocusGained selects the text, since a value is more often replaced than amended.
func (f *field) FocusGained() {
	f.Entry.FocusGained()
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
	f.entered = true
}

// Tapped selects it again after the click that brought the keyboard.
func (f *field) Tapped(event *fyne.PointEvent) {
	if f.Entry.Tapped(event); f.entered && f.SelectedText() == "" {
		f.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
	f.entered = false
}

func (f *field) FocusLost() {
	f.Entry.FocusLost()
	f.commit()
}

func (f *field) TypedKey(event *fyne.KeyEvent) {
	if event.Name != fyne.KeyEscape {
		f.Entry.TypedKey(event)
		return
	}
	if f.revert(); f.preview != nil {
		f.preview(f.Text)
	}
	f.done()
}
