package scene

import (
	"math"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Overlay is a quantity shown by the colour and weight of each component.
type Overlay string

// The overlays, by their names on the command line.
const (
	Plain       Overlay = "none"
	Importance  Overlay = "importance"
	Reliability Overlay = "reliability"
	Delay       Overlay = "delay"
	Reach       Overlay = "reach"
)

// overlayInfo is all that is known of one overlay.
type overlayInfo struct {
	overlay Overlay
	title   string
	// needs is the measure that it shows, or empty if it shows an input.
	needs solver.Measure
	// gauge gives nil if there is nothing to show. The result is not nil where the overlay needs a measure.
	gauge func(*drawing.Design, *solver.Result) *gauge
}

var overlays = []overlayInfo{
	{Importance, "Importance", solver.Importance, importanceGauge},
	{Reach, "Reach", solver.Reach, reachGauge},
	{Reliability, "Component reliability", "", reliabilityGauge},
	{Delay, "Delay", "", delayGauge},
	{Plain, "None", "", nil},
}

// Overlays lists every overlay.
func Overlays() (all []Overlay) {
	for _, info := range overlays {
		all = append(all, info.overlay)
	}
	return all
}

func (o Overlay) info() overlayInfo {
	for _, info := range overlays {
		if info.overlay == o {
			return info
		}
	}
	return overlayInfo{}
}

// Title is the overlay's name in the window.
func (o Overlay) Title() string { return o.info().title }

// Needs lists the measures that a result must have for the overlay to show.
func (o Overlay) Needs() []solver.Measure {
	if measure := o.info().needs; measure != "" {
		return []solver.Measure{measure}
	}
	return nil
}

// Scale is the range of values that the ramp spans. The zero value is empty.
type Scale struct {
	Low, High float64
	used      bool
}

// With gives the scale that spans both.
func (s Scale) With(other Scale) Scale {
	switch {
	case !s.used:
		return other
	case !other.used:
		return s
	default:
		return Scale{min(s.Low, other.Low), max(s.High, other.High), true}
	}
}

// gauge reads one overlay's value from a component, and puts it into words.
type gauge struct {
	legend string
	// value gives 0 or NaN for a component that has none.
	value func(id string, values drawing.Values) float64
	show  func(value float64) string
	// logarithmic scales leave out 0; the others start from it.
	logarithmic bool
	// written marks an input, not a result. Its values are written beside the edges that have room.
	written bool
	// spreads colours the background around each vertex too, as a heat map.
	spreads bool
}

// gaugeOf gives nil where the overlay has nothing to show.
func gaugeOf(d *drawing.Design, overlay Overlay, result *solver.Result) *gauge {
	info := overlay.info()
	if info.needs != "" && len(d.Phases) > 0 { // a mission has no measures but its phases
		info = Reliability.info()
	}
	if info.gauge == nil || info.needs != "" && result == nil {
		return nil
	}
	return info.gauge(d, result)
}

func importanceGauge(_ *drawing.Design, result *solver.Result) *gauge {
	if result.Importance == nil {
		return nil
	}
	value := func(id string, _ drawing.Values) float64 {
		return words.Blame(words.ImportanceOf(result.Importance[id]).Criticality)
	}
	shares := make([]solver.Estimate, 0, len(result.Importance))
	for _, entry := range result.Importance {
		shares = append(shares, words.ImportanceOf(entry).Criticality)
	}
	if words.MayHideCulprit(shares) {
		return &gauge{legend: "Share of failures, where known", value: value, show: showRoughShare}
	}
	for _, entry := range result.Importance {
		if entry.Method == solver.Sampled {
			return &gauge{legend: "Estimated share of failures", value: value, show: showRoughShare}
		}
	}
	return &gauge{legend: "Share of failures caused", value: value, show: words.Percent}
}

// showRoughShare marks a point of a scale of estimates.
func showRoughShare(share float64) string {
	if share == 0 {
		return words.Percent(0)
	}
	return "≈ " + words.Percent(words.Rounded(min(share, 0.99), 2))
}

// showUp gives the probability of working, from that of failing.
func showUp(down float64) string { return words.Probability(1-down, down, 2) }

func reachGauge(_ *drawing.Design, result *solver.Result) *gauge {
	if result.Reach == nil {
		return nil
	}
	value := func(id string, _ drawing.Values) float64 {
		if reach, ok := result.Reach[id]; ok {
			return words.OutOfTouch(reach)
		}
		return math.NaN()
	}
	g := &gauge{legend: "Probability of being in touch", value: value, show: showUp, logarithmic: true, spreads: true}
	for _, reach := range result.Reach {
		if reach.Method == solver.Sampled || reach.Method == solver.Bounded {
			g.legend = "Estimated chance of being in touch"
			g.show = func(down float64) string { return "≈ " + words.Probability(1-down, down, 1) }
			break
		}
	}
	return g
}

func reliabilityGauge(d *drawing.Design, _ *solver.Result) *gauge {
	legend := "Probability of working"
	if len(d.Phases) > 0 { // OwnChance knows nothing of rests and overrides
		legend = "Works at the end, at its own rates"
	}
	value := func(_ string, values drawing.Values) float64 {
		_, down := OwnChance(d, values)
		return down
	}
	return &gauge{legend: legend, value: value, show: showUp, logarithmic: true, written: true}
}

func delayGauge(d *drawing.Design, _ *solver.Result) *gauge {
	return &gauge{
		legend:  "Delay of each component",
		value:   func(_ string, values drawing.Values) float64 { return values.Delay.Or(0) },
		show:    func(delay float64) string { return words.Number(delay, 3) + words.DelayUnit(d) },
		written: true,
	}
}

// OwnChance gives the probabilities that a component with these values is up and
// down at the design's time, or at the end of its mission. They are NaN where a time is needed and missing.
func OwnChance(d *drawing.Design, values drawing.Values) (up, down float64) {
	hours := d.Time.Or(math.Inf(1))
	if len(d.Phases) > 0 {
		hours = 0
		for _, phase := range d.Phases {
			hours += phase.Duration.Or(0)
		}
	}
	model, err := values.Model()
	if err != nil || math.IsInf(hours, 1) && values.MTTF.IsSet() && !values.MTTR.IsSet() {
		return math.NaN(), math.NaN()
	}
	return model.At(hours)
}

// spanning gives the least scale that holds a value.
func (g *gauge) spanning(value float64) Scale {
	if g.logarithmic {
		return Scale{value, value, true}
	}
	return Scale{0, value, true}
}

// heat places a value on the ramp, from 0 to 1.
func (g *gauge) heat(scale Scale, value float64) float64 {
	switch {
	case scale.High <= scale.Low*(1+1e-9):
		return 0.5
	case g.logarithmic:
		return max(math.Log(value/scale.Low)/math.Log(scale.High/scale.Low), 0)
	default:
		return value / scale.High
	}
}

// at is the inverse of heat.
func (g *gauge) at(scale Scale, heat float64) float64 {
	if g.logarithmic {
		return scale.Low * math.Pow(scale.High/scale.Low, heat)
	}
	return heat * scale.High
}
