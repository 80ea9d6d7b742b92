package scene_test

import (
	"bytes"
	"image"
	"image/png"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/paint/painttest"
	"github.com/netrel/netrel/solver"
)

func TestLabelsNeverCoverEachOtherOrAVertex(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	d := drawing.New()
	for range 150 {
		d.AddVertex(drawing.Point{X: 400 * random.Float64(), Y: 300 * random.Float64()})
	}
	r := drawn(prepared(d, scene.Options{}), "v150")
	if len(r.Texts) < 50 || len(r.Texts) == 150 || r.Texts[0].Text != "v150" {
		t.Errorf("got %q; want the selected vertex first, then many but not all", r.Words())
	}
	for i, label := range r.Texts {
		box := label.Box().Grown(-1.5) // places are tracked in cells of 3 units
		if slices.ContainsFunc(r.Texts[:i], func(other painttest.Text) bool { return box.Meets(other.Box()) }) ||
			slices.ContainsFunc(r.Marks, func(vertex painttest.Mark) bool { return box.Holds(vertex.At) }) ||
			!lifeSize.Frame().Holds(box.Min) {
			t.Errorf("%s at %v is not in the clear", label.Text, box)
		}
	}
}

func TestLabelsAvoidEdgesAndAreShortened(t *testing.T) {
	d := corner()
	d.Vertices[2].Label = strings.Repeat("x", 33)
	d.Edges[0].Label = "trunk"
	r := drawn(prepared(d, scene.Options{}))
	wantWords(t, r, strings.Repeat("x", 31)+"…", "trunk")
	below, _ := r.Find("v1")
	above, _ := r.Find("v2")
	if below.At.Y < 100 || above.At.Y > 100 {
		t.Errorf("v1's label is at %v, and v2's, which has an edge below it, at %v", below.At, above.At)
	}
}

func TestKindsRolesAndDirectionsShowWithoutColour(t *testing.T) {
	d := corner()
	d.Vertices[1].Kind = drawing.Relay
	d.Vertices[2].Kind = drawing.Gateway
	d.Edges[0].Directed = drawing.Some(true)
	d.Sources = []drawing.Group{{Members: []string{"v1"}}}
	d.Targets = []drawing.Group{{Members: []string{"v3"}}}
	r := drawn(prepared(d, scene.Options{}))
	var forms []paint.Form
	for _, mark := range r.Marks {
		forms = append(forms, mark.Form)
	}
	if !slices.Equal(forms, []paint.Form{paint.Circle, paint.Circle, paint.Diamond, paint.Square, paint.Square}) {
		t.Errorf("the forms are %v, want each terminal's twice", forms)
	}
	source, _ := r.Find("S")
	target, _ := r.Find("T")
	if source.At.X != 100 || target.At.X != 300 {
		t.Errorf("S is at %v and T at %v", source.At, target.At)
	}
	if len(r.Fills) != 1 || !near(r.Fills[0].Points[0], paint.Pt(290.5, 100)) {
		t.Errorf("the arrowheads are %v, want one that stops short of v2", r.Fills)
	}
}

func TestGroupsAndAreasAreCaptioned(t *testing.T) {
	d := corner()
	area := func(id string) *drawing.Area { return &drawing.Area{ID: id, X: 500, Y: 200, Width: 50, Height: 50} }
	d.Sources = []drawing.Group{
		{Name: "West", Members: []string{"v1", "v2"}},
		{Members: []string{"v1", "v2", "v3"}, Need: drawing.Some(2)},
		{Members: []string{"v2", "v3"}},
		{Name: "Yard", Members: []string{"v3"}, Area: area("a1")},
		{Name: "Shed", Area: area("a2")},
	}
	r := drawn(prepared(d, scene.Options{}))
	wantWords(t, r, "West: all 2", "2 of 3", "Yard: 1 of 1", "Shed: needs 1, has 0")
	wantNoWords(t, r, "all 2")
	yard, _ := r.Find("Yard: 1 of 1")
	if shed, _ := r.Find("Shed: needs 1, has 0"); shed.Box().Meets(yard.Box()) {
		t.Error("two captions for one place cover each other")
	}
}

func TestRangesShowForALoneSelectedVertex(t *testing.T) {
	d := corner()
	d.Units.Length = "m"
	d.Vertices[0].Equipment = drawing.Equipment{Range: drawing.Some(90.0), Sensing: drawing.Some(30.0)}
	s := prepared(d, scene.Options{})
	r := drawn(s, "v1")
	wantWords(t, r, "radio 90 m", "sensing 30 m", "50 m")
	if len(pensFrom(r, 190, 100)) != 1 || len(pensFrom(r, 130, 100)) != 1 {
		t.Error("the circles do not have those radii")
	}
	wantNoWords(t, drawn(s, "v1", "v2"), "radio 90 m")
}

func TestBackgroundIsDrawnIfItCanBeRead(t *testing.T) {
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewGray(image.Rect(0, 0, 2, 2))); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		image []byte
		want  []paint.Rect
	}{{file.Bytes(), []paint.Rect{paint.XYWH(1, 2, 30, 40)}}, {[]byte("junk"), nil}, {nil, nil}} {
		d := corner()
		d.Background = &drawing.Background{X: 1, Y: 2, Width: 30, Height: 40, Image: c.image}
		if got := drawn(prepared(d, scene.Options{})).Images; !slices.Equal(got, c.want) {
			t.Errorf("got %v, want %v", got, c.want)
		}
	}
}

func TestTheKeyExplainsJustTheMarksThatShow(t *testing.T) {
	options := scene.Options{
		Result: &solver.Result{SinglePoints: []string{"v2"}},
		Marks:  map[string]scene.Mark{"e1": scene.Off | scene.Changed, "e2": scene.OnRoute, "v3": scene.InCut},
	}
	r := drawn(prepared(corner(), options))
	wantWords(t, r, "switched off", "in this cut set", "single point of failure", "quickest route")
	wantNoWords(t, r, "changed", "added")
	off, route := pensFrom(r, 100, 100), pensFrom(r, 300, 100)
	if off[0].Dash == 0 || len(route) != 2 {
		t.Errorf("the edge that is off has %v, and the route %v", off, route)
	}
	options.Stale = true
	wantNoWords(t, drawn(prepared(corner(), options)), "single point of failure")
}

func TestGhostsKeepTheirGainsInACrowd(t *testing.T) {
	d := drawing.New()
	for i := range 400 {
		d.AddVertex(drawing.Point{X: float64(100 + 8*(i%20)), Y: float64(100 + 8*(i/20))})
	}
	d.Vertices[210].Label = "1. relay ÷ 2"
	link := d.AddEdge("v1", "v400")
	d.Edges[0].Label = "2. link ÷ 3"
	marks := map[string]scene.Mark{d.Vertices[210].ID: scene.Ghost, link: scene.Ghost}
	wantWords(t, drawn(prepared(d, scene.Options{Marks: marks})), "1. relay ÷ 2", "2. link ÷ 3")
}

func TestAGhostsGainAvoidsItsLinks(t *testing.T) {
	d := corner()
	r := drawn(prepared(d, scene.Options{Marks: map[string]scene.Mark{"v1": scene.Ghost}}))
	if label, _ := r.Find("v1"); label.Box().Min.Y < 100 {
		t.Errorf("the label is at %v, and not below the link that runs to the right", label.Box())
	}
}
