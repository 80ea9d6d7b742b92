package reduce

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestSimplifySplitsAtCutVertices(t *testing.T) {
	// Two bridges, with one edge between them.
	c := fixture.Of(fixture.Graph(8, 0.1, [][2]int{
		{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {4, 5}, {4, 6}, {5, 6}, {5, 7}, {6, 7},
	}...))
	r := Simplify(c.Net)
	if len(r.Pieces) != 2 || !slices.Equal(r.Series, []int{0, 3, 4, 7, c.Net.EdgeComponent(5)}) {
		t.Fatalf("%d pieces, in series with %v", len(r.Pieces), r.Series)
	}
	for _, p := range r.Pieces {
		if got := enumerate(p.Net, p.Chances(r.Wires(c.Chances))).Down; !fixture.Near(got, fixture.BridgeFails(0.1)) {
			t.Errorf("a piece fails with %v", got)
		}
	}
}
