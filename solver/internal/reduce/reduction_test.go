package reduce

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// enumerate solves a network by testing each of its states.
func enumerate(n *network.Network, chances []model.Chance) model.Chance {
	tester := network.NewTester(n)
	up := n.AllUp()
	var given func(c int) model.Chance
	given = func(c int) model.Chance {
		if c == len(up) {
			works := float64(tester.Works(up) & 1)
			return model.Chance{Up: works, Down: 1 - works}
		}
		var ifDown model.Chance
		if chances[c].Down > 0 {
			up[c] = 0
			ifDown = given(c + 1)
			up[c] = network.AllLanes
		}
		return chances[c].Mix(given(c+1), ifDown)
	}
	return given(0)
}

func influencesIn(n *network.Network, chances []model.Chance) []model.Influence {
	influences := make([]model.Influence, len(chances))
	for _, c := range network.Flagged(n.Fallible) {
		forced := slices.Clone(chances)
		forced[c] = model.Sure
		ifUp := enumerate(n, forced)
		forced[c] = model.Chance{Down: 1}
		ifDown := enumerate(n, forced)
		influences[c] = model.Influence{IfUp: ifUp, IfDown: ifDown, Gain: ifUp.Up - ifDown.Up}
	}
	return influences
}

func TestReductionsKeepReliabilityAndInfluences(t *testing.T) {
	for seed, c := range fixture.Random(400) {
		want := c.Chance()
		wantInfluences := influencesIn(c.Net, c.Chances)
		merged, _ := Merge(c.Net)
		for name, r := range map[string]*Reduction{"Merge": merged, "Simplify": Simplify(c.Net)} {
			wires := r.Wires(c.Chances)
			var pieces []model.Chance
			var within [][]model.Influence
			for _, p := range r.Pieces {
				pieces = append(pieces, enumerate(p.Net, p.Chances(wires)))
				within = append(within, influencesIn(p.Net, p.Chances(wires)))
			}
			if got := r.Total(wires, pieces); !fixture.SameChance(got, want) {
				t.Errorf("%s, seed %d: got %v, want %v", name, seed, got, want)
			}
			influences := r.Influences(wires, pieces, within)
			for _, i := range network.Flagged(c.Net.Fallible) {
				got, want := influences[i], wantInfluences[i]
				same := fixture.SameChance(got.IfUp, want.IfUp) && fixture.SameChance(got.IfDown, want.IfDown)
				if !same || math.Abs(got.Gain-want.Gain) > 1e-12 {
					t.Errorf("%s, seed %d, component %d: got %v, want %v", name, seed, i, got, want)
				}
			}
		}
		if !c.Net.Equal(fixture.Of(c.Problem).Net) {
			t.Errorf("seed %d: the network itself was changed", seed)
		}
	}
}
