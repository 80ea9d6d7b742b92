package solver

import (
	"encoding/json"

	"github.com/netrel/netrel/solver/internal/measure"
)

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
		Birnbaum    writtenNumber `json:"birnbaum"`
		Improvement writtenNumber `json:"improvement"`
		Criticality writtenNumber `json:"criticality"`
		RAW         writtenNumber `json:"raw"`
		RRW         writtenNumber `json:"rrw"`
		Low         *float64      `json:"low,omitempty"`
		High        *float64      `json:"high,omitempty"`
		Method      Certainty     `json:"method"`
	}{
		Birnbaum:    writtenNumber(c.Birnbaum),
		Improvement: writtenNumber(c.Improvement),
		Criticality: writtenNumber(c.Criticality),
		RAW:         writtenNumber(c.RAW),
		RRW:         writtenNumber(c.RRW),
		Method:      c.Method,
	}
	if c.Method != Exact {
		out.Low = &c.Low
		out.High = &c.High
	}
	return json.Marshal(out)
}

func (r *Result) setImportance(s *measure.Study, found []measure.ComponentImportance) {
	r.Importance = make(map[string]ComponentImportance, len(found))
	for _, c := range found {
		id, _ := s.Problem.Component(c.Component)
		r.Importance[id] = ComponentImportance{
			Birnbaum:    c.Birnbaum.Value,
			Improvement: c.Improvement,
			Criticality: c.Criticality,
			RAW:         c.RAW,
			RRW:         c.RRW,
			Low:         c.Birnbaum.Low,
			High:        c.Birnbaum.High,
			Method:      Certainty(c.Birnbaum.Method),
		}
	}
}
