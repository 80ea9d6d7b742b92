package app

import (
	"path/filepath"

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
