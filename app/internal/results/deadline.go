package results

import (
	"fmt"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// deadlinePage gives the percentiles of delay and hops, and the chance of keeping to a deadline.
type deadlinePage struct {
	box    *fyne.Container
	form   *form.Form
	onDone func()
}

func newDeadlinePage(hooks Hooks) *deadlinePage {
	return &deadlinePage{box: widgets.Column(0), onDone: hooks.OnDone}
}

func (p *deadlinePage) object() *fyne.Container { return p.box }

func (p *deadlinePage) show(subject Subject) {
	if p.form != nil && p.form.Document == subject.Document {
		p.form.Refresh()
		return
	}
	p.form = deadlineForm(subject.Document, p.onDone)
	p.form.Refresh()
	p.box.Objects = []fyne.CanvasObject{widgets.Padded(4, 0, p.form.Object)}
	p.box.Refresh()
}

func deadlineForm(doc *document.Document, onDone func()) *form.Form {
	deadline := form.One(func(d *drawing.Design) *drawing.Number { return &d.Requirements.Deadline })
	hops := form.One(func(d *drawing.Design) *drawing.Number { return &d.Requirements.Hops })
	f := form.New(doc, onDone)
	f.Text("Deadline", form.Numbers(deadline, form.Always("none")))
	f.Note(func(d *drawing.Design) string {
		return timeliness(d, doc.Analysis(), solver.Delay, d.Requirements.Deadline, words.DelayUnit(d))
	})
	f.Text("Most hops", form.Numbers(hops, form.Always("no limit")))
	f.Note(func(d *drawing.Design) string {
		return timeliness(d, doc.Analysis(), solver.Hops, d.Requirements.Hops, " hops")
	})
	return f
}

func timeliness(
	design *drawing.Design, analysis document.Analysis, measure solver.Measure, limit drawing.Number, unit string,
) string {
	r, stale := analysis.Showing(measure)
	d := r.Delay
	if measure == solver.Hops {
		d = r.Hops
	}
	if d == nil {
		return whyMissing(analysis)
	}
	percentile := func(share float64) string { return words.Percentile(d.Percentile(share), 6, "") }
	const wording = "While it works, half of the messages take at most %s%s, 95%% at most %s and 99%% at most %s."
	spread := fmt.Sprintf(wording, percentile(0.5), unit, percentile(0.95), percentile(0.99))
	if len(d.Points) == 0 {
		spread = "No message is known to get through."
	}
	warning := ""
	if stale {
		warning = "Out of date: "
	}
	deadline, ok := limit.Get()
	if !ok {
		return warning + spread
	}
	within := words.InTime(design, r, measure, deadline)
	return warning + fmt.Sprintf("Delivered within %s%s with probability %s (%s).\n%s",
		words.Exact(deadline), unit, within.Value(4), within.Trust(), spread)
}
