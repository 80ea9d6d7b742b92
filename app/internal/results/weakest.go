package results

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// componentsShown is the length of a ranking of components.
const componentsShown = 8

// weakestList ranks the components and the correlated sets by their share of the network's failures.
type weakestList struct {
	object *fyne.Container
	list   *widgets.Ranking
	// title warns of what is left out, as the key is often scrolled out of sight.
	title *widget.Label
	// key explains what is left out, and the ranks and flags. It is under the list, which it would otherwise move.
	key *widget.Label
	// ranking comes from result, which is one of document's.
	document *document.Document
	result   *solver.Result
	ranking  words.Ranking
}

func newWeakestList(hooks Hooks) *weakestList {
	w := &weakestList{title: widgets.Heading(""), key: widgets.Caption("")}
	w.list = widgets.NewRanking(func(row int) {
		hooks.OnReveal(w.ranking.Listed[row].Members...)
		hooks.OnDone()
	})
	title := widgets.TitledBy(w.title, "share of failures")
	w.object = widgets.Column(0, widget.NewSeparator(), title, widgets.Padded(0, 2, w.list), w.key)
	return w
}

func (w *weakestList) rank(doc *document.Document, result *solver.Result) {
	if doc != w.document {
		w.document = doc
		w.ranking = words.Ranking{}
	}
	if result != w.result {
		w.result = result
		w.ranking = words.Weakest(result, componentsShown, w.ranking)
	}
}

func (w *weakestList) show(subject Subject) {
	result, stale := subject.Analysis().Showing(solver.Importance)
	w.rank(subject.Document, result)
	nameOf := func(id string) string { return words.Name(subject.Design(), id) }
	isUnselected := func(id string) bool { return !slices.Contains(subject.Selected, id) }
	heaviest := 0.0
	for _, weakness := range w.ranking.Listed {
		heaviest = max(heaviest, weakness.Weight())
	}
	rows := make([]chart.Row, len(w.ranking.Listed))
	for i, weakness := range w.ranking.Listed {
		rows[i] = chart.Row{
			Rank:     weakness.Rank(),
			Name:     weakness.Name(nameOf),
			Value:    words.Share(weakness.Criticality),
			Heat:     weakness.Weight() / heaviest,
			Selected: !slices.ContainsFunc(weakness.Members, isUnselected),
			Flagged:  !weakness.IsSet && slices.Contains(result.SinglePoints, weakness.Members[0]),
			Dimmed:   stale,
		}
	}
	key := strings.TrimSpace(w.ranking.Caveat + " " + w.ranking.Key())
	if slices.ContainsFunc(rows, func(row chart.Row) bool { return row.Flagged }) {
		key = strings.TrimSpace(key + " A red triangle marks a single point of failure.")
	}
	w.list.SetRows(rows)
	widgets.Say(w.title, weakestTitle(w.ranking))
	widgets.Say(w.key, key)
	widgets.ShowIf(w.object, len(rows) > 0 || key != "")
	widgets.Relayout(w.object)
}

// weakestTitle says whether components that are not listed may be as weak as those that are.
func weakestTitle(ranking words.Ranking) string {
	switch {
	case ranking.Caveat != "" && len(ranking.Listed) > 0:
		return "Weakest (some may be missing)"
	case ranking.MoreTied > 0:
		return fmt.Sprintf("Weakest (%s tied)", words.Count(ranking.MoreTied, "more is", "more are"))
	default:
		return "Weakest components"
	}
}
