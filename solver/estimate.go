package solver

import (
	"encoding/json"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
)

// Certainty says how far an [Estimate] can be trusted.
type Certainty string

const (
	// Exact values have Low = Value = High, and no error beyond floating-point rounding.
	Exact Certainty = "exact"
	// Bounded values certainly lie inside their interval.
	Bounded Certainty = "bounds"
	// Sampled values have a 99% confidence interval.
	Sampled Certainty = "sampled"
)

// Estimate is a number with its interval and the kind of method behind it.
type Estimate struct {
	// Value lies from Low to High. One that is undefined, such as a mean over no working state, is NaN.
	Value, Low, High float64
	Method           Certainty
}

// Width is the length of the interval.
func (e Estimate) Width() float64 { return e.High - e.Low }

// MarshalJSON writes null for a number that is infinite or undefined.
func (e Estimate) MarshalJSON() ([]byte, error) { return json.Marshal(e.written()) }

func estimateOf(e model.Estimate) Estimate {
	return Estimate{Value: e.Value, Low: e.Low, High: e.High, Method: Certainty(e.Method)}
}

// writtenEstimate is an Estimate as JSON has it.
type writtenEstimate struct {
	Value  writtenNumber `json:"value"`
	Low    writtenNumber `json:"low"`
	High   writtenNumber `json:"high"`
	Method Certainty     `json:"method"`
}

func (e Estimate) written() writtenEstimate {
	return writtenEstimate{writtenNumber(e.Value), writtenNumber(e.Low), writtenNumber(e.High), e.Method}
}

// writtenNumber is null in JSON where it is infinite or undefined.
type writtenNumber float64

func (n writtenNumber) MarshalJSON() ([]byte, error) {
	if x := float64(n); !math.IsNaN(x) && !math.IsInf(x, 0) {
		return json.Marshal(x)
	}
	return []byte("null"), nil
}
