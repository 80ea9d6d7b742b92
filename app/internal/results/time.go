package results

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// timeChart is a plot over time with some lines of text.
type timeChart struct {
	box     *fyne.Container
	plot    chart.Plot
	picture *widgets.Picture
	text    *widget.Label
}

func newTimeChart() *timeChart {
	c := &timeChart{text: widgets.Caption("")}
	c.text.Importance = widget.MediumImportance
	c.picture = widgets.NewPicture(125, func(on paint.Surface, size paint.Point, palette *scene.Palette) {
		c.plot.Draw(on, size, palette)
	})
	c.box = widgets.Column(0, c.picture, c.text)
	return c
}

func (c *timeChart) object() *fyne.Container { return c.box }

func (c *timeChart) set(plot chart.Plot, lines ...string) {
	c.plot = plot
	c.picture.Refresh()
	widgets.Say(c.text, strings.Join(lines, "\n"))
}

// missionPage gives the success up to each phase.
type missionPage struct{ *timeChart }

func (p missionPage) show(subject Subject) {
	d, r := subject.Design(), subject.Analysis().Fresh()
	var lines []string
	for i, phase := range r.Phases {
		start, end := words.Chance(phase.Start, 4), words.PhaseEnd(d, r, i).Value(4)
		lines = append(lines, fmt.Sprintf("%s: %s at its start, %s at its end", words.PhaseName(d, i), start, end))
	}
	lines = append(lines, "Delay, importance, reach and cut sets describe one network, so a mission has none.")
	p.set(chart.OverTime(d, r), lines...)
}

// timePage gives the life of a network that ages, and a slider for the design's time.
type timePage struct {
	*timeChart
	slider   *widget.Slider
	sliding  bool
	document *document.Document
	// result stays on show while the slider moves, since the design's time does not change its history.
	result *solver.Result
}

func newTimePage(hooks Hooks) *timePage {
	p := &timePage{timeChart: newTimeChart(), slider: widget.NewSlider(0, 1)}
	setTime := func(hours float64) func(*drawing.Design) {
		return func(d *drawing.Design) { d.Time = drawing.Some(words.Rounded(hours, 4)) }
	}
	p.slider.OnChanged = func(hours float64) {
		p.sliding = true
		p.document.Try(setTime(hours))
	}
	p.slider.OnChangeEnded = func(hours float64) {
		if err := p.document.Do("Change time", setTime(hours)); err != nil {
			hooks.OnRefused(err)
		}
		p.sliding = false
	}
	p.box.Objects = []fyne.CanvasObject{p.text, container.NewThemeOverride(p.slider, theme.ForSlider()), p.picture}
	return p
}

func (p *timePage) show(subject Subject) {
	d := subject.Design()
	if r := subject.Analysis().Fresh(); r.History != nil || p.document != subject.Document || !p.sliding {
		p.result = r
		p.document = subject.Document
	}
	history := p.result.History
	widgets.ShowIf(p.slider, history != nil)
	var lines []string
	if mttf := p.result.MTTF; mttf != nil {
		lines = append(lines, "Mean time to failure, without repair: "+words.Duration(*mttf))
	}
	if history == nil {
		p.set(chart.Plot{}, append(lines, whyMissing(subject.Analysis()))...)
		return
	}
	if !p.sliding {
		p.slider.Max = history.Curve[len(history.Curve)-1].Hours
		p.slider.Step = p.slider.Max / 200
		p.slider.Value = d.Time.Or(p.slider.Max)
		p.slider.Refresh()
	}
	if history.Downtime != nil {
		lines = append(lines, "Downtime a year in the steady state: "+words.Duration(*history.Downtime))
	}
	if history.FallsBelow != nil {
		level := widgets.NumberText(d.Requirements.Reliability)
		when := words.Moment(*history.FallsBelow, words.Duration(*history.FallsBelow))
		lines = append(lines, fmt.Sprintf("Falls below %s after: %s", level, when))
	}
	p.set(chart.OverTime(d, p.result), lines...)
}
