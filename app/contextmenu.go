package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
)

func (w *workspace) showContextMenu(at fyne.Position) {
	widget.ShowPopUpMenuAtPosition(w.contextMenu(), w.window.Canvas(), at)
}

// contextMenu offers what can be done with the selection.
func (w *workspace) contextMenu() *fyne.Menu {
	t, menu := w.current, fyne.NewMenu("")
	chosen := choose(t.Settled(), t.editor.Selection())
	add := func(when bool, items ...*fyne.MenuItem) {
		if when && len(menu.Items) > 0 {
			menu.Items = append(menu.Items, separator())
		}
		if when {
			menu.Items = append(menu.Items, items...)
		}
	}
	toggle := func(label string, role drawing.Role) *fyne.MenuItem {
		return w.item(label, nil, func() {
			w.edit(label, func(d *drawing.Design) { *d.Groups(role) = drawing.Toggle(*d.Groups(role), chosen.ids[0]) })
		})
	}
	components := chosen.vertexAndEdgeIDs()
	add(len(chosen.ids) == 0, w.item("Paste", nil, w.paste), w.item("Select all", nil, w.selectAll), w.insertMenu(), w.item("Fit all", nil, t.editor.Fit))
	add(len(chosen.ids) == 1, w.item("Rename", nil, w.rename))
	add(len(chosen.ids) == 1 && chosen.vertexCount == 1, toggle("Source on or off", drawing.Source), toggle("Target on or off", drawing.Target))
	add(chosen.vertexCount > 1, append(w.groupItems(), submenu("Align", w.alignItems()...))...)
	add(len(components) > 1, w.item("Make a shared risk", nil, w.riskFromSelection), w.item("Correlate failures", nil, w.correlateSelection))
	add(len(components) > 0, w.item("What if: switch off or on", nil, func() { t.Switch(components...) }))
	add(len(chosen.ids) > 0, w.item("Cut", nil, w.cutSelection), w.item("Copy", nil, func() { w.copySelection() }),
		w.item("Duplicate", nil, t.editor.Duplicate), w.item("Delete", nil, t.editor.DeleteSelection))
	return menu
}
