package attribute_test

import (
	"encoding/json"
	"maps"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/drawing/internal/field"
)

// These tests hold the declarations, the field tags and the schema together.

// structure lists the keys of components that are no attributes.
var structure = []string{"id", "from", "to", "directed", "radio", "members"}

var owners = []struct {
	definition string
	goType     reflect.Type
	sort       attribute.Sort
	component  attribute.Component
}{
	{"vertex", reflect.TypeFor[drawing.Vertex](), attribute.Vertex, attribute.Component{Vertex: &drawing.Vertex{}}},
	{"edge", reflect.TypeFor[drawing.Edge](), attribute.Edge, attribute.Component{Edge: &drawing.Edge{}}},
	{"risk", reflect.TypeFor[drawing.Risk](), attribute.Risk, attribute.Component{Risk: &drawing.Risk{}}},
	{
		"default", reflect.TypeFor[drawing.Default](), attribute.Defaults,
		attribute.Component{Default: &drawing.Default{}},
	},
}

type schema struct {
	Definitions                        map[string]schema `json:"$defs"`
	Reference                          string            `json:"$ref"`
	AllOf                              []schema
	Properties                         map[string]schema
	Type                               string
	Enum                               []string
	Minimum, ExclusiveMinimum, Maximum drawing.Number
}

// propertiesOf gives the keys of one definition in the schema, with those that it includes.
func propertiesOf(t *testing.T, definition string) map[string]schema {
	t.Helper()
	data, err := os.ReadFile("../../../docs/netrel.schema.json")
	if err != nil {
		t.Fatal(err)
	}
	var root schema
	if err := json.Unmarshal(data, &root); err != nil {
		t.Fatal(err)
	}
	properties := root.Definitions[definition].Properties
	for _, included := range root.Definitions[definition].AllOf {
		maps.Copy(properties, root.Definitions[strings.TrimPrefix(included.Reference, "#/$defs/")].Properties)
	}
	return properties
}

func TestFieldsAndSchemaHaveTheSameKeysAndAllAreDeclared(t *testing.T) {
	for _, owner := range owners {
		var keys []string
		for _, f := range reflect.VisibleFields(owner.goType) {
			if key := field.Key(f); key != "" {
				keys = append(keys, key)
			}
		}
		slices.Sort(keys)
		if described := slices.Sorted(maps.Keys(propertiesOf(t, owner.definition))); !slices.Equal(keys, described) {
			t.Errorf("a %s has the fields %v, but the schema has %v", owner.definition, keys, described)
		}
		for _, key := range keys {
			if (attribute.ByKey(key) == nil) != slices.Contains(structure, key) {
				t.Errorf("the key %q of a %s must be either declared or structure", key, owner.definition)
			}
		}
	}
}

func TestEachAttributeHasAFieldAndAnEntryOfItsType(t *testing.T) {
	for _, owner := range owners {
		properties := propertiesOf(t, owner.definition)
		for _, a := range attribute.Of(owner.sort) {
			entry, c := properties[a.Key], owner.component
			var agree bool
			switch a.Type {
			case attribute.Number:
				agree = a.Number(c) != nil && entry.Type == "number"
			case attribute.Flag:
				agree = a.Flag(c) != nil && entry.Type == "boolean"
			case attribute.Text:
				agree = a.Text(c) != nil && slices.Equal(entry.Enum, a.Choices)
			}
			if !agree {
				t.Errorf("the declaration, field and schema of a %s's %q disagree", owner.definition, a.Key)
			}
			if a.Topic == attribute.Amount && a.InValues(&drawing.Values{}) == nil {
				t.Errorf("the amount %q must be a field of drawing.Values", a.Key)
			}
		}
	}
}

// accepts reports whether a design is valid in which a vertex, or else an edge, has a number.
func accepts(a *attribute.Attribute, x float64) bool {
	d, _ := drawing.Ring(3)
	c, values := attribute.Component{Edge: &d.Edges[0]}, &d.Edges[0].Values
	if a.AppliesTo(attribute.Vertex) {
		c, values = attribute.Component{Vertex: &d.Vertices[0]}, &d.Vertices[0].Values
	}
	if a == attribute.Shape || a == attribute.MTTR {
		values.MTTF = drawing.Some(1.0)
	}
	d.Time = drawing.Some(1.0)
	*a.Number(c) = drawing.Some(x)
	return d.Validate() == nil
}

// The schema leaves out limits that only keep arithmetic finite, so the numbers tried are all below those.
func TestValidationAndSchemaHaveTheSameLimits(t *testing.T) {
	properties := propertiesOf(t, "vertex")
	maps.Copy(properties, propertiesOf(t, "edge"))
	for _, a := range attribute.All() {
		if a.Type != attribute.Number {
			continue
		}
		entry := properties[a.Key]
		least, most := entry.Minimum.Or(math.Inf(-1)), entry.Maximum.Or(math.Inf(1))
		above := entry.ExclusiveMinimum.Or(math.Inf(-1))
		for _, limit := range []float64{0, 1, 1e12, least, most, above, a.Limits.Min, a.Limits.Max} {
			step := 1e-6 * max(math.Abs(limit), 1)
			for _, x := range []float64{limit - step, limit, limit + step} {
				want := x >= least && x > above && x <= most
				if math.Abs(x) <= 1e12 && accepts(a, x) != want {
					t.Errorf("%q of %v: the schema says %v, and validation the opposite", a.Key, x, want)
				}
			}
		}
	}
}
