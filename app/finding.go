package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
)

const matchesShown = 10

// askToFind searches names and ids as the user types. Enter takes the best match.
func (w *workspace) askToFind() {
	t := w.current
	names, ids := words.Names(t.Settled()), t.Settled().IDs()
	var matches []string
	var dialog *modal
	query, count := w.newDialogEntry(""), caption(" ")
	list := newRanking(func(row int) {
		dialog.close()
		t.editor.Reveal(matches[row])
	})
	query.PlaceHolder, query.OnChanged = "A name or an id", func(text string) {
		matches = matching(ids, names, text)
		rows := make([]chart.Row, min(len(matches), matchesShown))
		for i, id := range matches[:len(rows)] {
			rows[i] = chart.Row{Name: names[id], Value: words.Shorten(id, 20), Heat: -1, Selected: i == 0}
		}
		list.setRows(rows)
		count.SetText(words.Count(len(matches), "match", "matches"))
	}
	dialog = w.ask("Find a component", column(4, query, sized(0, matchesShown*chart.RowHeight, container.NewStack(list)), count), 440, cancel,
		answer{"Select all", func() { t.editor.Reveal(matches...) }},
		answer{"Go to", func() { t.editor.Reveal(matches[:min(len(matches), 1)]...) }})
	query.grab()
}

// matching lists the components whose name or id holds the text, whole matches first.
func matching(ids []string, names map[string]string, text string) []string {
	var whole, part []string
	text = strings.ToLower(strings.TrimSpace(text))
	for _, id := range ids {
		name, isComponent := names[id]
		switch name, lower := strings.ToLower(name), strings.ToLower(id); {
		case !isComponent || text == "":
		case name == text || lower == text:
			whole = append(whole, id)
		case strings.Contains(name, text) || strings.Contains(lower, text):
			part = append(part, id)
		}
	}
	return slices.Concat(whole, part)
}
