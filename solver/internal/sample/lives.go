package sample

import (
	"context"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Lives estimates the mean time to a network's failure, where nothing is repaired.
type Lives struct {
	net     *network.Network
	runner  Runner
	rounds  rounds
	testers func(int) *network.Tester
	draw    func(random *Random, lives []float64)
	lives   moments
	longest float64
}

// NewLives starts an estimate. draw gives the time at which each component fails.
func NewLives(n *network.Network, runner Runner, draw func(random *Random, lives []float64)) *Lives {
	l := &Lives{net: n, runner: runner, draw: draw}
	l.testers = perThread(&l.runner, func() *network.Tester { return network.NewTester(n) })
	return l
}

// Step does one more round.
func (l *Lives) Step(ctx context.Context) {
	for _, batch := range run(ctx, &l.runner, l.rounds.next(), l.batch) {
		for _, end := range batch {
			l.lives.add(end, 1)
			l.longest = max(l.longest, end)
		}
	}
}

// batch gives some random lives of the network.
func (l *Lives) batch(worker int, random *Random) (ends []float64) {
	lives := make([]float64, l.net.Components())
	state := l.net.AllUp()
	for range wordsFor(len(lives)) {
		l.draw(random, lives)
		ends = append(ends, endOf(l.testers(worker), lives, state))
	}
	return ends
}

// endOf gives the time of the failure that stops the network, from the life of each
// component. It narrows down the sorted times, testing 64 of them at once.
func endOf(tester *network.Tester, lives []float64, state []uint64) float64 {
	moments := append([]float64{0}, lives...)
	slices.Sort(moments)
	for len(moments) > 1 {
		stride := (len(moments) + 63) / 64
		var tried []float64 // the last moment of each run
		for run := range slices.Chunk(moments, stride) {
			tried = append(tried, run[len(run)-1])
		}
		for c, life := range lives {
			outlived, _ := slices.BinarySearch(tried, life)
			state[c] = 1<<outlived - 1
		}
		run := min(bits.TrailingZeros64(^tester.Works(state)), len(tried)-1)
		moments = moments[run*stride : min((run+1)*stride, len(moments))]
	}
	return moments[0]
}

// Mean gives the estimate.
func (l *Lives) Mean() model.Estimate { return l.lives.mean(0, l.longest) }
