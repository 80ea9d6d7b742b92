package results

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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
	r, stale := analysis.Showing(solver.Delay)
	p.delay.show(r.Delay, words.DelayUnit(subject.Design()), stale, analysis.Running)
	r, stale = analysis.Showing(solver.Hops)
	p.hops.show(r.Hops, "", stale, analysis.Running)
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

func (c *meanCard) show(d *solver.Distribution, unit string, stale, running bool) {
	margin := ""
	switch {
	case d == nil && running:
		widgets.Tint(c.value, "solving…", widget.LowImportance)
	case d == nil || len(d.Points) == 0:
		widgets.Tint(c.value, words.Undefined, widget.LowImportance)
	default:
		widgets.Tint(c.value, words.ValueIn(d.Mean, 5, unit), valueTint(d.Mean, stale))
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
