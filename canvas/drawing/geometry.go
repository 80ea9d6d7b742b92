package drawing

import (
	"iter"
	"math"
	"slices"
	"strconv"
)

// Point is a place on the drawing.
type Point struct{ X, Y float64 }

// Position gives where the vertex is, and whether it has been placed.
func (v *Vertex) Position() (Point, bool) { return Point{v.X.value, v.Y.value}, v.X.set && v.Y.set }

// MoveTo places the vertex.
func (v *Vertex) MoveTo(p Point) { v.X, v.Y = Some(p.X), Some(p.Y) }

// Distance is the length of the straight line to another vertex, heights included.
func (v *Vertex) Distance(to *Vertex) float64 {
	x, y, z := v.X.value-to.X.value, v.Y.value-to.Y.value, v.Z.value-to.Z.value
	return math.Sqrt(x*x + y*y + z*z)
}

// rangeSlack lets vertices that are just a range apart in decimals be within it in binary too.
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
			for k := 0; k < 9 && v.X.set && v.Y.set; k++ {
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

// tidy removes the binary dust that sums of decimals leave.
func tidy(x float64) float64 { return significant(x, 13) }
