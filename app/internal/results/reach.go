package results

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// reachPage lists the vertices that are least often in touch.
type reachPage struct {
	box     *fyne.Container
	summary *widget.Label
	list    *widgets.Ranking
	// ids were ranked from result.
	result *solver.Result
	ids    []string
}

func newReachPage(hooks Hooks) *reachPage {
	p := &reachPage{summary: widgets.Caption("")}
	p.list = widgets.NewRanking(func(row int) { hooks.OnReveal(p.ids[row]) })
	p.box = widgets.Column(0,
		widgets.Titled("Least often in touch", "probability"),
		p.summary,
		widgets.Padded(0, 2, p.list),
		widgets.Padded(4, 4, widget.NewButton("Show as a heat map", hooks.OnHeatMap)))
	return p
}

func (p *reachPage) object() *fyne.Container { return p.box }

func (p *reachPage) show(subject Subject) {
	d := subject.Design()
	r, stale := subject.Analysis().Showing(solver.Reach)
	if r != p.result {
		p.result = r
		p.ids = words.Remotest(r.Reach)
	}
	outOfTouch := func(id string) float64 { return words.OutOfTouch(r.Reach[id]) }
	rows := make([]chart.Row, min(len(p.ids), componentsShown))
	for i, id := range p.ids[:len(rows)] {
		worst := max(outOfTouch(p.ids[0]), 1e-300)
		rows[i] = chart.Row{Name: words.Name(d, id), Value: words.Chance(r.Reach[id], 3), Heat: outOfTouch(id) / worst}
		rows[i].Dimmed = stale
	}
	p.list.SetRows(rows)
	if r.InTouch == nil || stale {
		widgets.Say(p.summary, whyMissing(subject.Analysis()))
		return
	}
	widgets.Say(p.summary, fmt.Sprintf("On average %s of %d vertices are in touch (%s).",
		words.Value(*r.InTouch, 5), len(d.Vertices), words.Trust(*r.InTouch)))
}
