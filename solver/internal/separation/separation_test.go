package separation

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

var generous = Limits{Events: 500, Effort: 1 << 24}

// searched gives those random networks that have events, with their events.
func searched(t *testing.T, count uint64) iter.Seq2[fixture.Case, []Event] {
	return func(yield func(fixture.Case, []Event) bool) {
		found := 0
		for seed := range count {
			p := oracle.Random(seed)
			p.Risks = nil
			c := fixture.Of(p)
			events := Search(t.Context(), c.Net, c.Chances, nil, generous)
			if len(events) == 0 {
				continue
			}
			found++
			if !yield(c, events) {
				return
			}
		}
		if found < int(count/4) {
			t.Errorf("only %d of %d networks had events", found, count)
		}
	}
}

// probabilities enumerates the chance of each event, and checks that the network fails whenever one happens.
func probabilities(t *testing.T, c fixture.Case, events []Event) []float64 {
	t.Helper()
	sums := make([]float64, len(events))
	c.EachState(func(down []bool, probability float64) {
		lanes := NewLanes(c.Net, c.Chances, fixture.Lanes(down))
		for i := range events {
			if lanes.Happens(&events[i], 1) == 0 {
				continue
			}
			sums[i] += probability
			if probability > 0 && c.Works(down) {
				t.Fatalf("the network works although %+v has happened", events[i])
			}
		}
	})
	return sums
}

func TestEachEventIsAFailureWithinItsBound(t *testing.T) {
	for c, events := range searched(t, 100) {
		for i, want := range probabilities(t, c, events) {
			e := events[i]
			if want > e.Bound*(1+1e-9) || e.needed == 0 && e.tilt == 1 && math.Abs(want-e.Bound) > 1e-12 {
				t.Fatalf("%+v has the probability %v", e, want)
			}
		}
	}
}

// nineOfTwelve is a full mesh in which nine of twelve sensors must reach the first vertex.
func nineOfTwelve() fixture.Case {
	p := fixture.Complete(13, 0)
	sensors := model.Group{Need: 9}
	for v := 1; v < len(p.Vertices); v++ {
		p.Vertices[v].Failure = model.Fails(0.01 * float64(v))
		sensors.Members = append(sensors.Members, p.Vertices[v].ID)
	}
	p.Targets = p.Sources
	p.Sources = []model.Group{sensors}
	return fixture.Of(p)
}

func TestScoresOfTiltedDrawsAverageToTheProbability(t *testing.T) {
	const draws = 40_000
	c := nineOfTwelve()
	events := Search(t.Context(), c.Net, c.Chances, nil, generous)[:1]
	e := &events[0]
	if e.needed != 4 || e.tilt <= 1 {
		t.Fatalf("the likeliest event is %+v, want any four sensors down", e)
	}
	random := rand.New(rand.NewPCG(1, 2))
	state := make([]uint64, len(c.Chances))
	lanes := NewLanes(c.Net, c.Chances, state)
	sum := 0.0
	for range draws {
		for i, chance := range c.Chances {
			state[i] = 1
			if random.Float64() < chance.Down {
				state[i] = 0
			}
		}
		lanes.Draw(e, 0, random)
		lanes.Changed()
		sum += lanes.Score(e, 0)
	}
	got := e.Bound * sum / draws
	if want := probabilities(t, c, events)[0]; math.Abs(got/want-1) > 0.03 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestListedCutsAreMinimalAndLikeliestFirst(t *testing.T) {
	for c, events := range searched(t, 60) {
		shrinker := cuts.NewShrinker(c.Net, c.Chances)
		listed := Cuts(t.Context(), c.Net, c.Chances, events, 5)
		for i, cut := range listed {
			if !shrinker.IsMinimal(cut.Components) || i > 0 && cut.Cost < listed[i-1].Cost-1e-9 {
				t.Fatalf("cut %d of %v is not minimal, or out of order", i, listed)
			}
		}
	}
}

func TestTheLikeliestCutOfAShareIsItsWeakestMembers(t *testing.T) {
	c := nineOfTwelve()
	listed := Cuts(t.Context(), c.Net, c.Chances, Search(t.Context(), c.Net, c.Chances, nil, generous), 2)
	want := [][]int{{9, 10, 11, 12}, {8, 10, 11, 12}}
	if !slices.EqualFunc(
		listed,
		want,
		func(got cuts.Cut, want []int) bool { return slices.Equal(got.Components, want) },
	) {
		t.Errorf("got %v, want %v", listed, want)
	}
}
