package app

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// timeChart is a plot over time with some lines of text.
type timeChart struct {
	box     *fyne.Container
	plot    chart.Plot
	picture *picture
	text    *widget.Label
}

func newTimeChart() *timeChart {
	c := &timeChart{text: caption("")}
	c.text.Importance = widget.MediumImportance
	c.picture = newPicture(125, func(on paint.Surface, size paint.Point) { c.plot.Draw(on, size, currentPalette()) })
	c.box = column(0, c.picture, c.text)
	return c
}

func (c *timeChart) object() *fyne.Container { return c.box }

func (c *timeChart) set(plot chart.Plot, lines []string) {
	c.plot = plot
	c.picture.Refresh()
	say(c.text, strings.Join(lines, "\n"))
}

// missionPage gives the success up to each phase.
type missionPage struct{ *timeChart }

func newMissionPage() missionPage { return missionPage{newTimeChart()} }

func (p missionPage) show(d *drawing.Design, analysis document.Analysis) {
	var lines []string
	for i, phase := range fresh(analysis).Phases {
		lines = append(lines, fmt.Sprintf("%s: %s at its start, %s at its end", words.PhaseName(d, i), words.Chance(phase.Start, 4), words.Chance(phase.End, 4)))
	}
	p.set(chart.OverTime(d, fresh(analysis)), append(lines, "Delay, importance, reach and cut sets describe one network, so a mission has none."))
}

// timePage gives the life of a network that ages, and a slider for the design's time.
type timePage struct {
	*timeChart
	w      *workspace
	slider *widget.Slider
	// last is the latest result with a history, and of is its tab. The slider keeps it on show, since time does not change it.
	last    *solver.Result
	of      *tab
	sliding bool
}

func newTimePage(w *workspace) *timePage {
	p := &timePage{timeChart: newTimeChart(), w: w, slider: widget.NewSlider(0, 1)}
	at := func(hours float64) change {
		return func(d *drawing.Design) { d.Time = drawing.Some(words.Rounded(hours, 4)) }
	}
	p.slider.OnChanged = func(hours float64) {
		p.sliding = true
		w.current.Try(at(hours))
	}
	p.slider.OnChangeEnded = func(hours float64) {
		w.edit("Change time", at(hours))
		p.sliding = false
	}
	p.box.Objects = []fyne.CanvasObject{p.text, container.NewThemeOverride(p.slider, trackLook{newLook(false)}), p.picture}
	return p
}

func (p *timePage) show(d *drawing.Design, analysis document.Analysis) {
	if r := fresh(analysis); r.History != nil || p.of != p.w.current || !p.sliding {
		p.last, p.of = r, p.w.current
	}
	history := p.last.History
	if showIf(p.slider, history != nil); history == nil {
		p.set(chart.Plot{}, []string{absence(analysis)})
		return
	}
	if !p.sliding {
		p.slider.Max = history.Curve[len(history.Curve)-1].Hours
		p.slider.Step, p.slider.Value = p.slider.Max/200, d.Time.Or(p.slider.Max)
		p.slider.Refresh()
	}
	lines := []string{"Mean time to failure, without repair: " + hoursText(*p.last.MTTF)}
	if history.Downtime != nil {
		lines = append(lines, "Downtime a year in the steady state: "+hoursText(*history.Downtime))
	}
	if history.FallsBelow != nil {
		lines = append(lines, fmt.Sprintf("Falls below %s after: %s", numberText(d.Requirements.Reliability), hoursText(*history.FallsBelow)))
	}
	p.set(chart.OverTime(d, p.last), lines)
}

func hoursText(e solver.Estimate) string {
	switch {
	case e.Method != solver.Exact:
		return words.Interval(e, words.Hours)
	case math.IsInf(e.Value, 1):
		return "never"
	default:
		return words.Hours(e.Value)
	}
}
