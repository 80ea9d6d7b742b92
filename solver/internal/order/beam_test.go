package order

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestBeamsPlaceEveryVertex(t *testing.T) {
	for _, c := range fixture.Random(200) {
		start := c.Net.Anchors[0].Vertices[0]
		g := newGraph(c.Net, []int{start})
		for _, width := range []int{1, 8} {
			vertices, _ := g.beam(t.Context(), start, width)
			if vertices[0] != start || !slices.Equal(slices.Sorted(slices.Values(vertices)), g.present) {
				t.Fatalf("%v is not an order of %v from %d", vertices, g.present, start)
			}
			checkPermutation(t, c.Net, g.edgeOrder(vertices))
		}
	}
}

func TestABeamFromTheMiddleOfAGridStaysNarrow(t *testing.T) {
	// It must clear one side first, which holds two columns on the frontier.
	n := fixture.Of(fixture.Grid(3, 21, 0.1)).Net
	g := newGraph(n, nil)
	vertices, effort := g.beam(t.Context(), 31, 16)
	if width := widthOf(n, g.edgeOrder(vertices)); width > 6 || effort <= 0 {
		t.Errorf("width %d for an effort of %v", width, effort)
	}
	if vertices, _ := g.beam(fixture.Cancelled(), 31, 16); vertices != nil {
		t.Errorf("a cancelled search gave %v", vertices)
	}
}

func TestBestKeepsTheCheapestMoveToEachSet(t *testing.T) {
	moves := []move{{rank: 4, hash: 3}, {rank: 2, hash: 1}, {rank: 3, hash: 2}, {rank: 1, hash: 1}}
	want := []move{moves[3], moves[2]}
	if got := best(moves, 2, map[uint64]bool{2: true}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
