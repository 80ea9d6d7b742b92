// Package actions is the one table of what the user can ask for. The main menu with its
// shortcuts, the context menu, the toolbar and the sheet of shortcuts are all made from it.
//
// To add an action, give it a row in table.go.
package actions

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/tabs"
)

// action is a row of the table. With no label it is a separator.
type action struct {
	label string
	// run is given the current tab. With neither it nor items, the action is shown greyed out.
	run func(*tabs.Tab)
	// items make the action a submenu.
	items []action

	// shortcut is shown in the menu, and second works as well.
	shortcut, second fyne.Shortcut
	// inText marks a shortcut that belongs to a text field while that has the keyboard.
	inText bool
	// keys names, for the sheet of shortcuts, a key or gesture that the canvas handles by itself.
	keys string

	// context is the part of the context menu that has the action, if any does.
	context section

	// icon puts the action on the toolbar, with caption beside it.
	icon    fyne.Resource
	caption string
	// enabled and active, if not nil, say whether its button can be pressed and whether it is highlighted.
	enabled, active func(*tabs.Tab) bool

	checked, isQuit bool
}

var separator = action{}

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// section is a part of the context menu. Each is shown for some selections.
type section int

// The sections, in their order. A component here is a vertex or an edge.
const (
	onNothing section = iota + 1
	onOneThing
	onOneVertex
	onVertices
	onComponents
	onAnyComponent
	onAnything
)

// sectionsFor lists the sections that suit a selection.
func sectionsFor(chosen selection.Selection) (sections []section) {
	add := func(s section, suits bool) {
		if suits {
			sections = append(sections, s)
		}
	}
	components := chosen.VertexCount + chosen.EdgeCount
	add(onNothing, len(chosen.IDs) == 0)
	add(onOneThing, len(chosen.IDs) == 1)
	add(onOneVertex, len(chosen.IDs) == 1 && chosen.VertexCount == 1)
	add(onVertices, chosen.VertexCount > 1)
	add(onComponents, components > 1)
	add(onAnyComponent, components > 0)
	add(onAnything, len(chosen.IDs) > 0)
	return sections
}
