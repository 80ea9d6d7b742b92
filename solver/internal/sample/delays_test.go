package sample

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestDelaysCoverTheMean(t *testing.T) {
	var covered coverage
	for seed, c := range fixture.Random(100) {
		truth := c.Distribution(true)
		delete(truth, math.Inf(1))
		var exact moments
		for hops, mass := range truth {
			exact.add(hops, mass)
		}
		if exact.count < 0.01 {
			continue
		}
		d := NewDelays(subjectOf(c), network.Hops(c.Net).Cost, Runner{Threads: 2, Seed: seed})
		room := d.Step(t.Context())
		counts, mean := d.Counts()
		covered.add(mean, exact.sum/exact.count)
		if !room || mean.Width() > 1 {
			t.Errorf("seed %d: mean %v, with room for more: %v", seed, mean, room)
		}
		shortest, longest := d.Range()
		for _, bin := range counts {
			if truth[float64(bin.At)] == 0 || bin.At < shortest || bin.At > longest {
				t.Errorf("seed %d: saw %v, in a range of %d to %d", seed, bin, shortest, longest)
			}
		}
	}
	covered.check(t)
}
