package editing

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
)

const matchesShown = 10

// Find searches names and ids as the user types. Enter takes the best match.
func (c Commands) Find(t *tabs.Tab) {
	names := words.Names(t.Settled())
	ids := t.Settled().IDs()
	var matches []string
	var dialog *dialogs.Dialog
	count := widgets.Caption(" ")
	list := widgets.NewRanking(func(row int) {
		dialog.Close()
		t.Editor.Reveal(matches[row])
	})
	query := c.Dialogs.NewEntry("")
	query.PlaceHolder = "A name or an id"
	query.OnChanged = func(text string) {
		matches = matching(ids, names, text)
		rows := make([]chart.Row, min(len(matches), matchesShown))
		for i, id := range matches[:len(rows)] {
			rows[i] = chart.Row{Name: names[id], Value: words.Shorten(id, 20), Heat: widgets.NoHeat, Selected: i == 0}
		}
		list.SetRows(rows)
		count.SetText(words.Count(len(matches), "match", "matches"))
	}
	room := widgets.Sized(0, matchesShown*chart.RowHeight, container.NewStack(list))
	dialog = c.Dialogs.Show("Find a component", widgets.Column(4, query, room, count), 440,
		dialogs.Cancel,
		dialogs.Answer{Label: "Select all", Then: func() { t.Editor.Reveal(matches...) }},
		dialogs.Answer{Label: "Go to", Then: func() { t.Editor.Reveal(matches[:min(len(matches), 1)]...) }})
	query.TakeFocus()
}

// matching lists the components whose name or id holds the text, in any case, with whole matches first.
func matching(ids []string, names map[string]string, text string) []string {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "" {
		return nil
	}
	var whole, part []string
	for _, id := range ids {
		name, isComponent := names[id]
		lowerName, lowerID := strings.ToLower(name), strings.ToLower(id)
		switch {
		case !isComponent:
		case lowerName == text || lowerID == text:
			whole = append(whole, id)
		case strings.Contains(lowerName, text) || strings.Contains(lowerID, text):
			part = append(part, id)
		}
	}
	return slices.Concat(whole, part)
}
