package additions

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// leastSites is how many sites are tried however short the time is.
const leastSites = 60

// site is a place where a station could stand.
type site struct{ X, Y, Z drawing.Number }

// sitesOf lists up to most sites for a design with a radio range: those that bridge its gaps in the fewest hops, those
// halfway between vertices that are just out of each other's range, and a lattice over the whole of it.
func sitesOf(d *drawing.Design, index map[string]int, reach float64, most int) []site {
	placed := slices.DeleteFunc(slices.Clone(d.Vertices), func(v drawing.Vertex) bool { return !isPlaced(&v) })
	if len(placed) == 0 {
		return nil
	}
	gaps := spanningPairs(placed)
	const mostTerminalPairs = 16
	for _, pair := range terminalPairs(d, index, mostTerminalPairs) {
		u, v := &d.Vertices[pair[0]], &d.Vertices[pair[1]]
		if isPlaced(u) && isPlaced(v) {
			gaps = append(gaps, [2]*drawing.Vertex{u, v})
		}
	}
	var points []drawing.Point
	for _, gap := range gaps {
		points = append(points, steppingPoints(gap[0], gap[1], reach, most/2-len(points))...)
	}
	const pairsASite = 50
	near, _ := pairsWithin(placed, 2*reach, pairsASite*most)
	var halfway []drawing.Point
	for _, pair := range near {
		halfway = append(halfway, steppingPoints(&placed[pair[0]], &placed[pair[1]], reach, 1)...)
	}
	points = append(points, evenly(halfway, (most-len(points))/2)...)
	points = append(points, lattice(placed, reach, most-len(points))...)
	return freeSites(points, placed, reach)
}

// freeSites drops the points that are repeated, or so near a vertex that the two could not be told apart on a plan.
func freeSites(points []drawing.Point, placed []drawing.Vertex, reach float64) (sites []site) {
	low, high := boundsOf(placed)
	clearance := min(reach/6, max(high.X-low.X, high.Y-low.Y)/30)
	taken := map[drawing.Point]bool{}
	z := middleHeight(placed)
	for _, at := range points {
		crowds := func(v drawing.Vertex) bool {
			x, y := v.X.Or(0)-at.X, v.Y.Or(0)-at.Y
			return x*x+y*y <= clearance*clearance
		}
		if !taken[at] && !slices.ContainsFunc(placed, crowds) {
			taken[at] = true
			sites = append(sites, site{drawing.Some(at.X), drawing.Some(at.Y), z})
		}
	}
	return sites
}

// middleHeight is the median z, or none where that is 0.
func middleHeight(vertices []drawing.Vertex) drawing.Number {
	heights := make([]float64, len(vertices))
	for i := range vertices {
		heights[i] = vertices[i].Z.Or(0)
	}
	slices.Sort(heights)
	if middle := heights[len(heights)/2]; middle != 0 {
		return drawing.Some(middle)
	}
	return drawing.Number{}
}

// rounded keeps the digits of a point that matter at a scale.
func rounded(at drawing.Point, scale float64) drawing.Point {
	digits := 1 - math.Floor(math.Log10(scale))
	round := func(x float64) float64 {
		if digits < 0 {
			return math.Round(x/math.Pow(10, -digits))*math.Pow(10, -digits) + 0 // adding 0 turns −0 into 0
		}
		return math.Round(x*math.Pow(10, digits))/math.Pow(10, digits) + 0
	}
	return drawing.Point{X: round(at.X), Y: round(at.Y)}
}

// steppingPoints gives the fewest evenly spaced points that join two vertices by hops within reach, or none if that
// takes more than most.
func steppingPoints(u, v *drawing.Vertex, reach float64, most int) (points []drawing.Point) {
	distance := u.Distance(v)
	hops := math.Ceil(distance / reach * (1 - 1e-12))
	if hops-1 > float64(most) {
		return nil
	}
	from, _ := u.Position()
	to, _ := v.Position()
	slack := max(reach-distance/hops, reach*1e-12) // which rounding must not use up
	for hop := 1.0; hop < hops; hop++ {
		at := drawing.Point{X: from.X + (to.X-from.X)*hop/hops, Y: from.Y + (to.Y-from.Y)*hop/hops}
		points = append(points, rounded(at, min(slack, reach/10)))
	}
	return points
}

// spanningPairs gives the shortest tree that joins the vertices, by Prim's algorithm in O(n²), or nothing where
// there are too many for that.
func spanningPairs(vertices []drawing.Vertex) (pairs [][2]*drawing.Vertex) {
	const most = 2000
	if len(vertices) > most {
		return nil
	}
	type outsider struct {
		vertex, nearest *drawing.Vertex
		distance        float64
	}
	var outside []outsider
	for i := 1; i < len(vertices); i++ {
		outside = append(outside, outsider{vertex: &vertices[i], distance: math.Inf(1)})
	}
	for latest := &vertices[0]; len(outside) > 0; {
		next := 0
		for i := range outside {
			o := &outside[i]
			if distance := o.vertex.Distance(latest); distance < o.distance {
				o.nearest, o.distance = latest, distance
			}
			if o.distance < outside[next].distance {
				next = i
			}
		}
		latest = outside[next].vertex
		pairs = append(pairs, [2]*drawing.Vertex{outside[next].nearest, latest})
		outside = slices.Delete(outside, next, next+1)
	}
	return pairs
}

// lattice gives up to most points over the rectangle round the vertices, about its centre. A rectangle that is too
// narrow for two stations side by side is widened.
func lattice(vertices []drawing.Vertex, reach float64, most int) (points []drawing.Point) {
	low, high := boundsOf(vertices)
	centre := drawing.Point{X: (low.X + high.X) / 2, Y: (low.Y + high.Y) / 2}
	const stepsInReach, stepsAcross = 4, 8
	step := reach / stepsInReach
	if extent := max(high.X-low.X, high.Y-low.Y); extent > 0 {
		step = min(step, extent/stepsAcross)
	}
	stepsOut := func(extent float64) float64 { return max(math.Floor(extent/2/step), 1) }
	const fewest = 9
	for (2*stepsOut(high.X-low.X)+1)*(2*stepsOut(high.Y-low.Y)+1) > float64(max(most, fewest)) {
		step *= 1.1
	}
	across, down := stepsOut(high.X-low.X), stepsOut(high.Y-low.Y)
	for row := -down; row <= down; row++ {
		for column := -across; column <= across; column++ {
			at := drawing.Point{X: centre.X + column*step, Y: centre.Y + row*step}
			points = append(points, rounded(at, min(step, reach)))
		}
	}
	return points
}
