package scene_test

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

func TestWhatIsUnderAPoint(t *testing.T) {
	d := corner()
	d.AddVertex(drawing.Point{X: 300, Y: 320})
	note := d.AddNote(drawing.Point{X: 500, Y: 50}, "A note")
	area := d.AddArea(drawing.Point{X: 500, Y: 200}, drawing.Point{X: 600, Y: 260})
	s := prepared(d, scene.Options{})
	for _, c := range []struct {
		find func(scene.View, paint.Point) string
		x, y float64
		want string
	}{
		{s.VertexAt, 100, 108, "v1"}, {s.VertexAt, 100, 114, ""},
		{s.VertexAt, 300, 309, "v3"}, {s.VertexAt, 300, 311, "v4"},
		{s.EdgeAt, 200, 106, "e1"}, {s.EdgeAt, 200, 107, ""}, {s.EdgeAt, 93, 100, ""},
		{s.EdgeAt, 296, 103, "e1"}, {s.EdgeAt, 297, 104, "e2"},
		{s.NoteAt, 520, 60, note}, {s.NoteAt, 499, 60, ""}, {s.NoteAt, 520, 75, ""},
		{s.AreaAt, 603, 230, area}, {s.AreaAt, 604, 230, ""},
	} {
		if got := c.find(lifeSize, paint.Pt(c.x, c.y)); got != c.want {
			t.Errorf("at %v, %v: got %q, want %q", c.x, c.y, got, c.want)
		}
	}
	for box, want := range map[paint.Rect][]string{
		paint.XYWH(90, 90, 220, 100): {"v1", "v2", "e1"},
		paint.XYWH(150, 0, 100, 400): nil,
		paint.XYWH(450, 0, 200, 300): {area, note},
		paint.XYWH(450, 0, 200, 250): {note},
	} {
		if got := s.Within(lifeSize, box); !slices.Equal(got, want) {
			t.Errorf("within %v: got %v, want %v", box, got, want)
		}
	}
}

func TestHitsFollowTheView(t *testing.T) {
	s := prepared(corner(), scene.Options{})
	before := s.VertexAt(lifeSize, paint.Pt(100, 100))
	panned := lifeSize.Panned(paint.Pt(-200, 0))
	if after := s.VertexAt(panned, paint.Pt(100, 100)); before != "v1" || after != "v2" {
		t.Errorf("got %q, and after a pan %q", before, after)
	}
	if at, ok := s.Place(panned, "v3"); !ok || at != paint.Pt(100, 300) {
		t.Errorf("v3 is at %v", at)
	}
}

func TestHandlesLieJustInsideTheEnds(t *testing.T) {
	d := corner()
	d.Edges = append(d.Edges, drawing.Edge{ID: "loop", From: "v3", To: "v3"})
	s := prepared(d, scene.Options{})
	if got, _ := s.Handles(lifeSize, "e1"); !near(got[0], paint.Pt(123.5, 100)) || !near(got[1], paint.Pt(276.5, 100)) {
		t.Errorf("got %v", got)
	}
	if _, ok := s.Handles(lifeSize, "loop"); ok || s.EdgeAt(lifeSize, paint.Pt(313, 287)) != "loop" {
		t.Error("a loop has handles, or cannot be picked")
	}
}

func TestARiskIsPickedByItsCaption(t *testing.T) {
	d := corner()
	risk := d.AddRisk([]string{"e1", "v3"})
	d.Correlations = []drawing.Correlation{
		{Members: []string{"v1", "v2"}, Rho: drawing.Some(0.3)}, {Members: []string{"e2"}, Matrix: [][]float64{{1}}},
	}
	s := prepared(d, scene.Options{})
	r := drawn(s, risk)
	for caption, want := range map[string]string{risk: risk, "ρ = 0.3": "", "correlated": ""} {
		if text, ok := r.Find(caption); !ok || s.RiskAt(text.At) != want {
			t.Errorf("the caption %q is missing, or picks %q", caption, s.RiskAt(text.At))
		}
	}
}
