package copula

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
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

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*want) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func TestAPairMatchesSheppardsFormula(t *testing.T) {
	for _, rho := range []float64{0, 0.3, 0.9, 0.9999, 1} {
		joint, count := joining([]int{2}, model.Correlation{Rho: rho})
		got, err := joint.Integrate(t.Context(), failing(0.5, count), anyUp)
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
		got, err := joint.Integrate(t.Context(), failing(q, count), first)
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
	joint, count := joining([]int{30, 30, 30}, model.Correlation{Rho: 0.5})
	if _, err := joint.Integrate(t.Context(), failing(0.5, count), anyUp); !errors.Is(err, ErrManyFactors) {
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
