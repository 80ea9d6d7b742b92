// Package inspector is the panel that edits what is selected, or else the phase on view or the design as a whole.
package inspector

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/traits"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
)

// Subject is what the inspector shows.
type Subject struct {
	Document  *document.Document
	Selection selection.Selection
	Phase     phases.Number
}

// Hooks are how the inspector asks for what is not its job. None may be nil.
type Hooks struct {
	// OnDone hears that the user has finished with a control, which can give up the keyboard.
	OnDone func()
	// OnSelect asks for components to be selected, and OnReveal for them to be brought into view as well.
	OnSelect, OnReveal func(ids ...string)
	// OnViewPhase asks for a phase to be shown, with nothing selected.
	OnViewPhase func(phases.Number)
	// OnMakeGroup asks for the selected vertices to be made a terminal group.
	OnMakeGroup func(drawing.Role)
	// OnRefused hears why a button's edit could not be made.
	OnRefused func(error)
}

// Inspector is the panel.
type Inspector struct {
	Object *container.Scroll

	window fyne.Canvas
	hooks  Hooks
	form   *form.Form
	// The form was built for this subject and shape. While they hold it is only given new
	// values, so that typing is never interrupted.
	subject Subject
	shape   string
}

// New makes an empty inspector, for the caller to place on window.
func New(window fyne.Canvas, hooks Hooks) *Inspector {
	return &Inspector{Object: container.NewVScroll(widgets.Column(0)), window: window, hooks: hooks, form: &form.Form{}}
}

func (s Subject) is(other Subject) bool {
	return s.Document == other.Document && s.Phase == other.Phase && slices.Equal(s.Selection.IDs, other.Selection.IDs)
}

// Show brings the inspector up to date.
func (in *Inspector) Show(subject Subject) {
	sameSubject := subject.is(in.subject)
	if !sameSubject {
		in.Object.Offset = fyne.Position{}
	}
	if shape := shapeOf(subject.Document.Settled(), subject.Selection); !sameSubject || shape != in.shape {
		in.subject = subject
		in.shape = shape
		in.rebuild()
	}
	in.form.Refresh()
}

func (in *Inspector) rebuild() {
	oldFields := in.form.Fields
	focused, _ := in.window.Focused().(*widgets.Field)
	in.form = form.New(in.subject.Document, in.hooks.OnDone)
	b := builder{Form: in.form, hooks: in.hooks, design: in.subject.Document.Settled()}
	switch chosen := in.subject.Selection; {
	case len(chosen.IDs) > 0:
		selectionSection{b, chosen, in.subject.Phase}.add()
	case in.subject.Phase != phases.WholeMission:
		phaseSection{b, in.subject.Phase}.addSettings()
	default:
		addDesign(b)
	}
	in.form.Refresh()
	in.Object.Content = widgets.Padded(2, 5, in.form.Object)
	in.Object.Refresh()
	if slices.Contains(oldFields, focused) { // the keyboard must not stay with a field that is gone
		focused.Revert()
		in.hooks.OnDone()
	}
}

// builder is a form whose controls are being added.
type builder struct {
	*form.Form
	hooks Hooks
	// design decides which controls there are. Their values come from the design of the moment.
	design *drawing.Design
}

// edit makes a button's change.
func (b builder) edit(name string, edit form.Edit) {
	if err := b.Document.Do(name, edit); err != nil {
		b.hooks.OnRefused(err)
	}
}

// shapeOf sums up whatever decides which controls a form has.
func shapeOf(d *drawing.Design, chosen selection.Selection) string {
	var shape strings.Builder
	note := func(facts ...any) { fmt.Fprintln(&shape, facts...) }
	values := chosen.Values(d)
	edgesAndRisks := values[chosen.VertexCount:]
	note(commonModel(values[:chosen.VertexCount]))
	note(commonModel(edgesAndRisks[:chosen.EdgeCount]), commonModel(edgesAndRisks[chosen.EdgeCount:]))
	note(modelOf(d.Defaults.Edge.Failure))
	for _, kind := range kinds {
		note(modelOf(d.Defaults.Of(kind).Failure))
	}
	note(d.Units.Length, "/", d.Units.Delay, traits.UsesSensors(d), kindsInUse(d), traits.UsesTime(d))
	note(len(d.Sources), len(d.Targets), traits.ManyToMany(d), groupsHolding(d, chosen))
	edges := chosen.Edges(d)
	note(canPin(d, edges), hasFixedFading(edges))
	note(len(d.Risks), len(d.Correlations), correlationsHolding(d, chosen))
	for _, phase := range d.Phases {
		note(len(phase.Sources), len(phase.Targets))
	}
	return shape.String()
}

// FocusName puts the keyboard in the name of what is selected, if that is one thing.
func (in *Inspector) FocusName() {
	if len(in.subject.Selection.IDs) == 1 && len(in.form.Fields) > 0 {
		in.focus(in.form.Fields[0].Label)
	}
}

// FocusDetail puts the keyboard in what a new area or note, which is selected, needs first.
func (in *Inspector) FocusDetail(id string) {
	if group, ok := areaGroup(in.subject.Document.Settled(), id); ok {
		in.focus(group.needLabel())
	} else {
		in.FocusName()
	}
}

// FocusNeed puts the keyboard in the need of one of the design's groups, if that is on show.
func (in *Inspector) FocusNeed(role drawing.Role, index int) {
	in.focus(groupRef{role: role, index: index}.needLabel())
}

// FocusCorrelation puts the keyboard in one of the design's correlations, if that is on show.
func (in *Inspector) FocusCorrelation(index int) { in.focus(correlationLabel(index)) }

// focus scrolls to a field and gives it the keyboard.
func (in *Inspector) focus(label string) {
	field := in.form.Field(label)
	if field == nil {
		return
	}
	position := fyne.CurrentApp().Driver().AbsolutePositionForObject
	below := position(field).Y - position(in.form.Object).Y + 2*field.MinSize().Height
	in.Object.ScrollToOffset(fyne.NewPos(0, max(below-in.Object.Size().Height, 0)))
	in.window.Focus(field)
}
