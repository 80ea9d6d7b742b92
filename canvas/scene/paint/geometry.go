package paint

import (
	"cmp"
	"math"
	"slices"
)

// Point is a place or a step on a surface.
type Point struct{ X, Y float64 }

// Pt makes a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Plus adds a step.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus gives the step from q to p.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times scales a step.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Length measures a step.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Unit gives the step of length 1 in the same direction, or no step for none.
func (p Point) Unit() Point { return p.Times(1 / max(p.Length(), math.SmallestNonzeroFloat32)) }

// Across turns a step by a right angle.
func (p Point) Across() Point { return Point{-p.Y, p.X} }

// Towards goes a share of the way to q.
func (p Point) Towards(q Point, t float64) Point { return p.Plus(q.Minus(p).Times(t)) }

// Dot is the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// DistanceTo gives the distance to the nearest point of a polyline.
func (p Point) DistanceTo(line []Point) float64 {
	nearest := math.Inf(1)
	for i := 1; i < len(line); i++ {
		step := line[i].Minus(line[i-1])
		t := p.Minus(line[i-1]).Dot(step) / max(step.Dot(step), math.SmallestNonzeroFloat32)
		nearest = min(nearest, p.Minus(line[i-1].Towards(line[i], min(max(t, 0), 1))).Length())
	}
	return nearest
}

// Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// XYWH makes a Rect from its corner and size.
func XYWH(x, y, width, height float64) Rect { return Rect{Point{x, y}, Point{x + width, y + height}} }

// Bounds gives the smallest rectangle around one or more points.
func Bounds(points ...Point) Rect {
	r := Rect{points[0], points[0]}
	for _, p := range points[1:] {
		r = Rect{Point{min(r.Min.X, p.X), min(r.Min.Y, p.Y)}, Point{max(r.Max.X, p.X), max(r.Max.Y, p.Y)}}
	}
	return r
}

// Size gives the width and height.
func (r Rect) Size() Point { return r.Max.Minus(r.Min) }

// Middle gives the centre.
func (r Rect) Middle() Point { return r.Min.Towards(r.Max, 0.5) }

// Grown moves each side outwards.
func (r Rect) Grown(by float64) Rect {
	return Rect{r.Min.Minus(Point{by, by}), r.Max.Plus(Point{by, by})}
}

// Holds reports whether p is inside.
func (r Rect) Holds(p Point) bool { return r.Meets(Rect{p, p}) }

// Meets reports whether two rectangles overlap.
func (r Rect) Meets(s Rect) bool {
	return r.Min.X <= s.Max.X && s.Min.X <= r.Max.X && r.Min.Y <= s.Max.Y && s.Min.Y <= r.Max.Y
}

// Corners gives the outline.
func (r Rect) Corners() []Point { return []Point{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}} }

// Rounded gives the outline with round corners.
func (r Rect) Rounded(radius float64) []Point { return Padded(r.Grown(-radius).Corners(), radius) }

// Closed gives an outline as a line that returns to its start.
func Closed(outline []Point) []Point { return append(slices.Clip(outline), outline[0]) }

func regular(centre Point, radius float64, corners int, turn float64) []Point {
	points := make([]Point, corners)
	for i := range points {
		sin, cos := math.Sincos(turn + 2*math.Pi*float64(i)/float64(corners))
		points[i] = Point{centre.X + radius*cos, centre.Y + radius*sin}
	}
	return points
}

// Ring gives a circle's outline, with enough corners to look round.
func Ring(centre Point, radius float64) []Point {
	radius = max(radius, 0)
	return regular(centre, radius, 4*min(4+int(2*math.Sqrt(radius)), 90), 0)
}

// Padded gives the convex outline that keeps a margin around points.
func Padded(points []Point, margin float64) []Point {
	var all []Point
	for _, p := range Hull(points) {
		all = append(all, Ring(p, margin)...)
	}
	return Hull(all)
}

// Hull gives the convex hull, by Andrew's monotone chain (1979), in O(n log n) time.
func Hull(points []Point) []Point {
	points = slices.Clone(points)
	slices.SortFunc(points, func(a, b Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	points = slices.Compact(points)
	if len(points) < 3 {
		return points
	}
	var hull []Point
	for range 2 {
		base := len(hull)
		for _, p := range points {
			for len(hull) >= base+2 && turn(hull[len(hull)-2], hull[len(hull)-1], p) <= 0 {
				hull = hull[:len(hull)-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}

// turn is the cross product of b − a and c − a, whose sign says on which side of the line ab the point c lies.
func turn(a, b, c Point) float64 { return b.Minus(a).Across().Dot(c.Minus(a)) }

// Inside reports whether p is strictly inside an outline that Hull made.
func Inside(hull []Point, p Point) bool {
	for i, corner := range hull {
		if turn(corner, hull[(i+1)%len(hull)], p) <= 0 {
			return false
		}
	}
	return len(hull) > 2
}

// clipSegment gives the shares of the way from a to b between which the segment is inside r.
func clipSegment(a, b Point, r Rect) (from, to float64, visible bool) {
	from, to = 0, 1
	if r.Holds(a) && r.Holds(b) {
		return from, to, true
	}
	for _, axis := range [2][4]float64{{a.X, b.X - a.X, r.Min.X, r.Max.X}, {a.Y, b.Y - a.Y, r.Min.Y, r.Max.Y}} {
		start, step, low, high := axis[0], axis[1], axis[2], axis[3]
		if step == 0 && (start < low || start > high) {
			return 0, 0, false
		}
		if step != 0 {
			enter, leave := (low-start)/step, (high-start)/step
			from, to = max(from, min(enter, leave)), min(to, max(enter, leave))
		}
	}
	return from, to, from < to
}

// clipOutline cuts an outline to r, by Sutherland and Hodgman's method.
func clipOutline(outline []Point, r Rect) []Point {
	for _, depth := range []func(Point) float64{
		func(p Point) float64 { return p.X - r.Min.X }, func(p Point) float64 { return r.Max.X - p.X },
		func(p Point) float64 { return p.Y - r.Min.Y }, func(p Point) float64 { return r.Max.Y - p.Y },
	} {
		var kept []Point
		for i, p := range outline {
			q := outline[(i+1)%len(outline)]
			if depth(p) >= 0 {
				kept = append(kept, p)
			}
			if (depth(p) >= 0) != (depth(q) >= 0) {
				kept = append(kept, p.Towards(q, depth(p)/(depth(p)-depth(q))))
			}
		}
		outline = kept
	}
	return outline
}
