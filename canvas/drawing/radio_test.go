package drawing_test

import (
	"math"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

// row is three vertices ten apart, with a radio range of twelve.
func row(t *testing.T) *drawing.History {
	t.Helper()
	h := drawing.NewHistory(drawing.New())
	do(t, h, func(d *drawing.Design) {
		for x := range 3 {
			d.AddVertex(drawing.Point{X: 10 * float64(x)})
		}
		d.Radio.Range = drawing.Some(12.0)
	})
	return h
}

func TestRadioLinksFollowPositionsButLeavePinnedOnesAlone(t *testing.T) {
	h := row(t)
	for _, step := range []struct {
		edit func(*drawing.Design)
		want string
	}{
		{func(d *drawing.Design) { d.Vertex("v3").Range = drawing.Some(25.0) }, "v1-v2 v2-v3 v3>v1"},
		{func(d *drawing.Design) { d.Edge("e1").Radio = false }, "v1-v2 v2-v3 v3>v1"},
		{func(d *drawing.Design) { d.Move([]string{"v1"}, drawing.Point{X: -50}) }, "v1-v2 v2-v3"},
		{func(d *drawing.Design) { d.Remove("e2") }, "v1-v2"},
		{func(d *drawing.Design) { d.Move([]string{"v1"}, drawing.Point{X: 65}) }, "v1-v2 v1-v3"},
	} {
		if got := links(do(t, h, step.edit)); got != step.want {
			t.Fatalf("the links are %q, want %q", got, step.want)
		}
	}
}

func TestShadowingFallsToHalfAtTheRange(t *testing.T) {
	d := do(t, row(t), func(d *drawing.Design) {
		d.Radio.Shadowing = drawing.Some(4.0)
		d.Move([]string{"v3"}, drawing.Point{X: 2})
	})
	// At 10 of 12 the margin is 30·log₁₀(1.2)/4 = 0.594 deviations, and Φ of that is 0.7237.
	inside, atRange := d.Edges[0].Fading.Or(0), d.Edges[1].Fading.Or(0)
	if math.Abs(inside-(1-0.7237)) > 1e-4 || atRange != 0.5 {
		t.Errorf("the fading is %v and %v", inside, atRange)
	}
}

func TestAreaFollowsItsSensorsAndKeepsItsNeed(t *testing.T) {
	h := row(t)
	d := do(t, h, func(d *drawing.Design) {
		d.Defaults.Vertex.Sensing = drawing.Some(8.0)
		d.AddArea(drawing.Point{X: 6, Y: -1}, drawing.Point{X: 4, Y: 1})
		d.AddGateway(drawing.Point{X: 5, Y: 3})
		d.AddGateway(drawing.Point{X: 5, Y: 4})
		d.Sources[0].Need = drawing.Some(2)
	})
	prints(t, d.Sources[0].Members, "[v1 v2]")
	is(t, d.Targets, `[{"name":"Gateways","members":["v4","v5"],"need":1}]`)
	d = do(t, h, func(d *drawing.Design) { d.Remove("v1") })
	_, err := d.Problem()
	says(t, err, `the area "Area 1" has a "need" of 2, but the sensors that cover all of it number 1`)
	is(t, do(t, h, func(d *drawing.Design) { d.Remove("area1") }).Sources, "[]")
}

func TestASensorMustReachTheFarthestCorner(t *testing.T) {
	for radius, want := range map[float64]string{5: "[v1]", 4.99: "[]"} {
		d := do(t, row(t), func(d *drawing.Design) {
			d.Vertex("v1").Sensing = drawing.Some(radius)
			d.AddArea(drawing.Point{X: -1, Y: -4}, drawing.Point{X: 3, Y: 1})
		})
		prints(t, d.Sources[0].Members, want)
	}
}

func TestALinkKeepsItsIDAndIsNotRemadeOnceMovedElsewhere(t *testing.T) {
	h := row(t)
	d := do(t, h, func(d *drawing.Design) { d.Move([]string{"v1"}, drawing.Point{X: -50}) })
	is(t, d.Edges, `[{"id":"e2","from":"v2","to":"v3","radio":true}]`)
	d = do(t, h, func(d *drawing.Design) { d.Edge("e2").From = "v1" })
	is(t, d.Edges, `[{"id":"e2","from":"v1","to":"v3"}]`)
}

func TestWithoutARangeTheLinksGo(t *testing.T) {
	prints(t, links(do(t, row(t), func(d *drawing.Design) { d.Radio.Range = drawing.Number{} })), "")
}

func TestAShadowedLinkIsAsGoodAsItsWeakerEnd(t *testing.T) {
	d := do(t, row(t), func(d *drawing.Design) {
		d.Radio.Shadowing = drawing.Some(4.0)
		d.Vertex("v2").Range = drawing.Some(10.0)
	})
	// At v2's very range, each link is lost half the time.
	is(t, []drawing.Number{d.Edges[0].Fading, d.Edges[1].Fading}, "[0.5,0.5]")
}
