// Package compare makes variants of a design, and sets designs side by side.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/export"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/report"
	"github.com/netrel/netrel/solver"
)

// Commands are the commands, with what they need.
type Commands struct {
	Dialogs *dialogs.Stack
	Tabs    *tabs.List
	// Options gives the method and limits of a solve, and Overlay what the canvas shows.
	Options func() solver.Options
	Overlay func() scene.Overlay
	// Announce shows a short message that needs no answer.
	Announce func(message string)
	// OpenAnother asks for a file. It calls chosen once there is one, and opened once that has been read.
	OpenAnother func(title string, chosen, opened func())
	// Export asks where to write a report on the entries.
	Export func(entries []report.Entry)
}

// MakeVariant opens a copy of a design in a new tab.
func (c Commands) MakeVariant(origin *tabs.Tab) {
	d := origin.Settled().Clone()
	stem, _, _ := strings.Cut(report.NewEntry(origin.Name(), d, nil).Name, ", variant ")
	hasTheName := func(t *tabs.Tab) bool { return t.Settled().Name == d.Name }
	for n := 1; n == 1 || c.Tabs.Find(hasTheName) != nil; n++ {
		d.Name = fmt.Sprintf("%s, variant %d", stem, n)
	}
	variant := c.Tabs.Add(d)
	variant.Baseline = original(origin)
	c.Announce("This is a copy to change. Analyse > Compare (Ctrl+K) sets it beside the original.")
}

// original gives the tab that t is a variant of, or else t.
func original(t *tabs.Tab) *tabs.Tab { return cmp.Or(t.Baseline, t) }

const leastCompared, mostCompared = 2, 4

// Ask lists the open designs to choose from. The current one, its original and their variants are ticked;
// if it has none, and there are few designs, they all are.
func (c Commands) Ask(current *tabs.Tab) {
	open := c.Tabs.All()
	related := func(t *tabs.Tab) bool { return original(t) == original(current) }
	hasRelatives := slices.ContainsFunc(open, func(t *tabs.Tab) bool { return t != current && related(t) })
	boxes := make([]*widget.Check, len(open))
	list := widgets.Column(0)
	for i, t := range open {
		boxes[i] = widget.NewCheck(words.Shorten(t.Name(), 50), func(bool) { c.Dialogs.ReleaseKeyboard() })
		boxes[i].Checked = related(t) || !hasRelatives && len(open) <= mostCompared
		list.Add(boxes[i])
	}
	f := c.Dialogs.NewForm()
	f.Note("Choose two to four designs. The first is the baseline.")
	f.Add(widgets.Sized(0, min(list.MinSize().Height, 260), container.NewVScroll(list)))
	f.Add(container.NewHBox(widget.NewButton("Open another file…", func() {
		c.OpenAnother("Open a design to compare", c.Dialogs.Top().Close, func() { c.Ask(c.Tabs.Current()) })
	})))
	f.Show("Compare designs", "Compare", func() error {
		var entries []report.Entry
		for i, t := range open {
			if boxes[i].Checked {
				entries = append(entries, report.NewEntry(t.Name(), t.Settled(), nil))
			}
		}
		if len(entries) < leastCompared || len(entries) > mostCompared {
			return errors.New("choose two to four designs; Analyse > Make a variant gives you a second")
		}
		c.compare(entries)
		return nil
	})
}

// measures lists what the table needs, and whatever else a plain design has, for the overlays and the charts.
func measures() []solver.Measure {
	all := slices.Concat(report.ComparisonMeasures(), drawing.New().Measures())
	slices.Sort(all)
	return slices.Compact(all)
}

func (c Commands) compare(entries []report.Entry) {
	options := c.Options()
	options.Measures = measures()
	solve := func(ctx context.Context) ([]report.Entry, error) { return export.Solve(ctx, entries, options, false) }
	dialogs.WaitFor(c.Dialogs, "Comparing", solve, c.show)
}

func (c Commands) show(entries []report.Entry) {
	const frameHeight = 165
	room := c.Dialogs.Canvas.Size()
	content := widgets.Sized(0, room.Height-frameHeight, newView(entries, c.Overlay()))
	title := report.Winner(entries)
	dialog := c.Dialogs.Show(title, content, room.Width, dialogs.Close, dialogs.Answer{Label: "Export…"})
	dialog.StayOpen = func() bool {
		c.Export(entries)
		return true
	}
}
