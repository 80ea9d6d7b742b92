package canvas

import (
	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Resize implements fyne.Widget.
func (e *Editor) Resize(size fyne.Size) {
	e.view.Size = paint.Pt(float64(size.Width), float64(size.Height))
	if e.fitted {
		e.view = e.scene().Fit(nil, e.view.Size)
	}
	e.BaseWidget.Resize(size)
}

func (e *Editor) setView(view scene.View) {
	e.view = view
	e.fitted = false
	e.Refresh()
}

// Fit brings the whole design into view.
func (e *Editor) Fit() {
	e.setView(e.scene().Fit(nil, e.view.Size))
	e.fitted = true
}

// FitSelection brings what is selected into view, or everything if nothing is.
func (e *Editor) FitSelection() {
	if len(e.focus.Selected) == 0 {
		e.Fit()
	} else {
		e.setView(e.scene().Fit(e.focus.Selected, e.view.Size))
	}
}

// View gives what the editor shows.
func (e *Editor) View() scene.View { return e.view }

// Rescaled keeps the picture where it is after the design's positions have been multiplied by a factor.
func (e *Editor) Rescaled(factor float64) {
	view := e.view
	view.Centre = drawing.Point(paint.Point(view.Centre).Times(factor))
	view.Zoom /= factor
	e.setView(view)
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
