package sample

import (
	"math"
	"math/bits"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
)

func TestIndependentDrawsHaveTheirChancesAloneAndInPairs(t *testing.T) {
	const words = 20_000
	var chances []model.Chance
	for _, q := range []float64{0, 1e-4, 0.01, 0.012, 0.1, 0.25, 0.3, 0.5, 0.77, 0.99, 0.9999, 1, 0.003, 0.005} {
		chances = append(chances, model.Chance{Up: 1 - q, Down: q})
	}
	draw := Independent(chances)
	random := newRandom()
	up := make([]uint64, len(chances))
	// These count the lanes in which a component is down: alone, with the next component, and with the next lane.
	counts := make([][3]int, len(chances))
	for range words {
		draw(random, up)
		for c, lanes := range up {
			counts[c][0] += bits.OnesCount64(^lanes)
			counts[c][1] += bits.OnesCount64(^lanes &^ up[(c+1)%len(up)])
			counts[c][2] += bits.OnesCount64(^lanes &^ bits.RotateLeft64(lanes, 1))
		}
	}
	for c, chance := range chances {
		q := chance.Down
		for i, want := range []float64{q, q * chances[(c+1)%len(chances)].Down, q * q} {
			got := float64(counts[c][i]) / (64 * words)
			if math.Abs(got-want) > 6*math.Sqrt(want*(1-want)/(64*words)) {
				t.Errorf("q = %v, count %d: got %v, want %v", q, i, got, want)
			}
		}
	}
}
