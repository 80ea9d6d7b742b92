package layout

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/netrel/netrel/canvas/drawing"
)

const (
	// timeLimit is how long showing a design may wait for Graphviz.
	timeLimit = 30 * time.Second
	// maxArranged is the most vertices that Graphviz is given, since more would not finish in that time.
	maxArranged = 30_000
)

var errTooLarge = errors.New("the network is too large")

// Needed reports whether any vertex lacks a position.
func Needed(d *drawing.Design) bool {
	return slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool {
		_, placed := v.Position()
		return !placed
	})
}

// Complete places the vertices that have no position, and leaves the others
// where they are. It always succeeds: where Graphviz does not, it uses a plain
// grid, and gives a note that says so.
func Complete(ctx context.Context, d *drawing.Design) (notes []string) {
	if !Needed(d) {
		return nil
	}
	points, placed := make([]drawing.Point, len(d.Vertices)), make([]bool, len(d.Vertices))
	for i := range d.Vertices {
		points[i], placed[i] = d.Vertices[i].Position()
	}
	if slices.Contains(placed, true) {
		settle(points, placed, d)
	} else {
		points, notes = arrangeOrGrid(ctx, d)
	}
	for i := range d.Vertices {
		d.Vertices[i].MoveTo(points[i])
	}
	return notes
}

func arrangeOrGrid(ctx context.Context, d *drawing.Design) (points []drawing.Point, notes []string) {
	points, err := arrangeInTime(ctx, d)
	if err == nil {
		return points, nil
	}
	note := "The vertices were put on a plain grid, because the layout did not finish: " + err.Error() + "."
	return onGrid(neighborsOf(d)), []string{note}
}

func arrangeInTime(ctx context.Context, d *drawing.Design) ([]drawing.Point, error) {
	if len(d.Vertices) > maxArranged {
		return nil, errTooLarge
	}
	ctx, cancel := context.WithTimeoutCause(ctx, timeLimit, errTooLarge)
	defer cancel()
	return Arrange(ctx, d, ForceDirected)
}

// onGrid fills the rows of a square grid in breadth-first order.
func onGrid(neighbors [][]int) []drawing.Point {
	points := make([]drawing.Point, len(neighbors))
	columns := int(math.Ceil(math.Sqrt(float64(len(points)))))
	for i, v := range breadthFirst(neighbors, nil) {
		points[v] = drawing.Point{X: float64(i % columns * Spacing), Y: float64(i / columns * Spacing)}
	}
	return points
}

func neighborsOf(d *drawing.Design) [][]int {
	index := d.VertexIndex()
	neighbors := make([][]int, len(d.Vertices))
	for i := range d.Edges {
		u, v := index[d.Edges[i].From], index[d.Edges[i].To]
		if u != v {
			neighbors[u] = append(neighbors[u], v)
			neighbors[v] = append(neighbors[v], u)
		}
	}
	return neighbors
}

// breadthFirst lists every vertex, beginning with starts.
func breadthFirst(neighbors [][]int, starts []int) []int {
	seen := make([]bool, len(neighbors))
	queue := make([]int, 0, len(neighbors))
	visit := func(vertices ...int) {
		for _, v := range vertices {
			if !seen[v] {
				seen[v] = true
				queue = append(queue, v)
			}
		}
	}
	visit(starts...)
	for head, unseen := 0, 0; head < len(neighbors); head++ {
		for ; head == len(queue); unseen++ {
			visit(unseen)
		}
		visit(neighbors[queue[head]]...)
	}
	return queue
}

// typicalLength is the median length of the links between placed vertices, or
// failing that a fair share of their extent. With placed nil, all are placed.
func typicalLength(points []drawing.Point, links [][2]int, placed []bool) float64 {
	var lengths []float64
	for _, link := range links {
		a, b := points[link[0]], points[link[1]]
		if a != b && (placed == nil || placed[link[0]] && placed[link[1]]) {
			lengths = append(lengths, math.Hypot(a.X-b.X, a.Y-b.Y))
		}
	}
	if len(lengths) > 0 {
		slices.Sort(lengths)
		return lengths[len(lengths)/2]
	}
	low, high := extent(points, placed)
	if low != high {
		return math.Hypot(high.X-low.X, high.Y-low.Y) / math.Sqrt(float64(len(points)))
	}
	return Spacing
}

// extent gives the corners of the box around the placed points. With placed nil, all are placed.
func extent(points []drawing.Point, placed []bool) (low, high drawing.Point) {
	low, high = drawing.Point{X: math.Inf(1), Y: math.Inf(1)}, drawing.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for i, p := range points {
		if placed == nil || placed[i] {
			low = drawing.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
			high = drawing.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
	}
	return low, high
}
