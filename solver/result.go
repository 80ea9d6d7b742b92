package solver

import (
	"encoding/json"

	"github.com/netrel/netrel/solver/internal/model"
)

type (
	// Estimate is a Value with an interval from Low to High, and the Method that
	// says how far to trust it. An undefined value is NaN, and null in JSON.
	Estimate = model.Estimate

	// Certainty is the kind of method behind an [Estimate].
	Certainty = model.Certainty
)

const (
	// Exact values have Low = Value = High.
	Exact = model.Exact
	// Bounded values certainly lie inside their interval.
	Bounded = model.Bounded
	// Sampled values have a 99% confidence interval.
	Sampled = model.Sampled
)

// Result holds the measures of a problem. One that was not asked for is nil; so
// is one that could not be computed, and then Notes says why.
type Result struct {
	// Unreliability is summed from the failing states, so it keeps its digits however small it is.
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
	// Algorithm names what produced those two.
	Algorithm string `json:"algorithm"`

	Delay *Distribution `json:"delay,omitempty"`
	Hops  *Distribution `json:"hops,omitempty"`

	// Importance has an entry, by id, for every component that can fail. In a
	// small network it has one for the others too.
	Importance map[string]ComponentImportance `json:"importance,omitzero"`

	Notes []string `json:"notes,omitempty"`
}

// Distribution describes the network's delay or hop count, given that it works.
type Distribution struct {
	Mean Estimate
	// Points are in rising order. Their probabilities sum to the reliability,
	// less whatever a bounded sweep left undecided.
	Points []Point
}

// Point is the probability that the network works with just this delay.
type Point struct{ Delay, Probability float64 }

// MarshalJSON writes the point as a pair.
func (p Point) MarshalJSON() ([]byte, error) { return json.Marshal([2]float64{p.Delay, p.Probability}) }

// MarshalJSON writes the mean's keys, and the points as "distribution".
func (d Distribution) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		model.EstimateJSON
		Points []Point `json:"distribution"`
	}{model.ToJSON(d.Mean), append([]Point{}, d.Points...)})
}

// ComponentImportance says how much one component matters. Below, q is its own
// probability of failing, Q is the network's, and Q₁ and Q₀ are the network's
// with the component forced down and up. A ratio to 0 is infinite or NaN, and null in JSON.
type ComponentImportance struct {
	// Birnbaum is Q₁ − Q₀: the probability that the component decides the outcome.
	Birnbaum float64
	// Improvement is q·Birnbaum: what a perfect component would gain.
	Improvement float64
	// Criticality is Improvement/Q: the share of failures that the component causes.
	Criticality float64
	// RAW, the risk achievement worth, is Q₁/Q. RRW, the risk reduction worth, is Q/Q₀.
	RAW, RRW float64
	// Low and High are the interval of Birnbaum.
	Low, High float64
	Method    Certainty
}

// MarshalJSON writes bare numbers, and the interval only where they are not exact.
func (c ComponentImportance) MarshalJSON() ([]byte, error) {
	out := struct {
		Birnbaum    model.Number `json:"birnbaum"`
		Improvement model.Number `json:"improvement"`
		Criticality model.Number `json:"criticality"`
		RAW         model.Number `json:"raw"`
		RRW         model.Number `json:"rrw"`
		Low         *float64     `json:"low,omitempty"`
		High        *float64     `json:"high,omitempty"`
		Method      Certainty    `json:"method"`
	}{
		Birnbaum: model.Number(c.Birnbaum), Improvement: model.Number(c.Improvement), Criticality: model.Number(c.Criticality),
		RAW: model.Number(c.RAW), RRW: model.Number(c.RRW), Method: c.Method,
	}
	if c.Method != Exact {
		out.Low, out.High = &c.Low, &c.High
	}
	return json.Marshal(out)
}
