// Package foreign turns what a reader finds in another tool's file into a design,
// by one set of rules for all formats, and says what it read, assumed and ignored.
package foreign

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Sort is vertex or edge.
type Sort int

// The two sorts.
const (
	Vertices Sort = iota
	Edges
)

// Builder collects a network. Its errors name the component and cause; the reader adds the line.
type Builder struct {
	// Commas says how the file's numbers use commas.
	Commas words.Commas
	// EdgesDeclareVertices is set for formats that have no list of vertices.
	EdgesDeclareVertices bool

	design   drawing.Design
	index    map[string]int
	globe    []geographic // by vertex
	columns  [2]map[string]*column
	order    [2][]*column
	defaults [2]drawing.Values
	notes    []string
	boxes    int
	settings *drawing.Design
}

// NewBuilder starts an empty network.
func NewBuilder() *Builder {
	return &Builder{index: map[string]int{}, columns: [2]map[string]*column{{}, {}}}
}

// Note records something that was assumed or ignored.
func (b *Builder) Note(format string, args ...any) {
	b.notes = append(b.notes, fmt.Sprintf(format, args...))
}

func (b *Builder) column(sort Sort, name string) *column {
	c := b.columns[sort][name]
	if c == nil {
		c = &column{name: strings.TrimSpace(name)}
		c.key, c.unit = Meaning(name)
		b.columns[sort][name], b.order[sort] = c, append(b.order[sort], c)
	}
	return c
}

// Graph takes an attribute of the whole network.
func (b *Builder) Graph(a Attribute) error {
	switch key, _ := Meaning(a.Name); {
	case a.Name == SettingsAttribute:
		return b.takeSettings(a.Value)
	case key == Name || key == Label:
		b.design.Name = cmp.Or(b.design.Name, strings.TrimSpace(a.Value))
	case key == Time:
		new(column).setIfLength(&b.design.Time, a.Value, b.Commas)
	}
	return nil
}

// CountGraphs takes the number of graphs in a file, of which only the first is read.
func (b *Builder) CountGraphs(graphs int, what string) error {
	if graphs == 0 {
		return errors.New("the file holds no " + what)
	} else if graphs > 1 {
		b.Note("The file holds more than one graph, and only the first was read.")
	}
	return nil
}

// SkipBox counts a group box that is no vertex, since it has no edges.
func (b *Builder) SkipBox() { b.boxes++ }

// ErrRepeatedID marks a vertex with the id of an earlier one.
var ErrRepeatedID = errors.New("is used twice")

// Default takes a value that applies wherever a component leaves it out. It must come before the components.
func (b *Builder) Default(sort Sort, a Attribute) error {
	c := b.column(sort, a.Name)
	_, err := b.value(c, &b.defaults[sort], strings.TrimSpace(a.Value))
	return err
}

// value reads an attribute if it belongs in values.
func (b *Builder) value(c *column, values *drawing.Values, value string) (belongs bool, err error) {
	target := numberIn(values, c.key)
	if target == nil {
		return false, nil
	}
	if err = c.setNumber(target, value, b.Commas); c.key == "shape" {
		return true, nil // drawing tools have shapes too: "box"
	}
	return true, err
}

// complete fills in the rest of a model that a component gives in part.
func (b *Builder) complete(sort Sort, values *drawing.Values) error {
	defaults := b.defaults[sort]
	if !values.P.IsSet() && !values.Q.IsSet() && values.Failure != (drawing.Failure{}) {
		values.MTTF, values.MTTR, values.Shape = cmp.Or(values.MTTF, defaults.MTTF), cmp.Or(values.MTTR, defaults.MTTR), cmp.Or(values.Shape, defaults.Shape)
	}
	if !values.MTTF.IsSet() {
		values.Shape = drawing.Number{}
	}
	err := values.Check()
	if p := values.P.Or(0); err != nil && p > 1 && p <= 100 {
		err = fmt.Errorf("%w; for a percentage, write %v%%", err, p)
	}
	return err
}

// Vertex adds a vertex.
func (b *Builder) Vertex(id string, attributes []Attribute) error {
	if id == "" {
		return errors.New("a vertex has no id")
	}
	if _, twice := b.index[id]; twice {
		return fmt.Errorf("the vertex id %q %w", words.Shorten(id, 60), ErrRepeatedID)
	}
	v, place := drawing.Vertex{ID: id}, geographic{}
	for _, a := range attributes {
		if err := b.vertexAttribute(&v, &place, a); err != nil {
			return fmt.Errorf("vertex %q: %w", id, err)
		}
	}
	if err := errors.Join(b.complete(Vertices, &v.Values), place.check()); err != nil {
		return fmt.Errorf("vertex %q: %w", id, err)
	}
	if v.Label == id {
		v.Label = ""
	}
	b.addVertex(v, place)
	return b.checkSize()
}

func (b *Builder) addVertex(v drawing.Vertex, place geographic) {
	b.index[v.ID] = len(b.design.Vertices)
	b.design.Vertices, b.globe = append(b.design.Vertices, v), append(b.globe, place)
}

func (b *Builder) checkSize() error {
	if len(b.design.Vertices)+len(b.design.Edges) > MaxComponents {
		return ErrTooLarge
	}
	return nil
}

func (b *Builder) vertexAttribute(v *drawing.Vertex, place *geographic, a Attribute) error {
	c, value := b.column(Vertices, a.Name), strings.TrimSpace(a.Value)
	if belongs, err := b.value(c, &v.Values, value); belongs {
		return err
	}
	switch c.key {
	case ID:
		c.used = true
	case Label:
		v.Label, c.used = cmp.Or(value, v.Label), true
	case Name:
		v.Label, c.used = cmp.Or(v.Label, value), true
	case Kind:
		if kind := drawing.Kind(strings.ToLower(value)); kind == drawing.Sensor || kind == drawing.Relay || kind == drawing.Gateway {
			v.Kind, c.used = kind, true
		}
	case Relays:
		c.setIfTruth(&v.Relays, value)
	case Range:
		c.setIfLength(&v.Range, value, b.Commas)
	case Sensing:
		c.setIfLength(&v.Sensing, value, b.Commas)
	case X:
		return c.setNumber(&v.X, value, b.Commas)
	case Y:
		return c.setNumber(&v.Y, value, b.Commas)
	case Z:
		return c.setNumber(&v.Z, value, b.Commas)
	case Latitude:
		return c.setNumber(&place.latitude, value, words.CommasDecimal)
	case Longitude:
		return c.setNumber(&place.longitude, value, words.CommasDecimal)
	}
	return nil
}

// Edge adds an edge. An attribute may overrule its id and direction.
func (b *Builder) Edge(id, from, to string, directed bool, attributes []Attribute) error {
	if from == "" || to == "" {
		return errors.New("an edge needs both of its ends")
	}
	e := drawing.Edge{ID: id, From: from, To: to}
	var err error
	for i := 0; i < len(attributes) && err == nil; i++ {
		err = b.edgeAttribute(&e, &directed, attributes[i])
	}
	if err == nil {
		err = b.complete(Edges, &e.Values)
	}
	if err != nil {
		return fmt.Errorf("edge from %q to %q: %w", from, to, err)
	}
	if directed {
		e.Directed = drawing.Some(true)
	}
	b.design.Edges = append(b.design.Edges, e)
	return b.checkSize()
}

func (b *Builder) edgeAttribute(e *drawing.Edge, directed *bool, a Attribute) (err error) {
	c, value := b.column(Edges, a.Name), strings.TrimSpace(a.Value)
	if belongs, err := b.value(c, &e.Values, value); belongs {
		return err
	}
	switch c.key {
	case ID:
		e.ID, c.used = cmp.Or(value, e.ID), true
	case Label:
		e.Label, c.used = cmp.Or(value, e.Label), true
	case From, To:
		c.used = true
	case Length:
		c.setIfLength(&e.Length, value, b.Commas)
	case Radio:
		var radio drawing.Optional[bool]
		c.setIfTruth(&radio, value)
		e.Radio = radio.Or(false)
	case Type, Directed:
		switch word := strings.ToLower(value); {
		case word == "directed" || word == "undirected":
			*directed, c.used = word == "directed", true
		case c.key == Directed && !isBlank(value):
			c.used = true
			if *directed, err = words.ParseBool(value); err != nil {
				return fmt.Errorf("%q: %w", c.name, err)
			}
		}
	}
	return nil
}

type geographic struct{ latitude, longitude drawing.Number }

func (g geographic) known() bool { return g.latitude.IsSet() && g.longitude.IsSet() }

func (g geographic) check() error {
	if math.Abs(g.latitude.Or(0)) > 90 || math.Abs(g.longitude.Or(0)) > 360 {
		return fmt.Errorf("latitude %v, longitude %v is no place on Earth; are they swapped?", g.latitude.Or(0), g.longitude.Or(0))
	}
	return nil
}
