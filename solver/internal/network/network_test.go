package network_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// riskyPath has vertices 0 to 2, sure edges 3 and 4, a risk 5 on the second edge, and a harmless risk 6.
func riskyPath() *network.Network {
	p := fixture.Grid(1, 3, 0)
	p.Risks = []model.Risk{
		{ID: "flood", Failure: model.Works(0.9), Members: []string{"e1"}},
		{ID: "harmless", Members: []string{"v0"}},
	}
	return fixture.Of(p).Net
}

func TestRisks(t *testing.T) {
	n := riskyPath()
	if got := network.Flagged(n.Varying()); !slices.Equal(got, []int{4, 5}) {
		t.Errorf("varying: %v", got)
	}
	if got := fmt.Sprint(n.RisksOf()); got != "[[] [] [] [] [0] [] []]" {
		t.Errorf("risks of each component: %v", got)
	}
	if got := network.Flagged(n.WithRisks([]bool{4: true, 6: true})); !slices.Equal(got, []int{4, 5}) {
		t.Errorf("with risks: %v", got)
	}
	if got := n.ComponentOrder([]int{1, 0}); !slices.Equal(got, []int{1, 2, 5, 4, 0, 3, 6}) {
		t.Errorf("order: %v", got)
	}
	if n.Absent(4).Down != 1 || n.Absent(5) != model.Sure {
		t.Error("an absent edge must be down, and an absent risk harmless")
	}
}

func TestEqualSeesEveryDifference(t *testing.T) {
	if !riskyPath().Equal(riskyPath()) {
		t.Error("a network differs from its copy")
	}
	for name, edit := range map[string]func(n *network.Network){
		"direction": func(n *network.Network) { n.Edges[0].Directed = true },
		"fallible":  func(n *network.Network) { n.Fallible[0] = true },
		"relay":     func(n *network.Network) { n.NoRelay[1] = true },
		"risk":      func(n *network.Network) { n.Risks[0][0] = 3 },
		"anchor":    func(n *network.Network) { n.Anchors[0].Vertices[0] = 1 },
		"need":      func(n *network.Network) { n.Members[0].Need = 2 },
	} {
		n := riskyPath()
		edit(n)
		if n.Equal(riskyPath()) {
			t.Errorf("a change of %s is overlooked", name)
		}
	}
}

func TestSpanning(t *testing.T) {
	p := fixture.Bridge(0.1)
	if fixture.Of(p).Net.Spanning() {
		t.Error("two terminals span the bridge")
	}
	if !fixture.Of(fixture.AllTerminal(p)).Net.Spanning() {
		t.Error("all terminals do not span the bridge")
	}
	p.Edges[2].Directed = true
	if fixture.Of(p).Net.Spanning() {
		t.Error("a network with a one-way edge counts as spanning")
	}
}

func TestRenumbered(t *testing.T) {
	got := network.Renumbered([]network.Group{{Vertices: []int{2, 0}, Need: 1}}, []int{7, 8, 9})
	if fmt.Sprint(got) != "[{[9 7] 1}]" {
		t.Errorf("got %v", got)
	}
}
