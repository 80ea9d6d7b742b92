package dialogs

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Form is a dialog that asks for a few values, which are checked and used together.
type Form struct {
	Width float32

	stack *Stack
	box   *fyne.Container
	first *Entry
	// reads take each entry's value, or say what is wrong with it.
	reads []func() error
}

// NewForm starts a form. Add its rows, and then show it.
func (s *Stack) NewForm() *Form { return &Form{Width: 440, stack: s, box: widgets.Column(5)} }

// Add adds a row of any sort.
func (f *Form) Add(object fyne.CanvasObject) { f.box.Add(object) }

// Note adds a caption.
func (f *Form) Note(text string) { f.Add(widgets.Caption(text)) }

func (f *Form) row(label string, control fyne.CanvasObject) {
	f.Add(container.NewBorder(nil, nil, widgets.Sized(170, 0, widget.NewLabel(label)), nil, control))
}

// Text asks for a line of text. read takes it without its outer spaces, or says what is wrong with it.
func (f *Form) Text(label, text string, read func(text string) error) *Entry {
	entry := f.stack.NewEntry(text)
	f.first = cmp.Or(f.first, entry)
	f.row(label, entry)
	f.reads = append(f.reads, func() error {
		if err := read(strings.TrimSpace(entry.Text)); err != nil {
			entry.TakeFocus()
			return fmt.Errorf("%s: %w", label, err)
		}
		return nil
	})
	return entry
}

// Number asks for a value above 0.
func (f *Form) Number(label string, value *float64) {
	f.Text(label, words.Exact(*value), func(text string) (err error) {
		*value, err = words.ParseNumber(text, words.CommasUnknown)
		if err == nil && *value <= 0 {
			return errors.New("it must be above 0")
		}
		return err
	})
}

// Optional asks for a value of 0 or more that may be left out.
func (f *Form) Optional(label string, value *drawing.Number, placeholder string) {
	entry := f.Text(label, widgets.NumberText(*value), func(text string) (err error) {
		*value, err = widgets.ParseNumber(text)
		if err == nil && value.Or(0) < 0 {
			return errors.New("it must be 0 or more")
		}
		return err
	})
	entry.PlaceHolder = placeholder
}

// Count asks for a whole number, 1 or more.
func (f *Form) Count(label string, value *int) {
	f.Text(label, strconv.Itoa(*value), func(text string) (err error) {
		*value, err = strconv.Atoi(text)
		if err != nil || *value < 1 {
			return errors.New("it must be a whole number, 1 or more")
		}
		return nil
	})
}

// Choice asks for one of some options. A value that is none of them becomes the first.
func (f *Form) Choice(label string, options []string, value *string) {
	if !slices.Contains(options, *value) {
		*value = options[0]
	}
	list := widget.NewSelect(options, func(option string) {
		*value = option
		f.stack.ReleaseKeyboard()
	})
	list.Selected = *value
	f.row(label, list)
}

// Show opens the dialog, which stays until it is cancelled, or its values can be read and use takes them.
func (f *Form) Show(title, verb string, use func() error) {
	refusal := widgets.ErrorLabel(" ")
	f.Add(refusal)
	dialog := f.stack.Show(title, f.box, f.Width, Cancel, Answer{Label: verb})
	dialog.StayOpen = func() bool {
		for _, step := range append(f.reads, use) {
			if err := step(); err != nil {
				refusal.SetText(widgets.Sentence(err))
				return true
			}
		}
		return false
	}
	if f.first != nil {
		f.first.TakeFocus()
	}
}
