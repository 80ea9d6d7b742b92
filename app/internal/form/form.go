// Package form ties controls to a document's design: they show its values, and each change is one undoable edit.
package form

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
)

// Edit is a change to a design.
type Edit = func(*drawing.Design)

// Form is a column of controls, each bound to some part of one document's design.
type Form struct {
	Document *document.Document
	Object   *fyne.Container
	Fields   []*widgets.Field

	done    func()
	updates []func(*drawing.Design)
	// updating is set while controls are being given the design's values, which must not count as edits.
	updating bool
}

// New makes an empty form. done hears that the user has finished with a control, which can give up the keyboard.
func New(doc *document.Document, done func()) *Form {
	return &Form{Document: doc, Object: widgets.Column(3), done: done}
}

// Add adds rows of any sort.
func (f *Form) Add(objects ...fyne.CanvasObject) {
	f.Object.Objects = append(f.Object.Objects, objects...)
}

// OnUpdate adds a step to Refresh.
func (f *Form) OnUpdate(update func(*drawing.Design)) { f.updates = append(f.updates, update) }

// Refresh gives every control the design's value.
func (f *Form) Refresh() {
	f.updating = true
	for _, update := range f.updates {
		update(f.Document.Design())
	}
	f.updating = false
	widgets.Relayout(f.Object)
}

// Note adds a caption that follows the design.
func (f *Form) Note(text func(*drawing.Design) string) {
	label := widgets.Caption("")
	f.OnUpdate(func(d *drawing.Design) { widgets.Say(label, text(d)) })
	f.Add(label)
}

// Text adds a labelled field.
func (f *Form) Text(label string, bind Binding) {
	field := f.NewField(label, bind)
	f.Add(widgets.Labelled(label, field), field.Error)
}

// NewField makes a field for the caller to place. While it is typed in, the document tries each valid value.
func (f *Form) NewField(label string, bind Binding) *widgets.Field {
	doc := f.Document
	field := widgets.NewField(label, func(text string) error {
		edit, err := bind.Set(strings.TrimSpace(text))
		if err != nil {
			doc.Abandon()
			return err
		}
		return doc.Do(stepName(label), edit)
	})
	field.OnPreview = func(text string) {
		if edit, err := bind.Set(strings.TrimSpace(text)); err == nil && field.Edited() {
			doc.TryIfValid(edit)
		} else {
			doc.Abandon()
		}
	}
	field.OnDone = f.done
	f.OnUpdate(func(d *drawing.Design) { field.SetValue(bind.Get(d)) })
	f.Fields = append(f.Fields, field)
	return field
}

func stepName(label string) string { return "Change " + strings.ToLower(label) }

// Field gives the first field with a label, or nil.
func (f *Form) Field(label string) *widgets.Field {
	for _, field := range f.Fields {
		if field.Label == label {
			return field
		}
	}
	return nil
}

// Mixed is the index of a choice on which the selected components disagree.
const Mixed = -1

// Choice adds a drop-down list. get gives the index of the option in force, or [Mixed].
func (f *Form) Choice(label string, options []string, get func(*drawing.Design) int, set func(index int) Edit) {
	refusal := widgets.ErrorLabel("")
	refusal.Hide()
	list := &widget.Select{Options: options, PlaceHolder: mixedText}
	list.OnChanged = func(option string) {
		if index := slices.Index(options, option); !f.updating && index != get(f.Document.Design()) {
			err := f.Document.Do(stepName(label), set(index))
			widgets.Say(refusal, widgets.Sentence(err))
			f.done()
		}
	}
	f.OnUpdate(func(d *drawing.Design) {
		index := get(d)
		switch {
		case index == Mixed && list.Selected != "":
			list.ClearSelected()
		case index != list.SelectedIndex():
			list.SetSelectedIndex(index)
		}
	})
	f.Add(widgets.Labelled(label, list), refusal)
}

// Check adds a check box.
func (f *Form) Check(label string, get func(*drawing.Design) bool, set func(on bool) Edit) {
	box := widget.NewCheck(label, func(on bool) {
		if !f.updating {
			_ = f.Document.Do(label, set(on)) // a refused change leaves the box as it was
			f.done()
		}
	})
	f.OnUpdate(func(d *drawing.Design) { box.SetChecked(get(d)) })
	f.Add(box)
}

// Buttons adds a row of buttons of equal width.
func (f *Form) Buttons(buttons ...fyne.CanvasObject) {
	f.Add(widgets.Padded(1, 4, container.NewGridWithColumns(len(buttons), buttons...)))
}
