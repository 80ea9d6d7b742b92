package drawing_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

func do(t *testing.T, h *drawing.History, edit func(*drawing.Design)) *drawing.Design {
	t.Helper()
	if err := h.Do("edit", edit); err != nil {
		t.Fatal(err)
	}
	return h.Current()
}

func links(d *drawing.Design) string {
	var all []string
	for _, e := range d.Edges {
		all = append(all, e.From+map[bool]string{false: "-", true: ">"}[d.IsDirected(&e)]+e.To)
	}
	return strings.Join(all, " ")
}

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

func TestRadioLinksFollowPositionsButLeaveHandiworkAlone(t *testing.T) {
	h := row(t)
	for _, step := range []struct {
		edit func(*drawing.Design)
		want string
	}{
		{func(d *drawing.Design) { d.Vertex("v3").Range = drawing.Some(25.0) }, "v1-v2 v2-v3 v3>v1"},
		{func(d *drawing.Design) { d.Edge("e1").P = drawing.Some(0.5) }, "v1-v2 v2-v3 v3>v1"},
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
	if near, far := d.Edges[0].Q.Or(0), d.Edges[1].Q.Or(0); math.Abs(near-(1-0.9*0.7237)) > 1e-4 || far != 0.55 {
		t.Errorf("q is %v and %v", near, far)
	}
}

func TestAreaFollowsItsSensorsAndKeepsItsNeed(t *testing.T) {
	h := row(t)
	d := do(t, h, func(d *drawing.Design) {
		d.Defaults.Vertex.Sensing = drawing.Some(8.0)
		d.AddArea(drawing.Point{X: 4, Y: -1}, drawing.Point{X: 6, Y: 1})
		d.AddGateway(drawing.Point{X: 5, Y: 3})
		d.Sources[0].Need = drawing.Some(2)
	})
	if got := fmt.Sprint(d.Sources[0].Members); got != "[v1 v2]" {
		t.Errorf("the area's sensors are %s", got)
	}
	d = do(t, h, func(d *drawing.Design) { d.Remove("v1") })
	if _, err := d.Problem(); err == nil || !strings.Contains(err.Error(), `"need" of 2`) {
		t.Errorf("with one sensor left, solving gave %v", err)
	}
}

func TestValuesPerLength(t *testing.T) {
	d := triangle() // its edges are 3, 4 and 5 long
	d.Defaults.Edge.Values = drawing.Values{Failure: drawing.Failure{P: drawing.Some(0.9)}, Delay: drawing.Some(3.0), Per: drawing.Some(2.0)}
	d.Edges[2].Length, d.Edges[2].Delay = drawing.Some(6.0), drawing.Some(1.0)
	for i, want := range map[int][2]float64{1: {0.81, 6}, 2: {0.729, 1}} {
		if got := d.EdgeValues(&d.Edges[i]); math.Abs(got.P.Or(0)-want[0]) > 1e-15 || got.Delay.Or(0) != want[1] {
			t.Errorf("edge %d has %+v, want %v", i, got, want)
		}
	}
}

func TestPastedPartsKeepTheirValues(t *testing.T) {
	from, to := triangle(), triangle()
	to.Defaults.Edge.P, to.Defaults.Vertex.P = drawing.Some(0.5), drawing.Some(0.5)
	ids := to.Paste(from.Extract([]string{"v1", "v2"}), drawing.Point{X: 1})
	if fmt.Sprint(ids) != "[v4 v5 e4]" || to.Validate() != nil || len(to.Sources) != 1 {
		t.Fatalf("pasted %v: %v", ids, to.Validate())
	}
	if edge, vertex := to.EdgeValues(to.Edge("e4")), to.VertexValues(to.Vertex("v4")); edge.P.Or(0) != 0.9 || vertex.P.Or(0) != 1 {
		t.Errorf("the edge has %+v and the vertex %+v", edge, vertex)
	}
}
