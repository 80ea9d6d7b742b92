package sample

import (
	"math"
	"math/bits"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestSplittingAloneFindsRareFailures(t *testing.T) {
	const q = 1e-4
	c := fixture.Of(fixture.Bridge(q))
	truth := fixture.BridgeFails(q)
	var covered coverage
	var values moments
	for seed := range uint64(20) {
		f := NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, false)
		f.schedule = f.plan(t.Context())
		f.chosen = true
		f.lessons = mostLessons
		fails := stepped(t, f, 5).Odds().Fails
		covered.add(fails, truth)
		values.add(fails.Value/truth, 1)
		if fails.High > 2*truth {
			t.Errorf("seed %d: %v is wide for %v", seed, fails, truth)
		}
	}
	covered.check(t)
	if bias := values.sum/values.count - 1; math.Abs(bias) > 0.06 {
		t.Errorf("the estimates are off by %v of the truth, on average", bias)
	}
}

func TestCopyLanesSharesTheCopiesEvenly(t *testing.T) {
	// Component i is down in the ith kept lane only, and the last is up in all of them.
	const kept = 1<<3 | 1<<17 | 1<<63
	w := &worker{state: []uint64{^uint64(1 << 3), ^uint64(1 << 17), ^uint64(1 << 63), kept}}
	w.copyLanes(newRandom(), kept)
	for _, lanes := range w.state[:3] {
		if copies := bits.OnesCount64(^lanes); copies != 21 && copies != 22 {
			t.Errorf("a lane has %d copies", copies)
		}
	}
	if w.state[0]&w.state[1]&w.state[2] != 0 || w.state[3] != network.AllLanes {
		t.Errorf("some lanes are no copy: %x", w.state)
	}
}

func TestFewRunsSetNoUpperLimit(t *testing.T) {
	var runs moments
	runs.add(2, 7)
	if e := splitMean(runs, runs); e.Value != 2 || !math.IsInf(e.High, 1) {
		t.Errorf("7 runs give %v", e)
	}
	runs.add(2, 3)
	if e := splitMean(moments{count: 10}, runs); e.Value != 0 || !fixture.Near(e.High, 5.3*2/10) {
		t.Errorf("10 runs that missed nothing give %v", e)
	}
}
