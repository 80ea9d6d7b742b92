package copula

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// joining makes a copula of sets of consecutive components, whose members it fills in. It also counts them.
func joining(sizes []int, sets ...model.Correlation) (joint *Copula, components int) {
	index := model.Index{}
	for i, size := range sizes {
		set := sets[min(i, len(sets)-1)]
		set.Members = nil
		for range size {
			id := fmt.Sprint(len(index))
			index[id] = len(index)
			set.Members = append(set.Members, id)
		}
		if i < len(sets) {
			sets[i] = set
		} else {
			sets = append(sets, set)
		}
	}
	return New(sets, index, func(int) bool { return true }), len(index)
}

func failing(q float64, count int) []model.Chance {
	return slices.Repeat([]model.Chance{{Up: 1 - q, Down: q}}, count)
}

// anyUp is the measure of components in parallel.
func anyUp(chances []model.Chance) ([]float64, error) {
	some := model.Chance{Down: 1}
	for _, chance := range chances {
		some = some.Or(chance)
	}
	return []float64{some.Up, some.Down}, nil
}

func integrate(t *testing.T, joint *Copula, chances []model.Chance, measure Measure) ([]float64, error) {
	t.Helper()
	integrator, err := NewIntegrator(joint)
	if err != nil {
		return nil, err
	}
	return integrator.Integrate(t.Context(), chances, measure)
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*want) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func TestAPairMatchesSheppardsFormula(t *testing.T) {
	for _, rho := range []float64{0, 0.3, 0.9, 0.9999, 1} {
		joint, count := joining([]int{2}, model.Correlation{Rho: rho})
		got, err := integrate(t, joint, failing(0.5, count), anyUp)
		if err != nil {
			t.Fatal(err)
		}
		near(t, fmt.Sprint("both down at ", rho), got[1], 0.25+math.Asin(rho)/(2*math.Pi))
	}
}

func TestMembersKeepTheirOwnProbabilities(t *testing.T) {
	joint, count := joining([]int{2}, model.Correlation{Matrix: [][]float64{{1, -0.6}, {-0.6, 1}}})
	first := func(chances []model.Chance) ([]float64, error) { return anyUp(chances[:1]) }
	for _, q := range []float64{1e-15, 0.3, 0.999} {
		got, err := integrate(t, joint, failing(q, count), first)
		if err != nil {
			t.Fatal(err)
		}
		near(t, "q", got[1], q)
	}
}

func TestSetsThatJoinNothingMakeNoCopula(t *testing.T) {
	identity := model.Correlation{Matrix: [][]float64{{1, 0}, {0, 1}}}
	if joint, _ := joining([]int{1, 2, 2}, model.Correlation{Rho: 0.5}, model.Correlation{}, identity); joint != nil {
		t.Errorf("got %+v", joint)
	}
}

func TestQuadratureRefusesManyFactors(t *testing.T) {
	joint, count := joining([]int{70, 70, 70}, model.Correlation{Rho: 0.5})
	if _, err := integrate(t, joint, failing(0.5, count), anyUp); !errors.Is(err, ErrManyFactors) {
		t.Errorf("got %v", err)
	}
}

func TestDrawsFollowTheCopula(t *testing.T) {
	joint, count := joining([]int{2}, model.Correlation{Rho: 0.5})
	tally := sample.NewTally(sample.Runner{Threads: 1}, 2, 2, func() sample.Trial {
		draw := joint.Draw(failing(0.5, count), []int{0, 1})
		return func(_ context.Context, random *sample.Random, events []uint64) {
			draw(random, events)
			events[1] = ^events[0] &^ events[1]
		}
	})
	tally.Step(t.Context())
	for event, want := range []float64{0.5, 1.0 / 3} {
		if got := tally.Of(event); want < got.Low || want > got.High {
			t.Errorf("event %d has %+v, want %v", event, got, want)
		}
	}
}

// withLoadings gives the matrix of members that load on the same factors.
func withLoadings(loadings ...[]float64) model.Correlation {
	matrix := make([][]float64, len(loadings))
	for i, row := range loadings {
		for _, other := range loadings {
			matrix[i] = append(matrix[i], floats.Dot(row, other))
		}
		matrix[i][i] = 1
	}
	return model.Correlation{Matrix: matrix}
}

func TestAMatrixGetsAsFewFactorsAsExplainIt(t *testing.T) {
	type row = []float64
	for want, set := range map[[2]int]model.Correlation{ // sets and factors
		{1, 1}: withLoadings(row{0.9}, row{-0.5}, row{0.3}, row{1}),
		{2, 2}: withLoadings(row{0.9, 0}, row{0, 0.5}, row{0.3, 0}, row{0, 0.8}),
		{1, 3}: withLoadings(row{0.9, 0.1}, row{0.2, 0.5}, row{0.3, 0.3}, row{0.1, 0.8}),
	} {
		joint, _ := joining([]int{4}, set)
		if got := [2]int{len(joint.sets), joint.factors}; got != want {
			t.Errorf("got %v, want %v", got, want)
		}
		for _, s := range joint.sets {
			for i, c := range s.members {
				near(t, "a variance", floats.Dot(s.loadings[i], s.loadings[i])+s.own[i]*s.own[i], 1)
				if i > 0 {
					got := floats.Dot(s.loadings[0], s.loadings[i])
					near(t, "a correlation", 2+got, 2+set.Matrix[s.members[0]][c])
				}
			}
		}
	}
}

func TestSeparateSetsMultiply(t *testing.T) {
	// With a correlation of 1/2, n even chances are all down with the chance 1/(n + 1).
	for _, sizes := range [][]int{{2, 3, 4}, {8, 20}, {9, 12}} {
		joint, count := joining(sizes, model.Correlation{Rho: 0.5})
		want := 1.0
		for _, size := range sizes {
			want /= float64(size + 1)
		}
		got, err := integrate(t, joint, failing(0.5, count), anyUp)
		if err != nil {
			t.Fatal(err)
		}
		near(t, fmt.Sprint("all of ", sizes), got[1], want)
		allDown, _ := joint.AllDown(t.Context(), failing(0.5, count), 0)
		near(t, "the same, directly", allDown.Value, want)
	}
}

// A mixture by the factor is made without a look at the network, so it must suit any.
func TestAMixtureByTheFactorServesEveryCut(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, rho := range []float64{0.05, 0.5, 0.95, 0.9999, 1} {
		joint, count := joining([]int{20}, model.Correlation{Rho: rho})
		chances := make([]model.Chance, count)
		for i := range chances {
			chances[i] = failing(math.Pow(10, -12*random.Float64()), 1)[0]
		}
		terms, err := termsByFactor(t.Context(), joint, chances)
		if err != nil {
			t.Fatal(err)
		}
		for range 10 {
			cut := random.Perm(count)[:1+random.IntN(5)]
			measure := func(given []model.Chance) ([]float64, error) { return anyUp(network.Pick(given, cut)) }
			got := 0.0
			for _, term := range terms {
				values, _ := measure(term.Chances)
				got += term.Weight * values[1]
			}
			want, _ := joint.nested(chances, measure)
			near(t, fmt.Sprint(cut, " at ", rho), got, want[1])
		}
	}
}

func TestSamplerCoversRareFailuresOfManySets(t *testing.T) {
	const runs = 200
	joint, count := joining([]int{2, 2, 2}, model.Correlation{Rho: 0.8})
	chances := failing(1e-4, count)
	want, _ := joint.AllDown(t.Context(), chances, 0)
	misses := 0
	for seed := range uint64(runs) {
		sampler := joint.NewSampler(chances, []Event{{Down: joint.Members(), Scale: 1}}, seed)
		if got := sampler.Odds().Fails; got.Width() != 1 {
			t.Fatalf("before any point it gave %+v", got)
		}
		for range 4 {
			if err := sampler.Step(t.Context(), anyUp); err != nil {
				t.Fatal(err)
			}
		}
		got := sampler.Odds().Fails
		if got.Width() > want.Value {
			t.Fatalf("%+v says little about %v", got, want.Value)
		}
		if want.Value < got.Low || want.Value > got.High {
			misses++
		}
	}
	if misses > 5 || want.Value > 1e-14 {
		t.Errorf("%d of %d intervals missed %v", misses, runs, want.Value)
	}
}

func TestAllDownIsSampledWhereASetHasManyFactors(t *testing.T) {
	// Four even chances whose correlations are 1/2 between neighbours, and otherwise 0, are all down as often as five
	// random numbers rise and fall in turn: in 16 of their 120 orders.
	joint, count := joining([]int{4}, model.Correlation{Matrix: [][]float64{
		{1, 0.5, 0, 0}, {0.5, 1, 0.5, 0}, {0, 0.5, 1, 0.5}, {0, 0, 0.5, 1},
	}})
	got, err := joint.AllDown(t.Context(), failing(0.5, count), 1)
	if want := 2.0 / 15; err != nil || got.Method != model.Sampled || want < got.Low || want > got.High {
		t.Errorf("got %+v (%v), want %v", got, err, want)
	}
}

func TestAnEstimateOfTheCommonOutcomeAboveOneLeavesTheRareOneAlone(t *testing.T) {
	joint, count := joining([]int{2}, model.Correlation{Rho: 0.5})
	sampler := joint.NewSampler(failing(1e-6, count), []Event{{Down: joint.Members(), Scale: 1}}, 0)
	overshooting := func(chances []model.Chance) ([]float64, error) {
		values, err := anyUp(chances)
		return []float64{2 * values[0], values[1]}, err
	}
	if err := sampler.Step(t.Context(), overshooting); err != nil || !(sampler.Odds().Fails.Low > 0) {
		t.Errorf("got %+v and %v", sampler.Odds(), err)
	}
}
