package drawing_test

import (
	"math"
	"reflect"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func TestRegularShapes(t *testing.T) {
	check := func(edges, target string) func(*drawing.Design, error) {
		return func(d *drawing.Design, err error) {
			if err != nil {
				t.Fatal(err)
			}
			prints(t, d.Validate(), "<nil>")
			prints(t, links(d), edges)
			prints(t, []any{d.Sources[0].Members, d.Targets[0].Members}, target)
		}
	}
	const grid = "r0c0-r1c0 r0c0-r0c1 r0c1-r1c1 r1c0-r1c1 r0c1-r0c2 r0c2-r1c2 r1c1-r1c2"
	check(grid, "[[r0c0] [r1c2]]")(drawing.Grid(2, 3))
	check("v1-v2 v2-v3 v3-v4 v4-v1", "[[v1] [v3]]")(drawing.Ring(4))
	check("v1-v2 v1-v3 v1-v4 v2-v3 v2-v4 v3-v4", "[[v1] [v3]]")(drawing.Complete(4))
}

func TestGeneratorsRefuseBadSizes(t *testing.T) {
	failure := func(_ *drawing.Design, err error) error { return err }
	says(t, failure(drawing.Grid(-2, -2)), "at least 1 row")
	says(t, failure(drawing.Grid(1, 1)), "a grid needs at least 2 vertices, not 1")
	says(t, failure(drawing.Grid(math.MaxInt, math.MaxInt)), "more than 5000000")
	says(t, failure(drawing.Ring(2)), "at least 3 vertices")
	says(t, failure(drawing.Complete(4000)), "more than 5000000")
	says(t, failure(drawing.Field{Sensors: 9, Width: 1, Height: 1}.Scatter()), "must be above 0")
	says(t, failure(drawing.Field{Sensors: 4000, Width: 1, Height: 1, Range: 1}.Scatter()), "more than 5000000")
}

func TestAFieldLinksTheSensorsInRangeAndFollowsItsSeed(t *testing.T) {
	field := drawing.Field{Sensors: 30, Width: 100, Height: 50, Range: 20, Seed: 7}
	d, err := field.Scatter()
	if err != nil {
		t.Fatal(err)
	}
	places := positions(d)
	inRange := 0
	for i, a := range places {
		if a.X < places[max(i-1, 0)].X || a.X > 100 || a.Y < 0 || a.Y > 50 {
			t.Errorf("sensor %d is at %v", i, a)
		}
		for _, b := range places[:i] {
			if math.Hypot(a.X-b.X, a.Y-b.Y) <= 20 {
				inRange++
			}
		}
	}
	same, _ := field.Scatter()
	field.Seed++
	other, _ := field.Scatter()
	if len(d.Edges) != inRange || !reflect.DeepEqual(d, same) || reflect.DeepEqual(d, other) {
		t.Errorf("there are %d edges for %d pairs in range, or the seed does not decide", len(d.Edges), inRange)
	}
}
