package sweep

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// checkInfluences compares some variables' influences with solves that force them up and down.
func checkInfluences(t *testing.T, p threshold, influences []model.Influence, variables ...int) {
	t.Helper()
	for _, v := range variables {
		forced := slices.Clone(p.chances)
		forced[v] = model.Sure
		ifUp, _ := p.solve(forced)
		forced[v] = model.Chance{Down: 1}
		ifDown, _ := p.solve(forced)
		got := influences[v]
		same := fixture.SameChance(got.IfUp, ifUp) && fixture.SameChance(got.IfDown, ifDown)
		if !same || math.Abs(got.Gain-(ifUp.Up-ifDown.Up)) > 1e-12 {
			t.Errorf("variable %d: got %v, want %v and %v", v, got, ifUp, ifDown)
		}
	}
}

func TestBackwardPassOverADiagram(t *testing.T) {
	// The wide problem takes several runs of levels.
	for _, p := range []threshold{newThreshold(1, 12, 30), newThreshold(1, 30, 3000)} {
		p.chances = append(p.chances, model.Chance{Up: 0.5, Down: 0.5}) // a variable that no level decides
		first := mustRun(t, p.spec(true), p.chances, roomy(1))
		total, influences, err := Influences(t.Context(), p.spec(true), p.chances, first, roomy(1))
		if err != nil || !fixture.SameChance(total, first.Found) {
			t.Fatalf("got %v and %v, want %v", total, err, first.Found)
		}
		last := len(p.weights) - 1
		checkInfluences(t, p, influences, 0, 1, last/2, last-1, last, last+1)
	}
}

func TestATinyGainKeepsItsDigits(t *testing.T) {
	chances := []model.Chance{{Up: 0.5, Down: 0.5}, {Up: 1, Down: 1e-30}}
	p := threshold{weights: []uint64{1, 1}, goal: 1, chances: chances}
	first := mustRun(t, p.spec(true), p.chances, roomy(1))
	_, influences, err := Influences(t.Context(), p.spec(true), p.chances, first, roomy(1))
	if err != nil || !fixture.Near(influences[0].Gain, 1e-30) {
		t.Errorf("got %v and %v", influences, err)
	}
}
