package drawing

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/solver"
)

// Optional is a value that may be left out. The zero value is left out.
type Optional[T comparable] struct {
	value T
	set   bool
}

// Number is an optional number.
type Number = Optional[float64]

// Some gives an Optional that holds value.
func Some[T comparable](value T) Optional[T] { return Optional[T]{value, true} }

// Get gives the value, and whether there is one.
func (o Optional[T]) Get() (T, bool) { return o.value, o.set }

// IsSet reports whether there is a value.
func (o Optional[T]) IsSet() bool { return o.set }

// Or gives the value, or fallback where it is left out.
func (o Optional[T]) Or(fallback T) T {
	if o.set {
		return o.value
	}
	return fallback
}

func (o Optional[T]) orElse(other Optional[T]) Optional[T] {
	if o.set {
		return o
	}
	return other
}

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

// Values are what a component may take from the defaults.
type Values struct {
	Failure
	Delay Number `json:"delay,omitzero"`
	Cost  Number `json:"cost,omitzero"`
}

// over fills in what v leaves out. A failure model is taken whole or not at all.
func (v Values) over(defaults Values) Values {
	if v.Failure == (Failure{}) {
		v.Failure = defaults.Failure
	}
	v.Delay, v.Cost = v.Delay.orElse(defaults.Delay), v.Cost.orElse(defaults.Cost)
	return v
}

// maxDelay is the solver's limit, checked here too so that defaults are held to it.
const maxDelay = 1e9

// Check reports keys that clash and values that are out of range.
func (v Values) Check() error {
	if delay := v.Delay.value; !(delay >= 0 && delay <= maxDelay) {
		return fmt.Errorf(`"delay" is %v, but must lie between 0 and %v`, delay, maxDelay)
	}
	if cost := v.Cost.value; !(cost >= 0) || math.IsInf(cost, 0) {
		return fmt.Errorf(`"cost" is %v, but must be 0 or more`, cost)
	}
	_, err := v.Model()
	return err
}

// VertexValues gives the values in force for v. Its delay is always set.
func (d *Design) VertexValues(v *Vertex) Values {
	return v.over(d.Defaults.Vertex.Values).over(Values{Delay: Some(0.0)})
}

// EdgeValues gives the values in force for e. Its delay is always set.
func (d *Design) EdgeValues(e *Edge) Values {
	return e.over(d.Defaults.Edge.Values).over(Values{Delay: Some(1.0)})
}

// IsDirected reports whether e runs one way only.
func (d *Design) IsDirected(e *Edge) bool { return e.Directed.Or(d.Defaults.Edge.Directed.value) }

// Cost is the sum of all the components' costs.
func (d *Design) Cost() (total float64) {
	for i := range d.Vertices {
		total += d.VertexValues(&d.Vertices[i]).Cost.value
	}
	for i := range d.Edges {
		total += d.EdgeValues(&d.Edges[i]).Cost.value
	}
	for _, risk := range d.Risks {
		total += risk.Cost.value
	}
	return total
}

// CanFail reports whether any component has a failure model.
func (d *Design) CanFail() bool {
	return slices.ContainsFunc(d.Vertices, func(v Vertex) bool { return d.VertexValues(&v).Failure != Failure{} }) ||
		slices.ContainsFunc(d.Edges, func(e Edge) bool { return d.EdgeValues(&e).Failure != Failure{} }) ||
		slices.ContainsFunc(d.Risks, func(r Risk) bool { return r.Failure != Failure{} })
}
