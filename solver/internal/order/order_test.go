package order

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

var thorough = Purpose{CostPerState: 1e4}

// widthOf gives the most vertices that have both decided and undecided edges at once.
func widthOf(n *network.Network, edges []int) (widest int) {
	for done := range edges {
		touched := map[int]bool{}
		for _, e := range network.Pick(n.Edges, edges[:done]) {
			touched[e.From], touched[e.To] = true, true
		}
		frontier := map[int]bool{}
		for _, e := range network.Pick(n.Edges, edges[done:]) {
			for _, v := range []int{e.From, e.To} {
				if touched[v] {
					frontier[v] = true
				}
			}
		}
		widest = max(widest, len(frontier))
	}
	return widest
}

func checkPermutation(t *testing.T, n *network.Network, edges []int) {
	t.Helper()
	var want []int
	for e, edge := range n.Edges {
		if edge.From != edge.To {
			want = append(want, e)
		}
	}
	if !slices.Equal(slices.Sorted(slices.Values(edges)), want) {
		t.Errorf("%v does not list each of %v but the loops once", edges, n.Edges)
	}
}

// scrambled hides any order in the way that a problem was written down.
func scrambled(p *model.Problem) *network.Network {
	random := rand.New(rand.NewPCG(1, 2))
	random.Shuffle(len(p.Edges), reflect.Swapper(p.Edges))
	random.Shuffle(len(p.Vertices), reflect.Swapper(p.Vertices))
	return fixture.Of(p).Net
}

func cycle(vertices int) *model.Problem {
	var edges [][2]int
	for v := range vertices {
		edges = append(edges, [2]int{v, (v + 1) % vertices})
	}
	return fixture.Graph(vertices, 0.1, edges...)
}

func binaryTree(vertices int) *model.Problem {
	var edges [][2]int
	for v := 1; v < vertices; v++ {
		edges = append(edges, [2]int{(v - 1) / 2, v})
	}
	return fixture.AllTerminal(fixture.Graph(vertices, 0.1, edges...))
}

func TestFindListsEachEdgeOnce(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		purpose := Purpose{CostPerState: []float64{1, 300}[seed%2], Anchored: seed%3 == 0}
		checkPermutation(t, c.Net, Find(t.Context(), c.Net, purpose).Edges)
	}
}

func TestFindReachesKnownWidths(t *testing.T) {
	for name, test := range map[string]struct {
		problem *model.Problem
		width   int
	}{
		"path":        {fixture.Grid(1, 30, 0.1), 1},
		"cycle":       {cycle(30), 2},
		"ladder":      {fixture.Grid(2, 15, 0.1), 2},
		"wide grid":   {fixture.Grid(4, 12, 0.1), 4},
		"square grid": {fixture.Grid(7, 7, 0.1), 7},
		"complete":    {fixture.Complete(6, 0.1), 5},
	} {
		n := scrambled(test.problem)
		if got := widthOf(n, Find(t.Context(), n, Purpose{CostPerState: 1}).Edges); got != test.width {
			t.Errorf("%s: width %d, want %d", name, got, test.width)
		}
	}
}

func TestFindGoesBeyondBreadthFirstAndRepeatsItself(t *testing.T) {
	// Breadth first, a tree's frontier is a whole layer. Depth first, it is at most one vertex from each.
	n := scrambled(binaryTree(127))
	o := Find(t.Context(), n, thorough)
	if got := widthOf(n, o.Edges); got > 6 {
		t.Errorf("width %d", got)
	}
	if !slices.Equal(o.Edges, Find(t.Context(), n, thorough).Edges) {
		t.Error("two searches differ")
	}
}

func TestAnAnchoredOrderStartsAtTheAnchor(t *testing.T) {
	for _, reversed := range []bool{false, true} {
		p := fixture.Grid(3, 8, 0.1)
		if reversed {
			p.Sources, p.Targets = p.Targets, p.Sources
		}
		n := scrambled(p)
		first := n.Edges[Find(t.Context(), n, Purpose{CostPerState: 1, Anchored: true}).Edges[0]]
		if anchor := n.Anchors[0].Vertices[0]; first.From != anchor && first.To != anchor {
			t.Errorf("starts with %v, and not at %d", first, anchor)
		}
	}
}

func TestACancelledSearchStillGivesAnOrder(t *testing.T) {
	n := scrambled(fixture.Grid(6, 6, 0.1))
	checkPermutation(t, n, Find(fixture.Cancelled(), n, thorough).Edges)
}
