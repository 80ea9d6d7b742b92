package sample

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/separation"
)

func TestKarpAndLubyEstimateTheUnionOfTheKnownEvents(t *testing.T) {
	// The first two edges of a path are known cuts, and overlap often. The third is left to plain sampling.
	c := fixture.Of(fixture.Graph(4, 0.4, [2]int{0, 1}, [2]int{1, 2}, [2]int{2, 3}))
	var covered coverage
	for seed := range uint64(50) {
		f := NewFailures(subjectOf(c), Runner{Threads: 1, Seed: seed}, false)
		f.known = newKnown([]separation.Event{
			separation.OfCut(cuts.Cut{Components: []int{4}}, c.Chances),
			separation.OfCut(cuts.Cut{Components: []int{5}}, c.Chances),
		})
		f.collect(&f.onKnown, run(t.Context(), &f.runner, 2, f.sampleKnown))
		f.collect(&f.rest, run(t.Context(), &f.runner, 2, f.samplePlainly))
		onKnown, rest := f.parts()
		covered.add(onKnown, 1-0.6*0.6)
		covered.add(rest, 0.6*0.6*0.4)
	}
	covered.check(t)
}
