package engine

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// bundles joins its edges, all of even chances, in sets of the given size with a correlation of 1/2. A set of n is then
// all down with the chance 1/(n + 1). ends gives the two vertices of a set's edges. The edges are shuffled.
func bundles(vertices, sets, size int, ends func(set int) [2]int) (fixture.Case, *copula.Copula) {
	places := rand.New(rand.NewPCG(1, 1)).Perm(sets * size)
	edges := make([][2]int, len(places))
	for i, place := range places {
		edges[place] = ends(i / size)
	}
	p := fixture.Graph(vertices, 0.5, edges...)
	p.Correlations = make([]model.Correlation, sets)
	for i, place := range places {
		set := &p.Correlations[i/size]
		set.Rho = 0.5
		set.Members = append(set.Members, p.Edges[place].ID)
	}
	index, _ := model.Check(p)
	return fixture.Of(p), copula.New(p.Correlations, index, func(int) bool { return true })
}

func correlatedEvaluator(t *testing.T, c fixture.Case, joint *copula.Copula) Evaluator {
	t.Helper()
	form, err := NewCompiled(c.Net, roomy).Cheapest(t.Context(), sweepOnly)
	if err != nil {
		t.Fatal(err)
	}
	evaluator, err := form.Correlated(t.Context(), joint)
	if err != nil {
		t.Fatal(err)
	}
	return evaluator
}

func inSeries(set int) [2]int { return [2]int{set, set + 1} }

func sideBySide(int) [2]int { return [2]int{0, 1} }

func TestManySeparateSetsAreExact(t *testing.T) {
	for _, sets := range []int{2, 40} {
		for _, size := range []int{2, 5, 12} {
			t.Run(fmt.Sprint(sets, " sets of ", size), func(t *testing.T) {
				allDown := 1 / float64(size+1)
				series, joint := bundles(sets+1, sets, size, inSeries)
				evaluator := correlatedEvaluator(t, series, joint)
				got, err := evaluator.Evaluate(t.Context(), series.Chances, Limits{Budget: roomy})
				if want := math.Pow(1-allDown, float64(sets)); err != nil || !fixture.Near(got.Up, want) {
					t.Errorf("in series, got %v (%v), want %v", got, err, want)
				}
				parallel, joint := bundles(2, sets, size, sideBySide)
				evaluator = correlatedEvaluator(t, parallel, joint)
				got, influences, err := Influences(t.Context(), evaluator, parallel.Chances, Limits{Budget: roomy})
				want := math.Pow(allDown, float64(sets))
				// An edge decides when its partners and all the other sets are down.
				if err != nil || !fixture.Near(got.Down, want) ||
					!fixture.Near(influences[2].Gain, want/allDown/float64(size)) {
					t.Errorf("side by side, got %v (%v), want %v", got, err, want)
				}
			})
		}
	}
}

func TestAMixedReplayKeepsToTheMemory(t *testing.T) {
	c, joint := bundles(11, 10, 12, inSeries)
	cramped := Limits{Budget: model.Budget{Memory: 1 << 20, Threads: 1}}
	_, _, err := Influences(t.Context(), correlatedEvaluator(t, c, joint), c.Chances, cramped)
	if !errors.Is(err, model.ErrMemoryLimit) {
		t.Errorf("got %v", err)
	}
}

func TestStrataAreSummedByTheirWeights(t *testing.T) {
	c, joint := bundles(3, 2, 3, inSeries)
	integrator, _ := copula.NewIntegrator(joint)
	mixtures, _ := integrator.Mixtures(t.Context(), c.Chances)
	compiled := NewCompiled(c.Net, roomy)
	refiner := Stratified(
		mixtures,
		c.Chances,
		func(given []model.Chance) Refiner { return PrunedSweep(compiled, given) },
	)
	steps := 0
	for ; refiner.Step(t.Context()); steps++ {
		if got := refiner.Odds().Works; !fixture.Holds(got, 9.0/16) {
			t.Fatalf("after %d steps R is %+v", steps, got)
		}
	}
	if got := refiner.Odds().Works; got.Method != model.Exact || steps != 16 {
		t.Errorf("it ended after %d steps with %+v", steps, got)
	}
}
