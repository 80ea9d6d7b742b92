package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
)

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

var separator = fyne.NewMenuItemSeparator

func submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

// item is a menu entry. Its shortcut, which may be nil, does nothing while a dialog is up.
func (w *workspace) item(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: func() {
		if !w.inDialog() {
			w.finishTyping()
			action()
		}
	}}
}

// textItem is an entry whose shortcut a text field needs too. A menu takes its
// shortcuts before the field with the keyboard sees them, so it hands them on.
func (w *workspace) textItem(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	item := w.item(label, shortcut, action)
	onDesign := item.Action
	item.Action = func() {
		focused := w.window.Canvas().Focused()
		_, isUndo := shortcut.(*fyne.ShortcutUndo)
		if entry, ok := focused.(*field); ok && isUndo && !entry.edited() {
			onDesign()
		} else if entry, ok := focused.(fyne.Shortcutable); ok {
			entry.TypedShortcut(shortcut)
		} else {
			onDesign()
		}
	}
	return item
}

func (w *workspace) mainMenu() *fyne.MainMenu {
	// Ctrl+Y, which Fyne calls Redo, is the second shortcut of that entry.
	w.window.Canvas().AddShortcut(&fyne.ShortcutRedo{}, func(fyne.Shortcut) { w.item("", nil, w.redo).Action() })
	return fyne.NewMainMenu(w.fileMenu(), w.editMenu(), w.viewMenu(), w.arrangeMenu(), w.sensorsMenu(), w.analyseMenu(), w.examplesMenu(), w.helpMenu())
}

func (w *workspace) fileMenu() *fyne.Menu {
	quit := w.item("Quit", ctrl(fyne.KeyQ), w.quit)
	quit.IsQuit = true
	return fyne.NewMenu("File",
		w.item("New", ctrl(fyne.KeyN), func() { w.add(w.newDocument(drawing.New())) }),
		w.item("Open…", ctrl(fyne.KeyO), w.askToOpen),
		w.recentMenu(),
		separator(),
		w.item("Save", ctrl(fyne.KeyS), func() { w.save(w.current, nil) }),
		w.item("Save as…", ctrlShift(fyne.KeyS), func() { w.saveAs(w.current, nil) }),
		w.item("Export a report…", ctrl(fyne.KeyE), w.askToExport),
		w.item("Export for another tool…", ctrlShift(fyne.KeyE), w.askToConvert),
		separator(),
		w.item("Close", ctrl(fyne.KeyW), func() { w.closeTab(w.current) }),
		quit)
}

func (w *workspace) editMenu() *fyne.Menu {
	groups := w.groupItems()
	groups[0].Shortcut, groups[1].Shortcut = ctrl(fyne.KeyG), ctrlShift(fyne.KeyG)
	return fyne.NewMenu("Edit",
		w.textItem("Undo", &fyne.ShortcutUndo{}, w.undo),
		w.item("Redo", ctrlShift(fyne.KeyZ), w.redo),
		separator(),
		w.textItem("Cut", &fyne.ShortcutCut{Clipboard: w.app.Clipboard()}, w.cutSelection),
		w.textItem("Copy", &fyne.ShortcutCopy{Clipboard: w.app.Clipboard()}, func() { w.copySelection() }),
		w.textItem("Paste", &fyne.ShortcutPaste{Clipboard: w.app.Clipboard()}, w.paste),
		w.item("Duplicate", ctrl(fyne.KeyD), func() { w.current.editor.Duplicate() }),
		w.item("Delete", nil, func() { w.current.editor.DeleteSelection() }),
		separator(),
		w.textItem("Select all", &fyne.ShortcutSelectAll{}, w.selectAll),
		w.item("Find…", ctrl(fyne.KeyF), w.askToFind),
		w.insertMenu(),
		separator(),
		groups[0], groups[1],
		w.item("Make all others targets", nil, func() { w.edit("Change targets", (*drawing.Design).TargetAllOthers) }),
		separator(),
		w.item("Make a shared risk", nil, w.riskFromSelection),
		w.item("Draw a shared risk (R)", nil, func() { w.useTool(canvas.RiskTool) }),
		w.item("Correlate failures", nil, w.correlateSelection),
		w.item("Add a mission phase", nil, w.addPhase),
		separator(),
		w.item("Preferences…", ctrl(fyne.KeyComma), w.askForPreferences))
}

func (w *workspace) groupItems() []*fyne.MenuItem {
	return []*fyne.MenuItem{
		w.item("Make source group", nil, func() { w.groupSelection(drawing.Source) }),
		w.item("Make target group", nil, func() { w.groupSelection(drawing.Target) }),
	}
}

func (w *workspace) selectAll() { w.current.editor.Select(w.current.Design().IDs()...) }

// nextTab goes round the tabs by a step of 1 or −1.
func (w *workspace) nextTab(step int) {
	w.activate(w.tabs[(slices.Index(w.tabs, w.current)+step+len(w.tabs))%len(w.tabs)])
}

func (w *workspace) viewMenu() *fyne.Menu {
	snap := w.item("Snap to grid", nil, w.toggleSnapping)
	snap.Checked = w.snapping()
	menu := fyne.NewMenu("View",
		w.item("Fit all", ctrl(fyne.Key0), func() { w.current.editor.Fit() }),
		w.item("Fit selection", ctrl(fyne.Key2), func() { w.current.editor.FitSelection() }),
		w.item("Zoom in", ctrl(fyne.KeyEqual), func() { w.current.editor.Zoom(1.25) }),
		w.item("Zoom out", ctrl(fyne.KeyMinus), func() { w.current.editor.Zoom(1 / 1.25) }),
		separator(),
		w.item("Table of components", ctrl(fyne.KeyT), func() { w.table.toggle() }),
		snap,
		w.item("Light theme", nil, func() { w.setTheme(lightTheme) }),
		w.item("Dark theme", nil, func() { w.setTheme(darkTheme) }),
		separator(),
		w.item("Next tab", ctrl(fyne.KeyTab), func() { w.nextTab(1) }),
		w.item("Previous tab", ctrlShift(fyne.KeyTab), func() { w.nextTab(-1) }),
		separator())
	for _, overlay := range scene.Overlays() {
		menu.Items = append(menu.Items, w.item("Overlay: "+overlay.Title(), nil, func() { w.setOverlay(overlay) }))
	}
	return menu
}

func (w *workspace) analyseMenu() *fyne.Menu {
	return fyne.NewMenu("Analyse",
		w.item("Make a variant", ctrlShift(fyne.KeyN), w.makeVariant),
		w.item("Compare…", ctrl(fyne.KeyK), w.askToCompare),
		w.item("Suggest improvements…", ctrl(fyne.KeyI), w.askToImprove),
		w.item("Requirements…", nil, w.askForRequirements),
		separator(),
		w.item("Verify", nil, w.verify),
		w.item("Reliability polynomial", nil, w.showPolynomial),
		separator(),
		w.item("Solve again", ctrl(fyne.KeyR), func() { w.current.SolveAgain() }),
		w.item("Stop solving", ctrl(fyne.KeyPeriod), func() { w.current.Stop() }))
}

func (w *workspace) undo() {
	w.current.editor.Cancel()
	if name, ok := w.current.Undo(); ok {
		w.status.announce("Undone: %s.", name)
	}
}

func (w *workspace) redo() {
	w.current.editor.Cancel()
	if name, ok := w.current.Redo(); ok {
		w.status.announce("Redone: %s.", name)
	}
}
