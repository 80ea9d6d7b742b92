package cuts

import (
	"math"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestNoneDownFallsToTheReliability(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		all := allCuts(c)
		last := model.Sure
		for listed := range len(all) + 1 {
			got, err := NoneDown(t.Context(), all[:listed], c.Chances, fixture.Memory)
			if err != nil || got.Up > last.Up+1e-12 {
				t.Fatalf("seed %d: %d cuts give %v and %v, after %v", seed, listed, got, err, last)
			}
			last = got
		}
		if want := c.Chance(); !fixture.SameChance(last, want) {
			t.Errorf("seed %d: all the cuts give %v, want %v", seed, last, want)
		}
	}
}

func TestNoneDownKeepsRelatedCutsTogether(t *testing.T) {
	// In the order of the components' numbers, these pairs would need 2⁴⁰ nodes.
	const pairs = 40
	var list []Cut
	for i := range pairs {
		list = append(list, Cut{Components: []int{i, pairs + i}})
	}
	chances := slices.Repeat([]model.Chance{{Up: 0.9, Down: 0.1}}, 2*pairs)
	got, err := NoneDown(t.Context(), list, chances, 1<<20)
	if err != nil || !fixture.Near(got.Up, math.Pow(0.99, pairs)) {
		t.Errorf("got %v and %v", got, err)
	}
}
