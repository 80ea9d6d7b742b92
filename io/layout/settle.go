package layout

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

const (
	settleRounds = 80
	// goldenAngle spreads successive directions evenly, however many there are.
	goldenAngle = 2.399963
	// maxCrowd bounds the neighbours that push one vertex, so that a pile costs linear time.
	maxCrowd = 24
)

// settle places the loose vertices among the placed ones, which stay put: each
// starts beside a neighbour, then is pulled along its links and pushed off
// whatever is near. Graphviz's pinned layouts are too slow for large maps, and move the map.
func settle(points []drawing.Point, placed []bool, d *drawing.Design) {
	neighbors := neighborsOf(d)
	low, high := extent(points, placed)
	// A map's links can be very short in its cities, and very long across its oceans.
	size := math.Hypot(high.X-low.X, high.Y-low.Y)
	gap := 0.6 * typicalLength(points, flow(d), placed)
	if size > 0 {
		gap = min(max(gap, size/(10+3*math.Sqrt(float64(len(points))))), size/14)
	}
	corner := drawing.Point{X: low.X, Y: high.Y + 2*gap}
	loose := seed(points, placed, neighbors, corner, gap, max(high.X-low.X, 8*gap))
	for round := range settleRounds {
		cells := map[[2]int][]int{}
		for v, p := range points {
			cells[cellOf(p, gap)] = append(cells[cellOf(p, gap)], v)
		}
		stride := gap * (1 - float64(round)/settleRounds) / 2
		for _, v := range loose {
			x, y := force(points, v, neighbors[v], cells, gap)
			if length := math.Hypot(x, y); length > stride {
				x, y = x*stride/length, y*stride/length
			}
			points[v] = drawing.Point{X: points[v].X + x, Y: points[v].Y + y}
		}
	}
	unit := math.Pow10(int(math.Floor(math.Log10(gap))) - 2)
	for _, v := range loose {
		points[v] = drawing.Point{X: math.Round(points[v].X/unit) * unit, Y: math.Round(points[v].Y/unit) * unit}
	}
}

// seed gives each loose vertex a first position, and lists them. Pieces with no
// placed vertex start in rows from corner.
func seed(points []drawing.Point, placed []bool, neighbors [][]int, corner drawing.Point, gap, width float64) []int {
	var starts, loose []int
	known := slices.Clone(placed)
	for v, isPlaced := range placed {
		if isPlaced {
			starts = append(starts, v)
		}
	}
	strays := 0
	perRow := int(width/gap/1.5) + 1
	for _, v := range breadthFirst(neighbors, starts) {
		if known[v] {
			continue
		}
		var sum drawing.Point
		count := 0.0
		for _, u := range neighbors[v] {
			if known[u] {
				sum = drawing.Point{X: sum.X + points[u].X, Y: sum.Y + points[u].Y}
				count++
			}
		}
		if count > 0 {
			sin, cos := math.Sincos(goldenAngle * float64(len(loose)))
			points[v] = drawing.Point{X: sum.X/count + gap*cos, Y: sum.Y/count + gap*sin}
		} else {
			column, row := float64(strays%perRow), float64(strays/perRow)
			points[v] = drawing.Point{X: corner.X + 1.5*gap*column, Y: corner.Y + 1.5*gap*row}
			strays++
		}
		known[v] = true
		loose = append(loose, v)
	}
	return loose
}

func cellOf(p drawing.Point, gap float64) [2]int {
	return [2]int{int(math.Floor(p.X / gap)), int(math.Floor(p.Y / gap))}
}

// force pulls v towards the neighbours that are further than gap away, and pushes it from any vertex that is nearer.
func force(points []drawing.Point, v int, neighbors []int, cells map[[2]int][]int, gap float64) (x, y float64) {
	p := points[v]
	for _, u := range neighbors {
		dx, dy := points[u].X-p.X, points[u].Y-p.Y
		if length := math.Hypot(dx, dy); length > gap {
			pull := (length - gap) / length / float64(2*len(neighbors))
			x, y = x+dx*pull, y+dy*pull
		}
	}
	home := cellOf(p, gap)
	for i := range 9 {
		crowd := cells[[2]int{home[0] + i%3 - 1, home[1] + i/3 - 1}]
		for _, u := range crowd[:min(len(crowd), maxCrowd)] {
			dx, dy := p.X-points[u].X, p.Y-points[u].Y
			if length := math.Hypot(dx, dy); length > 0 && length < gap {
				x, y = x+dx*(gap-length)/length, y+dy*(gap-length)/length
			}
		}
	}
	return x, y
}
