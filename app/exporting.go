package app

import (
	"context"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
)

func (w *workspace) askToExport() {
	t := w.current
	w.chooseFile(fileRequest{
		title: "Export a picture", verb: "Export", extensions: report.Extensions(), suggestion: t.SuggestedPath(".png"),
		chosen: func(path string) {
			entry := report.NewEntry(t.Name(), t.Settled(), nil)
			if analysis := t.Analysis(); !analysis.Stale && len(t.Off()) == 0 {
				entry.Result = analysis.Result
			}
			contents := report.Report{Entries: []report.Entry{entry}, Overlay: w.overlay}
			if err := contents.Save(path); err != nil {
				w.showError(err)
				return
			}
			w.status.announce("Exported %s.", filepath.Base(path))
		},
	})
}

// formatList lets a chooser's file name follow a choice of format. Each title ends in its extension.
func formatList(titles ...string) func(name *dialogEntry) fyne.CanvasObject {
	return func(name *dialogEntry) fyne.CanvasObject {
		list := widget.NewSelect(titles, func(title string) {
			name.SetText(strings.TrimSuffix(name.Text, filepath.Ext(name.Text)) + filepath.Ext(title))
			name.grab()
		})
		list.Selected = titles[0]
		return labelled("Format", list)
	}
}

func (w *workspace) askToConvert() {
	t := w.current
	w.chooseFile(fileRequest{
		title: "Export for another tool", verb: "Export", extensions: files.Extensions(), suggestion: t.SuggestedPath(".graphml"),
		options: formatList("GraphML  .graphml", "Graphviz  .dot", "GML  .gml", "Node-link JSON  .json", "Workbook  .xlsx", "Table of edges  .csv", "Edge list  .edgelist"),
		chosen: func(path string) {
			d := t.Settled()
			w.whileWaiting("Exporting", func(context.Context) func() {
				notes, err := files.Save(path, d)
				return func() { w.exported(path, notes, err) }
			})
		},
	})
}

func (w *workspace) exported(path string, notes []string, err error) {
	switch {
	case err != nil:
		w.tell("Nothing was exported", sentence(err))
	case len(notes) > 0:
		w.tell("Exported "+filepath.Base(path), notes...)
	default:
		w.status.announce("Exported %s.", filepath.Base(path))
	}
}
