package drawing

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"sync"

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

// Values are what a component may take from the defaults.
type Values struct {
	Failure
	Delay Number `json:"delay,omitzero"`
	Cost  Number `json:"cost,omitzero"`
	// Per, for a cable or pipe, is the length that the values beside it are given for.
	// An edge twice as long is like two of those in series.
	Per Number `json:"per,omitzero"`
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
	if v.Per.set && !(v.Per.value > 0 && v.Per.value <= maxCoordinate) {
		return fmt.Errorf(`"per" is %v, but must be above 0`, v.Per.value)
	}
	_, err := v.Model()
	return err
}

// VertexValues gives the values in force for v. Its delay is always set.
func (d *Design) VertexValues(v *Vertex) Values {
	return v.Values.over(d.Defaults.Of(v.Kind).Values).over(d.Defaults.Vertex.Values).over(Values{Delay: Some(0.0)})
}

// EdgeValues gives the values in force for e, for its whole length. Its delay is always set.
func (d *Design) EdgeValues(e *Edge) Values { return d.edgeValues(e, d.Vertex) }

// EachEdgeValues is EdgeValues for every edge, by its place. It is much faster than a call for each.
func (d *Design) EachEdgeValues() iter.Seq2[int, Values] {
	return func(yield func(int, Values) bool) {
		index := sync.OnceValue(d.VertexIndex)
		find := func(id string) *Vertex {
			if i, ok := index()[id]; ok {
				return &d.Vertices[i]
			}
			return nil
		}
		for i := range d.Edges {
			if !yield(i, d.edgeValues(&d.Edges[i], find)) {
				return
			}
		}
	}
}

func (d *Design) edgeValues(e *Edge, find func(id string) *Vertex) Values {
	own, defaults := e.Values, d.Defaults.Edge.Values
	if own.Per.set || defaults.Per.set {
		length := lengthOf(e, find)
		own, defaults = own.along(length), defaults.along(length)
	}
	return own.over(defaults).over(Values{Delay: Some(1.0)})
}

// Length gives an edge's length, or NaN where it has none and an end has no position.
func (d *Design) Length(e *Edge) float64 { return lengthOf(e, d.Vertex) }

func lengthOf(e *Edge, find func(id string) *Vertex) float64 {
	if e.Length.set {
		return e.Length.value
	}
	if from, to := find(e.From), find(e.To); from != nil && to != nil && from.X.set && from.Y.set && to.X.set && to.Y.set {
		return from.Distance(to)
	}
	return math.NaN()
}

// along gives the values for a length. It leaves values that are not sound as they are, for Check to find.
func (v Values) along(length float64) Values {
	if !v.Per.set || v.Check() != nil {
		return v
	}
	times := length / v.Per.value
	v.Per, v.Delay.value, v.Cost.value = Number{}, v.Delay.value*times, v.Cost.value*times
	switch {
	case times == 0 && v.Failure != Failure{}:
		v.Failure = Failure{P: Some(1.0)}
	case v.P.set:
		v.P.value = math.Pow(v.P.value, times)
	case v.Q.set:
		v.Q.value = -math.Expm1(times * math.Log1p(-v.Q.value))
	case v.MTTF.set:
		v.MTTF.value /= math.Pow(times, 1/v.Shape.Or(1))
	}
	if !v.Delay.set {
		v.Delay = Number{}
	}
	if !v.Cost.set {
		v.Cost = Number{}
	}
	return v
}

// IsDirected reports whether e runs one way only.
func (d *Design) IsDirected(e *Edge) bool { return e.Directed.Or(d.Defaults.Edge.Directed.value) }

// Cost is the sum of all the components' costs.
func (d *Design) Cost() (total float64) {
	for i := range d.Vertices {
		total += d.VertexValues(&d.Vertices[i]).Cost.value
	}
	for _, values := range d.EachEdgeValues() {
		total += values.Cost.value
	}
	for _, risk := range d.Risks {
		total += risk.Cost.value
	}
	return total
}

// CanFail reports whether any component has a failure model.
func (d *Design) CanFail() bool {
	return slices.ContainsFunc(d.Vertices, func(v Vertex) bool { return d.VertexValues(&v).Failure != Failure{} }) ||
		slices.ContainsFunc(d.Edges, func(e Edge) bool { return e.over(d.Defaults.Edge.Values).Failure != Failure{} }) ||
		slices.ContainsFunc(d.Risks, func(r Risk) bool { return r.Failure != Failure{} })
}
