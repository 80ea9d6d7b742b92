package drawing

import (
	"iter"
	"math"
	"slices"
	"strconv"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
)

// Point is a place on the drawing.
type Point struct{ X, Y float64 }

// Position gives where the vertex is, and whether it has been placed.
func (v *Vertex) Position() (Point, bool) { return Point{v.X.value, v.Y.value}, v.isPlaced() }

func (v *Vertex) isPlaced() bool { return v.X.set && v.Y.set }

func areCoordinates(numbers ...float64) bool {
	return !slices.ContainsFunc(numbers, func(x float64) bool { return !declared.Coordinate.Allow(x) })
}

// MoveTo places the vertex.
func (v *Vertex) MoveTo(p Point) { v.X, v.Y = Some(p.X), Some(p.Y) }

// Distance is the length of the straight line to another vertex, heights included.
func (v *Vertex) Distance(to *Vertex) float64 {
	x, y, z := v.X.value-to.X.value, v.Y.value-to.Y.value, v.Z.value-to.Z.value
	return math.Sqrt(x*x + y*y + z*z)
}

// rangeSlack allows for rounding, so that two vertices exactly a range apart are within it.
const rangeSlack = 1 + 1e-12

// PairsWithin lists, in rising order, the places i < j of the placed vertices that
// are no further apart than distance. It takes time in proportion to the pairs that are nearly so.
func PairsWithin(vertices []Vertex, distance float64) iter.Seq2[int, int] {
	reach := distance * rangeSlack
	cellOf := func(v *Vertex) [2]float64 {
		return [2]float64{math.Floor(v.X.value / reach), math.Floor(v.Y.value / reach)}
	}
	return func(yield func(int, int) bool) {
		cells := map[[2]float64][]int{}
		for i := range vertices {
			if _, placed := vertices[i].Position(); placed && reach > 0 {
				cells[cellOf(&vertices[i])] = append(cells[cellOf(&vertices[i])], i)
			}
		}
		var near []int
		for i := range vertices {
			v, home := &vertices[i], cellOf(&vertices[i])
			near = near[:0]
			for k := 0; k < 9 && v.isPlaced(); k++ {
				for _, j := range cells[[2]float64{home[0] + float64(k%3-1), home[1] + float64(k/3-1)}] {
					if j > i && v.Distance(&vertices[j]) <= reach {
						near = append(near, j)
					}
				}
			}
			slices.Sort(near)
			for _, j := range slices.Compact(near) {
				if !yield(i, j) {
					return
				}
			}
		}
	}
}

func significant(x float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64) // it reads what was just written
	return rounded
}

// withoutRoundoff rounds away the error of binary arithmetic, so that 0.1 + 0.2 is saved as 0.3.
func withoutRoundoff(x float64) float64 { return significant(x, 13) }

// Touching lists the vertices in the rectangle between two corners, and the edges that cross it without ending in it.
func (d *Design) Touching(a, b Point) (ids []string) {
	box := rectangle{Point{min(a.X, b.X), min(a.Y, b.Y)}, Point{max(a.X, b.X), max(a.Y, b.Y)}}
	outside := map[string]Point{}
	for i := range d.Vertices {
		switch at, placed := d.Vertices[i].Position(); {
		case !placed:
		case box.meets(at, at):
			ids = append(ids, d.Vertices[i].ID)
		default:
			outside[d.Vertices[i].ID] = at
		}
	}
	for _, e := range d.Edges {
		from, fromOutside := outside[e.From]
		to, toOutside := outside[e.To]
		if fromOutside && toOutside && box.meets(from, to) {
			ids = append(ids, e.ID)
		}
	}
	return ids
}

type rectangle struct{ low, high Point }

// meets reports whether a segment has a point in the rectangle, by clipping it to each axis in turn.
func (r rectangle) meets(from, to Point) bool {
	enters, leaves := 0.0, 1.0
	clip := func(start, end, low, high float64) bool {
		if start == end {
			return start >= low && start <= high
		}
		s, t := (low-start)/(end-start), (high-start)/(end-start)
		enters = max(enters, min(s, t))
		leaves = min(leaves, max(s, t))
		return enters <= leaves
	}
	return clip(from.X, to.X, r.low.X, r.high.X) && clip(from.Y, to.Y, r.low.Y, r.high.Y)
}
