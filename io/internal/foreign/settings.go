package foreign

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/io/internal/native"
)

// SettingsAttribute is the attribute of a whole graph that holds the rest of a
// design, terminals included, as a .netrel file with no vertices or edges.
const SettingsAttribute = "netrel_design"

// The true names of an edge's ends, where a format could not hold them as they are.
const (
	FromAttribute = "netrel_from"
	ToAttribute   = "netrel_to"
)

// takeOwn reads an attribute that only our own exports give to an edge, and reports whether it was one.
// The edge must be the next to be added.
func (b *Builder) takeOwn(e *drawing.Edge, a Attribute) bool {
	switch a.Name {
	case FromAttribute:
		e.From = cmp.Or(a.Value, e.From)
	case ToAttribute:
		e.To = cmp.Or(a.Value, e.To)
	case ReverseAttribute:
		if a.Value != "" {
			b.reversals = append(b.reversals, reversal{len(b.design.Edges), a.Value})
		}
	default:
		return false
	}
	return true
}

// takeSettings reads back what Export put in SettingsAttribute.
func (b *Builder) takeSettings(text string) error {
	settings, _, err := native.Read([]byte(text))
	if err != nil {
		return fmt.Errorf("the attribute %q: %w", SettingsAttribute, err)
	}
	b.settings = settings
	return nil
}

// applySettings restores the rest of an exported design, and lets components
// follow its defaults again wherever they still have the same values.
func (b *Builder) applySettings() {
	if b.settings == nil {
		return
	}
	d := &b.design
	vertices, edges := d.Vertices, d.Edges
	*d = *b.settings
	d.Vertices, d.Edges = vertices, edges
	for i := range vertices {
		v := &vertices[i]
		bare := &drawing.Vertex{Kind: v.Kind}
		clearInherited(&v.Values, d.VertexValues(bare))
		if v.Relays == d.VertexEquipment(bare).Relays {
			v.Relays = drawing.Optional[bool]{}
		}
	}
	bare := *d
	bare.Edges = slices.Clone(edges)
	for i := range edges {
		bare.Edges[i].Values = drawing.Values{}
		d.SetDirected(&edges[i], edges[i].Directed.Or(false))
	}
	for i, inherited := range bare.EachEdgeValues() {
		clearInherited(&edges[i].Values, inherited)
	}
}

var failureParts, amounts = attribute.All(attribute.Failure), attribute.All(attribute.Amount)

// clearInherited clears what would be inherited anyway. It compares only the 15 digits that a workbook keeps.
func clearInherited(own *drawing.Values, inherited drawing.Values) {
	differs := func(a *attribute.Attribute) bool {
		x, y := a.InValues(own), a.InValues(&inherited)
		return x.IsSet() != y.IsSet() || math.Abs(x.Or(0)-y.Or(0)) > 1e-14*x.Or(0)
	}
	if !slices.ContainsFunc(failureParts, differs) {
		own.Failure = drawing.Failure{}
	}
	for _, a := range amounts {
		if !differs(a) {
			*a.InValues(own) = drawing.Number{}
		}
	}
}
