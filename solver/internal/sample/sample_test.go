package sample

import (
	"context"
	"math/bits"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func subjectOf(c fixture.Case) Subject { return Subject{Net: c.Net, Chances: c.Chances} }

// coverage counts the 99% intervals that miss the truth.
type coverage struct{ intervals, misses float64 }

func (c *coverage) add(e model.Estimate, truth float64) {
	c.intervals++
	if !fixture.Holds(e, truth) {
		c.misses++
	}
}

// check allows as many misses as true 99% intervals would exceed one time in a thousand.
func (c *coverage) check(t *testing.T) {
	t.Helper()
	if c.intervals < 10 || 1-atMost(c.misses-1, c.intervals, 0.01) < 0.001 {
		t.Errorf("%v of %v intervals miss the truth", c.misses, c.intervals)
	}
}

func TestTossHasTheCoinsProbabilityInEveryLane(t *testing.T) {
	random := newRandom()
	random.bits = 1
	const tosses = 4000
	var covered coverage
	for _, p := range []float64{0, 0.001, 0.3, 0.5, 0.999, 1} {
		var hits [64]float64
		neighbours := 0
		for range tosses {
			set := random.Toss(CoinOf(p))
			for lane := range hits {
				hits[lane] += float64(set >> lane & 1)
			}
			neighbours += bits.OnesCount64(set & (set >> 1) & 0x5555555555555555)
		}
		for _, count := range hits {
			covered.add(Proportion(count, tosses), p)
		}
		if pairs := Proportion(float64(neighbours), 32*tosses); !fixture.Holds(pairs, p*p) {
			t.Errorf("%v: neighbouring lanes are both set with %v", p, pairs)
		}
	}
	covered.check(t)
}

func TestEachBatchHasItsOwnStreamOnAnyThread(t *testing.T) {
	draw := func(r Runner) []uint64 {
		first := func(_ int, random *Random) uint64 { return random.Uint64() }
		return slices.Concat(run(t.Context(), &r, 20, first), run(t.Context(), &r, 20, first))
	}
	one := draw(Runner{Threads: 1, Seed: 1})
	if !slices.Equal(one, draw(Runner{Threads: 3, Seed: 1})) {
		t.Error("threads change the numbers")
	}
	all := slices.Concat(one, draw(Runner{Threads: 1, Seed: 2}))
	slices.Sort(all)
	if distinct := len(slices.Compact(all)); distinct != 80 {
		t.Errorf("80 batches have %d streams", distinct)
	}
}

func TestACancelledRunGivesOnlyTheBatchesThatRan(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	got := run(ctx, &Runner{Threads: 1}, 10, func(int, *Random) int {
		cancel()
		return 7
	})
	if !slices.Equal(got, []int{7}) {
		t.Errorf("got %v", got)
	}
}
