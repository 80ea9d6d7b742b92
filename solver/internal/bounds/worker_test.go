package bounds

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestSplitTakesTheLikeliestPath(t *testing.T) {
	// The path through vertex 1 is likelier than the direct edge, though it is longer.
	p := fixture.Graph(3, 0.125, [2]int{0, 2}, [2]int{0, 1}, [2]int{1, 2})
	p.Edges[0].Failure = model.Fails(0.5)
	c := fixture.Of(p)
	w := newWorker(c.Net, c.Chances)
	w.enter(subproblem{})
	var decided tally
	children := map[int]float64{}
	path := w.split(1, &decided, func(first int, mass float64) { children[first] = mass })
	if !slices.Equal(path, []int{4, 5}) || decided.found != (model.Chance{Up: 49.0 / 64}) {
		t.Errorf("path %v decides %v", path, decided.found)
	}
	if !maps.Equal(children, map[int]float64{0: 1.0 / 8, 1: 7.0 / 64}) {
		t.Errorf("children %v", children)
	}
}

func TestAPathLongerThanTheLanes(t *testing.T) {
	// Only the last edge of a long path has a twin, so only it has a child.
	p := fixture.Grid(1, 101, 0.01)
	p.Edges = append(p.Edges, model.Edge{ID: "twin", From: "v99", To: "v100", Failure: model.Fails(0.5)})
	c := fixture.Of(p)
	w := newWorker(c.Net, c.Chances)
	w.enter(subproblem{})
	var decided tally
	w.search(t.Context(), 1, 0, &decided)
	want := math.Pow(0.99, 99) * (1 - 0.01*0.5)
	if !fixture.SameChance(decided.found, model.Chance{Up: want, Down: 1 - want}) || decided.gap != 0 {
		t.Errorf("got %+v, want %v", decided, want)
	}
}
