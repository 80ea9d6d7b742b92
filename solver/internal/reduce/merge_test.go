package reduce

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestMergeLeavesOnlyWhatIsNotSeriesParallel(t *testing.T) {
	risky := fixture.Grid(1, 4, 0.1)
	risky.Risks = []model.Risk{{ID: "r", Failure: model.Works(0.9), Members: []string{"e0"}}}
	nested := fixture.Graph(5, 0.1, [][2]int{{0, 1}, {1, 2}, {2, 1}, {2, 3}, {1, 3}, {3, 4}, {0, 4}}...)
	for name, test := range map[string]struct {
		problem         *model.Problem
		vertices, edges int
	}{
		"path":             {fixture.Grid(1, 9, 0.1), 2, 1},
		"nested":           {nested, 2, 1},
		"bridge":           {fixture.Bridge(0.1), 4, 5},
		"grid":             {fixture.Grid(3, 3, 0.1), 7, 10}, // two corners go
		"terminals":        {fixture.AllTerminal(fixture.Grid(1, 4, 0.1)), 4, 3},
		"member of a risk": {risky, 3, 2},
	} {
		_, part := Merge(fixture.Of(test.problem).Net)
		if part.Net.Vertices != test.vertices || len(part.Net.Edges) != test.edges {
			t.Errorf("%s: %d vertices and edges %v are left", name, part.Net.Vertices, part.Net.Edges)
		}
	}
}

func TestSeriesEdgesKeepTheirDirection(t *testing.T) {
	// Vertex 3 lies on a bridge's crossing, between 1 and 2. Its second edge varies.
	for second, want := range map[network.Edge]network.Edge{
		{From: 3, To: 2}:                 {From: 1, To: 2},
		{From: 3, To: 2, Directed: true}: {From: 1, To: 2, Directed: true},
		{From: 2, To: 3, Directed: true}: {From: 2, To: 1, Directed: true},
	} {
		n := fixture.Of(fixture.Graph(5, 0.1, [][2]int{{0, 1}, {0, 2}, {1, 4}, {2, 4}, {1, 3}, {3, 2}}...)).Net
		n.Edges[5] = second
		if _, part := Merge(n); !slices.Equal(part.Net.Edges[4:], []network.Edge{want}) {
			t.Errorf("with %v the crossing became %v", second, part.Net.Edges[4:])
		}
	}
}

func TestAStakeTimesItsComponentsImportanceIsTheOriginals(t *testing.T) {
	// Two parallel edges in series with a third merge into one edge.
	c := fixture.Of(fixture.Graph(3, 0.1, [2]int{0, 1}, [2]int{0, 1}, [2]int{1, 2}))
	reduction, _ := Merge(c.Net)
	stakes := reduction.Stakes(reduction.Wires(c.Chances))
	for e := range c.Net.Edges {
		edge := c.Net.EdgeComponent(e)
		want := c.Forced(edge, true).Down - c.Forced(edge, false).Down
		if got := stakes[edge]; got.Component < 0 || !fixture.Near(got.Gain, want) {
			t.Errorf("edge %d has the stake %+v, want a gain of %v", e, got, want)
		}
	}
}
