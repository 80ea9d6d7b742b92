package order

import (
	"fmt"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestContractedChainsComeBackWhole(t *testing.T) {
	// Vertices 0 and 1 are joined by chains of one, two and three edges. A chain
	// returns to 1, and 7, 8 and 9 are a ring on their own.
	n := fixture.Of(fixture.Graph(10, 0.1, [][2]int{
		{0, 1}, {0, 2}, {2, 1}, {0, 3}, {3, 4}, {4, 1}, {1, 5}, {5, 6}, {6, 1}, {7, 8}, {8, 9}, {9, 7},
	}...)).Net
	g := newGraph(n, []int{0})
	if !slices.Equal(g.present, []int{0, 1, 7}) || len(g.links) != 3 {
		t.Fatalf("vertices %v and links %v", g.present, g.links)
	}
	// A chain runs from the vertex that was placed first.
	for want, vertices := range map[string][]int{
		"[0 1 2 3 4 5 6 7 8 9 10 11]": {0, 1, 7},
		"[6 7 8 0 2 1 5 4 3 9 10 11]": {1, 0, 7},
	} {
		if got := fmt.Sprint(g.edgeOrder(vertices)); got != want {
			t.Errorf("from %v: got %s, want %s", vertices, got, want)
		}
	}
}

func TestBreadthFirstGoesByDistance(t *testing.T) {
	const columns = 5
	g := newGraph(fixture.Of(fixture.Grid(4, columns, 0.1)).Net, nil)
	var distances []int
	for _, v := range g.breadthFirst(0) {
		distances = append(distances, v/columns+v%columns)
	}
	if len(distances) != 20 || !slices.IsSorted(distances) || g.farthest(0) != 19 {
		t.Errorf("distances %v, and %d is farthest", distances, g.farthest(0))
	}
}
