// Package export writes reports, and designs in other tools' formats.
package export

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

// Commands are the commands, with what they need.
type Commands struct {
	Dialogs     *dialogs.Stack
	Choose      func(chooser.Request)
	Preferences fyne.Preferences
	// Version is the program's, which a report names.
	Version string
	// Options gives the method and limits of a solve, and Overlay what the canvas shows.
	Options func() solver.Options
	Overlay func() scene.Overlay
	// Announce shows a short message that needs no answer.
	Announce func(message string)
}

// AskToReport writes a report on one design.
func (c Commands) AskToReport(doc *document.Document) {
	entry := report.NewEntry(doc.Name(), doc.Settled(), nil)
	c.askToReport(doc.SuggestedPath(reportFormats()[0].extension), []report.Entry{entry})
}

// AskToReportComparison writes a report on several designs, by default beside a file.
func (c Commands) AskToReportComparison(beside string, entries []report.Entry) {
	c.askToReport(filepath.Join(filepath.Dir(beside), "comparison"+reportFormats()[0].extension), entries)
}

const paperKey = "paper"

func (c Commands) askToReport(suggestion string, entries []report.Entry) {
	var names []string
	for _, paper := range report.Papers() {
		names = append(names, widgets.Capitalised(string(paper)))
	}
	papers := widget.NewRadioGroup(names, func(name string) { c.Preferences.SetString(paperKey, name) })
	papers.Horizontal = true
	papers.Required = true
	papers.Selected = c.Preferences.StringWithFallback(paperKey, names[0])
	c.Choose(chooser.Request{
		Title: "Export a report", Verb: "Export", Extensions: report.Extensions(), Suggestion: suggestion,
		Options: func(name *dialogs.Entry) fyne.CanvasObject {
			return widgets.Column(3, formatList(reportFormats(), name), widgets.Labelled("Paper", papers))
		},
		Chosen: func(path string) { c.writeReport(path, entries, report.Paper(strings.ToLower(papers.Selected))) },
	})
}

// writeReport solves the designs afresh, so that no what-if or stopped solve gets into the report.
func (c Commands) writeReport(path string, entries []report.Entry, paper report.Paper) {
	contents := report.Report{Overlay: c.Overlay(), Paper: paper, Version: c.Version, Date: time.Now()}
	options := c.Options()
	c.write(path, func(ctx context.Context) (notes []string, err error) {
		options.Measures, err = contents.Needs(path)
		if err != nil {
			return nil, err
		}
		contents.Entries, err = Solve(ctx, entries, options, report.IsPicture(path))
		if err != nil {
			return nil, err
		}
		return nil, contents.Save(path)
	})
}

// AskToConvert writes a design in another tool's format.
func (c Commands) AskToConvert(doc *document.Document) {
	formats := designFormats()
	c.Choose(chooser.Request{
		Title: "Export for another tool", Verb: "Export", Extensions: files.Extensions(),
		Suggestion: doc.SuggestedPath(formats[0].extension),
		Options:    func(name *dialogs.Entry) fyne.CanvasObject { return formatList(formats, name) },
		Chosen: func(path string) {
			d := doc.Settled()
			c.write(path, func(context.Context) ([]string, error) { return files.Save(path, d) })
		},
	})
}

// write saves in the background, and says how it went. The notes are on what the format cannot hold.
func (c Commands) write(path string, save func(context.Context) (notes []string, err error)) {
	dialogs.Wait(c.Dialogs, "Exporting", save, func(notes []string, err error) {
		switch {
		case err != nil:
			c.Dialogs.Tell("Nothing was exported", widgets.Sentence(err))
		case len(notes) > 0:
			c.Dialogs.Tell("Exported "+filepath.Base(path), notes...)
		default:
			c.Announce("Exported " + filepath.Base(path) + ".")
		}
	})
}

// Solve gives the entries with results, ready for a report. With lenient, one that cannot be solved goes without.
func Solve(ctx context.Context, entries []report.Entry, options solver.Options, lenient bool) ([]report.Entry, error) {
	var solved []report.Entry
	for _, e := range entries {
		problem, err := e.Design.Problem()
		if err == nil {
			own := options
			own.Measures = report.WithDesignMeasures(options.Measures, e.Design)
			own.Level = e.Design.Requirements.Reliability.Or(0)
			e.Result, err = solver.Solve(ctx, problem, own)
		}
		if err != nil && (!lenient || ctx.Err() != nil) {
			return nil, fmt.Errorf("%s cannot be solved: %w", e.Name, err)
		}
		placed, _ := e.Placed(ctx) // its notes tell of a fallback layout, which the picture shows anyway
		solved = append(solved, placed)
	}
	report.NameApart(solved)
	return solved, nil
}
