package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

// makeVariant opens a copy of the current design in a tab beside it, seen the same way.
func (w *workspace) makeVariant() {
	origin := w.current
	d := origin.Settled().Clone()
	stem, _, _ := strings.Cut(report.NewEntry(origin.Name(), d, nil).Name, ", variant ")
	for n := 1; n == 1 || slices.ContainsFunc(w.tabs, func(t *tab) bool { return t.Settled().Name == d.Name }); n++ {
		d.Name = fmt.Sprintf("%s, variant %d", stem, n)
	}
	variant := w.add(w.newDocument(d))
	variant.baseline = cmp.Or(origin.baseline, origin)
	w.status.announce("This is a copy to change. Analyse > Compare (Ctrl+K) sets it beside the original.")
}

const leastCompared, mostCompared = 2, 4

// askToCompare lists the open designs, with the current one's family ticked. The first ticked is the baseline.
func (w *workspace) askToCompare() {
	q, family := w.newQuestionnaire(), cmp.Or(w.current.baseline, w.current)
	ticked, boxes := map[*tab]bool{}, column(0)
	related := func(t *tab) bool { return cmp.Or(t.baseline, t) == family }
	alone := !slices.ContainsFunc(w.tabs, func(t *tab) bool { return t != w.current && related(t) })
	tabs := slices.Clone(w.tabs)
	for _, t := range tabs {
		box := widget.NewCheck(words.Shorten(t.Name(), 50), func(on bool) {
			ticked[t] = on
			w.window.Canvas().Unfocus() // so that Enter answers the dialog
		})
		box.Checked = related(t) || alone && len(tabs) <= mostCompared
		ticked[t] = box.Checked
		boxes.Add(box)
	}
	q.box.Add(caption("Choose two to four designs. The first is the baseline."))
	q.box.Add(sized(0, min(boxes.MinSize().Height, 260), container.NewVScroll(boxes)))
	q.box.Add(container.NewHBox(widget.NewButton("Open another file…", func() {
		w.chooseFile(fileRequest{title: "Open a design to compare", verb: "Open", extensions: files.Extensions(), chosen: func(path string) {
			w.dialogs[len(w.dialogs)-1].close()
			w.openThen(files.Settings{}, []string{path}, w.askToCompare)
		}})
	})))
	q.show("Compare designs", "Compare", func() error {
		var entries []report.Entry
		for _, t := range tabs {
			if ticked[t] {
				entries = append(entries, report.NewEntry(t.Name(), t.Settled(), nil))
			}
		}
		if len(entries) < leastCompared || len(entries) > mostCompared {
			return errors.New("choose two to four designs; Analyse > Make a variant gives you a second")
		}
		w.compare(entries)
		return nil
	})
}

func (w *workspace) compare(entries []report.Entry) {
	options := w.environment.Options
	options.Measures = append(report.ComparisonMeasures(), solver.Importance, solver.Reach, solver.Hops)
	w.whileWaiting("Comparing", func(ctx context.Context) func() {
		solved, err := solveAll(ctx, entries, options, false)
		if err != nil {
			return func() { w.showError(err) }
		}
		return func() { w.showComparison(solved) }
	})
}

func (w *workspace) showComparison(entries []report.Entry) {
	panes := container.NewGridWithColumns(len(entries))
	for i, viewer := range canvas.NewViewers(report.Scenes(entries, currentPalette(), w.overlay)) {
		panes.Add(container.NewBorder(heading(words.Shorten(entries[i].Name, 60)), nil, nil, nil, viewer))
	}
	table := report.Comparison(entries)
	charts := container.NewGridWithColumns(2, plotPicture(170, report.DelayPlot(entries)), plotPicture(170, report.ParetoPlot(entries)))
	numbers := container.NewGridWithColumns(2, column(-2, tableGrid(table), caption(table.Note)), padded(4, 4, charts))
	room := w.window.Canvas().Size()
	content := sized(0, room.Height-165, container.NewBorder(nil, numbers, nil, nil, panes))
	dialog := w.ask(report.Winner(entries), content, room.Width, answer{label: "Close"}, answer{label: "Export…"})
	dialog.stay = func() bool {
		w.askToReport(filepath.Join(filepath.Dir(w.current.Path), "comparison.pdf"), entries...)
		return true
	}
}

// tableGrid shows a small table, with the best cells picked out.
func tableGrid(t report.Table) fyne.CanvasObject {
	columns := make([]fyne.CanvasObject, len(t.Columns))
	for i, c := range t.Columns {
		cells := column(-8)
		add := func(text string, bold bool, importance widget.Importance) {
			label := &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: bold}, Importance: importance, SizeName: theme.SizeNameCaptionText}
			if cells.Add(label); i > 0 {
				label.Truncation = fyne.TextTruncateEllipsis
			}
		}
		add(cmp.Or(c.Heading, " "), true, widget.MediumImportance)
		for _, row := range t.Rows {
			if strings.HasPrefix(row[i], report.Best) {
				add(row[i], true, widget.SuccessImportance)
			} else {
				add(row[i], false, widget.MediumImportance)
			}
		}
		columns[i] = cells
	}
	return container.NewBorder(nil, nil, columns[0], nil, container.NewGridWithColumns(len(columns)-1, columns[1:]...))
}
