package additions_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/solver"
)

func failsWith(t *testing.T, d *drawing.Design, chosen ...additions.Addition) float64 {
	t.Helper()
	problem, err := additions.Improved(d, chosen...).Problem()
	if err != nil {
		t.Fatal(err)
	}
	result, err := solver.Solve(t.Context(), problem, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.Unreliability.Value
}

func search(tb testing.TB, d *drawing.Design, request additions.Request) *additions.Plan {
	tb.Helper()
	request.Options.TimeLimit = time.Hour
	plan, err := additions.Search(tb.Context(), d, request)
	if err != nil {
		tb.Fatal(err)
	}
	return plan
}

// randomTree has some extra edges, uneven probabilities and two vertices that may be twinned.
func randomTree(seed uint64, vertices, extra int) *drawing.Design {
	random, d := rand.New(rand.NewPCG(seed, 0)), drawing.New()
	for v := range vertices {
		id := d.AddVertex(drawing.Point{})
		if v > 0 {
			d.AddEdge(d.Vertices[v-1-random.IntN(min(v, 4))].ID, id)
			d.Edges[v-1].P = drawing.Some(0.7 + 0.29*random.Float64())
		}
	}
	for range extra {
		v := 6 + random.IntN(vertices-6)
		d.AddEdge(d.Vertices[v].ID, d.Vertices[v-1-random.IntN(6)].ID)
	}
	d.Sources = []drawing.Group{{Members: []string{"v1"}}}
	d.TargetAllOthers()
	return d
}

// bruteForce gives the least unreliability for each cost up to 2.
func bruteForce(t *testing.T, d *drawing.Design) [3]float64 {
	t.Helper()
	var all []additions.Addition
	for i, u := range d.Vertices {
		if u.Cost.IsSet() {
			all = append(all, additions.Addition{Kind: additions.Twin, Vertex: u.ID, Cost: 1})
		}
		for _, v := range d.Vertices[:i] {
			all = append(all, additions.Addition{Kind: additions.Link, From: v.ID, To: u.ID, Cost: 1})
		}
	}
	best := [3]float64{failsWith(t, d), 1, 1}
	for i, a := range all {
		best[1] = min(best[1], failsWith(t, d, a))
		for _, b := range all[:i+1] {
			if a.Kind != additions.Twin || a != b {
				best[2] = min(best[2], failsWith(t, d, a, b))
			}
		}
	}
	return best
}

func TestSmallSearchesMatchBruteForce(t *testing.T) {
	for seed := range uint64(4) {
		d := randomTree(seed, 5, 0)
		for _, v := range []int{0, 2} {
			d.Vertices[v].P, d.Vertices[v].Cost = drawing.Some(0.9), drawing.Some(1.0)
		}
		if seed%2 == 0 {
			d.Targets[0].Need = drawing.Some(3)
		}
		best := bruteForce(t, d)
		plan := search(t, d, additions.Request{Budget: drawing.Some(2.0)})
		got := failsWith(t, d, plan.Additions()...)
		if !plan.Optimal || math.Abs(got-best[2]) > 1e-12 || math.Abs(got-plan.Unreliability.Value) > 1e-12 {
			t.Errorf("seed %d: %+v gives %v, want %v", seed, plan, got, best[2])
		}
		plan = search(t, d, additions.Request{Goal: drawing.Some(1 - (best[1]+best[2])/2)})
		if !plan.Optimal || !*plan.GoalMet || plan.Cost != 2 {
			t.Errorf("seed %d: the cheapest way to the goal is not %+v", seed, plan)
		}
	}
}

func TestGreedySearchGoesOnWhereExhaustionStops(t *testing.T) {
	d := randomTree(1, 11, 3)
	plan := search(t, d, additions.Request{Budget: drawing.Some(4.0)})
	best := search(t, d, additions.Request{Budget: drawing.Some(2.0)})
	muchBetter := plan.Unreliability.Value <= 0.7*best.Unreliability.Value
	if plan.Optimal || !best.Optimal || len(plan.Steps) != 4 || !muchBetter {
		t.Errorf("four links give %+v, and the best two %+v", plan, best)
	}
}

func TestPiecesAreJoinedAndHopelessGoalsEnd(t *testing.T) {
	d := randomTree(2, 24, 0)
	d.Remove("e5", "e11", "e17")
	if plan := search(t, d, additions.Request{Budget: drawing.Some(3.0)}); plan.Reliability.Value == 0 {
		t.Errorf("%v leaves it in pieces", fmt.Sprint(plan.Additions()))
	}
	d = randomTree(3, 4, 0)
	d.Vertices[0].P = drawing.Some(0.9)
	if plan := search(t, d, additions.Request{Goal: drawing.Some(0.95)}); *plan.GoalMet {
		t.Error("links cannot mend a source that fails")
	}
}

func BenchmarkFiveLinksForFiftyVertices(b *testing.B) {
	d := randomTree(1, 50, 39)
	for b.Loop() {
		search(b, d, additions.Request{Budget: drawing.Some(5.0)})
	}
}
