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

// Hooks are how an editor asks for what is not its job. None may be nil.
type Hooks struct {
	// OnChange hears of each change of selection or tool.
	OnChange func()
	// OnMenu asks for a context menu at a place on the window, and OnRename for the selection's name to be edited.
	OnMenu   func(at fyne.Position)
	OnRename func()
	// OnPlaced hears of a new area or note, which needs its details.
	OnPlaced func(id string)
	// OnWhatIf hears of a click with that tool, and OnMeasure of a distance marked with that one.
	OnWhatIf  func(id string)
	OnMeasure func(length float64)
	// OnClick may take a click on a component for itself, by returning true.
	OnClick func(id string) bool
	// OnRefused hears why an edit could not be made.
	OnRefused func(error)
	// OnAlt hears that Alt was held during a gesture.
	OnAlt func()
	// Describe gives the lines to show while the pointer is on something.
	Describe func(id string) []string
}

// Editor shows a design and turns gestures into edits.
type Editor struct {
	widget.BaseWidget

	Hooks
	// Snap keeps what is placed or moved on the grid, unless Alt is held.
	Snap bool

	host          Host
	design, shown *drawing.Design
	options       scene.Options
	prepared      *scene.Scene // nil until it is needed
	view          scene.View
	// fitted keeps the whole design in view as the widget is resized, until the user takes over.
	fitted bool
	focus  scene.Focus
	tool   Tool
	input
}

// NewEditor makes an editor of the host's design.
func NewEditor(host Host) *Editor {
	e := &Editor{
		host: host, design: host.Design(), shown: host.Design(),
		options: scene.Options{Palette: &scene.Light}, view: scene.View{Zoom: 1}, fitted: true,
	}
	e.ExtendBaseWidget(e)
	return e
}

// Present shows the host's design as it now stands. shown is that design,
// or one with more in it that can only be looked at and clicked.
func (e *Editor) Present(shown *drawing.Design, options scene.Options) {
	d := e.host.Design()
	if d == e.design && shown == e.shown && reflect.DeepEqual(options, e.options) {
		return
	}
	edited := d != e.design
	e.design, e.shown, e.options = d, shown, options
	e.prepared = nil
	if edited && e.gesture == nil {
		e.Select(e.Selection()...) // drops what no longer exists
	}
	e.Refresh()
}

func (e *Editor) scene() *scene.Scene {
	if e.prepared == nil {
		e.prepared = scene.New(e.shown, e.options)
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
		e.OnChange()
		e.Refresh()
	}
}

// DeleteSelection removes what is selected.
func (e *Editor) DeleteSelection() {
	ids := e.Selection()
	e.do("Delete", func(d *drawing.Design) { d.Remove(ids...) })
}

func (e *Editor) do(name string, edit func(*drawing.Design)) {
	e.fitted = false
	if err := e.host.Do(name, edit); err != nil {
		e.OnRefused(err)
	}
}

// Insert pastes a design, with its middle at the pointer if that is on the
// canvas and atPointer is set, and otherwise in the middle of the view.
func (e *Editor) Insert(name string, part *drawing.Design, atPointer bool) {
	at := e.view.Size.Times(0.5)
	if atPointer && e.pointerIn {
		at = e.pointer
	}
	middle := scene.New(part, scene.Options{Palette: e.options.Palette}).Bounds(nil).Middle()
	offset := paint.Point(e.view.ToDrawing(at)).Minus(middle)
	e.paste(name, part, rounded(drawing.Point(offset), e.gridStep()))
}

// Duplicate puts a copy of the selection beside it.
func (e *Editor) Duplicate() {
	step := 2 * e.gridStep()
	e.paste("Duplicate", e.design.Extract(e.Selection()), drawing.Point{X: step, Y: step})
}

func (e *Editor) paste(name string, part *drawing.Design, by drawing.Point) {
	var ids []string
	e.do(name, func(d *drawing.Design) { ids = d.Paste(part, by) })
	e.Select(ids...)
}
