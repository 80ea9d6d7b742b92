package mission

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/sample"
)

var roomy = model.Budget{Memory: 1 << 28, Threads: 2}

// randomMission also gives the true chance of having succeeded up to each checkpoint.
func randomMission(t *testing.T, seed uint64) (m *Mission, truth []float64) {
	t.Helper()
	p := oracle.RandomMission(seed)
	index, err := model.Check(p)
	if err != nil {
		t.Fatal(err)
	}
	starts, ends := oracle.Mission(p)
	for i := range starts {
		truth = append(truth, starts[i], ends[i])
	}
	return New(p, index), truth
}

func compile(t *testing.T, m *Mission) *Diagrams {
	t.Helper()
	diagrams, err := m.Compile(t.Context(), roomy)
	if err != nil {
		t.Fatal(err)
	}
	return diagrams
}

func holds(e model.Estimate, truth float64) bool {
	return e.Low-1e-12 <= truth && truth <= e.High+1e-12
}

func TestSweepsMatchEnumerationAndPrunedOnesHoldIt(t *testing.T) {
	pruned := 0
	for seed := range uint64(80) {
		m, truth := randomMission(t, seed)
		diagrams := compile(t, m)
		for _, most := range []int{0, 1} {
			got, err := diagrams.Solve(t.Context(), Limits{Budget: roomy, Most: most})
			if err != nil {
				t.Fatal(err)
			}
			for i, odds := range got {
				isExact := odds.Works.Method == model.Exact
				if !holds(odds.Works, truth[i]) || !holds(odds.Fails, 1-truth[i]) || most == 0 && !isExact {
					t.Errorf("seed %d, keeping %d: checkpoint %d has %+v, want %v", seed, most, i, odds, truth[i])
				}
				if !isExact {
					pruned++
				}
			}
		}
	}
	if pruned == 0 {
		t.Error("nothing was ever pruned")
	}
}

func TestSampledMissionsCoverTheTruth(t *testing.T) {
	const missions = 100
	misses := 0
	for seed := range uint64(missions) {
		m, truth := randomMission(t, seed)
		tally := m.NewTally(sample.Runner{Threads: 2, Seed: seed}, nil)
		tally.Step(t.Context())
		if checkpoint := int(seed) % len(truth); !holds(tally.Odds(checkpoint).Works, truth[checkpoint]) {
			misses++
		}
	}
	if misses > 4 {
		t.Errorf("%d of %d intervals missed", misses, missions)
	}
}

func TestASweepStopsAtItsLimits(t *testing.T) {
	p := &model.Problem{
		Vertices: []model.Vertex{{ID: "s", Failure: model.Exponential(1)}},
		Sources:  []model.Group{{Members: []string{"s"}}},
		Targets:  []model.Group{{Members: []string{"s"}}},
		Phases:   []model.Phase{{Duration: 1}},
	}
	diagrams := compile(t, New(p, model.Index{"s": 0}))
	noMemory := Limits{Budget: model.Budget{Threads: 1}}
	if _, err := diagrams.Solve(t.Context(), noMemory); !errors.Is(err, model.ErrMemoryLimit) {
		t.Errorf("with no memory it gave %v", err)
	}
	late, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	if _, err := diagrams.Solve(late, Limits{Budget: roomy}); !errors.Is(err, model.ErrTimeLimit) {
		t.Errorf("with no time it gave %v", err)
	}
}

func TestAMoveFollowsTheMarkovChain(t *testing.T) {
	// With both rates 1, a chain is in its first state after one hour with the chance (1 + e⁻²)/2.
	m := moveOf(model.Repairable(5, 1), model.Rates{MTTF: 1}, 0, 1)
	same := (1 + math.Exp(-2)) / 2
	for what, pair := range map[string][2]float64{
		"lasting":         {m.lasts.Up, math.Exp(-1)},
		"up from up":      {m.lasts.Up + m.lasts.Down*m.upAfterFailing.Up, same},
		"up from down":    {m.upFromDown.Up, 1 - same},
		"a worn-out life": {moveOf(model.Weibull(1, 100), model.Rates{}, 1e9, 1).lasts.Up, 0},
	} {
		if !(math.Abs(pair[0]-pair[1]) < 1e-15) {
			t.Errorf("%s has the chance %v, want %v", what, pair[0], pair[1])
		}
	}
}

func TestALayerMergesEqualStatesAndPrunesTheLightest(t *testing.T) {
	l := layer{width: 2}
	l.reset()
	for range 2 {
		for i := range 100 {
			l.add([]bdd.Ref{bdd.Ref(i % 10), bdd.Ref(i / 10)}, float64(i))
		}
	}
	if l.size() != 100 || l.masses[37] != 74 || l.state(37)[0] != 7 {
		t.Fatalf("there are %d states, and number 37 is %v with the mass %v", l.size(), l.state(37), l.masses[37])
	}
	if dropped := l.prune(97); dropped != 0+2+4 || l.masses[2] != 0 || l.masses[3] != 6 {
		t.Errorf("%v was dropped, which left %v", dropped, l.masses[:4])
	}
}

// longMission has a repairable vertex in series with a Weibull one, in phases of a thousand steps.
func longMission(phases int) *Mission {
	p := &model.Problem{
		Vertices: []model.Vertex{
			{ID: "s", Failure: model.Repairable(1e3, 1)},
			{ID: "t", Failure: model.Weibull(1e3, 2)},
		},
		Edges:   []model.Edge{{ID: "e", From: "s", To: "t"}},
		Sources: []model.Group{{Members: []string{"s"}}},
		Targets: []model.Group{{Members: []string{"t"}}},
		Phases:  slices.Repeat([]model.Phase{{Duration: 1, Steps: 1000}}, phases),
	}
	return New(p, model.Index{"s": 0, "t": 1, "e": 2})
}

func TestStepsTakeNoMemoryUntilTheyAreSwept(t *testing.T) {
	if allocations := testing.AllocsPerRun(1, func() { longMission(200) }); allocations > 2000 {
		t.Errorf("200,000 steps took %v allocations", allocations)
	}
	cramped := Limits{Budget: model.Budget{Memory: 1 << 20, Threads: 1}}
	if _, err := compile(t, longMission(200)).Solve(t.Context(), cramped); !errors.Is(err, model.ErrMemoryLimit) {
		t.Errorf("got %v", err)
	}
}

func TestAWeibullLifeAgesThroughEveryStep(t *testing.T) {
	m := longMission(100)
	tally := m.NewTally(sample.Runner{Threads: 2}, nil)
	tally.Step(t.Context())
	// Both vertices must last all of the 100 hours.
	want := math.Exp(-0.1 - math.Pi/4*0.01)
	if got := tally.Odds(m.Checkpoints() - 1).Works; !holds(got, want) {
		t.Errorf("sampling gave %+v, want %v", got, want)
	}
	got, err := compile(t, longMission(2)).Solve(t.Context(), Limits{Budget: roomy})
	if want := math.Exp(-0.002 - math.Pi/4*4e-6); err != nil || !holds(got[3].Works, want) {
		t.Errorf("the sweep gave %+v (%v), want %v", got, err, want)
	}
}
