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

// Overlays lists every overlay.
func Overlays() []Overlay { return []Overlay{Importance, Reach, Reliability, Delay, Plain} }

// Title is the overlay's name in the window.
func (o Overlay) Title() string {
	return map[Overlay]string{Plain: "None", Importance: "Importance", Reliability: "Component reliability", Delay: "Delay", Reach: "Reach"}[o]
}

// Scale is the range of values that the ramp spans. The zero value is empty.
type Scale struct {
	Low, High float64
	used      bool
}

// With gives the scale that spans both.
func (s Scale) With(other Scale) Scale {
	if !s.used {
		return other
	} else if !other.used {
		return s
	}
	return Scale{min(s.Low, other.Low), max(s.High, other.High), true}
}

// gauge reads one overlay's value from a component, and puts it into words.
type gauge struct {
	legend string
	// value gives NaN for a component that has none.
	value func(id string, values drawing.Values) float64
	show  func(value float64) string
	// logarithmic scales leave out 0; the others start from it.
	logarithmic bool
	// written values are put beside the edges that have room.
	written bool
	// spreads colours the ground around each vertex too, as a heat map.
	spreads bool
}

func showUp(down float64) string { return words.Probability(1-down, down, 2) }

func gaugeOf(d *drawing.Design, overlay Overlay, result *solver.Result) *gauge {
	if len(d.Phases) > 0 && (overlay == Importance || overlay == Reach) { // a mission has neither
		overlay = Reliability
	}
	switch {
	case overlay == Importance && result != nil && result.Importance != nil:
		return &gauge{legend: "Share of failures caused", show: words.Percent, value: func(id string, _ drawing.Values) float64 {
			if entry := result.Importance[id]; entry.Improvement > 0 {
				return entry.Criticality
			}
			return math.NaN()
		}}
	case overlay == Reach && result != nil && result.Reach != nil:
		return &gauge{legend: "Probability of being in touch", show: showUp, logarithmic: true, spreads: true, value: func(id string, _ drawing.Values) float64 {
			if reach, ok := result.Reach[id]; ok && reach.Value < 1 {
				return 1 - reach.Value
			}
			return math.NaN()
		}}
	case overlay == Reliability:
		legend := "Probability of working"
		if len(d.Phases) > 0 { // OwnChance knows nothing of rests and overrides
			legend = "Works at the end, at its own rates"
		}
		return &gauge{legend: legend, show: showUp, logarithmic: true, written: true, value: func(_ string, values drawing.Values) float64 {
			if _, down := OwnChance(d, values); down > 0 {
				return down
			}
			return math.NaN()
		}}
	case overlay == Delay:
		show := func(delay float64) string { return words.Number(delay, 3) + words.DelayUnit(d) }
		return &gauge{legend: "Delay of each component", show: show, written: true, value: func(_ string, values drawing.Values) float64 {
			if delay := values.Delay.Or(0); delay > 0 {
				return delay
			}
			return math.NaN()
		}}
	default:
		return nil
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
