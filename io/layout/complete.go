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
	// patience is how long showing a design may wait for Graphviz.
	patience = 30 * time.Second
	// maxArranged is beyond what Graphviz lays out in that time.
	maxArranged = 30_000
)

var errTooLarge = errors.New("the network is too large")

// Needed reports whether any vertex lacks a position.
func Needed(d *drawing.Design) bool {
	return slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool { _, placed := v.Position(); return !placed })
}

// Complete places the vertices that have no position, and leaves the others
// where they are. It always succeeds: where Graphviz does not, it uses a plain
// grid, and gives a note that says so.
func Complete(ctx context.Context, d *drawing.Design) (notes []string) {
	if !Needed(d) {
		return nil
	}
	points, placed := make([]drawing.Point, len(d.Vertices)), make([]bool, len(d.Vertices))
	count := 0
	for i := range d.Vertices {
		if points[i], placed[i] = d.Vertices[i].Position(); placed[i] {
			count++
		}
	}
	if count > 0 {
		settle(points, placed, d)
	} else if arranged, err := arrangeInTime(ctx, d); err == nil {
		points = arranged
	} else {
		notes = append(notes, "The vertices were put on a plain grid, because the layout did not finish: "+err.Error()+".")
		onGrid(points, neighborsOf(d))
	}
	for i := range d.Vertices {
		d.Vertices[i].MoveTo(points[i])
	}
	return notes
}

func arrangeInTime(ctx context.Context, d *drawing.Design) ([]drawing.Point, error) {
	if len(d.Vertices) > maxArranged {
		return nil, errTooLarge
	}
	ctx, cancel := context.WithTimeoutCause(ctx, patience, errTooLarge)
	defer cancel()
	return Arrange(ctx, d, ForceDirected)
}

func onGrid(points []drawing.Point, neighbors [][]int) {
	columns := int(math.Ceil(math.Sqrt(float64(len(points)))))
	for i, v := range breadthFirst(neighbors, nil) {
		points[v] = drawing.Point{X: float64(i % columns * Spacing), Y: float64(i / columns * Spacing)}
	}
}

func neighborsOf(d *drawing.Design) [][]int {
	index, neighbors := d.VertexIndex(), make([][]int, len(d.Vertices))
	for i := range d.Edges {
		if u, v := index[d.Edges[i].From], index[d.Edges[i].To]; u != v {
			neighbors[u], neighbors[v] = append(neighbors[u], v), append(neighbors[v], u)
		}
	}
	return neighbors
}

// breadthFirst lists every vertex, beginning with starts.
func breadthFirst(neighbors [][]int, starts []int) []int {
	seen, queue := make([]bool, len(neighbors)), make([]int, 0, len(neighbors))
	visit := func(vertices ...int) {
		for _, v := range vertices {
			if !seen[v] {
				seen[v], queue = true, append(queue, v)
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
	if low, high := extent(points, placed); low != high {
		return math.Hypot(high.X-low.X, high.Y-low.Y) / math.Sqrt(float64(len(points)))
	}
	return Spacing
}

func extent(points []drawing.Point, placed []bool) (low, high drawing.Point) {
	low, high = drawing.Point{X: math.Inf(1), Y: math.Inf(1)}, drawing.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for i, p := range points {
		if placed == nil || placed[i] {
			low, high = drawing.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, drawing.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
	}
	return low, high
}
