package expansion

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestBetweenKeepsTheVerticesOnSimplePaths(t *testing.T) {
	// A triangle and an edge lead from 0 to 3. A triangle hangs on 2, a leaf on 3, and 7 lies apart.
	n := fixture.Of(fixture.Graph(8, 0.1, [][2]int{
		{0, 1}, {1, 2}, {2, 0}, {2, 3}, {2, 4}, {4, 5}, {5, 2}, {3, 6},
	}...)).Net
	finder := newRouteFinder(n)
	for _, test := range []struct {
		start, sink, without int
		want                 []int
	}{
		{0, 3, 7, []int{0, 1, 2, 3}},
		{0, 3, 1, []int{0, 2, 3}},
		{6, 4, 7, []int{2, 3, 4, 5, 6}},
		{0, 3, 2, nil},
		{0, 7, 1, nil},
	} {
		within := allVertices(n.Vertices)
		within.remove(test.without)
		route := finder.between(test.start, test.sink, within)
		var got []int
		for v := range n.Vertices {
			if route != nil && route.has(v) {
				got = append(got, v)
			}
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%+v: got %v", test, got)
		}
	}
}
