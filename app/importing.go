package app

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
)

var tableExtensions = []string{".csv", ".tsv", ".txt", ".edgelist", ".edges", ".xlsx"}

func isTable(path string) bool {
	return slices.Contains(tableExtensions, strings.ToLower(filepath.Ext(path)))
}

const (
	previewRows, previewColumns = 5, 40
	unusedColumn                = "(not used)"
)

var columnMeanings = []string{
	unusedColumn, "from", "to", "id", "label", "p", "q", "mttf", "mttr", "shape", "delay", "cost", "directed", "length",
	"x", "y", "z", "latitude", "longitude", "kind", "range", "sensing", "relays",
}

func (w *workspace) previewTable(path string) {
	w.whileWaiting("Reading "+filepath.Base(path), func(context.Context) func() {
		table, err := files.PreviewTable(path, previewRows)
		if err != nil { // it may be another format under a table's name; if not, opening says why
			return func() { w.open(files.Settings{}, path) }
		}
		return func() { w.askAboutTable(path, table) }
	})
}

// askAboutTable shows the first rows under what each column is taken to mean.
func (w *workspace) askAboutTable(path string, table *files.Table) {
	settings, grid := files.Settings{Columns: slices.Clone(table.Columns)}, container.NewHBox()
	for i := range table.Columns[:min(len(table.Columns), previewColumns)] {
		grid.Add(sized(118, 0, w.previewColumn(table, i, &settings.Columns[i])))
	}
	q := w.newQuestionnaire()
	q.width = 760
	q.box.Add(caption(fmt.Sprintf("%s. With “from” and “to” the rows are edges; with “id” and no ends they are vertices.", words.Count(table.Total, "row", "rows"))))
	q.box.Add(container.NewHScroll(grid))
	q.optional("Link vertices within", &settings.Range, "a radio range, for a table of positions")
	nodes := q.entry("Table of vertices", "", func(text string) error {
		settings.Nodes = text
		return nil
	})
	nodes.PlaceHolder = "a second file, to go with a table of edges"
	nodes.ActionItem = quietButton("…", nil, func() {
		w.chooseFile(fileRequest{title: "Choose a table of vertices", verb: "Choose", extensions: tableExtensions, chosen: nodes.SetText})
	})
	q.show("Import "+filepath.Base(path), "Import", func() error {
		w.open(settings, path)
		return nil
	})
}

func (w *workspace) previewColumn(table *files.Table, i int, meaning *string) fyne.CanvasObject {
	choice := widget.NewSelect(columnMeanings, func(chosen string) {
		*meaning = chosen
		w.window.Canvas().Unfocus() // so that Enter answers the dialog
	})
	if choice.Selected = *meaning; *meaning == "" || *meaning == "weight" {
		choice.Selected = unusedColumn
	}
	cell := func(row []string) string {
		if i < len(row) {
			return words.Shorten(row[i], 40)
		}
		return ""
	}
	cells := column(-7)
	if table.Header != nil {
		cells.Add(heading(cell(table.Header)))
	}
	for _, row := range table.Rows {
		cells.Add(&widget.Label{Text: cell(row), Truncation: fyne.TextTruncateEllipsis})
	}
	return column(2, choice, cells)
}

// adoptRange lets the links that a range gave a table of positions follow their vertices from now on.
func adoptRange(opened *files.Opened, reach drawing.Number) {
	if !reach.IsSet() || !opened.Imported {
		return
	}
	live, err := opened.Design.Edited(func(d *drawing.Design) { d.Edges, d.Radio.Range = nil, reach })
	sameEnds := func(a, b drawing.Edge) bool { return a.From == b.From && a.To == b.To && a.Values == b.Values }
	if err == nil && slices.EqualFunc(live.Edges, opened.Design.Edges, sameEnds) { // on a large map they can differ
		opened.Design = live
	}
}
