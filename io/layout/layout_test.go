package layout

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
)

// network gives vertices v0, v1, … with no positions, and edges between the numbered pairs.
func network(vertices int, links ...[2]int) *drawing.Design {
	d := drawing.New()
	for i := range vertices {
		d.Vertices = append(d.Vertices, drawing.Vertex{ID: fmt.Sprint("v", i)})
	}
	for _, link := range links {
		d.Edges = append(d.Edges, drawing.Edge{From: d.Vertices[link[0]].ID, To: d.Vertices[link[1]].ID})
	}
	d.FillIDs()
	return d
}

func path(vertices int) *drawing.Design {
	var links [][2]int
	for i := 1; i < vertices; i++ {
		links = append(links, [2]int{i - 1, i})
	}
	return network(vertices, links...)
}

func positions(d *drawing.Design) (points []drawing.Point) {
	for i := range d.Vertices {
		at, _ := d.Vertices[i].Position()
		points = append(points, at)
	}
	return points
}

func distance(a, b drawing.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func leastGap(points []drawing.Point) float64 {
	least := math.Inf(1)
	for i, p := range points {
		for _, q := range points[:i] {
			least = min(least, distance(p, q))
		}
	}
	return least
}

func TestFlowPointsAwayFromTheSourcesAndListsEachPairOnce(t *testing.T) {
	d := network(4, [2]int{0, 1}, [2]int{1, 0}, [2]int{1, 2}, [2]int{2, 2}, [2]int{3, 2})
	d.Sources = []drawing.Group{{Members: []string{"v2"}}}
	d.Edges[4].Directed = drawing.Some(true)
	if got := flow(d); !slices.Equal(got, [][2]int{{1, 0}, {2, 1}, {3, 2}}) {
		t.Errorf("got %v", got)
	}
}

func TestBreadthFirstReachesEveryPiece(t *testing.T) {
	neighbors := neighborsOf(network(6, [2]int{3, 4}, [2]int{4, 1}, [2]int{3, 5}))
	if got := breadthFirst(neighbors, []int{3}); !slices.Equal(got, []int{3, 4, 5, 1, 0, 2}) {
		t.Errorf("got %v", got)
	}
}

func TestParsePlain(t *testing.T) {
	got, err := parsePlain("graph 1 2 3\nnode 1 0.5 2 0.25\nnode 0 1 0 0.25\nedge 0 1 4 0\nstop\n", 2)
	if err != nil || !slices.Equal(got, []drawing.Point{{X: 80}, {X: 40, Y: -160}}) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, bad := range []string{"", "node 1 0 0", "node -1 0 0", "node 0 nan 0", "node 0 x 0", "node 0 1"} {
		if _, err := parsePlain(bad, 1); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

func TestTypicalLength(t *testing.T) {
	points := []drawing.Point{{}, {X: 3, Y: 4}, {X: 3, Y: 5}, {X: 30, Y: 40}}
	links := [][2]int{{0, 1}, {1, 2}, {0, 3}}
	for want, got := range map[float64]float64{
		5:       typicalLength(points, links, nil),
		1:       typicalLength(points, links, []bool{false, true, true, true}),
		25:      typicalLength(points, nil, nil),
		Spacing: typicalLength(points, links, []bool{true, false, false, false}),
	} {
		if got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestCompleteLeavesPlacedVerticesAndPutsOthersNearTheirNeighbours(t *testing.T) {
	d := network(7, [2]int{0, 2}, [2]int{2, 1}, [2]int{1, 3}, [2]int{1, 4})
	d.Vertices[0].MoveTo(drawing.Point{X: 0.123})
	d.Vertices[1].MoveTo(drawing.Point{X: 1000})
	if notes := Complete(t.Context(), d); notes != nil || Needed(d) {
		t.Fatalf("got %q", notes)
	}
	at := positions(d)
	if at[0] != (drawing.Point{X: 0.123}) || at[1] != (drawing.Point{X: 1000}) || leastGap(at) < 50 {
		t.Errorf("vertices have moved, or are crowded: %v", at)
	}
	if distance(at[2], drawing.Point{X: 500}) > 50 || max(distance(at[3], at[1]), distance(at[4], at[1])) > 100 {
		t.Errorf("vertices are far from their neighbours: %v", at)
	}
}

func TestCompleteFallsBackOnAGrid(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	small, huge := path(5), network(maxArranged+1)
	want := []drawing.Point{{}, {X: 80}, {X: 160}, {Y: 80}, {X: 80, Y: 80}}
	if notes := Complete(cancelled, small); len(notes) != 1 || !slices.Equal(positions(small), want) {
		t.Errorf("got %v and %q", positions(small), notes)
	}
	if notes := Complete(t.Context(), huge); len(notes) != 1 || !strings.Contains(notes[0], "too large") {
		t.Errorf("got %q", notes)
	}
}

func TestLayersFollowTheMessages(t *testing.T) {
	d := path(4)
	d.Sources = []drawing.Group{{Members: []string{"v3"}}}
	at, err := Arrange(t.Context(), d, Layered)
	if err != nil || !(at[3].X < at[2].X && at[2].X < at[1].X && at[1].X < at[0].X) {
		t.Errorf("got %v, %v", at, err)
	}
}

func TestForceDirectedEdgesHaveTheUsualLength(t *testing.T) {
	for _, vertices := range []int{5, stressLimit + 1} {
		d := path(vertices)
		notes := Complete(t.Context(), d)
		if got := typicalLength(positions(d), flow(d), nil); notes != nil || math.Abs(got-Spacing) > Spacing/5 {
			t.Errorf("%d vertices: the median edge is %v long; %q", vertices, got, notes)
		}
	}
}
