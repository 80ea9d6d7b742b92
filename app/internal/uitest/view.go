// Package uitest lets tests use a part of the window as a user would: by what is on show.
package uitest

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/widgets"
)

// View is a part of a window.
type View struct {
	T      *testing.T
	Canvas fyne.Canvas
	Root   fyne.CanvasObject
}

// All lists the objects of one type that are on show in a view.
func All[T fyne.CanvasObject](v View) (found []T) {
	var visit func(fyne.CanvasObject)
	visit = func(object fyne.CanvasObject) {
		if object == nil || !object.Visible() {
			return
		}
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
		for _, child := range childrenOf(object) {
			visit(child)
		}
	}
	visit(v.Root)
	return found
}

func childrenOf(object fyne.CanvasObject) []fyne.CanvasObject {
	switch object := object.(type) {
	case *fyne.Container:
		return object.Objects
	case fyne.Widget:
		return test.WidgetRenderer(object).Objects()
	default:
		return nil
	}
}

// First gives the first object of a type that matches, and ends the test if there is none.
func First[T fyne.CanvasObject](v View, name string, matches func(T) bool) T {
	v.T.Helper()
	all := All[T](v)
	i := slices.IndexFunc(all, matches)
	if i < 0 {
		v.T.Fatalf("there is no %T for %q in:\n%s", *new(T), name, v.Text())
	}
	return all[i]
}

// Text gives what the labels and rankings on show say, a line each.
func (v View) Text() string {
	var lines []string
	for _, object := range All[fyne.CanvasObject](v) {
		switch object := object.(type) {
		case *widget.Label:
			lines = append(lines, object.Text)
		case *widgets.Ranking:
			for _, row := range object.Rows() {
				lines = append(lines, row.Name+": "+row.Value)
			}
		}
	}
	return strings.Join(lines, "\n")
}

// Says fails the test unless each of some texts is on show.
func (v View) Says(texts ...string) {
	v.T.Helper()
	for _, text := range texts {
		fixture.Contains(v.T, v.Text(), text)
	}
}

// Button finds a button by its label.
func (v View) Button(label string) *widget.Button {
	v.T.Helper()
	return First(v, label, func(b *widget.Button) bool { return b.Text == label })
}

// Tap clicks a button.
func (v View) Tap(label string) {
	v.T.Helper()
	test.Tap(v.Button(label))
}

// IconButton finds the first button with an icon.
func (v View) IconButton(icon fyne.Resource) *widget.Button {
	v.T.Helper()
	return First(v, icon.Name(), func(b *widget.Button) bool { return b.Icon != nil && b.Icon.Name() == icon.Name() })
}

// Field finds a field by its label.
func (v View) Field(label string) *widgets.Field {
	v.T.Helper()
	return First(v, label, func(f *widgets.Field) bool { return f.Label == label })
}

// Fill types a value into a field, and presses Enter.
func (v View) Fill(label, text string) *widgets.Field {
	v.T.Helper()
	field := v.Field(label)
	v.Canvas.Focus(field)
	field.SetText(text)
	field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	return field
}

// List finds the first drop-down list that has an option.
func (v View) List(option string) *widget.Select {
	v.T.Helper()
	return First(v, option, func(list *widget.Select) bool { return slices.Contains(list.Options, option) })
}

// Choose picks an option in the first list that has it.
func (v View) Choose(option string) {
	v.T.Helper()
	v.List(option).SetSelected(option)
}

// Box finds a check box by its label.
func (v View) Box(label string) *widget.Check {
	v.T.Helper()
	return First(v, label, func(box *widget.Check) bool { return box.Text == label })
}

// Tick turns a check box on or off.
func (v View) Tick(label string) {
	v.T.Helper()
	box := v.Box(label)
	box.SetChecked(!box.Checked)
}

// Ranking finds the first ranking.
func (v View) Ranking() *widgets.Ranking {
	v.T.Helper()
	return First(v, "a ranking", func(*widgets.Ranking) bool { return true })
}

// Focused gives the label of the field that has the keyboard, if one has.
func (v View) Focused() string {
	if field, ok := v.Canvas.Focused().(*widgets.Field); ok {
		return field.Label
	}
	return ""
}
