package compare

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/report"
)

// newView shows solved designs side by side, over a table and charts of their results.
func newView(entries []report.Entry, overlay scene.Overlay) fyne.CanvasObject {
	panes := container.NewGridWithColumns(len(entries))
	for i, viewer := range canvas.NewViewers(report.Scenes(entries, theme.Palette(), overlay)) {
		panes.Add(container.NewBorder(widgets.Heading(words.Shorten(entries[i].Name, 60)), nil, nil, nil, viewer))
	}
	table := report.Comparison(entries)
	charts := container.NewGridWithColumns(2,
		widgets.NewPlot(170, report.DelayPlot(entries)),
		widgets.NewPlot(170, report.ParetoPlot(entries)))
	numbers := container.NewGridWithColumns(2,
		widgets.Column(-2, tableGrid(table), widgets.Caption(table.Note)),
		widgets.Padded(4, 4, charts))
	return container.NewBorder(nil, numbers, nil, nil, panes)
}

// tableGrid shows a small table. The first column is as wide as it needs, and the others share the rest.
func tableGrid(t report.Table) fyne.CanvasObject {
	others := container.NewGridWithColumns(len(t.Columns) - 1)
	for i := 1; i < len(t.Columns); i++ {
		others.Add(tableColumn(t, i, fyne.TextTruncateEllipsis))
	}
	return container.NewBorder(nil, nil, tableColumn(t, 0, fyne.TextTruncateOff), nil, others)
}

// tableColumn shows one column, with the best cells picked out.
func tableColumn(t report.Table, index int, truncation fyne.TextTruncation) fyne.CanvasObject {
	cell := func(text string) *widget.Label {
		return &widget.Label{Text: text, SizeName: fynetheme.SizeNameCaptionText, Truncation: truncation}
	}
	heading := cell(cmp.Or(t.Columns[index].Heading, " "))
	heading.TextStyle.Bold = true
	cells := widgets.Column(-8, heading)
	for _, row := range t.Rows {
		label := cell(row[index])
		if strings.HasPrefix(label.Text, report.Best) {
			label.TextStyle.Bold = true
			label.Importance = widget.SuccessImportance
		}
		cells.Add(label)
	}
	return cells
}
