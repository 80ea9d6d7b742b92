package app

import (
	"context"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// solveOnRequest solves the current design once more, with other options, while the user waits.
func (w *workspace) solveOnRequest(title string, adjust func(*solver.Options), then func(*solver.Result)) {
	problem, err := w.current.Settled().Problem()
	if err != nil {
		w.showError(err)
		return
	}
	options := w.environment.Options
	adjust(&options)
	w.whileWaiting(title, func(ctx context.Context) func() {
		result, err := solver.Solve(ctx, problem, options)
		if err != nil {
			return func() { w.showError(err) }
		}
		return func() { then(result) }
	})
}

func (w *workspace) verify() {
	w.solveOnRequest("Verifying", func(o *solver.Options) { o.Verify = true }, func(r *solver.Result) {
		first := fmt.Sprintf("By %s: %s (%s).", r.Algorithm, words.Reliability(r, 9), words.ReliabilityTrust(r))
		v := r.Verification
		if v == nil {
			w.tell("No second method could finish", append([]string{first}, r.Notes...)...)
			return
		}
		second := &solver.Result{Reliability: v.Reliability, Unreliability: v.Unreliability}
		title := "The two methods agree"
		if !v.Agrees {
			title = "The two methods disagree"
		}
		w.tell(title, first, fmt.Sprintf("By %s: %s (%s).", v.Algorithm, words.Reliability(second, 9), words.ReliabilityTrust(second)))
	})
}

func (w *workspace) showPolynomial() {
	w.solveOnRequest("Counting states", func(o *solver.Options) { o.Measures = []solver.Measure{solver.Polynomial} }, func(r *solver.Result) {
		if r.Polynomial == nil {
			w.tell("There is no polynomial", r.Notes...)
			return
		}
		var lines []string
		for failed, count := range r.Polynomial {
			if failed == 0 || count.Sign() > 0 {
				lines = append(lines, fmt.Sprintf("F%d = %s", failed, count))
			}
		}
		list := widget.NewList(func() int { return len(lines) },
			func() fyne.CanvasObject { return &widget.Label{Truncation: fyne.TextTruncateEllipsis} },
			func(i widget.ListItemID, row fyne.CanvasObject) { setLabel(row, lines[i]) })
		list.HideSeparators = true
		content := column(4, plotPicture(230, chart.Polynomial(r.Polynomial)),
			caption("Fi counts the ways in which i components can fail with the network still working."), sized(0, 170, container.NewStack(list)))
		w.ask("Reliability polynomial", content, 600, answer{label: "Close"}, answer{"Copy the numbers", func() { w.app.Clipboard().SetContent(strings.Join(lines, "\n")) }})
	})
}

func plotPicture(height float32, plot chart.Plot) *picture {
	return newPicture(height, func(on paint.Surface, size paint.Point) { plot.Draw(on, size, currentPalette()) })
}

// setLabel fills in a row of a list that is a label.
func setLabel(row fyne.CanvasObject, text string) {
	if label, ok := row.(*widget.Label); ok {
		label.SetText(text)
	}
}

func (w *workspace) askForRequirements() {
	t, q := w.current, w.newQuestionnaire()
	r := t.Settled().Requirements
	q.optional("Least reliability", &r.Reliability, "none")
	q.optional("Deadline"+words.InUnit(t.Settled().Units.Delay), &r.Deadline, "none")
	q.optional("Most hops", &r.Hops, "no limit")
	q.optional("Least chance in time", &r.OnTime, "as reliability, or 0.99")
	q.box.Add(caption("They are saved with the design, and “netrel solve --check” tests them."))
	q.show("Requirements", "Apply", func() error { return t.Do("Change requirements", func(d *drawing.Design) { d.Requirements = r }) })
}
