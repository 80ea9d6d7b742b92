package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

// Column stacks objects with a gap, which may be negative to close up the padding of labels.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// Padded puts a margin around an object.
func Padded(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// Sized gives an object a least size.
func Sized(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(atLeast{width, height}, object)
}

// atLeast is a layout that stacks its objects and gives them a least size.
type atLeast fyne.Size

func (a atLeast) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	layout.NewStackLayout().Layout(objects, size)
}

func (a atLeast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewStackLayout().MinSize(objects).Max(fyne.Size(a))
}

// Labelled puts a label before a control. All such labels have one width, so that the controls line up.
func Labelled(label string, control fyne.CanvasObject) fyne.CanvasObject {
	const labelWidth = 104
	return container.NewBorder(nil, nil, Sized(labelWidth, 0, Line(label)), nil, control)
}

// ShowIf shows or hides an object, and repaints it only if that is a change.
func ShowIf(object fyne.CanvasObject, shown bool) {
	switch {
	case shown && !object.Visible():
		object.Show()
	case !shown && object.Visible():
		object.Hide()
	}
}

// Relayout places the children of containers again, after some have changed size.
// Unlike Refresh, it does not repaint them all.
func Relayout(objects ...fyne.CanvasObject) {
	for _, object := range objects {
		if box, ok := object.(*fyne.Container); ok && box.Layout != nil {
			box.Layout.Layout(box.Objects, box.Size())
		}
	}
}
