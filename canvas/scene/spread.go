package scene

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// This file keeps components from hiding each other.

// assignLanes numbers the edges between each pair of vertices, so that parallel ones bow apart.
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

// separateCoincident sets vertices that share a spot in a small ring or spiral around it.
func (s *Scene) separateCoincident() {
	const goldenAngle = 2.399963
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
			angle, distance = goldenAngle*k, 1.7*math.Sqrt(k+0.5)
		}
		v.offset = paint.Pt(math.Cos(angle), math.Sin(angle)).Times(distance)
	}
}

// findSpacing takes the lesser of a short edge's length, from a sample, and of the gap if vertices were spread evenly.
func (s *Scene) findSpacing() {
	var lengths []float64
	for i := 0; i < len(s.edges); i += 1 + len(s.edges)/256 {
		if length := s.step(&s.edges[i]).Length(); length > 0 {
			lengths = append(lengths, length)
		}
	}
	s.spacing = math.Inf(1)
	if size := s.Bounds(nil).Size(); size != (paint.Point{}) && len(s.vertices) > 1 {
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
