package document

import (
	"testing"
	"time"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/solver"
)

func TestEffortNeverExceedsTheUsersLimits(t *testing.T) {
	generous := solver.Options{TimeLimit: time.Minute, MemoryLimit: 4 << 30}
	tight := solver.Options{TimeLimit: time.Second, MemoryLimit: 1 << 20}
	fixture.Alike(t, "full", full.options(generous, nil), generous)
	fixture.Alike(t, "quick", quick.options(generous, nil),
		solver.Options{TimeLimit: 4 * time.Second, MemoryLimit: 512 << 20, Precision: 0.02})
	fixture.Alike(t, "quick and tight", quick.options(tight, nil),
		solver.Options{TimeLimit: time.Second, MemoryLimit: 1 << 20, Precision: 0.02})
	fixture.Equal(t, "an exact method", firstEffort(solver.Frontier, true), full)
	fixture.Equal(t, "a method that never samples", firstEffort(solver.Bounds, true), quick)
}

func TestAnExactResultOffersNoRefinement(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	s.Settle()
	fixture.Equal(t, "refinable", doc.Analysis().Refinable, false)
	doc.Refine()
	fixture.Equal(t, "running", doc.Analysis().Running, false)
}

func TestRefineKeepsAnEstimateUntilItHasABetter(t *testing.T) {
	s := newSurroundings(t)
	s.Options.Method = solver.Sample
	doc := s.open(fixture.Bridge())
	s.Settle()
	first := doc.Analysis()
	fixture.Equal(t, "refinable", first.Refinable, true)
	doc.OnChange = func() {
		r := doc.Analysis().Fresh()
		if r.Importance == nil || r.Delay == nil || r.Unreliability.Width() > first.Result.Unreliability.Width() {
			t.Errorf("refining lost something: %+v", r)
		}
	}
	s.Options.Method = solver.Auto
	doc.Refine()
	s.expect(doc, bridge(0.9))
	fixture.Equal(t, "refinable afterwards", doc.Analysis().Refinable, false)
	fixture.Equal(t, "the result before", doc.Analysis().Before, first.Before)
}

func TestAGestureLetsADraftFinishAndEndsOnTheLatestDesign(t *testing.T) {
	s := newSurroundings(t)
	doc := s.open(fixture.Bridge())
	s.Settle()
	doc.analysis.isHard = true
	doc.Try(fixture.SetP(0.5))
	drafting := doc.analysis.running
	fixture.Equal(t, "effort", drafting.effort, draft)
	doc.Try(fixture.SetP(0.6))
	doc.Try(fixture.SetP(0.7))
	fixture.Equal(t, "the solve", doc.analysis.running, drafting)
	s.Loop.Work.Wait()
	s.Until(func() bool { return doc.analysis.running != drafting })
	s.expect(doc, bridge(0.7))
	fixture.Equal(t, "refinable", doc.Analysis().Refinable, false)
}

func TestAMeasureStaysOnShowUntilANewOneIsWorthIt(t *testing.T) {
	share := func(low, high float64) *solver.Result {
		e := solver.Estimate{Value: (low + high) / 2, Low: low, High: high, Method: solver.Sampled}
		return &solver.Result{
			Importance:     map[string]solver.ComponentImportance{},
			CorrelatedSets: []solver.SetImportance{{Members: []string{"a", "b"}, Criticality: e}},
		}
	}
	old, noisy, sharp := share(0.2, 0.3), share(0, 0.9), share(0.4, 0.5)
	a := Analysis{Result: old, Stale: true}
	steps := []struct{ taken, shown *solver.Result }{{&solver.Result{}, old}, {noisy, old}, {sharp, sharp}}
	for _, step := range steps {
		a.take(step.taken, false)
		shown, stale := a.Showing(solver.Importance)
		fixture.Equal(t, "shown", shown, step.shown)
		fixture.Equal(t, "stale", stale, shown == old)
	}
}

func TestAMeasureLostToALimitMayImprove(t *testing.T) {
	r := &solver.Result{Reliability: solver.Estimate{Method: solver.Exact}}
	fixture.Equal(t, "exact", mayImprove(r), false)
	r.Notes = []string{"No cuts: " + solver.ErrMemoryLimit.Error() + "."}
	fixture.Equal(t, "without cuts", mayImprove(r), true)
	fixture.Equal(t, "notes once there are cuts", len(bestOf(&solver.Result{Cuts: []solver.Cut{}}, r).Notes), 0)
}

func TestASlowSolveShowsAShortRanking(t *testing.T) {
	ranking := func(lows ...float64) *solver.Result {
		r := &solver.Result{Importance: map[string]solver.ComponentImportance{}}
		for _, low := range lows {
			e := solver.Estimate{Value: 0.25, Low: low, High: 0.3, Method: solver.Sampled}
			set := solver.SetImportance{Members: []string{"a", "b"}, Criticality: e}
			r.CorrelatedSets = append(r.CorrelatedSets, set)
		}
		return r
	}
	for _, slow := range []bool{false, true} {
		a := Analysis{Result: ranking(0.2, 0.2, 0.2), Stale: true, Slow: slow}
		a.take(ranking(0.2, 0, 0), false)
		_, stale := a.Showing(solver.Importance)
		fixture.Equal(t, "the earlier ranking is on show", stale, !slow)
	}
}
