package additions

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// pairsOf lists pairs of vertices by their places, and reports whether those are all that could be linked. Where
// there are more than most, it picks the likeliest to help, in time that grows with most and with the design's size.
func pairsOf(d *drawing.Design, index map[string]int, longest drawing.Number, most int) (pairs [][2]int, all bool) {
	n := len(d.Vertices)
	if n*(n-1)/2 <= most {
		for u := range n {
			for v := u + 1; v < n; v++ {
				pairs = append(pairs, [2]int{u, v})
			}
		}
		return pairs, true
	}
	if longest.IsSet() && !slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool { return !isPlaced(&v) }) {
		if near, fit := pairsWithin(d.Vertices, longest.Or(0), most); fit {
			return near, true
		}
	}
	var parallel [][2]int
	for i := range d.Edges {
		parallel = append(parallel, [2]int{index[d.Edges[i].From], index[d.Edges[i].To]})
	}
	pairs = evenly(parallel, most/2)
	pairs = append(pairs, terminalPairs(d, index, (most-len(pairs))/2)...)
	near := nearestPairs(d.Vertices, longest.Or(math.Inf(1)), most-len(pairs))
	if len(near) == 0 {
		near = evenly(twoStepPairs(n, parallel), most-len(pairs))
	}
	return distinct(append(pairs, near...)), false
}

func isPlaced(v *drawing.Vertex) bool {
	_, placed := v.Position()
	return placed
}

// evenly picks up to most items, at even steps.
func evenly[T any](items []T, most int) []T {
	picked := make([]T, min(len(items), most))
	for i := range picked {
		picked[i] = items[i*len(items)/len(picked)]
	}
	return picked
}

// distinct drops loops and repeats, and puts each pair in rising order.
func distinct(pairs [][2]int) (kept [][2]int) {
	seen := make(map[[2]int]bool, len(pairs))
	for _, pair := range pairs {
		slices.Sort(pair[:])
		if pair[0] != pair[1] && !seen[pair] {
			seen[pair] = true
			kept = append(kept, pair)
		}
	}
	return kept
}

// pairsWithin lists the pairs no further apart than a distance, and reports whether most were enough for them all.
func pairsWithin(vertices []drawing.Vertex, distance float64, most int) (pairs [][2]int, all bool) {
	for u, v := range drawing.PairsWithin(vertices, distance) {
		if len(pairs) == most {
			return pairs, false
		}
		pairs = append(pairs, [2]int{u, v})
	}
	return pairs, true
}

// nearestPairs lists up to most of the nearest pairs that are within a distance.
func nearestPairs(vertices []drawing.Vertex, distance float64, most int) (pairs [][2]int) {
	low, high := boundsOf(vertices)
	extent := max(high.X-low.X, high.Y-low.Y)
	// Were the vertices spread evenly over a square, this would give about the right number.
	distance = min(distance, extent*math.Sqrt(float64(most))/float64(len(vertices)))
	const mostTries, shrinking = 8, 0.6
	for try, all := 0, false; try < mostTries && !all; try++ {
		pairs, all = pairsWithin(vertices, distance, most)
		distance *= shrinking
	}
	return pairs
}

// boundsOf gives the corners of the rectangle round the placed vertices.
func boundsOf(vertices []drawing.Vertex) (low, high drawing.Point) {
	first := true
	for i := range vertices {
		at, placed := vertices[i].Position()
		if !placed {
			continue
		}
		if first {
			low, high = at, at
			first = false
		}
		low = drawing.Point{X: min(low.X, at.X), Y: min(low.Y, at.Y)}
		high = drawing.Point{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	return low, high
}

// twoStepPairs pairs each vertex's neighbours with each other, in a ring, so that there are no more than two an edge.
func twoStepPairs(vertices int, edges [][2]int) (pairs [][2]int) {
	neighbours := make([][]int, vertices)
	for _, e := range edges {
		neighbours[e[0]] = append(neighbours[e[0]], e[1])
		neighbours[e[1]] = append(neighbours[e[1]], e[0])
	}
	for _, around := range neighbours {
		for i, v := range around {
			pairs = append(pairs, [2]int{v, around[(i+1)%len(around)]})
		}
	}
	return distinct(pairs)
}

// terminalPairs lists up to most pairs of a source and a target. It leaves out members of the smaller side first.
func terminalPairs(d *drawing.Design, index map[string]int, most int) (pairs [][2]int) {
	var sides [2][]int
	for i, groups := range groupLists(d) {
		for _, g := range groups {
			for _, id := range g.Members {
				sides[i%2] = append(sides[i%2], index[id])
			}
		}
	}
	few, many := sides[0], sides[1]
	if len(few) > len(many) {
		few, many = many, few
	}
	many = evenly(many, most)
	for _, u := range evenly(few, most/max(len(many), 1)) {
		for _, v := range many {
			pairs = append(pairs, [2]int{u, v})
		}
	}
	return pairs
}
