package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene/chart"
)

func (w *workspace) examplesMenu() *fyne.Menu {
	menu := fyne.NewMenu("Examples")
	for _, example := range assets.Examples() {
		menu.Items = append(menu.Items, w.item(example.Title, nil, func() { w.openExample(example) }))
	}
	return menu
}

func (w *workspace) helpMenu() *fyne.Menu {
	return fyne.NewMenu("Help",
		w.item("Shortcuts", ctrl(fyne.KeySlash), w.showShortcuts),
		w.item("What the numbers mean", nil, func() { w.tell("What the numbers mean", glossary...) }),
		w.item("About netrel", nil, func() {
			w.tell("netrel "+w.app.Metadata().Version, "A designer for networks that must keep working.", "The manual is in the docs folder of the source, at github.com/netrel/netrel.")
		}))
}

var glossary = []string{
	"Reliability is the probability that enough sources reach enough targets. Each “nine” is a tenfold drop in the odds of failure.\n",
	"Expected delay and hops are averages over the states in which the network works, along the quickest routes.\n",
	"A component's share of failures (criticality) is the part of all failures that would not have happened had it worked. Shares can add up to more than 100%.\n",
	"A minimal cut set is a least set of components that stops the network by failing together.\n",
	"Exact values are right to the last digit shown. Bounded ones certainly lie in their interval, and sampled ones do so 99 times in 100.",
}

var canvasKeys = [][2]string{
	{"Add to the selection", "Shift-click"}, {"Nudge; further", "Arrows; Shift"}, {"Move off the grid", "Alt-drag"},
	{"Rename", "F2, double-click"}, {"Delete", "Delete"}, {"Cancel; deselect", "Esc"}, {"Zoom at the pointer", "Wheel"},
	{"Pan", "Space-drag, middle-drag"}, {"Fit the selection, or all", "F"}, {"Context menu", "Right-click"},
}

// showShortcuts reads the tools and menus, so that it cannot fall behind them.
func (w *workspace) showShortcuts() {
	var rows []chart.Row
	add := func(what, keys string) { rows = append(rows, chart.Row{Name: what, Value: keys, Heat: -1}) }
	for _, tool := range canvas.Tools {
		add(tool.Name+" tool", string(tool.Key))
	}
	for _, key := range canvasKeys {
		add(key[0], key[1])
	}
	for _, menu := range w.window.MainMenu().Items {
		for _, item := range menu.Items {
			if shortcut, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
				add(strings.TrimSuffix(item.Label, "…"), keysOf(shortcut))
			}
		}
	}
	const columns = 3
	sheet := container.NewGridWithColumns(columns)
	for part := range slices.Chunk(rows, (len(rows)+columns-1)/columns) {
		list := newRanking(func(int) {})
		list.setRows(part)
		sheet.Add(padded(0, 8, list))
	}
	w.ask("Shortcuts", sheet, 1020, answer{label: "Close"})
}

func keysOf(shortcut fyne.KeyboardShortcut) string {
	keys := "Ctrl+"
	if fyne.KeyModifierShortcutDefault != fyne.KeyModifierControl {
		keys = "Cmd+"
	}
	if shortcut.Mod()&fyne.KeyModifierShift != 0 {
		keys += "Shift+"
	}
	return keys + string(shortcut.Key())
}
