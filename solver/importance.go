package solver

import (
	"encoding/json"
	"slices"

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
	// Low and High are the interval of Birnbaum. Estimates gives those of the others.
	Low, High float64
	// Method is Bounded for a Birnbaum so small that rounding has taken its digits, in a result that is exact.
	Method Certainty

	// intervals is nil where the values are exact.
	intervals *ImportanceEstimates
}

// ImportanceEstimates is a [ComponentImportance] with an interval for every value.
type ImportanceEstimates struct {
	Birnbaum    Estimate `json:"birnbaum"`
	Improvement Estimate `json:"improvement"`
	Criticality Estimate `json:"criticality"`
	RAW         Estimate `json:"raw"`
	RRW         Estimate `json:"rrw"`
}

// Estimates gives each value with its interval.
func (c ComponentImportance) Estimates() ImportanceEstimates {
	if c.intervals != nil {
		return *c.intervals
	}
	bare := func(x float64) Estimate { return Estimate{Value: x, Low: x, High: x, Method: c.Method} }
	return ImportanceEstimates{
		Birnbaum:    Estimate{Value: c.Birnbaum, Low: c.Low, High: c.High, Method: c.Method},
		Improvement: bare(c.Improvement),
		Criticality: bare(c.Criticality),
		RAW:         bare(c.RAW),
		RRW:         bare(c.RRW),
	}
}

// MarshalJSON writes bare numbers, and the intervals only where they are not exact.
func (c ComponentImportance) MarshalJSON() ([]byte, error) {
	out := struct {
		Birnbaum    writtenNumber        `json:"birnbaum"`
		Improvement writtenNumber        `json:"improvement"`
		Criticality writtenNumber        `json:"criticality"`
		RAW         writtenNumber        `json:"raw"`
		RRW         writtenNumber        `json:"rrw"`
		Low         *float64             `json:"low,omitempty"`
		High        *float64             `json:"high,omitempty"`
		Method      Certainty            `json:"method"`
		Estimates   *ImportanceEstimates `json:"estimates,omitempty"`
	}{
		Birnbaum:    writtenNumber(c.Birnbaum),
		Improvement: writtenNumber(c.Improvement),
		Criticality: writtenNumber(c.Criticality),
		RAW:         writtenNumber(c.RAW),
		RRW:         writtenNumber(c.RRW),
		Method:      c.Method,
		Estimates:   c.intervals,
	}
	if c.Method != Exact {
		out.Low = &c.Low
		out.High = &c.High
	}
	return json.Marshal(out)
}

// SetImportance says how much a correlated set matters as a whole. Each member alone can seem harmless, since forcing
// it up leaves its partners as they are, while the set causes most of the failures.
type SetImportance struct {
	Members []string `json:"members"`
	// Improvement is what the network would gain if no member ever failed.
	Improvement Estimate `json:"improvement"`
	// Criticality is Improvement over the network's unreliability: the share of failures that the set causes.
	Criticality Estimate `json:"criticality"`
}

func (r *Result) setImportance(s *measure.Study, found measure.Importances) {
	r.Importance = make(map[string]ComponentImportance, len(found.Components))
	for _, c := range found.Components {
		id, _ := s.Problem.Component(c)
		r.Importance[id] = importanceOf(found.Of(c))
	}
	if found.SinglePoints != nil {
		r.SinglePoints = idsOf(s.Problem, found.SinglePoints)
	}
	r.CorrelatedSets = nil
	for i, set := range found.Sets {
		r.CorrelatedSets = append(r.CorrelatedSets, SetImportance{
			Members:     slices.Clone(s.Problem.Correlations[i].Members),
			Improvement: estimateOf(set.Improvement),
			Criticality: estimateOf(set.Criticality),
		})
	}
}

func importanceOf(found measure.ComponentImportance) ComponentImportance {
	c := ComponentImportance{
		Birnbaum:    found.Birnbaum.Value,
		Improvement: found.Improvement.Value,
		Criticality: found.Criticality.Value,
		RAW:         found.RAW.Value,
		RRW:         found.RRW.Value,
		Low:         found.Birnbaum.Low,
		High:        found.Birnbaum.High,
		Method:      Certainty(found.Birnbaum.Method),
	}
	if c.Method != Exact {
		c.intervals = &ImportanceEstimates{
			Birnbaum:    estimateOf(found.Birnbaum),
			Improvement: estimateOf(found.Improvement),
			Criticality: estimateOf(found.Criticality),
			RAW:         estimateOf(found.RAW),
			RRW:         estimateOf(found.RRW),
		}
	}
	return c
}
