package results

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// overviewPage shows the expected delay and hops side by side, and under them the weakest components.
type overviewPage struct {
	box, means  *fyne.Container
	delay, hops *meanCard
	weakest     *weakestList
}

func newOverviewPage(hooks Hooks) *overviewPage {
	p := &overviewPage{
		delay:   newMeanCard("Expected delay"),
		hops:    newMeanCard("Expected hops"),
		weakest: newWeakestList(hooks),
	}
	p.means = container.NewGridWithColumns(2, p.delay.object, p.hops.object)
	p.box = widgets.Column(0, p.means, p.weakest.object)
	return p
}

func (p *overviewPage) object() *fyne.Container { return p.box }

func (p *overviewPage) show(subject Subject) {
	analysis := subject.Analysis()
	widgets.ShowIf(p.means, analysis.Result != nil)
	if r := analysis.Result; r != nil {
		p.delay.show(r.Delay, words.DelayUnit(subject.Design()), analysis)
		p.hops.show(r.Hops, "", analysis)
	}
	p.weakest.show(subject)
}

// meanCard is the mean of a distribution, over its histogram.
type meanCard struct {
	object        *fyne.Container
	value, margin *widget.Label
	histogram     *widgets.Picture
	distribution  *solver.Distribution
}

func newMeanCard(title string) *meanCard {
	c := &meanCard{value: widgets.Heading(""), margin: widgets.Caption("")}
	c.value.SizeName = theme.SizeNameSubHeadingText
	c.histogram = widgets.NewPicture(66, func(on paint.Surface, size paint.Point, palette *scene.Palette) {
		if c.distribution != nil {
			chart.Histogram(on, size, palette, c.distribution)
		}
	})
	c.object = widgets.Column(-3, widgets.Column(-10, widgets.Caption(title), c.value), c.histogram, c.margin)
	return c
}

func (c *meanCard) show(d *solver.Distribution, unit string, analysis document.Analysis) {
	margin := ""
	switch {
	case d == nil && analysis.Running:
		widgets.Tint(c.value, "solving…", widget.LowImportance)
	case d == nil || len(d.Points) == 0:
		widgets.Tint(c.value, words.Undefined, widget.LowImportance)
	default:
		widgets.Tint(c.value, words.ValueIn(d.Mean, 5, unit), valueTint(d.Mean, analysis.Stale))
		if d.Mean.Method != solver.Exact {
			margin = words.Margin(d.Mean, 5)
		}
	}
	widgets.Say(c.margin, margin)
	if d != c.distribution {
		c.distribution = d
		c.histogram.Refresh()
	}
}

// componentsShown is the length of a ranking of components.
const componentsShown = 8

// weakestList ranks the components and the correlated sets by their share of the network's failures.
type weakestList struct {
	object *fyne.Container
	list   *widgets.Ranking
	// key explains the flags, if there are any.
	key *widget.Label
	// ranked comes from result.
	result *solver.Result
	ranked []words.Weakness
}

func newWeakestList(hooks Hooks) *weakestList {
	w := &weakestList{key: widgets.Caption("")}
	w.list = widgets.NewRanking(func(row int) {
		hooks.OnReveal(w.ranked[row].Members...)
		hooks.OnDone()
	})
	title := widgets.Titled("Weakest components", "share of failures")
	w.object = widgets.Column(0, widget.NewSeparator(), title, widgets.Padded(0, 2, w.list), w.key)
	return w
}

func (w *weakestList) rank(result *solver.Result) {
	w.result = result
	w.ranked = nil
	if result != nil {
		ranked := words.Weakest(result)
		w.ranked = ranked[:min(len(ranked), componentsShown)]
	}
}

func (w *weakestList) show(subject Subject) {
	analysis := subject.Analysis()
	if analysis.Result != w.result {
		w.rank(analysis.Result)
	}
	nameOf := func(id string) string { return words.Name(subject.Design(), id) }
	isUnselected := func(id string) bool { return !slices.Contains(subject.Selected, id) }
	key := ""
	rows := make([]chart.Row, len(w.ranked))
	for i, weakness := range w.ranked {
		rows[i] = chart.Row{
			Name:     weakness.Name(nameOf),
			Value:    words.Share(weakness.Criticality),
			Heat:     widgets.NoHeat,
			Selected: !slices.ContainsFunc(weakness.Members, isUnselected),
			Flagged:  !weakness.IsSet && slices.Contains(analysis.Fresh().SinglePoints, weakness.Members[0]),
		}
		if heaviest := w.ranked[0].Weight(); heaviest > 0 {
			rows[i].Heat = weakness.Weight() / heaviest
		}
		if analysis.Stale {
			rows[i].Value = "…"
		}
		if rows[i].Flagged {
			key = "A red triangle marks a single point of failure."
		}
	}
	w.list.SetRows(rows)
	widgets.Say(w.key, key)
	widgets.ShowIf(w.object, len(rows) > 0)
	widgets.Relayout(w.object)
}
