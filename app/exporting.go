package app

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

var reportFormats = []string{"Report  .pdf", "Web page  .html", "Workbook of results  .xlsx", "Table of components  .csv", "Diagram  .svg", "Diagram  .png"}

func (w *workspace) askToExport() {
	w.askToReport(w.current.SuggestedPath(".pdf"), report.NewEntry(w.current.Name(), w.current.Settled(), nil))
}

// askToReport writes a report on designs. It solves them afresh, so that no what-if or stopped solve gets into it.
func (w *workspace) askToReport(suggestion string, entries ...report.Entry) {
	const paperKey = "paper"
	papers := widget.NewRadioGroup([]string{"A4", "Letter"}, func(paper string) { w.app.Preferences().SetString(paperKey, paper) })
	papers.Horizontal, papers.Required, papers.Selected = true, true, w.app.Preferences().StringWithFallback(paperKey, "A4")
	w.chooseFile(fileRequest{
		title: "Export a report", verb: "Export", extensions: report.Extensions(), suggestion: suggestion,
		options: func(name *dialogEntry) fyne.CanvasObject {
			return column(3, formatList(reportFormats...)(name), labelled("Paper", papers))
		},
		chosen: func(path string) {
			contents := report.Report{Overlay: w.overlay, Paper: report.Paper(strings.ToLower(papers.Selected)), Version: w.app.Metadata().Version, Date: time.Now()}
			options := w.environment.Options
			w.whileWaiting("Exporting", func(ctx context.Context) func() {
				var err error
				if options.Measures, err = contents.Needs(path); err == nil {
					contents.Entries, err = solveAll(ctx, entries, options, report.IsPicture(path))
				}
				if err == nil {
					err = contents.Save(path)
				}
				return func() { w.exported(path, nil, err) }
			})
		},
	})
}

// solveAll gives the entries with results, ready for a report. With lenient, one that cannot be solved goes without.
func solveAll(ctx context.Context, entries []report.Entry, options solver.Options, lenient bool) (solved []report.Entry, err error) {
	for _, e := range entries {
		problem, err := e.Design.Problem()
		if err == nil {
			own := options
			own.Measures, own.Level = report.WithLifetime(options.Measures, e.Design), e.Design.Requirements.Reliability.Or(0)
			e.Result, err = solver.Solve(ctx, problem, own)
		}
		if err != nil && (!lenient || ctx.Err() != nil) {
			return nil, fmt.Errorf("%s cannot be solved: %w", e.Name, err)
		}
		e, _ = e.Placed(ctx) // a plain grid is there to be seen
		solved = append(solved, e)
	}
	report.NameApart(solved)
	return solved, nil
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
