package storage

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
)

// gzipExtension may follow that of any format.
const gzipExtension = ".gz"

// openable lists the extensions of the files that can be opened, or of only those that hold tables.
func openable(onlyTables bool) (extensions []string) {
	for _, f := range files.Formats() {
		if f.Table || !onlyTables {
			extensions = append(extensions, f.Extensions...)
		}
	}
	return append(extensions, gzipExtension)
}

func isTable(path string) bool {
	return chooser.HasExtension(strings.TrimSuffix(strings.ToLower(path), gzipExtension), openable(true))
}

const (
	previewRows, previewColumns = 5, 40
	unusedColumn                = "(not used)"
)

// columnMeanings lists what a column can be taken to mean. Any number that is declared as an amount,
// a position or equipment is among them.
func columnMeanings() []string {
	numbers := func(topic attribute.Topic) (keys []string) {
		for _, a := range attribute.All(topic) {
			if a.Type == attribute.Number {
				keys = append(keys, a.Key)
			}
		}
		return keys
	}
	return slices.Concat(
		[]string{unusedColumn, "from", "to", "id", "label", "name", "p", "q", "mttf", "mttr", "shape"},
		numbers(attribute.Amount),
		[]string{"directed", "bidirectional", "direction", "length"},
		numbers(attribute.Position),
		[]string{"easting", "northing", "latitude", "longitude", "kind"},
		numbers(attribute.Equipment),
		[]string{"relays"})
}

func (o Opener) previewTable(path string) {
	read := func(context.Context) (*files.Table, error) { return files.PreviewTable(path, previewRows) }
	dialogs.Wait(o.Dialogs, "Reading "+filepath.Base(path), read, func(table *files.Table, err error) {
		if err != nil { // it may be another format under a table's name; if not, opening says why
			o.Open(files.Settings{}, path)
			return
		}
		o.askAboutTable(path, table)
	})
}

// askAboutTable shows the first rows under what each column is taken to mean.
func (o Opener) askAboutTable(path string, table *files.Table) {
	settings := files.Settings{Columns: slices.Clone(table.Columns)}
	grid := container.NewHBox()
	for i := range min(len(table.Columns), previewColumns) {
		column := widgets.Column(2, meaningList(o.Dialogs, &settings.Columns[i]), previewCells(table, i))
		grid.Add(widgets.Sized(118, 0, column))
	}
	f := o.Dialogs.NewForm()
	f.Width = 760
	f.Note(words.Count(table.Total, "row", "rows") +
		". With “from” and “to” the rows are edges; with “id” and no ends they are vertices.")
	if len(table.Warnings) > 0 {
		f.Add(widgets.NewWarnings(forWindow(fromPreview, table.Warnings...)).Row)
	}
	f.Add(container.NewHScroll(grid))
	f.Optional("Link vertices within", &settings.Range, "a radio range, for a table of positions")
	nodes := f.Text("Table of vertices", "", func(text string) error {
		settings.Nodes = text
		return nil
	})
	nodes.PlaceHolder = "a second file, to go with a table of edges"
	nodes.ActionItem = widgets.QuietButton("…", nil, func() {
		o.Choose(chooser.Request{
			Title: "Choose a table of vertices", Verb: "Choose", Extensions: openable(true), Chosen: nodes.SetText,
		})
	})
	f.Show("Import "+filepath.Base(path), "Import", func() error {
		if !settlesColumns(settings, table) {
			settings.Columns = nil
		}
		o.Open(settings, path)
		return nil
	})
}

// settlesColumns reports whether the user's answer says more than the file does: it changes a column, accepts a
// doubtful reading, or keeps a table of vertices. A range asks for positions, whatever was guessed without it.
func settlesColumns(answer files.Settings, table *files.Table) bool {
	acceptsDoubt := len(table.Warnings) > 0 && !answer.Range.IsSet()
	return !slices.Equal(answer.Columns, table.Columns) || acceptsDoubt || !slices.Contains(table.Columns, "from")
}

func meaningList(stack *dialogs.Stack, meaning *string) fyne.CanvasObject {
	list := widget.NewSelect(columnMeanings(), func(chosen string) {
		*meaning = chosen
		if chosen == unusedColumn {
			*meaning = ""
		}
		stack.ReleaseKeyboard()
	})
	list.Selected = *meaning
	if !slices.Contains(list.Options, *meaning) {
		list.Selected = unusedColumn
	}
	return list
}

func previewCells(table *files.Table, column int) fyne.CanvasObject {
	cell := func(row []string) string {
		if column < len(row) {
			return words.Shorten(row[column], 40)
		}
		return ""
	}
	cells := widgets.Column(-7)
	if table.Header != nil {
		cells.Add(widgets.Heading(cell(table.Header)))
	}
	for _, row := range table.Rows {
		cells.Add(widgets.Line(cell(row)))
	}
	return cells
}
