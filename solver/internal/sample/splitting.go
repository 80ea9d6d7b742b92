package sample

import (
	"context"
	"math"
	"math/bits"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Splitting follows Botev, L'Ecuyer, Rubino, Simard and Tuffin (2013). At time t a
// component is down with probability q^t: all are down at 0, and the true law holds
// at 1. From each level to the next some are repaired; the lanes that still fail
// are copied over the others, and then stirred. The product of the surviving
// shares is an unbiased estimate of the unreliability.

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

// plan finds times at which about half of the lanes survive. It gives nil if ctx ends first.
func (f *Failures) plan(ctx context.Context) []level {
	plans := run(ctx, &f.runner, 1, func(worker int, random *Random) (schedule []level) {
		w, scale := f.workers(worker), 1.0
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
			now, scale, schedule = next, scale*l.share, append(schedule, l)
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
	if survivors = bits.OnesCount64(failing); survivors == 0 {
		return 0
	}
	w.copyLanes(random, failing)
	for _, halvings := range [...]int{1, 3, 5} {
		w.stir(random, l, halvings)
	}
	return survivors
}

// copyLanes fills the other lanes from the kept ones, in turn from a random start, so that each expects as many copies.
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

// stir redraws a random part of each lane, and keeps the change where the lane still fails.
func (w *worker) stir(random *Random, l level, halvings int) {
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

// descend is one run. It gives its estimate over the schedule's scale, or −1 if ctx ends first.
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

func (f *Failures) split(ctx context.Context, w *worker, random *Random) (o outcome) {
	weight := w.descend(ctx, random, f.schedule)
	if weight < 0 {
		return o
	}
	missed := ^f.known.covering(w.state, network.AllLanes)
	o.failing.add(weight, 1)
	weight *= float64(bits.OnesCount64(missed)) / 64
	if o.values.add(weight, 1); weight > 0 {
		f.examine(w, 1<<nthLane(missed, random.IntN(bits.OnesCount64(missed))), weight, &o) // a run's lanes are kin, so one stands for all
	}
	return o
}

func nthLane(lanes uint64, n int) int {
	for range n {
		lanes &= lanes - 1
	}
	return bits.TrailingZeros64(lanes)
}

// splitMean gives the interval of the runs' mean. A kind of failure that no run has
// met could still be a share of all failures of one over the effective number of
// runs, and skewed weights err on the low side, so the top is raised for both.
func splitMean(missed, failing moments) model.Estimate {
	const leastRuns = 8
	if failing.effective() < leastRuns {
		return model.Estimate{Value: missed.sum / max(missed.count, 1), High: math.Inf(1)}
	}
	mean := missed.sum / missed.count
	half := Z * math.Sqrt(max(missed.squares/missed.count-mean*mean, 0)/(missed.count-1))
	return model.Estimate{Value: mean, Low: max(mean-half, 0), High: mean + half + unseen*failing.sum/failing.count/failing.effective()}
}
