package solver

import "github.com/netrel/netrel/solver/internal/measure"

// History describes a network over time, from a start at which every ageing component works.
type History struct {
	// Curve gives the reliability at even steps from 0, or the availability if anything is Repaired.
	Curve    []Moment `json:"curve"`
	Repaired bool     `json:"repaired"`
	// Downtime is the hours a year for which a network with repair is down in the steady state.
	Downtime *Estimate `json:"downtime,omitempty"`
	// FallsBelow is the hours after which the curve is below [Options.Level], or infinity.
	FallsBelow *Estimate `json:"falls_below,omitempty"`
}

// Moment is one point of a curve.
type Moment struct {
	Hours       float64  `json:"hours"`
	Reliability Estimate `json:"reliability"`
}

const hoursAYear = 8766

func (r *Result) setLifetime(_ *measure.Study, life measure.Life) {
	r.MTTF = new(estimateOf(life.MTTF))
	if life.Curve == nil {
		return
	}
	history := &History{Repaired: life.Steady != nil}
	for _, moment := range life.Curve {
		history.Curve = append(history.Curve, Moment{Hours: moment.Hours, Reliability: estimateOf(moment.Reliability)})
	}
	if life.Steady != nil {
		q := estimateOf(*life.Steady)
		history.Downtime = &Estimate{hoursAYear * q.Value, hoursAYear * q.Low, hoursAYear * q.High, q.Method}
	}
	if life.FallsBelow != nil {
		history.FallsBelow = new(estimateOf(*life.FallsBelow))
	}
	r.History = history
}
