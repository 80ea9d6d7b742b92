package canvas

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Viewer shows a scene that can be panned and zoomed, but not edited.
type Viewer struct {
	widget.BaseWidget
	scene *scene.Scene
	link  *viewLink
}

// viewLink is the view that several viewers share. It fits its bounds until the user moves it.
type viewLink struct {
	viewers []*Viewer
	bounds  paint.Rect
	moved   *scene.View
}

// NewViewers gives a viewer for each scene. They pan and zoom together.
func NewViewers(scenes []*scene.Scene, bounds paint.Rect) []*Viewer {
	link := &viewLink{bounds: bounds}
	for _, s := range scenes {
		v := &Viewer{scene: s, link: link}
		v.ExtendBaseWidget(v)
		link.viewers = append(link.viewers, v)
	}
	return link.viewers
}

// View gives what the viewer shows.
func (v *Viewer) View() scene.View {
	size := paint.Pt(float64(v.Size().Width), float64(v.Size().Height))
	if v.link.moved == nil {
		return scene.Fit(v.link.bounds, size, 1e6)
	}
	view := *v.link.moved
	view.Size = size
	return view
}

func (v *Viewer) setView(view scene.View) {
	v.link.moved = &view
	for _, viewer := range v.link.viewers {
		viewer.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (v *Viewer) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(NewRaster(func() paint.Color { return v.scene.Palette.Paper },
		func(on paint.Surface, _ paint.Point) { v.scene.Draw(on, v.View(), scene.Focus{}) }))
}

// Dragged implements fyne.Draggable.
func (v *Viewer) Dragged(event *fyne.DragEvent) {
	v.setView(v.View().Panned(paint.Pt(float64(event.Dragged.DX), float64(event.Dragged.DY))))
}

// DragEnd implements fyne.Draggable.
func (*Viewer) DragEnd() {}

// Scrolled implements fyne.Scrollable.
func (v *Viewer) Scrolled(event *fyne.ScrollEvent) { v.setView(scrolled(v.View(), event)) }
