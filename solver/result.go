package solver

import (
	"encoding/json"
	"math/big"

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

	// Reach gives, by vertex id, the probability that some source reaches the vertex or, where there
	// are more sources than targets, that it reaches some target. InTouch is the sum of those.
	Reach   map[string]Estimate `json:"reach,omitzero"`
	InTouch *Estimate           `json:"in_touch,omitempty"`

	// Cuts are minimal cut sets, likeliest first. A network that cannot work has one, which is empty.
	Cuts []Cut `json:"cuts,omitzero"`
	// SinglePoints lists every component that is a cut set alone, whether or not Cuts gets as far.
	SinglePoints []string `json:"single_points,omitzero"`
	// FussellVesely gives, by id, the summed probability of the listed cuts that hold the component, over that of all the listed cuts.
	FussellVesely map[string]float64 `json:"fussell_vesely,omitzero"`

	// Polynomial gives, at i, in how many ways i of the fallible components can fail with the network working.
	Polynomial Counts `json:"polynomial,omitzero"`

	// MTTF is the mean time to failure in hours, with repair switched off. History is nil where nothing ages.
	MTTF    *Estimate `json:"mttf,omitempty"`
	History *History  `json:"lifetime,omitempty"`

	// Phases has an entry for each phase of a mission, and IfIndependent is set for a problem with correlations.
	Phases        []PhaseResult `json:"phases,omitempty"`
	IfIndependent *Independent  `json:"if_independent,omitempty"`

	Verification *Verification `json:"verification,omitempty"`

	Notes []string `json:"notes,omitempty"`
}

// Cut is a least set of components whose failure stops the network.
type Cut struct {
	Members []string `json:"members"`
	// Probability is that of all the members being down.
	Probability float64 `json:"probability"`
}

// Counts are whole numbers of any size, which JSON holds as decimal strings.
type Counts []*big.Int

// MarshalJSON implements json.Marshaler.
func (c Counts) MarshalJSON() ([]byte, error) {
	decimals := make([]string, len(c))
	for i, count := range c {
		decimals[i] = count.String()
	}
	return json.Marshal(decimals)
}

// Verification is a second method's answer.
type Verification struct {
	Algorithm     string   `json:"algorithm"`
	Reliability   Estimate `json:"reliability"`
	Unreliability Estimate `json:"unreliability"`
	// Agrees is set where the two answers' intervals meet.
	Agrees bool `json:"agrees"`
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
