package app

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/canvas/drawing"
)

// inspector edits what is selected, or the design as a whole where nothing is.
type inspector struct {
	w      *workspace
	object *container.Scroll
	form   *form
	// subject and shape are what the form was built for. While they hold it is only
	// given new values, so that typing is never interrupted.
	subject, shape string
}

func newInspector(w *workspace) *inspector {
	return &inspector{w: w, object: container.NewVScroll(column(0))}
}

func (in *inspector) refresh() {
	t := in.w.current
	chosen := choose(t.Settled(), t.editor.Selection())
	subject, shape := fmt.Sprintf("%p %q %d", t, chosen.ids, t.phase), shapeOf(t.Settled(), chosen)
	if subject != in.subject || shape != in.shape {
		if subject != in.subject {
			in.object.Offset = fyne.Position{}
		}
		in.subject, in.shape = subject, shape
		in.rebuild(t, chosen)
	}
	in.form.refresh()
}

func (in *inspector) rebuild(t *tab, chosen selection) {
	old, focused := in.form, in.w.window.Canvas().Focused()
	in.form = newForm(t)
	switch {
	case len(chosen.ids) > 0:
		in.w.selectionForm(in.form, chosen)
	case t.phase > 0:
		in.w.phaseForm(in.form)
	default:
		in.w.designForm(in.form)
	}
	in.form.refresh()
	in.object.Content = padded(2, 5, in.form.object)
	in.object.Refresh()
	// The keyboard must not stay with a field that is gone.
	if entry, ok := focused.(*field); ok && old != nil && slices.Contains(old.fields, entry) {
		entry.revert()
		t.editor.TakeFocus()
	}
}

// shapeOf sums up whatever decides which controls a form has.
func shapeOf(d *drawing.Design, chosen selection) string {
	var shape strings.Builder
	values := chosen.values(d)
	fmt.Fprint(&shape, modelOfAll(values[:chosen.vertexCount]), modelOfAll(values[chosen.vertexCount:]), modelOfAll(values[chosen.vertexCount+chosen.edgeCount:]), modelOfAll(edgeDefaults(d)))
	for _, kind := range kinds {
		fmt.Fprint(&shape, " ", modelOfAll(kindDefaults(kind)(d)))
	}
	fmt.Fprint(&shape, d.Units.Length, "/", d.Units.Delay, usesSensors(d), kindsInUse(d))
	fmt.Fprint(&shape, len(d.Sources), len(d.Targets), manyToMany(d), usesTime(d), groupsHolding(d, chosen))
	fmt.Fprint(&shape, len(d.Risks), len(d.Correlations), correlationsHolding(d, chosen))
	for _, phase := range d.Phases {
		fmt.Fprint(&shape, " ", len(phase.Sources), len(phase.Targets))
	}
	return shape.String()
}

// focus scrolls to a field and gives it the keyboard.
func (in *inspector) focus(label string) {
	entry := in.form.field(label)
	if entry == nil {
		return
	}
	driver := in.w.app.Driver()
	below := driver.AbsolutePositionForObject(entry).Y - driver.AbsolutePositionForObject(in.form.object).Y + 2*entry.MinSize().Height
	in.object.ScrollToOffset(fyne.NewPos(0, max(below-in.object.Size().Height, 0)))
	in.w.window.Canvas().Focus(entry)
}
