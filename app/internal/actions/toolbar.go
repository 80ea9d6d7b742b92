package actions

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene"
)

// Toolbar has a button for each action with an icon, and the choice of overlay.
type Toolbar struct {
	Object fyne.CanvasObject

	buttons []toolbarButton
	overlay *widget.Select
}

type toolbarButton struct {
	*widget.Button
	action action
}

// NewToolbar makes the toolbar: the tools, and after a separator the other actions.
func NewToolbar(c *Commands) *Toolbar {
	bar := &Toolbar{}
	var tools, others []fyne.CanvasObject
	for _, a := range newTable(c).all() {
		if a.icon == nil {
			continue
		}
		button := widgets.QuietButton(a.caption, a.icon, func() { c.perform(a) })
		bar.buttons = append(bar.buttons, toolbarButton{button, a})
		if a.active != nil {
			tools = append(tools, widgets.Sized(button.MinSize().Width+2, 0, button))
		} else {
			others = append(others, button)
		}
	}
	left := container.NewHBox(slices.Concat(tools, []fyne.CanvasObject{widget.NewSeparator()}, others)...)

	var titles []string
	for _, overlay := range scene.Overlays() {
		titles = append(titles, overlay.Title())
	}
	bar.overlay = widget.NewSelect(titles, func(title string) {
		c.SetOverlay(scene.Overlays()[slices.Index(titles, title)])
		c.Tabs.Current().Editor.TakeFocus()
	})
	label := &widget.Label{Text: "Overlay", Importance: widget.LowImportance}
	right := container.NewHBox(label, widgets.Sized(165, 0, bar.overlay))
	bar.Object = widgets.Padded(3, 5, container.NewBorder(nil, nil, left, right))
	return bar
}

// Show brings the toolbar up to date.
func (bar *Toolbar) Show(t *tabs.Tab, overlay scene.Overlay) {
	for _, b := range bar.buttons {
		if b.action.active != nil {
			widgets.Emphasise(b.Button, b.action.active(t), widget.HighImportance)
		}
		if b.action.enabled != nil {
			widgets.EnableIf(b.Button, b.action.enabled(t))
		}
	}
	if title := overlay.Title(); bar.overlay.Selected != title {
		bar.overlay.Selected = title // not SetSelected, which would count as the user's choice
		bar.overlay.Refresh()
	}
}
