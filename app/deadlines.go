package app

import (
	"fmt"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// deadlinePage gives the percentiles of delay and hops, and the chance of keeping to a deadline.
type deadlinePage struct {
	w    *workspace
	box  *fyne.Container
	form *form
}

func newDeadlinePage(w *workspace) *deadlinePage { return &deadlinePage{w: w, box: column(0)} }

func (p *deadlinePage) object() *fyne.Container { return p.box }

func requirement(number func(*drawing.Requirements) *drawing.Number, placeholder string) textBinding {
	return numberBinding(wholeDesign(func(d *drawing.Design) *drawing.Number { return number(&d.Requirements) }), always(placeholder))
}

func (p *deadlinePage) show(*drawing.Design, document.Analysis) {
	if t := p.w.current; p.form == nil || p.form.tab != t {
		p.form = newForm(t)
		p.form.text("Deadline", requirement(func(r *drawing.Requirements) *drawing.Number { return &r.Deadline }, "none"))
		p.form.note(func(d *drawing.Design) string {
			return timeliness(t.Analysis(), fresh(t.Analysis()).Delay, d.Requirements.Deadline, words.DelayUnit(d))
		})
		p.form.text("Most hops", requirement(func(r *drawing.Requirements) *drawing.Number { return &r.Hops }, "no limit"))
		p.form.note(func(d *drawing.Design) string {
			return timeliness(t.Analysis(), fresh(t.Analysis()).Hops, d.Requirements.Hops, " hops")
		})
		p.box.Objects = []fyne.CanvasObject{padded(4, 0, p.form.object)}
		defer p.box.Refresh()
	}
	p.form.refresh()
}

func timeliness(analysis document.Analysis, d *solver.Distribution, limit drawing.Number, unit string) string {
	if d == nil {
		return absence(analysis)
	}
	text := fmt.Sprintf("While it works, half of the messages take at most %s%s, 95%% at most %s and 99%% at most %s.",
		words.Value(d.Percentile(0.5), 6), unit, words.Value(d.Percentile(0.95), 6), words.Value(d.Percentile(0.99), 6))
	if deadline, ok := limit.Get(); ok {
		within := d.Within(deadline)
		text = fmt.Sprintf("Delivered within %s%s with probability %s (%s).\n%s", words.Exact(deadline), unit, words.Chance(within, 4), words.ChanceTrust(within), text)
	}
	return text
}
