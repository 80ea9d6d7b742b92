package actions

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/chart"
)

// showShortcuts lists every action that has a key or a gesture.
func showShortcuts(stack *dialogs.Stack, t table) {
	var rows []chart.Row
	for _, a := range t.all() {
		if keys := a.keyText(); keys != "" {
			rows = append(rows, chart.Row{Name: strings.TrimSuffix(a.label, "…"), Value: keys, Heat: widgets.NoHeat})
		}
	}
	const columns = 3
	sheet := container.NewGridWithColumns(columns)
	for part := range slices.Chunk(rows, (len(rows)+columns-1)/columns) {
		list := widgets.NewRanking(func(int) {})
		list.SetRows(part)
		sheet.Add(widgets.Padded(0, 8, list))
	}
	stack.Show("Shortcuts", sheet, 1020, dialogs.Close)
}

// keyText names an action's shortcut or gesture, if it has one.
func (a action) keyText() string {
	shortcut, ok := a.shortcut.(fyne.KeyboardShortcut)
	if !ok {
		return a.keys
	}
	keys := "Ctrl+"
	if fyne.KeyModifierShortcutDefault != fyne.KeyModifierControl {
		keys = "Cmd+"
	}
	if shortcut.Mod()&fyne.KeyModifierShift != 0 {
		keys += "Shift+"
	}
	return keys + string(shortcut.Key())
}

var glossary = []string{
	"Reliability is the probability that enough sources reach enough targets. " +
		"Each “nine” is a tenfold drop in the odds of failure.",
	"Expected delay and hops are averages over the states in which the network works, along the quickest routes.",
	"A component's share of failures (criticality) is the part of all failures that would not have happened " +
		"had it worked. Shares can add up to more than 100%.",
	"A minimal cut set is a least set of components that stops the network by failing together.",
	"Exact values are right to the last digit shown. Bounded ones certainly lie in their interval, " +
		"and sampled ones do so 99 times in 100.",
}

func showGlossary(stack *dialogs.Stack) {
	stack.Tell("What the numbers mean", strings.Join(glossary, "\n\n"))
}

func showAbout(stack *dialogs.Stack, version string) {
	stack.Tell("netrel "+version,
		"A designer for networks that must keep working.",
		"The manual is in the docs folder of the source, at github.com/netrel/netrel.")
}
