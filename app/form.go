package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// form is a column of controls, each bound to some part of one tab's design.
type form struct {
	tab     *tab
	object  *fyne.Container
	fields  []*field
	updates []func(*drawing.Design)
	// updating is set while controls are being given the design's values, so that they do not answer.
	updating bool
}

// change is an edit to a design.
type change = func(*drawing.Design)

func newForm(t *tab) *form { return &form{tab: t, object: column(3)} }

func (f *form) add(objects ...fyne.CanvasObject) {
	f.object.Objects = append(f.object.Objects, objects...)
}

func (f *form) onUpdate(update func(*drawing.Design)) { f.updates = append(f.updates, update) }

func (f *form) refresh() {
	f.updating = true
	for _, update := range f.updates {
		update(f.tab.Design())
	}
	f.updating = false
	relayout(f.object)
}

const labelWidth = 104

func labelled(label string, control fyne.CanvasObject) fyne.CanvasObject {
	name := &widget.Label{Text: label, Truncation: fyne.TextTruncateEllipsis}
	return container.NewBorder(nil, nil, sized(labelWidth, 0, name), nil, control)
}

// note adds a caption that follows the design.
func (f *form) note(text func(*drawing.Design) string) {
	label := caption("")
	f.onUpdate(func(d *drawing.Design) { say(label, text(d)) })
	f.add(label)
}

// textBinding ties a field to the design.
type textBinding struct {
	get func(*drawing.Design) (text, placeholder string)
	set func(text string) (change, error)
}

// text adds a labelled field.
func (f *form) text(label string, bind textBinding) {
	entry := f.newField(label, bind)
	f.add(labelled(label, entry), entry.complaint)
}

// newField makes a field whose results follow as it is typed in.
func (f *form) newField(label string, bind textBinding) *field {
	t := f.tab
	entry := newField(func(text string) error {
		edit, err := bind.set(strings.TrimSpace(text))
		if err != nil {
			t.Abandon()
			return err
		}
		return t.Do("Change "+strings.ToLower(label), edit)
	})
	entry.preview = func(text string) {
		if edit, err := bind.set(strings.TrimSpace(text)); err == nil && entry.edited() {
			t.TryIfValid(edit)
		} else {
			t.Abandon()
		}
	}
	entry.done = t.editor.TakeFocus
	f.onUpdate(func(d *drawing.Design) { entry.show(bind.get(d)) })
	entry.label, f.fields = label, append(f.fields, entry)
	return entry
}

// field gives the first field with a label, or nil.
func (f *form) field(label string) *field {
	if i := slices.IndexFunc(f.fields, func(entry *field) bool { return entry.label == label }); i >= 0 {
		return f.fields[i]
	}
	return nil
}

const mixed = "mixed"

// shared gives the value that all the places have, if they agree.
func shared[T comparable](places []*T) (value T, agree bool) {
	if len(places) == 0 || slices.ContainsFunc(places, func(p *T) bool { return *p != *places[0] }) {
		return value, false
	}
	return *places[0], true
}

func setAll[T any](places func(*drawing.Design) []*T, value T) change {
	return func(d *drawing.Design) {
		for _, place := range places(d) {
			*place = value
		}
	}
}

// within narrows each of some places to a part of it.
func within[T, U any](places func(*drawing.Design) []*T, part func(*T) *U) func(*drawing.Design) []*U {
	return func(d *drawing.Design) (parts []*U) {
		for _, place := range places(d) {
			parts = append(parts, part(place))
		}
		return parts
	}
}

// wholeDesign is the places of something that a design has once.
func wholeDesign[T any](place func(*drawing.Design) *T) func(*drawing.Design) []*T {
	return func(d *drawing.Design) []*T { return []*T{place(d)} }
}

func stringBinding(places func(*drawing.Design) []*string, placeholder string) textBinding {
	return textBinding{
		get: func(d *drawing.Design) (string, string) {
			if text, agree := shared(places(d)); agree {
				return text, placeholder
			}
			return "", mixed
		},
		set: func(text string) (change, error) { return setAll(places, text), nil },
	}
}

func numberText(n drawing.Number) string {
	if x, ok := n.Get(); ok {
		return words.Exact(x)
	}
	return ""
}

// parseOptional reads a number, or no number from no text.
func parseOptional(text string) (drawing.Number, error) {
	if text == "" {
		return drawing.Number{}, nil
	}
	x, err := words.ParseNumber(text, words.CommasUnknown)
	return drawing.Some(x), err
}

// numberBinding ties a field to optional numbers. The placeholder says what holds while they are left out.
func numberBinding(places func(*drawing.Design) []*drawing.Number, placeholder func(*drawing.Design) string) textBinding {
	return textBinding{
		get: func(d *drawing.Design) (string, string) {
			if n, agree := shared(places(d)); agree {
				return numberText(n), placeholder(d)
			}
			return "", mixed
		},
		set: func(text string) (change, error) {
			n, err := parseOptional(text)
			return setAll(places, n), err
		},
	}
}

// hoursBinding is numberBinding for times, which may be typed in other units or as rates.
func hoursBinding(places func(*drawing.Design) []*drawing.Number, placeholder func(*drawing.Design) string) textBinding {
	bind := numberBinding(places, placeholder)
	bind.set = func(text string) (change, error) {
		if text == "" {
			return setAll(places, drawing.Number{}), nil
		}
		hours, err := words.ParseHours(text)
		return setAll(places, drawing.Some(hours)), err
	}
	return bind
}

func always(text string) func(*drawing.Design) string {
	return func(*drawing.Design) string { return text }
}

// choice adds a drop-down list. get gives −1 where the selection is mixed.
func (f *form) choice(label string, options []string, get func(*drawing.Design) int, set func(index int) change) {
	complaint := caption("")
	complaint.Importance = widget.DangerImportance
	complaint.Hide()
	list := &widget.Select{Options: options, PlaceHolder: mixed}
	list.OnChanged = func(option string) {
		if index := slices.Index(options, option); !f.updating && index != get(f.tab.Design()) {
			say(complaint, sentence(f.tab.Do("Change "+strings.ToLower(label), set(index))))
			f.tab.editor.TakeFocus()
		}
	}
	f.onUpdate(func(d *drawing.Design) {
		if index := get(d); index < 0 && list.Selected != "" {
			list.ClearSelected()
		} else if index != list.SelectedIndex() {
			list.SetSelectedIndex(index)
		}
	})
	f.add(labelled(label, list), complaint)
}

// check adds a check box.
func (f *form) check(label string, get func(*drawing.Design) bool, set func(on bool) change) {
	box := widget.NewCheck(label, func(on bool) {
		if !f.updating {
			_ = f.tab.Do(label, set(on)) // a refused change leaves the box as it was
			f.tab.editor.TakeFocus()
		}
	})
	f.onUpdate(func(d *drawing.Design) { box.SetChecked(get(d)) })
	f.add(box)
}

// buttons adds a row of buttons of equal width.
func (f *form) buttons(buttons ...fyne.CanvasObject) {
	f.add(padded(1, 4, container.NewGridWithColumns(len(buttons), buttons...)))
}
