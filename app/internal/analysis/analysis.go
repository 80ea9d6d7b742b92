// Package analysis holds the commands that ask more of a design than the results panel shows.
package analysis

import (
	"context"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Commands are the commands, with what they need.
type Commands struct {
	Dialogs   *dialogs.Stack
	Clipboard fyne.Clipboard
	// Options gives the method and limits of a solve.
	Options func() solver.Options
}

// solve solves a design once more, while the user waits.
func (c Commands) solve(title string, d *drawing.Design, options solver.Options, then func(*solver.Result)) {
	problem, err := d.Problem()
	if err != nil {
		c.Dialogs.ShowError(err)
		return
	}
	solve := func(ctx context.Context) (*solver.Result, error) { return solver.Solve(ctx, problem, options) }
	dialogs.WaitFor(c.Dialogs, title, solve, then)
}

// Verify solves the design by two methods, and says whether they agree.
func (c Commands) Verify(t *tabs.Tab) {
	options := c.Options()
	options.Verify = true
	c.solve("Verifying", t.Settled(), options, func(r *solver.Result) {
		title, lines := verification(r)
		c.Dialogs.Tell(title, lines...)
	})
}

func verification(r *solver.Result) (title string, lines []string) {
	line := func(r *solver.Result) string {
		return fmt.Sprintf("By %s: %s (%s).", r.Algorithm, words.Reliability(r, 9), words.ReliabilityTrust(r))
	}
	v := r.Verification
	if v == nil {
		return "No second method could finish", append([]string{line(r)}, r.Notes...)
	}
	second := &solver.Result{Algorithm: v.Algorithm, Reliability: v.Reliability, Unreliability: v.Unreliability}
	lines = []string{line(r), line(second)}
	if !v.Agrees {
		return "The two methods disagree", lines
	}
	return "The two methods agree", lines
}

// Polynomial shows the design's reliability polynomial.
func (c Commands) Polynomial(t *tabs.Tab) {
	options := c.Options()
	options.Measures = []solver.Measure{solver.Polynomial}
	c.solve("Counting states", t.Settled(), options, c.showPolynomial)
}

func (c Commands) showPolynomial(r *solver.Result) {
	if r.Polynomial == nil {
		c.Dialogs.Tell("There is no polynomial", r.Notes...)
		return
	}
	var lines []string
	for failed, count := range r.Polynomial {
		if failed == 0 || count.Sign() > 0 {
			lines = append(lines, fmt.Sprintf("F%d = %s", failed, count))
		}
	}
	content := widgets.Column(4,
		widgets.NewPlot(230, chart.Polynomial(r.Polynomial)),
		widgets.Caption("Fi counts the ways in which i components can fail with the network still working."),
		widgets.Sized(0, 170, container.NewStack(listOf(lines))))
	copyAll := func() { c.Clipboard.SetContent(strings.Join(lines, "\n")) }
	c.Dialogs.Show("Reliability polynomial", content, 600,
		dialogs.Close, dialogs.Answer{Label: "Copy the numbers", Then: copyAll})
}

func listOf(lines []string) *widget.List {
	list := widget.NewList(
		func() int { return len(lines) },
		func() fyne.CanvasObject { return widgets.Line("") },
		func(i widget.ListItemID, row fyne.CanvasObject) {
			if label, ok := row.(*widget.Label); ok {
				label.SetText(lines[i])
			}
		})
	list.HideSeparators = true
	return list
}

// AskForRequirements edits what the design must achieve.
func (c Commands) AskForRequirements(t *tabs.Tab) {
	r := t.Settled().Requirements
	f := c.Dialogs.NewForm()
	f.Optional("Least reliability", &r.Reliability, "none")
	f.Optional("Deadline"+words.InUnit(t.Settled().Units.Delay), &r.Deadline, "none")
	f.Optional("Most hops", &r.Hops, "no limit")
	f.Optional("Least chance in time", &r.OnTime, "as reliability, or 0.99")
	f.Note("They are saved with the design, and “netrel solve --check” tests them.")
	f.Show("Requirements", "Apply", func() error {
		return t.Do("Change requirements", func(d *drawing.Design) { d.Requirements = r })
	})
}
