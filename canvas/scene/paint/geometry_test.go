package paint

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9 }

// area is the shoelace formula.
func area(outline []Point) (sum float64) {
	for i, p := range outline {
		q := outline[(i+1)%len(outline)]
		sum += p.X*q.Y - q.X*p.Y
	}
	return math.Abs(sum) / 2
}

func TestDistanceToAPolyline(t *testing.T) {
	corner := []Point{{0, 0}, {10, 0}, {10, 0}, {10, 10}}
	for p, want := range map[Point]float64{{5, -2}: 2, {-3, -4}: 5, {9, 5}: 1, {13, 14}: 5, {10, 0}: 0} {
		if got := p.DistanceTo(corner); !near(got, want) {
			t.Errorf("%v is %v away, want %v", p, got, want)
		}
	}
}

func TestUnitOfNoStepIsNoStep(t *testing.T) {
	if got := Pt(0, 0).Unit(); got != (Point{}) {
		t.Errorf("got %v", got)
	}
	if got := Pt(0, -4).Unit().Across(); got != Pt(1, 0) {
		t.Errorf("a right turn from upwards gave %v", got)
	}
}

func TestRectanglesIncludeTheirSides(t *testing.T) {
	r := Bounds(Pt(4, 2), Pt(1, 6), Pt(2, 3))
	if r != XYWH(1, 2, 3, 4) || r.Middle() != Pt(2.5, 4) || r.Grown(1) != XYWH(0, 1, 5, 6) {
		t.Fatalf("got %v", r)
	}
	for p, want := range map[Point]bool{
		{1, 2}: true, {4, 6}: true, {0.9, 3}: false, {4.1, 3}: false, {2, 1.9}: false, {2, 6.1}: false,
	} {
		if r.Holds(p) != want {
			t.Errorf("Holds(%v) is not %v", p, want)
		}
	}
}

func TestHullDropsInnerRepeatedAndCollinearPoints(t *testing.T) {
	got := Hull([]Point{{2, 2}, {0, 0}, {1, 1}, {2, 0}, {1, 0}, {0, 2}, {2, 2}})
	if !slices.Equal(got, []Point{{0, 0}, {2, 0}, {2, 2}, {0, 2}}) {
		t.Errorf("got %v", got)
	}
	if !Inside(got, Pt(1, 1)) || Inside(got, Pt(1, 0)) || Inside(got, Pt(3, 1)) || Inside(nil, Pt(0, 0)) {
		t.Error("Inside is not strict")
	}
}

func TestEveryPointIsACornerOfItsHullOrInside(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	points := make([]Point, 200)
	for i := range points {
		points[i] = Pt(random.NormFloat64(), random.NormFloat64())
	}
	hull := Hull(points)
	for _, p := range points {
		if Inside(hull, p) == slices.Contains(hull, p) {
			t.Errorf("%v is both or neither", p)
		}
	}
}

func TestAreasOfOutlines(t *testing.T) {
	for name, c := range map[string]struct {
		outline []Point
		want    float64
	}{
		"ring":            {Ring(Pt(3, 3), 20), 400 * math.Pi},
		"padded segment":  {Padded([]Point{{0, 0}, {30, 40}}, 10), 50*20 + 100*math.Pi},
		"rounded corners": {XYWH(0, 0, 40, 20).Rounded(10), 400 + 100*math.Pi},
		"clipped diamond": {clipOutline([]Point{{3, 0}, {0, 3}, {-3, 0}, {0, -3}}, XYWH(-2, -2, 4, 4)), 14},
		"clipped away":    {clipOutline(XYWH(5, 5, 1, 1).Corners(), XYWH(0, 0, 1, 1)), 0},
		"square":          {Marker{Form: Square, Radius: 10}.Outline(Point{}, 0), 2 * 13 * 13},
		"grown diamond":   {Marker{Form: Diamond, Radius: 10}.Outline(Point{}, 1), 292 + 48*math.Sqrt2},
		"triangle":        {Marker{Form: Triangle, Radius: 10}.Outline(Point{}, 0), 0.75 * math.Sqrt(3) * 13 * 13},
	} {
		if got := area(c.outline); math.Abs(got-c.want) > 0.005*c.want {
			t.Errorf("%s: the area is %v, want %v", name, got, c.want)
		}
	}
}

func TestClipSegment(t *testing.T) {
	for _, c := range []struct {
		a, b     Point
		from, to float64
	}{
		{Pt(1, 1), Pt(9, 9), 0, 1}, {Pt(-10, 5), Pt(30, 5), 0.25, 0.5}, {Pt(5, 20), Pt(5, 0), 0.5, 1},
		{Pt(-5, 11), Pt(15, 11), 0, 0}, {Pt(-5, 4), Pt(4, -5), 0, 0},
	} {
		from, to, visible := clipSegment(c.a, c.b, XYWH(0, 0, 10, 10))
		if visible != (c.to > 0) || visible && !(near(from, c.from) && near(to, c.to)) {
			t.Errorf("%v gave %v, %v, %v", c, from, to, visible)
		}
	}
}
