package sweep

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func randomMixture(random *rand.Rand, members ...int) model.Mixture {
	mixture := model.Mixture{Members: members}
	for _, weight := range [][]float64{{0.25, 0.75}, {0.5, 0.125, 0.375}}[random.IntN(2)] {
		term := model.Term{Weight: weight}
		for range members {
			down := random.Float64()
			term.Chances = append(term.Chances, model.Chance{Up: 1 - down, Down: down})
		}
		mixture.Terms = append(mixture.Terms, term)
	}
	return mixture
}

func TestMixedMatchesAReplayOfEveryCombination(t *testing.T) {
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		p := newThreshold(seed, 12, 30)
		d := mustRun(t, p.spec(true), p.chances, roomy(1)).Diagram
		// The last chance is that of a member that no level decides.
		chances := append(slices.Clone(p.chances), model.Sure)
		var mixtures []model.Mixture
		for members := range slices.Chunk(random.Perm(len(chances))[:10], 1+random.IntN(4)) {
			mixtures = append(mixtures, randomMixture(random, members...))
		}
		mixtures = mixtures[:min(len(mixtures), 5)]
		forcing := func(variable int, forced model.Chance) (sum float64) {
			given := slices.Clone(chances)
			_ = model.EachCombination(mixtures, given, func(weight float64) error {
				one := slices.Clone(given)
				one[variable] = forced
				sum += weight * d.Evaluate(one).Down
				return nil
			})
			return sum
		}
		mixed := NewMixed(d, mixtures)
		got, _ := mixed.Evaluate(t.Context(), chances)
		total, influences, _ := mixed.Influences(t.Context(), chances)
		if want := forcing(12, model.Sure); !fixture.Near(got.Down, want) || total != got {
			t.Fatalf("seed %d: got %v and %v, want %v", seed, got, total, want)
		}
		for variable, influence := range influences {
			ifUp := forcing(variable, model.Sure)
			ifDown := forcing(variable, model.Chance{Down: 1})
			same := fixture.Near(influence.IfUp.Down, ifUp) && fixture.Near(influence.IfDown.Down, ifDown)
			if !same || math.Abs(influence.Gain-(ifDown-ifUp)) > 1e-13 {
				t.Errorf("seed %d, variable %d: got %v, want %v and %v", seed, variable, influence, ifUp, ifDown)
			}
		}
	}
}

func TestMixturesThatDoNotOverlapAddTheirCosts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	p := newThreshold(1, 40, 2)
	d := mustRun(t, p.spec(true), p.chances, roomy(1)).Diagram
	var mixtures []model.Mixture
	for members := range slices.Chunk(d.Variables, 2) {
		mixtures = append(mixtures, randomMixture(random, members...))
	}
	if got := NewMixed(d, mixtures).Work; got > 3*NewMixed(d, nil).Work {
		t.Errorf("the work is %v, for a diagram of %d states", got, d.States())
	}
}
