package attribute

import (
	"iter"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/internal/field"
)

// Component points at something that has attributes. Just one of its fields is set.
type Component struct {
	Vertex  *drawing.Vertex
	Edge    *drawing.Edge
	Risk    *drawing.Risk
	Default *drawing.Default
}

// InForce gives a copy of a vertex or edge of d, with the defaults applied and with values for an edge's whole length.
// Risks and defaults it gives as they are. For many edges, [EachInForce] is much faster.
func (c Component) InForce(d *drawing.Design) Component {
	switch {
	case c.Vertex != nil:
		v := *c.Vertex
		applyDefaults(d, &v)
		return Component{Vertex: &v}
	case c.Edge != nil:
		e := *c.Edge
		e.Values = d.EdgeValues(c.Edge)
		return Component{Edge: &e}
	default:
		return c
	}
}

func applyDefaults(d *drawing.Design, v *drawing.Vertex) {
	v.Values = d.VertexValues(v)
	v.Equipment = d.VertexEquipment(v)
}

// EachInForce visits the vertices, edges and risks of d that are in sort, in that order. It gives each as it is
// stored, and as [Component.InForce] gives it; the second is overwritten at the next step.
func EachInForce(d *drawing.Design, sort Sort) iter.Seq2[Component, Component] {
	return func(yield func(own, inForce Component) bool) {
		var v drawing.Vertex
		for i := 0; sort&Vertex != 0 && i < len(d.Vertices); i++ {
			v = d.Vertices[i]
			applyDefaults(d, &v)
			if !yield(Component{Vertex: &d.Vertices[i]}, Component{Vertex: &v}) {
				return
			}
		}
		if sort&Edge != 0 && !eachEdgeInForce(d, yield) {
			return
		}
		for i := 0; sort&Risk != 0 && i < len(d.Risks); i++ {
			risk := Component{Risk: &d.Risks[i]}
			if !yield(risk, risk) {
				return
			}
		}
	}
}

func eachEdgeInForce(d *drawing.Design, yield func(own, inForce Component) bool) (finished bool) {
	var e drawing.Edge
	for i, values := range d.EachEdgeValues() {
		e = d.Edges[i]
		e.Values = values
		if !yield(Component{Edge: &d.Edges[i]}, Component{Edge: &e}) {
			return false
		}
	}
	return true
}

// fields is where each sort of component keeps one attribute.
type fields[F any] struct {
	vertex   field.Field[drawing.Vertex, F]
	edge     field.Field[drawing.Edge, F]
	risk     field.Field[drawing.Risk, F]
	defaults field.Field[drawing.Default, F]
}

func fieldsByKey[F any](key string) fields[F] {
	return fields[F]{
		vertex:   field.ByKey[drawing.Vertex, F](key),
		edge:     field.ByKey[drawing.Edge, F](key),
		risk:     field.ByKey[drawing.Risk, F](key),
		defaults: field.ByKey[drawing.Default, F](key),
	}
}

func (f *fields[F]) in(c Component) *F {
	switch {
	case c.Vertex != nil:
		return f.vertex.In(c.Vertex)
	case c.Edge != nil:
		return f.edge.In(c.Edge)
	case c.Risk != nil:
		return f.risk.In(c.Risk)
	default:
		return f.defaults.In(c.Default)
	}
}
