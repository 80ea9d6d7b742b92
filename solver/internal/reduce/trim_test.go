package reduce

import (
	"fmt"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestTrimKeepsTheDelayOfEveryState(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		part := Trim(c.Net)
		timer := network.NewTimer(part.Net, network.Hops(part.Net).Cost)
		c.EachState(func(down []bool, _ float64) {
			live := part.Net.Live(network.Pick(fixture.Lanes(down), part.Origin), part.Net.AllUp())
			want := min(c.Delay(down, true), float64(network.Never))
			if got := timer.Delay(live, 1); float64(got) != want {
				t.Fatalf("seed %d: got %d, want %v", seed, got, want)
			}
		})
	}
}

func TestTrimDropsWhatNoPathCanUse(t *testing.T) {
	// Beside the edge from 0 to 5: a loop, a dead end, a path through a vertex that
	// does not relay, and a vertex that both its edges lead into. Vertex 4 lies apart.
	p := fixture.Graph(6, 0.1, [][2]int{{0, 5}, {0, 0}, {0, 1}, {0, 2}, {2, 5}, {0, 3}, {5, 3}}...)
	p.Vertices[2].NoRelay = true
	p.Edges[5].Directed, p.Edges[6].Directed = true, true
	p.Risks = []model.Risk{
		{ID: "idle", Failure: model.Works(0.9), Members: []string{"e2"}},
		{ID: "felt", Failure: model.Works(0.9), Members: []string{"e3", "e0"}},
	}
	part := Trim(fixture.Of(p).Net)
	if !slices.Equal(part.Origin, []int{0, 5, 6, 14}) || fmt.Sprint(part.Net.Risks) != "[[2]]" {
		t.Errorf("kept %v, with risks %v", part.Origin, part.Net.Risks)
	}
}
