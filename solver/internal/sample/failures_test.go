package sample

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func stepped(t *testing.T, f *Failures, steps int) *Failures {
	for range steps {
		f.Step(t.Context())
	}
	return f
}

func TestFailuresCoverTheTruth(t *testing.T) {
	var covered coverage
	for seed, c := range fixture.Random(150) {
		odds := stepped(t, NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, false), 4).Odds()
		truth := c.Chance().Down
		if odds.Fails.Method == model.Exact && !fixture.Near(odds.Fails.Value, truth) || odds.Fails.Width() > 0.02 {
			t.Errorf("seed %d: got %v, where the truth is %v", seed, odds.Fails, truth)
		}
		covered.add(odds.Fails, truth)
	}
	covered.check(t)
}

func TestRareFailuresKeepTheirRelativePrecision(t *testing.T) {
	var covered coverage
	for _, q := range []float64{0.03, 1e-3, 1e-9} {
		c := fixture.Of(fixture.Bridge(q))
		truth := fixture.BridgeFails(q)
		for seed := range uint64(5) {
			fails := stepped(t, NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, false), 14).Odds().Fails
			covered.add(fails, truth)
			if fails.Width() > truth/2 {
				t.Errorf("q %v, seed %d: %v is wide for %v", q, seed, fails, truth)
			}
		}
	}
	covered.check(t)
}

func TestThreadsDoNotChangeAnEstimate(t *testing.T) {
	subject := subjectOf(fixture.Of(fixture.Bridge(1e-4)))
	one := stepped(t, NewFailures(subject, Runner{Threads: 1, Seed: 1}, true), 5)
	several := stepped(t, NewFailures(subject, Runner{Threads: 3, Seed: 1}, true), 5)
	if one.Odds() != several.Odds() || one.Improvement(4) != several.Improvement(4) {
		t.Errorf("%v differs from %v", one.Odds(), several.Odds())
	}
}

func TestDependentComponentsUseTheirOwnDraw(t *testing.T) {
	// All the edges fail together.
	subject := subjectOf(fixture.Of(fixture.Bridge(0.01)))
	subject.NewDraw = func() Draw {
		return func(random *Random, up []uint64) {
			copy(up[4:], slices.Repeat([]uint64{^random.Toss(CoinOf(0.01))}, 5))
		}
	}
	fails := stepped(t, NewFailures(subject, Runner{Threads: 1}, false), 4).Odds().Fails
	if !fixture.Holds(fails, 0.01) || fails.Width() > 0.002 {
		t.Errorf("got %v", fails)
	}
}

func TestACancelledEstimateClaimsNothing(t *testing.T) {
	f := NewFailures(subjectOf(fixture.Of(fixture.Bridge(1e-4))), Runner{Threads: 1}, true)
	for range 3 {
		f.Step(fixture.Cancelled())
	}
	for _, e := range []model.Estimate{f.Odds().Fails, f.Improvement(4)} {
		if e.Low != 0 || e.High != 1 {
			t.Errorf("got %v", e)
		}
	}
}

// mostOfAGrid is a 3×4 grid with sure edges, in which nine of the eleven other vertices must reach the first.
func mostOfAGrid(q float64) fixture.Case {
	p := fixture.Grid(3, 4, 0)
	sensors := model.Group{Need: 9}
	for v := 1; v < len(p.Vertices); v++ {
		p.Vertices[v].Failure = model.Fails(q * float64(1+v%3))
		sensors.Members = append(sensors.Members, p.Vertices[v].ID)
	}
	p.Targets = p.Sources
	p.Sources = []model.Group{sensors}
	return fixture.Of(p)
}

func TestRareLossesOfAShareAreCovered(t *testing.T) {
	var reliability, importance coverage
	for _, q := range []float64{0.01, 1e-3, 1e-6} {
		c := mostOfAGrid(q)
		truth := c.Chance().Down
		weakest := c.Chances[1].Down * (c.Forced(1, true).Down - c.Forced(1, false).Down)
		for seed := range uint64(12) {
			f := stepped(t, NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, true), 8)
			reliability.add(f.Odds().Fails, truth)
			importance.add(f.Criticality(1), weakest/truth)
			if fails := f.Odds().Fails; q > 1e-4 && fails.Width() > truth {
				t.Errorf("q %v, seed %d: %v is wide for %v", q, seed, fails, truth)
			}
		}
	}
	reliability.check(t)
	importance.check(t)
}
