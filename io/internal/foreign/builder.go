// Package foreign turns what a reader finds in another tool's file into a design,
// by one set of rules for all formats, and says what it read, assumed and ignored.
package foreign

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Sort is vertex or edge.
type Sort int

// The two sorts.
const (
	Vertices Sort = iota
	Edges
)

var sorts = [2]struct {
	one, many string
	declared  attribute.Sort
}{
	Vertices: {"vertex", "vertices", attribute.Vertex},
	Edges:    {"edge", "edges", attribute.Edge},
}

// Builder collects a network. Its errors name the component and cause; the reader adds the line.
type Builder struct {
	// Commas says how the file's numbers use commas.
	Commas words.Commas
	// EdgesDeclareVertices is set for formats that have no list of vertices.
	EdgesDeclareVertices bool

	design   drawing.Design
	index    map[string]int        // of vertices, by id
	globe    []geographic          // by vertex
	columns  [2]map[string]*column // by sort and name
	order    [2][]*column          // by sort, as first seen
	defaults [2]drawing.Default    // by sort
	meanings [2]map[string]meaning // by sort and name, from Define
	units    designUnits
	notes    []string
	warnings []string
	gaps     []Gap
	boxes    int             // group boxes left out
	settings *drawing.Design // from SettingsAttribute, or nil

	fallbacks     [2][]Attribute // by sort: the defaults that a design cannot hold as such
	reversals     []reversal
	twoWayStreets []int // the edges of a directed graph that streetFlag calls two-way
	crs           string
	yIsNorthing   bool // whatever its attribute is called
}

// NewBuilder starts an empty network.
func NewBuilder() *Builder {
	return &Builder{index: map[string]int{}, columns: [2]map[string]*column{{}, {}}}
}

// Note records something that was assumed or ignored.
func (b *Builder) Note(format string, args ...any) {
	b.notes = append(b.notes, fmt.Sprintf(format, args...))
}

// Warn records a likely misread. It should say what is in doubt, where, and how to settle it.
func (b *Builder) Warn(format string, args ...any) {
	b.warnings = append(b.warnings, fmt.Sprintf(format, args...))
}

type meaning struct {
	key  Key
	unit string
}

// Define overrules what an attribute's name means, and its unit unless that is "". It must come before the components.
func (b *Builder) Define(sort Sort, name string, key Key, unit string) {
	if b.meanings[sort] == nil {
		b.meanings[sort] = map[string]meaning{}
	}
	b.meanings[sort][name] = meaning{key, unit}
}

// Expect makes room for a number of edges that are about to be added.
func (b *Builder) Expect(edges int) { b.design.Edges = slices.Grow(b.design.Edges, edges) }

func (b *Builder) column(sort Sort, name string) *column {
	c := b.columns[sort][name]
	if c == nil {
		c = b.newColumn(sort, name)
		b.columns[sort][name] = c
		b.order[sort] = append(b.order[sort], c)
	}
	return c
}

// Graph takes an attribute of the whole network.
func (b *Builder) Graph(a Attribute) error {
	switch key, _ := Meaning(a.Name); {
	case a.Name == SettingsAttribute:
		return b.takeSettings(a.Value)
	case strings.EqualFold(a.Name, crsAttribute):
		b.crs = strings.TrimSpace(a.Value)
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
	}
	if graphs > 1 {
		b.Note("The file holds more than one graph, and only the first was read.")
	}
	return nil
}

// ExpectVertices makes room for a number of vertices that are about to be added.
func (b *Builder) ExpectVertices(vertices int) {
	b.design.Vertices = slices.Grow(b.design.Vertices, vertices)
	b.globe = slices.Grow(b.globe, vertices)
}

// SkipBox counts a group box that is no vertex, since it has no edges.
func (b *Builder) SkipBox() { b.boxes++ }

// ErrRepeatedID marks a vertex with the id of an earlier one.
var ErrRepeatedID = errors.New("is used twice")

// Default takes a value that applies wherever a component leaves it out. It must come before the components.
func (b *Builder) Default(sort Sort, a Attribute) error {
	c := b.column(sort, a.Name)
	if !c.isValue() {
		if c.key != "" && c.key != ID {
			b.fallbacks[sort] = WithFallbacks(b.fallbacks[sort], a)
		}
		return nil
	}
	return c.set(attribute.Component{Default: &b.defaults[sort]}, strings.TrimSpace(a.Value), b.Commas)
}

// complete fills in the rest of a failure model that a component gives in part, and checks its values.
func (b *Builder) complete(sort Sort, values *drawing.Values) error {
	defaults := &b.defaults[sort]
	if !values.P.IsSet() && !values.Q.IsSet() && values.Failure != (drawing.Failure{}) {
		values.MTTF = cmp.Or(values.MTTF, defaults.MTTF)
		values.MTTR = cmp.Or(values.MTTR, defaults.MTTR)
		values.Shape = cmp.Or(values.Shape, defaults.Shape)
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
	for _, a := range WithFallbacks(slices.Clip(attributes), b.fallbacks[Vertices]...) {
		if err := b.vertexAttribute(&v, &place, a); err != nil {
			return fmt.Errorf("vertex %q: %w", id, err)
		}
	}
	if err := b.complete(Vertices, &v.Values); err != nil {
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
	b.design.Vertices = append(b.design.Vertices, v)
	b.globe = append(b.globe, place)
}

func (b *Builder) checkSize() error {
	if len(b.design.Vertices)+len(b.design.Edges) > MaxComponents {
		return ErrTooLarge
	}
	return nil
}

func (b *Builder) vertexAttribute(v *drawing.Vertex, place *geographic, a Attribute) error {
	c := b.column(Vertices, a.Name)
	value := strings.TrimSpace(a.Value)
	if c.declared != nil {
		return c.set(attribute.Component{Vertex: v}, value, b.Commas)
	}
	switch c.key {
	case ID:
		c.used = true
	case Name:
		v.Label = cmp.Or(v.Label, value)
		c.used = true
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
	attributes = WithFallbacks(slices.Clip(attributes), b.fallbacks[Edges]...)
	direction := BothWays
	if directed {
		direction = Forward
	}
	var err error
	for i := 0; i < len(attributes) && err == nil; i++ {
		if !directed || !isListOfStreetFlags(attributes[i]) {
			err = b.edgeAttribute(&e, &direction, attributes[i])
		}
	}
	if err == nil {
		err = b.complete(Edges, &e.Values)
	}
	if err != nil {
		return fmt.Errorf("edge from %q to %q: %w", from, to, err)
	}
	if directed && direction == BothWays && slices.ContainsFunc(attributes, isStreetFlag) {
		b.twoWayStreets = append(b.twoWayStreets, len(b.design.Edges))
	}
	if direction == Backward {
		e.From, e.To = to, from
	}
	if direction != BothWays {
		e.Directed = drawing.Some(true)
	}
	b.design.Edges = append(b.design.Edges, e)
	return b.checkSize()
}

func (b *Builder) edgeAttribute(e *drawing.Edge, direction *Direction, a Attribute) error {
	if b.takeOwn(e, a) {
		return nil
	}
	c := b.column(Edges, a.Name)
	value := strings.TrimSpace(a.Value)
	c.checkProbability(value)
	if c.declared != nil {
		return c.set(attribute.Component{Edge: e}, value, b.Commas)
	}
	switch c.key {
	case ID:
		e.ID = cmp.Or(value, e.ID)
		c.used = true
	case From, To:
		c.used = true
	case Radio:
		var radio drawing.Optional[bool]
		c.setIfFlag(&radio, value)
		e.Radio = radio.Or(false)
	case Type, Directed, TwoWay, Way:
		return c.setDirection(direction, value)
	}
	return nil
}
