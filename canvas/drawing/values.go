package drawing

import (
	"iter"
	"math"

	"github.com/netrel/netrel/solver"
)

// Values are what a component may take from the defaults.
type Values struct {
	Failure
	Delay Number `json:"delay,omitzero"`
	Cost  Number `json:"cost,omitzero"`
	// Per, for a cable or pipe, is the length that the values beside it are given for.
	// An edge twice as long is like two of those in series.
	Per Number `json:"per,omitzero"`

	// fading is the edge's own, in the values in force for an edge.
	fading float64
}

// Model gives the solver's form of the failure model. That of the values in force for an edge includes its fading.
func (v Values) Model() (solver.Failure, error) {
	model, err := v.Failure.Model()
	return model.AlsoFails(v.fading), err
}

// inherit fills in what v leaves out. A failure model is taken whole or not at all.
func (v *Values) inherit(defaults *Values) {
	if !v.isGiven() {
		v.Failure = defaults.Failure
	}
	inheritEach(amounts, v, defaults)
}

// The delays of components that neither have one nor inherit one.
const usualVertexDelay, usualEdgeDelay = 0.0, 1.0

// Check reports keys that clash and values that are out of range.
func (v Values) Check() error {
	_, err := v.checkedModel()
	return err
}

// VertexValues gives the values in force for v. Its delay is always set.
func (d *Design) VertexValues(v *Vertex) Values {
	values := v.Values
	if v.Kind != "" {
		values.inherit(&d.Defaults.Of(v.Kind).Values)
	}
	values.inherit(&d.Defaults.Vertex.Values)
	values.Delay = Some(values.Delay.Or(usualVertexDelay))
	return values
}

// EdgeValues gives the values in force for e, for its whole length. Its delay is always set.
func (d *Design) EdgeValues(e *Edge) Values { return d.edgeValues(e, d.Vertex) }

// EachEdgeValues is EdgeValues for every edge, by its place. It is much faster than a call for each.
func (d *Design) EachEdgeValues() iter.Seq2[int, Values] {
	return func(yield func(int, Values) bool) {
		find := d.vertexFinder()
		for i := range d.Edges {
			if !yield(i, d.edgeValues(&d.Edges[i], find)) {
				return
			}
		}
	}
}

func (d *Design) edgeValues(e *Edge, find func(id string) *Vertex) Values {
	values, defaults := e.Values, &d.Defaults.Edge.Values
	if values.Per.set || defaults.Per.set {
		length := lengthOf(e, find)
		values = values.along(length)
		defaults = new(defaults.along(length))
	}
	values.inherit(defaults)
	values.fading = e.Fading.value
	values.Delay = Some(values.Delay.Or(usualEdgeDelay))
	return values
}

// Length gives an edge's length, or NaN where it has none and an end has no position.
func (d *Design) Length(e *Edge) float64 { return lengthOf(e, d.Vertex) }

func lengthOf(e *Edge, find func(id string) *Vertex) float64 {
	if e.Length.set {
		return e.Length.value
	}
	from, to := find(e.From), find(e.To)
	if from == nil || to == nil || !from.isPlaced() || !to.isPlaced() {
		return math.NaN()
	}
	return from.Distance(to)
}

// along turns values "per" length into those for a whole length. It leaves invalid values for Check to find.
func (v Values) along(length float64) Values {
	if !v.Per.set || v.Check() != nil {
		return v
	}
	times := length / v.Per.value
	v.Per = Number{}
	v.Failure = v.inSeries(times)
	for _, a := range amounts {
		if n := a.In(&v); n.set && a.GrowsWithLength {
			n.value *= times
		}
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
	for i := range d.Vertices {
		if d.vertexFailure(&d.Vertices[i]).isGiven() {
			return true
		}
	}
	for i := range d.Edges {
		if d.Edges[i].isGiven() || d.Edges[i].Fading.set || d.Defaults.Edge.isGiven() {
			return true
		}
	}
	for i := range d.Risks {
		if d.Risks[i].isGiven() {
			return true
		}
	}
	return false
}

// vertexFailure gives the failure model in force for v, without working out its other values.
func (d *Design) vertexFailure(v *Vertex) *Failure {
	if v.isGiven() {
		return &v.Failure
	}
	if ofKind := d.Defaults.Of(v.Kind); ofKind.isGiven() {
		return &ofKind.Failure
	}
	return &d.Defaults.Vertex.Failure
}
