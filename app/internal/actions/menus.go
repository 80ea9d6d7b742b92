package actions

import (
	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/widgets"
)

// MainMenu makes the main menu as it stands now, and gives the window the shortcuts that a menu cannot hold.
func MainMenu(c *Commands) *fyne.MainMenu {
	t := newTable(c)
	for _, a := range t.all() {
		if a.second != nil {
			c.Dialogs.Canvas.AddShortcut(a.second, func(fyne.Shortcut) { c.perform(a) })
		}
	}
	var menus []*fyne.Menu
	for _, menu := range t.menus {
		menus = append(menus, fyne.NewMenu(menu.label, c.menuItems(menu.items)...))
	}
	return fyne.NewMainMenu(menus...)
}

// ContextMenu offers what can be done with the current selection.
func ContextMenu(c *Commands) *fyne.Menu {
	all := newTable(c).all()
	var rows []action
	for i, s := range sectionsFor(c.Tabs.Current().Selection()) {
		if i > 0 {
			rows = append(rows, separator)
		}
		for _, a := range all {
			if a.context == s {
				rows = append(rows, action{label: a.label, run: a.run, items: a.items}) // without its shortcut
			}
		}
	}
	return fyne.NewMenu("", c.menuItems(rows)...)
}

func (c *Commands) menuItems(rows []action) []*fyne.MenuItem {
	items := make([]*fyne.MenuItem, len(rows))
	for i, a := range rows {
		items[i] = c.menuItem(a)
	}
	return items
}

func (c *Commands) menuItem(a action) *fyne.MenuItem {
	item := &fyne.MenuItem{Label: a.label, Shortcut: a.shortcut, Checked: a.checked, IsQuit: a.isQuit}
	switch {
	case a.label == "":
		return fyne.NewMenuItemSeparator()
	case a.items != nil:
		item.ChildMenu = fyne.NewMenu("", c.menuItems(a.items)...)
	case a.run == nil:
		item.Disabled = true
	default:
		item.Action = func() {
			if !a.inText || !passToText(c.Dialogs.Canvas, a.shortcut) {
				c.perform(a)
			}
		}
	}
	return item
}

// perform runs an action once what is being typed is in force. While a dialog is open it does nothing.
func (c *Commands) perform(a action) {
	if !c.Dialogs.IsOpen() {
		widgets.FinishTyping(c.Dialogs.Canvas)
		a.run(c.Tabs.Current())
	}
}

// passToText gives a shortcut to the text that has the keyboard, and reports whether there was any. Fyne lets a
// menu take its shortcuts first. Undo stays with the design unless the field has typing of its own to undo.
func passToText(window fyne.Canvas, shortcut fyne.Shortcut) bool {
	_, isUndo := shortcut.(*fyne.ShortcutUndo)
	if field, ok := window.Focused().(*widgets.Field); ok && isUndo && !field.Edited() {
		return false
	}
	text, ok := window.Focused().(fyne.Shortcutable)
	if ok {
		text.TypedShortcut(shortcut)
	}
	return ok
}
