package attribute_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

func keysOf(attributes []*attribute.Attribute) (keys []string) {
	for _, a := range attributes {
		keys = append(keys, a.Key)
	}
	return keys
}

func TestAttributesAreChosenBySortAndTopic(t *testing.T) {
	for want, got := range map[string][]*attribute.Attribute{
		"[p q mttf shape mttr]": attribute.All(attribute.Failure),
		"[label kind x y z]":    attribute.Of(attribute.Vertex, attribute.Position, attribute.Identity),
		"[per]":                 attribute.Of(attribute.Edge|attribute.Defaults, attribute.Scale, attribute.Extent),
		"[]":                    attribute.Of(attribute.Risk, attribute.Equipment),
	} {
		if fmt.Sprint(keysOf(got)) != want {
			t.Errorf("got %v, want %s", keysOf(got), want)
		}
	}
	if attribute.ByKey("from") != nil {
		t.Error("an edge's end is an attribute")
	}
}

func TestUnits(t *testing.T) {
	d := &drawing.Design{Units: drawing.Units{Length: "km", Delay: "ms"}}
	for key, want := range map[string]string{"mttr": "h", "delay": "ms", "range": "km", "p": "", "cost": ""} {
		if got := attribute.ByKey(key).UnitIn(d); got != want {
			t.Errorf("%s is in %q, want %q", key, got, want)
		}
	}
}

func TestAccessorsPointAtTheFields(t *testing.T) {
	var v drawing.Vertex
	c := attribute.Component{Vertex: &v}
	*attribute.Kind.Text(c) = "relay"
	if v.Kind != drawing.Relay || attribute.Relays.Flag(c) != &v.Relays || attribute.MTTR.Number(c) != &v.MTTR {
		t.Error("an accessor misses its field in a vertex")
	}
	if attribute.Cost.InValues(&v.Values) != &v.Cost || attribute.Sensing.InEquipment(&v.Equipment) != &v.Sensing {
		t.Error("an accessor misses its field in a part of a vertex")
	}
	if attribute.Length.Number(c) != nil || attribute.Label.Number(c) != nil || attribute.X.InValues(&v.Values) != nil {
		t.Error("an accessor found a field that is not there")
	}
}

func TestValuesInForceAreCopiesWithTheDefaultsApplied(t *testing.T) {
	d := &drawing.Design{Vertices: make([]drawing.Vertex, 1), Edges: make([]drawing.Edge, 1)}
	d.Risks = make([]drawing.Risk, 1)
	d.Radio.Range = drawing.Some(9.0)
	d.Defaults.Vertex.Cost = drawing.Some(1.0)
	d.Defaults.Edge.Values = drawing.Values{Cost: drawing.Some(2.0), Per: drawing.Some(1.0)}
	d.Edges[0].Length = drawing.Some(3.0)
	d.Risks[0].Cost = drawing.Some(7.0)
	const all = attribute.Vertex | attribute.Edge | attribute.Risk
	var costs []float64
	for own, inForce := range attribute.EachInForce(d, all) {
		costs = append(costs, attribute.Cost.Number(inForce).Or(0), attribute.Cost.Number(own.InForce(d)).Or(0))
	}
	if !slices.Equal(costs, []float64{1, 1, 6, 6, 7, 7}) || d.Vertices[0].Cost.IsSet() || d.Edges[0].Cost.IsSet() {
		t.Errorf("the costs are %v, and the design is now %+v", costs, d)
	}
	for sort, want := range map[attribute.Sort]attribute.Component{
		all: {Vertex: &d.Vertices[0]}, attribute.Edge | attribute.Risk: {Edge: &d.Edges[0]},
		attribute.Risk: {Risk: &d.Risks[0]},
	} {
		var first attribute.Component
		for first = range attribute.EachInForce(d, sort) {
			break
		}
		if first != want {
			t.Errorf("sort %b starts with %+v", sort, first)
		}
	}
	if got := (attribute.Component{Vertex: &d.Vertices[0]}).InForce(d).Vertex.Range; got != d.Radio.Range {
		t.Errorf("the range in force is %v", got)
	}
}
