package sample

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestKnownCutsAreDistinctAndLikely(t *testing.T) {
	chances := []model.Chance{{Down: 0.5}, {Down: 0.25}, {Down: 1e-9}}
	cutOf := func(c int) cuts.Cut { return cuts.Cut{Components: []int{c}, Cost: -math.Log(chances[c].Down)} }
	k := newKnownCuts([]cuts.Cut{cutOf(1), cutOf(2), cutOf(0), cutOf(1)}, chances)
	if !slices.Equal(k.upTo, []float64{0.5, 0.75}) || k.total != 0.75 {
		t.Errorf("got %+v", k)
	}
	if got := k.covering([]uint64{0b1010, 0b1100, 0}, 0b1110); got != 0b0110 {
		t.Errorf("a known cut is down in lanes %b", got)
	}
}

func TestKarpAndLubyEstimateTheUnionOfCuts(t *testing.T) {
	// The first two edges of a path are known cuts, and overlap often. The third is left to plain sampling.
	c := fixture.Of(fixture.Grid(1, 4, 0.4))
	var covered coverage
	for seed := range uint64(10) {
		f := NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, false)
		f.known = newKnownCuts([]cuts.Cut{{Components: []int{4}}, {Components: []int{5}}}, c.Chances)
		f.prepared = true
		on, off := stepped(t, f, 2).parts()
		covered.add(on, 1-0.6*0.6)
		covered.add(off, 0.6*0.6*0.4)
		if on.Width() > 0.01 || off.Width() > 0.02 {
			t.Errorf("seed %d: %v and %v are wide", seed, on, off)
		}
	}
	covered.check(t)
}
