// Package canvas is the widget in which a design is drawn and edited. It is the program's own.
package canvas

import (
	"maps"
	"reflect"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Host owns the design that an editor changes.
type Host interface {
	Design() *drawing.Design
	// Do makes an edit as one undoable step.
	Do(name string, edit func(*drawing.Design)) error
	// Try shows what an edit would do, until Do or Abandon.
	Try(edit func(*drawing.Design))
	Abandon()
}

// Editor shows a design and turns gestures into edits.
type Editor struct {
	widget.BaseWidget

	// OnSelect hears of each change to the selection, and OnTool of each change of tool.
	OnSelect func()
	OnTool   func(Tool)

	host     Host
	design   *drawing.Design
	options  scene.Options
	prepared *scene.Scene // nil until it is needed
	view     scene.View
	// fitted keeps the whole design in view as the widget is resized, until the user takes over.
	fitted bool
	focus  scene.Focus
	tool   Tool
	input
}

// NewEditor makes an editor of the host's design.
func NewEditor(host Host) *Editor {
	e := &Editor{
		OnSelect: func() {}, OnTool: func(Tool) {},
		host: host, design: host.Design(), options: scene.Options{Palette: &scene.Light}, view: scene.View{Zoom: 1}, fitted: true,
	}
	e.ExtendBaseWidget(e)
	return e
}

// Present shows the host's design as it now stands.
func (e *Editor) Present(options scene.Options) {
	d := e.host.Design()
	if d == e.design && reflect.DeepEqual(options, e.options) {
		return
	}
	edited := d != e.design
	e.design, e.options, e.prepared = d, options, nil
	if edited && e.gesture == nil {
		e.Select(e.Selection()...) // drops what no longer exists
	}
	e.Refresh()
}

func (e *Editor) scene() *scene.Scene {
	if e.prepared == nil {
		e.prepared = scene.New(e.design, e.options)
	}
	return e.prepared
}

// Selection lists the selected ids in the design's order.
func (e *Editor) Selection() []string {
	if len(e.focus.Selected) == 0 {
		return nil
	}
	return slices.DeleteFunc(e.design.IDs(), func(id string) bool { return !e.focus.Selected[id] })
}

// Select replaces the selection.
func (e *Editor) Select(ids ...string) {
	if selected := setOf(ids); !maps.Equal(selected, e.focus.Selected) {
		e.focus.Selected = selected
		e.OnSelect()
		e.Refresh()
	}
}

// DeleteSelection removes what is selected.
func (e *Editor) DeleteSelection() {
	ids := e.Selection()
	e.do("Delete", func(d *drawing.Design) { d.Remove(ids...) })
}

// do makes an edit. Those of gestures are sound by construction; the host reports any that is not.
func (e *Editor) do(name string, edit func(*drawing.Design)) {
	e.fitted = false
	_ = e.host.Do(name, edit)
}

// Resize implements fyne.Widget.
func (e *Editor) Resize(size fyne.Size) {
	if e.view.Size = paint.Pt(float64(size.Width), float64(size.Height)); e.fitted {
		e.view = e.scene().Fit(nil, e.view.Size)
	}
	e.BaseWidget.Resize(size)
}

func (e *Editor) setView(view scene.View) {
	e.view, e.fitted = view, false
	e.Refresh()
}

// Fit brings the whole design into view.
func (e *Editor) Fit() {
	e.setView(e.scene().Fit(nil, e.view.Size))
	e.fitted = true
}

// Zoom magnifies by a factor about the middle.
func (e *Editor) Zoom(factor float64) { e.setView(e.view.ZoomedAt(e.view.Size.Times(0.5), factor)) }

// Reveal selects components, and pans to them if they are out of sight.
func (e *Editor) Reveal(ids ...string) {
	e.Select(ids...)
	e.PanTo(ids...)
}

// PanTo brings components to the middle if they are out of sight.
func (e *Editor) PanTo(ids ...string) {
	middle := drawing.Point(e.scene().Bounds(setOf(ids)).Middle())
	if view := e.view; len(ids) > 0 && !view.Frame().Holds(view.ToScreen(middle)) {
		view.Centre = middle
		e.setView(view)
	}
}

func setOf(ids []string) map[string]bool {
	set := make(map[string]bool, len(ids))
	for _, id := range ids {
		set[id] = true
	}
	return set
}

// Locate gives where a vertex is shown in the widget.
func (e *Editor) Locate(id string) (at fyne.Position, ok bool) {
	p, ok := e.scene().Place(e.view, id)
	return fyne.NewPos(float32(p.X), float32(p.Y)), ok
}
