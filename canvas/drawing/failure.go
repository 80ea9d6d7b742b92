package drawing

import (
	"errors"
	"math"

	"github.com/netrel/netrel/solver"
)

// Failure is a component's failure model: P alone, Q alone, or MTTF with at most
// one of Shape and MTTR. Times are in hours.
type Failure struct {
	P     Number `json:"p,omitzero"`
	Q     Number `json:"q,omitzero"`
	MTTF  Number `json:"mttf,omitzero"`
	Shape Number `json:"shape,omitzero"`
	MTTR  Number `json:"mttr,omitzero"`
}

// Model gives the solver's form of the failure model, or says which keys clash or which value is out of range.
func (f Failure) Model() (solver.Failure, error) {
	var model solver.Failure
	switch {
	case f.P.set && f.Q.set:
		return model, errors.New(`it has both "p" and "q"; keep one`)
	case (f.P.set || f.Q.set) && f.MTTF.set:
		return model, errors.New(`it has "mttf" as well as "p" or "q"; keep one`)
	case f.Shape.set && f.MTTR.set:
		return model, errors.New(`"shape" does not go with "mttr"`)
	case f.Shape.set && !f.MTTF.set:
		return model, errors.New(`"shape" needs an "mttf" beside it`)
	case f.MTTR.set && !f.MTTF.set:
		return model, errors.New(`"mttr" needs an "mttf" beside it`)
	case f.P.set:
		model = solver.Works(f.P.value)
	case f.Q.set:
		model = solver.Fails(f.Q.value)
	case f.Shape.set:
		model = solver.Weibull(f.MTTF.value, f.Shape.value)
	case f.MTTR.set:
		model = solver.Repairable(f.MTTF.value, f.MTTR.value)
	case f.MTTF.set:
		model = solver.Exponential(f.MTTF.value)
	}
	return model, model.Check()
}

func (f *Failure) isGiven() bool {
	return f.P.set || f.Q.set || f.MTTF.set || f.Shape.set || f.MTTR.set
}

// inSeries gives the model of a chain of like components, whose number need not be whole.
func (f Failure) inSeries(times float64) Failure {
	switch {
	case times == 0 && f.isGiven():
		return Failure{P: Some(1.0)}
	case f.P.set:
		f.P.value = math.Pow(f.P.value, times)
	case f.Q.set:
		f.Q.value = -math.Expm1(times * math.Log1p(-f.Q.value))
	case f.MTTF.set:
		f.MTTF.value /= math.Pow(times, 1/f.Shape.Or(1))
	}
	return f
}
