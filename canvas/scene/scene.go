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
	design   *drawing.Design
	index    map[string]int
	vertices []vertex
	edges    []edge
	groups   []group
	gauge    *gauge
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
	at drawing.Point
	// nudge, in vertex radii, parts the vertices that share one spot.
	nudge paint.Point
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
		s.vertices[i].part = s.measure(v.ID, v.Name(), d.VertexValues(v))
		s.vertices[i].at, _ = v.Position()
	}
	for i := range d.Edges {
		e := &d.Edges[i]
		s.edges[i] = edge{part: s.measure(e.ID, e.Label, d.EdgeValues(e)), from: s.index[e.From], to: s.index[e.To], directed: d.IsDirected(e)}
	}
	s.assignLanes()
	s.partStacks()
	s.findSpacing()
	s.findCrowding()
	s.addGroups()
	s.applyMarks()
	return s
}

func (s *Scene) measure(id, label string, values drawing.Values) part {
	p := part{id: id, label: label, value: math.NaN()}
	if len(label) > maxLabel {
		p.label = words.Shorten(label, maxLabel)
	}
	if s.gauge != nil {
		if p.value = s.gauge.value(id, values); !math.IsNaN(p.value) {
			s.Scale = s.Scale.With(s.gauge.spanning(p.value))
		}
	}
	return p
}

func (s *Scene) assignLanes() {
	ends := func(e *edge) uint64 { return uint64(min(e.from, e.to))<<32 | uint64(max(e.from, e.to)) }
	count := make(map[uint64]int, len(s.edges))
	for i := range s.edges {
		e := &s.edges[i]
		e.lane = float64(count[ends(e)])
		count[ends(e)]++
	}
	for i := range s.edges {
		if e := &s.edges[i]; e.from != e.to && len(count) < len(s.edges) {
			e.lane -= float64(count[ends(e)]-1) / 2
		}
	}
}

// partStacks sets vertices that share a spot in a small ring or spiral around it.
func (s *Scene) partStacks() {
	count := make(map[drawing.Point]int, len(s.vertices))
	for i := range s.vertices {
		count[s.vertices[i].at]++
	}
	seen := map[drawing.Point]int{}
	for i := 0; i < len(s.vertices) && len(count) < len(s.vertices); i++ {
		v := &s.vertices[i]
		n, k := float64(count[v.at]), float64(seen[v.at])
		if n == 1 {
			continue
		}
		seen[v.at]++
		angle, distance := 2*math.Pi*k/n, 1.4/math.Sin(math.Pi/n)
		if n > 8 {
			angle, distance = 2.399963*k, 1.7*math.Sqrt(k+0.5)
		}
		v.nudge = paint.Pt(math.Cos(angle), math.Sin(angle)).Times(distance)
	}
}

func (s *Scene) findSpacing() {
	var lengths []float64
	for i := 0; i < len(s.edges); i += 1 + len(s.edges)/256 {
		if length := s.step(&s.edges[i]).Length(); length > 0 {
			lengths = append(lengths, length)
		}
	}
	s.spacing = math.Inf(1)
	if size := s.Bounds(nil).Size(); size != (paint.Point{}) {
		n := float64(len(s.vertices))
		s.spacing = max(math.Sqrt(size.X*size.Y/n), max(size.X, size.Y)/n)
	}
	if len(lengths) > 0 {
		slices.Sort(lengths)
		s.spacing = min(s.spacing, lengths[len(lengths)/3])
	}
}

func (s *Scene) step(e *edge) paint.Point {
	return paint.Point(s.vertices[e.to].at).Minus(paint.Point(s.vertices[e.from].at))
}

// Spacing is the usual distance between neighbouring vertices. It is infinite where there are none.
func (s *Scene) Spacing() float64 { return s.spacing }

// Bounds gives the rectangle, on the drawing, around the components with the given ids, or around everything for nil.
func (s *Scene) Bounds(ids map[string]bool) paint.Rect {
	var points []paint.Point
	for i := range s.vertices {
		if ids == nil || ids[s.vertices[i].id] {
			points = append(points, paint.Point(s.vertices[i].at))
		}
	}
	for i := 0; i < len(s.edges) && ids != nil; i++ {
		if e := &s.edges[i]; ids[e.id] {
			points = append(points, paint.Point(s.vertices[e.from].at), paint.Point(s.vertices[e.to].at))
		}
	}
	if len(points) == 0 {
		return paint.Rect{}
	}
	return paint.Bounds(points...)
}

// widestSpacing is how far apart a fitted view puts neighbours, at most.
const widestSpacing = 190

// Fit gives the view of a size that shows the components with the given ids, or everything for nil.
func (s *Scene) Fit(ids map[string]bool, size paint.Point) View {
	most := 1.0
	if !math.IsInf(s.spacing, 1) {
		most = widestSpacing / s.spacing
	}
	bounds := s.Bounds(ids)
	if ids == nil && bounds.Size() != (paint.Point{}) { // a map's cities must not hold back the zoom
		most = max(most, 2*widestSpacing/bounds.Size().Length())
	}
	return Fit(bounds, size, most)
}

// Snug is the view of everything that is as wide as most, and no higher than it needs to be.
func (s *Scene) Snug(most paint.Point) View {
	needed := s.Bounds(nil).Size().Y*s.Fit(nil, most).Zoom + fitTop + fitBottom
	return s.Fit(nil, paint.Pt(most.X, math.Ceil(min(max(needed, 2*(fitTop+fitBottom)), most.Y))))
}
