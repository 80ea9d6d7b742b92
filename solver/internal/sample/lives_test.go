package sample

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestLivesCoverTheMeanOfABridge(t *testing.T) {
	// With edges of rate 1, R(t) = 2p² + 2p³ − 5p⁴ + 2p⁵ for p = exp(−t), whose integral is 49/60.
	n := fixture.Of(fixture.Bridge(0.1)).Net
	draw := func(random *Random, lives []float64) {
		for c := range lives {
			lives[c] = math.Inf(1)
			if n.Fallible[c] {
				lives[c] = random.ExpFloat64()
			}
		}
	}
	var covered coverage
	for seed := range uint64(20) {
		l := NewLives(n, Runner{Threads: 2, Seed: seed}, draw)
		for range 3 {
			l.Step(t.Context())
		}
		covered.add(l.Mean(), 49.0/60)
		if l.Mean().Width() > 0.1 {
			t.Errorf("seed %d: %v is wide", seed, l.Mean())
		}
	}
	covered.check(t)
}

func TestEndOfManyComponents(t *testing.T) {
	// Parallel edges last as long as the last of them, unless a vertex goes first.
	n := fixture.Of(fixture.Graph(2, 0.1, slices.Repeat([][2]int{{0, 1}}, 200)...)).Net
	lives := make([]float64, n.Components())
	for c, life := range rand.New(rand.NewPCG(1, 2)).Perm(200) {
		lives[2+c] = float64(1 + life)
	}
	for vertexLife, want := range map[float64]float64{math.Inf(1): 200, 77.5: 77.5, 0: 0} {
		lives[0], lives[1] = math.Inf(1), vertexLife
		if got := endOf(network.NewTester(n), lives, n.AllUp()); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
