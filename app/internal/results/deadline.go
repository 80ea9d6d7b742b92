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
		return timeliness(doc.Analysis(), doc.Analysis().Fresh().Delay, d.Requirements.Deadline, words.DelayUnit(d))
	})
	f.Text("Most hops", form.Numbers(hops, form.Always("no limit")))
	f.Note(func(d *drawing.Design) string {
		return timeliness(doc.Analysis(), doc.Analysis().Fresh().Hops, d.Requirements.Hops, " hops")
	})
	return f
}

func timeliness(analysis document.Analysis, d *solver.Distribution, limit drawing.Number, unit string) string {
	if d == nil {
		return whyMissing(analysis)
	}
	percentile := func(share float64) string { return words.Value(d.Percentile(share), 6) }
	const wording = "While it works, half of the messages take at most %s%s, 95%% at most %s and 99%% at most %s."
	spread := fmt.Sprintf(wording, percentile(0.5), unit, percentile(0.95), percentile(0.99))
	deadline, ok := limit.Get()
	if !ok {
		return spread
	}
	within := d.Within(deadline)
	return fmt.Sprintf("Delivered within %s%s with probability %s (%s).\n%s",
		words.Exact(deadline), unit, words.Chance(within, 4), words.ChanceTrust(within), spread)
}
