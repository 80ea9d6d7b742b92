package reduce

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestCorridorsRiseToTheWhole(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		last := 0.0
		for _, radius := range []int{0, 1, c.Net.Vertices} {
			part, ok := Corridor(c.Net, radius)
			if ok != c.Net.CanWork() || ok && !part.Net.CanWork() {
				t.Fatalf("seed %d: no corridor that works", seed)
			}
			if !ok {
				break
			}
			works := enumerate(part.Net, network.Pick(c.Chances, part.Origin)).Up
			if works < last-1e-12 {
				t.Errorf("seed %d: radius %d lowers %v to %v", seed, radius, last, works)
			}
			last = works
		}
		// The widest corridor leaves out only the parts that no route touches.
		want := c.Chance().Up
		oneAnchor := c.Net.Rooted() && len(c.Net.Anchors[0].Vertices) == 1
		if last > want+1e-12 || oneAnchor && !fixture.Near(last, want) {
			t.Errorf("seed %d: the widest corridor gives %v, and the whole %v", seed, last, want)
		}
	}
}

func TestACorridorIsAStrip(t *testing.T) {
	p := fixture.Grid(7, 5, 0.1)
	p.Sources[0].Members, p.Targets[0].Members = []string{"v15"}, []string{"v19"} // the ends of the middle row
	for radius, rows := range []int{1, 3, 5} {
		part, _ := Corridor(fixture.Of(p).Net, radius)
		if part.Net.Vertices != 5*rows || len(part.Net.Edges) != 4*rows+5*(rows-1) {
			t.Errorf("radius %d: %d vertices and %d edges", radius, part.Net.Vertices, len(part.Net.Edges))
		}
	}
}
