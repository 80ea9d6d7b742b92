package sample

import (
	"context"
	"math"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// This file is the splitting of Botev, L'Ecuyer, Rubino, Simard and Tuffin (2013), for
// failures too rare for plain sampling to see.
//
// At time t a component is down with probability q^t: all are down at 0, and each has
// its true probability at 1. A run follows 64 lanes through a schedule of times. From
// each to the next some components are repaired. The lanes that still fail survive:
// they are copied over the others, and then made to differ again by Metropolis steps.
// The product of the surviving shares is an unbiased estimate of the unreliability.

// level is one step of that schedule.
type level struct {
	// repaired is the chance of a repair since the last level, and down the chance of being down at this one.
	repaired, down []Coin
	// share is the share of lanes that the plan saw survive. Weights are kept relative
	// to these, whose product is the first level's scale, so that their squares do not underflow.
	share, scale float64
}

func newLevel(chances []model.Chance, from, to float64) level {
	l := level{repaired: make([]Coin, len(chances)), down: make([]Coin, len(chances))}
	for c, chance := range chances {
		l.repaired[c], l.down[c] = CoinOf(1-math.Pow(chance.Down, to-from)), CoinOf(math.Pow(chance.Down, to))
	}
	return l
}

// maxScheduleCoins holds a schedule to 32 MiB. Beyond that, its last step is simply a long one.
const maxScheduleCoins = 2 << 20

// plan makes a schedule, by a trial run, at each level of which about half of the
// lanes survive. It gives nil if ctx ends first.
func (f *Failures) plan(ctx context.Context) []level {
	plans := run(ctx, &f.runner, 1, func(worker int, random *Random) (schedule []level) {
		w := f.workers(worker)
		scale := 1.0
		clear(w.state)
		for now, step := 0.0, 1.0/64; now < 1; {
			if ctx.Err() != nil {
				return nil
			}
			last := (len(schedule)+1)*len(f.Chances) > maxScheduleCoins || scale < 1e-280
			next := min(now+step, 1)
			if last {
				next = 1
			}
			l := newLevel(f.Chances, now, next)
			copy(w.repair, w.state)
			survivors := w.advance(random, l)
			if survivors < 20 && !last {
				copy(w.state, w.repair)
				step /= 2
				continue
			}
			if survivors > 40 {
				step *= 1.5
			}
			l.share = float64(max(survivors, 1)) / 64
			now = next
			scale *= l.share
			schedule = append(schedule, l)
		}
		schedule[0].scale = scale
		return schedule
	})
	if len(plans) == 0 {
		return nil
	}
	return plans[0]
}

// advance takes the worker's state to a level, and gives how many lanes survived.
// Unless that is none, all the lanes fail afterwards.
func (w *worker) advance(random *Random, l level) (survivors int) {
	for c, coin := range l.repaired {
		if w.state[c] != network.AllLanes {
			w.state[c] |= random.Toss(coin)
		}
	}
	failing := ^w.tester.Works(w.state)
	survivors = bits.OnesCount64(failing)
	if survivors == 0 {
		return 0
	}
	w.copyLanes(random, failing)
	for _, halvings := range [...]int{1, 3, 5} {
		w.resample(random, l, halvings)
	}
	return survivors
}

// copyLanes fills the other lanes from the kept ones. It takes those in turn from a
// random start, so that each expects the same number of copies.
func (w *worker) copyLanes(random *Random, kept uint64) {
	var sources, targets []uint8
	for lane := range uint8(64) {
		if kept>>lane&1 != 0 {
			sources = append(sources, lane)
		} else {
			targets = append(targets, lane)
		}
	}
	first := random.IntN(len(sources))
	origins := make([]uint8, len(targets))
	for i := range origins {
		origins[i] = sources[(first+i)%len(sources)]
	}
	for c, lanes := range w.state {
		if lanes&kept == kept {
			w.state[c] = network.AllLanes
			continue
		}
		lanes &= kept
		for i, target := range targets {
			lanes |= lanes >> origins[i] & 1 << target
		}
		w.state[c] = lanes
	}
}

// resample is a Metropolis step. It redraws each component with probability
// 2^−halvings, and keeps the change in the lanes that still fail.
func (w *worker) resample(random *Random, l level, halvings int) {
	for c, coin := range l.down {
		chosen := network.AllLanes
		for range halvings {
			chosen &= random.bits.Uint64()
		}
		w.spare[c] = w.state[c]&^chosen | chosen&^random.Toss(coin)
	}
	rejected := w.tester.Works(w.spare)
	for c, proposed := range w.spare {
		w.state[c] = w.state[c]&rejected | proposed&^rejected
	}
}

// descend is one run. It gives its estimate divided by the schedule's scale, or −1 if ctx ends first.
func (w *worker) descend(ctx context.Context, random *Random, schedule []level) (weight float64) {
	clear(w.state)
	weight = 1
	for i := 0; i < len(schedule) && weight > 0; i++ {
		if ctx.Err() != nil {
			return -1
		}
		weight *= float64(w.advance(random, schedule[i])) / 64 / schedule[i].share
	}
	return weight
}

// split is one batch of splitting: a run, of which it counts the failures in which no known event happens.
func (f *Failures) split(ctx context.Context, w *worker, random *Random) (o outcome) {
	weight := w.descend(ctx, random, f.schedule)
	if weight < 0 {
		return o
	}
	missed := ^f.known.covering(w, network.AllLanes)
	if weight > 0 {
		f.noteMissed(w, missed, &o)
	}
	o.failing.add(weight, 1)
	weight *= float64(bits.OnesCount64(missed)) / 64
	o.values.add(weight, 1)
	if weight > 0 {
		// A run's lanes are highly correlated, so a random one stands for all.
		lane := nthLane(missed, random.IntN(bits.OnesCount64(missed)))
		f.examine(w, 1<<lane, weight, &o)
	}
	return o
}

// nthLane gives the place of the nth set bit, counting from 0.
func nthLane(lanes uint64, n int) int {
	for range n {
		lanes &= lanes - 1
	}
	return bits.TrailingZeros64(lanes)
}

// splitMean gives the interval for the mean of the runs' missed failures, given their
// estimates of all failures. Skewed weights tend to err low, and a kind of failure that
// no run has met could still be a share of all failures of about one over the effective
// number of runs. The upper end is raised to allow for both.
func splitMean(missed, failing moments) model.Estimate {
	const leastRuns = 8
	if failing.effective() < leastRuns {
		return model.Estimate{Value: missed.sum / max(missed.count, 1), High: math.Inf(1), Method: model.Sampled}
	}
	mean := missed.sum / missed.count
	half := Z * math.Sqrt(max(missed.squares/missed.count-mean*mean, 0)/(missed.count-1))
	unmet := Unseen * failing.sum / failing.count / failing.effective()
	return model.Estimate{Value: mean, Low: max(mean-half, 0), High: mean + half + unmet, Method: model.Sampled}
}
