// Package scene turns a design and its results into shapes and colours. It is the
// one picture behind the screen, SVG, PNG and PDF, and is the program's own.
package scene

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Options say how a design is shown.
type Options struct {
	Palette *Palette
	Overlay Overlay
	// Result may be nil. Stale marks one that belongs to an earlier version of the design.
	Result *solver.Result
	Stale  bool
	// Scale, if not empty, widens the overlay's own, so that several scenes can share one.
	Scale Scale
	Marks map[string]Mark
}

// Scene is a design made ready to draw at any zoom. It is not safe for concurrent use.
type Scene struct {
	Options
	design       *drawing.Design
	index        map[string]int
	vertices     []vertex
	edges        []edge
	groups       []group
	dependencies []dependency
	areas        []drawing.Group
	gauge        *gauge
	// spacing is the usual distance between neighbouring vertices, on the drawing.
	spacing float64
	// badged is every mark that shows.
	badged Mark

	frame
}

// part is what vertices and edges have in common.
type part struct {
	id, label string
	value     float64 // in the overlay, or NaN
	marks     Mark
}

type vertex struct {
	part
	at   drawing.Point
	form paint.Form
	// deadEnd is set for a vertex that does not relay.
	deadEnd bool
	// offset, in vertex radii, separates the vertices that share one spot.
	offset paint.Point
	// roles flags a source and a target.
	roles [2]bool
	// crowding is how near the edges come to each side where the label could go.
	crowding [len(labelSides)]float32
}

type edge struct {
	part
	from, to int
	directed bool
	// lane is the edge's place among its parallels, counted from their middle, or among its vertex's loops.
	lane float64
}

var roles = [2]drawing.Role{drawing.Source, drawing.Target}

const maxLabel = 32

// New prepares a valid design, in which every vertex has a position.
func New(d *drawing.Design, options Options) *Scene {
	s := &Scene{
		Options: options, design: d, index: d.VertexIndex(), gauge: gaugeOf(d, options.Overlay, options.Result),
		vertices: make([]vertex, len(d.Vertices)), edges: make([]edge, len(d.Edges)),
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		s.vertices[i].part = s.newPart(v.ID, v.Name(), d.VertexValues(v))
		s.vertices[i].at, _ = v.Position()
		s.vertices[i].form = formOf(v.Kind)
		s.vertices[i].deadEnd = !d.VertexEquipment(v).Relays.Or(true)
	}
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		s.edges[i] = edge{
			part: s.newPart(e.ID, e.Label, values),
			from: s.index[e.From], to: s.index[e.To], directed: d.IsDirected(e),
		}
	}
	s.trimScale(options.Scale)
	s.assignLanes()
	s.separateCoincident()
	s.findSpacing()
	s.findCrowding()
	s.addGroups()
	s.addDependencies()
	s.applyMarks()
	return s
}

func formOf(kind drawing.Kind) paint.Form {
	switch kind {
	case drawing.Relay:
		return paint.Diamond
	case drawing.Gateway:
		return paint.Square
	default:
		return paint.Circle
	}
}

// trimScale starts a heat map's scale at the lowest fifth of the values.
// Otherwise one very reliable vertex would push all the others to the hot end.
func (s *Scene) trimScale(shared Scale) {
	if s.gauge == nil || !s.gauge.spreads || shared.used {
		return
	}
	var values []float64
	for i := range s.vertices {
		if value := s.vertices[i].value; !math.IsNaN(value) {
			values = append(values, value)
		}
	}
	slices.Sort(values)
	if len(values) > 0 && values[len(values)/5] < 0.99*s.Scale.High {
		s.Scale.Low = values[len(values)/5]
	}
}

// newPart reads a component's value in the overlay, and widens the scale to hold it.
func (s *Scene) newPart(id, label string, values drawing.Values) part {
	p := part{id: id, label: label, value: math.NaN()}
	if len(label) > maxLabel {
		p.label = words.Shorten(label, maxLabel)
	}
	if s.gauge != nil {
		if value := s.gauge.value(id, values); value > 0 && !math.IsInf(value, 1) {
			p.value = value
			s.Scale = s.Scale.With(s.gauge.spanning(p.value))
		}
	}
	return p
}
