package oracle

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
)

func TestAPairOfEvenChancesMatchesSheppardsFormula(t *testing.T) {
	set := factorSet{bits: []int{0, 1}, loadings: [][]float64{{0.5, 0.5}, {0.8, 0.2}}}
	// The correlation is 1/2, so both are down with the chance 1/4 + asin(1/2)/2π.
	for state, got := range set.table([]model.Chance{{Up: 0.5, Down: 0.5}, {Up: 0.5, Down: 0.5}}) {
		if want := []float64{1.0 / 3, 1.0 / 6, 1.0 / 6, 1.0 / 3}[state]; math.Abs(got-want) > 1e-13 {
			t.Errorf("state %d has %v, want %v", state, got, want)
		}
	}
}

func TestDependentComponentsKeepTheirOwnProbabilities(t *testing.T) {
	for seed := range uint64(20) {
		d := RandomDependent(seed, seed%4 == 0)
		probabilities := d.Probabilities(1, true)
		for bit, c := range d.Fallible {
			got := Sum(probabilities, func(state int) bool { return state>>bit&1 != 0 })
			if want := d.Chances[c].Down; math.Abs(got-want) > 1e-11*want {
				t.Errorf("seed %d: component %d is down with %v, want %v", seed, c, got, want)
			}
		}
	}
}

func TestMTTFOfTwoLivesInSeries(t *testing.T) {
	p := &model.Problem{Vertices: []model.Vertex{{Failure: model.Exponential(3)}, {Failure: model.Repairable(6, 1)}}}
	never := math.Inf(1)
	d := Dependent{Oracle: New(p), Fallible: []int{0, 1}, Delays: []float64{0, never, never, never}}
	if got := d.MTTF(); math.Abs(got-2) > 1e-10 {
		t.Errorf("got %v, want 2", got)
	}
}
