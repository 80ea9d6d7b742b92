package sample

import (
	"context"
	"math"
	"math/bits"
	"slices"
	"sort"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Lives draws the times at which a network fails for good, and estimates their mean and their quantiles.
type Lives struct {
	net     *network.Network
	runner  Runner
	rounds  rounds
	testers func(int) *network.Tester
	draw    func(random *Random, lives []float64)
	lives   moments
	longest float64

	// Keeping keeps the lives, for Quantile.
	Keeping bool
	kept    []float64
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
		if l.Keeping {
			l.kept = append(l.kept, batch...)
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

// Count is how many lives have been drawn.
func (l *Lives) Count() float64 { return l.lives.count }

// Longest is the longest life that has been drawn.
func (l *Lives) Longest() float64 { return l.longest }

// Mean estimates the mean of the lives, were they all cut off at Longest. What the rare longer ones add to it, no
// sample can show.
func (l *Lives) Mean() model.Estimate { return l.lives.mean(0, l.longest) }

// Quantile estimates the time after which more than a share of the lives have ended. Its ends are the kept lives at
// which that is just in doubt. There must be some.
func (l *Lives) Quantile(share float64) model.Estimate {
	slices.Sort(l.kept)
	n := len(l.kept)
	ended := func(count int) model.Estimate { return Proportion(float64(count), float64(n)) }
	e := model.Estimate{Value: l.kept[min(int(share*float64(n)), n-1)], High: math.Inf(1), Method: model.Sampled}
	if count := sort.Search(n, func(count int) bool { return ended(count).High > share }); count > 0 {
		e.Low = l.kept[count-1]
	}
	if count := sort.Search(n+1, func(count int) bool { return ended(count).Low > share }); count <= n {
		e.High = max(l.kept[count-1], e.Value)
	}
	return e
}
