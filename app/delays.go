package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// delaySection shows the expected delay and hop count side by side, each with its histogram.
type delaySection struct {
	object      *fyne.Container
	delay, hops *meanCard
}

type meanCard struct {
	object        *fyne.Container
	value, detail *widget.Label
	chart         *picture
	distribution  *solver.Distribution
}

func newDelaySection() *delaySection {
	s := &delaySection{delay: newMeanCard("Expected delay"), hops: newMeanCard("Expected hops")}
	s.object = container.NewGridWithColumns(2, s.delay.object, s.hops.object)
	return s
}

func newMeanCard(title string) *meanCard {
	c := &meanCard{value: heading(""), detail: caption("")}
	c.value.SizeName = theme.SizeNameSubHeadingText
	c.chart = newPicture(66, func(on paint.Surface, size paint.Point) {
		if c.distribution != nil {
			chart.Histogram(on, size, currentPalette(), c.distribution)
		}
	})
	c.object = column(-3, column(-10, caption(title), c.value), c.chart, c.detail)
	return c
}

func (s *delaySection) show(d *drawing.Design, analysis document.Analysis) {
	r := analysis.Result
	if showIf(s.object, r != nil); r != nil {
		s.delay.show(r.Delay, words.DelayUnit(d), analysis)
		s.hops.show(r.Hops, "", analysis)
	}
}

func (c *meanCard) show(d *solver.Distribution, unit string, analysis document.Analysis) {
	detail := ""
	switch {
	case d == nil && analysis.Running:
		tint(c.value, "solving…", widget.LowImportance)
	case d == nil || len(d.Points) == 0:
		tint(c.value, words.Undefined, widget.LowImportance)
	default:
		tint(c.value, words.Value(d.Mean, 5)+unit, valueTint(d.Mean, analysis.Stale))
		if d.Mean.Method != solver.Exact {
			detail = words.Margin(d.Mean)
		}
	}
	say(c.detail, detail)
	if d != c.distribution {
		c.distribution = d
		c.chart.Refresh()
	}
}
