package order

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestTheEstimateIsNearTheCatalanNumber(t *testing.T) {
	// The states of a spanning grid, swept row by row, are the non-crossing partitions of a row.
	for width, catalan := range map[int]float64{4: 14, 7: 429, 10: 16796} {
		n := fixture.Of(fixture.AllTerminal(fixture.Grid(3*width, width, 0.1))).Net
		o := Find(t.Context(), n, Purpose{CostPerState: 1})
		profile := Profile(n, o)
		if peak := slices.Max(profile); peak < catalan/4 || peak > 4*catalan {
			t.Errorf("width %d: a peak of %v, where there are %v states", width, peak, catalan)
		}
		total := 0.0
		for _, states := range profile {
			total += states
		}
		if !fixture.Near(total, o.States) {
			t.Errorf("width %d: the profile sums to %v, not %v", width, total, o.States)
		}
	}
}

func TestTheEstimateIsInfiniteBeyondMaxWidth(t *testing.T) {
	// Taking every other edge of a path first puts all its inner vertices on the frontier.
	for vertices, infinite := range map[int]bool{MaxWidth: false, MaxWidth + 2: true} {
		n := fixture.Of(fixture.Grid(1, vertices, 0.1)).Net
		var edges []int
		for first := range 2 {
			for e := first; e < len(n.Edges); e += 2 {
				edges = append(edges, e)
			}
		}
		if got := newEstimator(n, false).states(edges); math.IsInf(got, 1) != infinite {
			t.Errorf("%d vertices: got %v", vertices, got)
		}
	}
}
