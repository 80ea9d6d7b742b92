package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// caption is small, muted text that wraps.
func caption(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord, Importance: widget.LowImportance, SizeName: theme.SizeNameCaptionText}
}

func heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis}
}

func paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

func quietButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
}

// say sets a label's text, and hides it while there is none.
func say(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
	showIf(label, text != "")
}

func showIf(object fyne.CanvasObject, shown bool) {
	if shown && !object.Visible() {
		object.Show()
	} else if !shown && object.Visible() {
		object.Hide()
	}
}

func enableIf(object fyne.Disableable, enabled bool) {
	if enabled && object.Disabled() {
		object.Enable()
	} else if !enabled && !object.Disabled() {
		object.Disable()
	}
}

// column stacks objects with a gap, which may be negative to close up the padding of labels.
func column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

func padded(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// atLeast is a layout that stacks its objects and gives them a least size.
type atLeast fyne.Size

func (a atLeast) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	layout.NewStackLayout().Layout(objects, size)
}

func (a atLeast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewStackLayout().MinSize(objects).Max(fyne.Size(a))
}

func sized(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(atLeast{width, height}, object)
}

// picture is a widget that is painted like a scene.
type picture struct {
	widget.BaseWidget
	height float32
	draw   func(on paint.Surface, size paint.Point)
}

func newPicture(height float32, draw func(on paint.Surface, size paint.Point)) *picture {
	p := &picture{height: height, draw: draw}
	p.ExtendBaseWidget(p)
	return p
}

func (p *picture) MinSize() fyne.Size { return fyne.NewSize(120, p.height) }

func (p *picture) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(canvas.NewRaster(func() paint.Color { return currentPalette().Panel }, p.draw))
}

// ranking is a short list whose rows can be clicked.
type ranking struct {
	picture
	rows    []chart.Row
	hovered int
	onPick  func(row int)
}

func newRanking(onPick func(row int)) *ranking {
	r := &ranking{hovered: -1, onPick: onPick}
	r.draw = func(on paint.Surface, size paint.Point) {
		chart.Ranking(on, size.X, currentPalette(), r.rows, r.hovered)
	}
	r.ExtendBaseWidget(r)
	return r
}

func (r *ranking) setRows(rows []chart.Row) {
	if !slices.Equal(rows, r.rows) {
		r.rows, r.height = rows, float32(len(rows))*chart.RowHeight
		r.Refresh()
	}
}

func (r *ranking) Tapped(event *fyne.PointEvent) {
	if row := int(event.Position.Y / chart.RowHeight); row < len(r.rows) {
		r.onPick(row)
	}
}

func (r *ranking) hover(row int) {
	if row != r.hovered {
		r.hovered = row
		r.Refresh()
	}
}

func (r *ranking) MouseIn(event *desktop.MouseEvent) { r.MouseMoved(event) }
func (r *ranking) MouseMoved(event *desktop.MouseEvent) {
	r.hover(int(event.Position.Y / chart.RowHeight))
}
func (r *ranking) MouseOut()            { r.hover(-1) }
func (*ranking) Cursor() desktop.Cursor { return desktop.PointerCursor }

// relayout places the children of containers again, after some have changed size.
// Unlike Refresh, it does not repaint them all.
func relayout(objects ...fyne.CanvasObject) {
	for _, object := range objects {
		if box, ok := object.(*fyne.Container); ok && box.Layout != nil {
			box.Layout.Layout(box.Objects, box.Size())
		}
	}
}

// emphasise gives a quiet button more weight while it is the chosen one.
func emphasise(button *widget.Button, chosen bool, importance widget.Importance) {
	if !chosen {
		importance = widget.LowImportance
	}
	if button.Importance != importance {
		button.Importance = importance
		button.Refresh()
	}
}
