package solver

import (
	"context"
	"math"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// The relative widths at which an interval is narrow enough to stop.
const (
	boundsPrecision   = 1e-9
	samplingPrecision = 5e-4
)

// contender is a method that narrows an interval a step at a time.
type contender struct {
	// step reports whether there is more to do.
	step     func(context.Context) bool
	estimate func() Estimate

	spent time.Duration
	done  bool
}

func (c *contender) width() float64 {
	if width := c.estimate().Width(); !math.IsNaN(width) {
		return width
	}
	return math.Inf(1)
}

func within(e Estimate, precision float64) bool { return e.Width() <= precision*math.Abs(e.Value) }

// race gives turns to the contenders until the task's time is up, and most of the
// time to the one that leads. After each turn it calls improved, which may end the race by returning true.
func (j *job) race(ctx context.Context, improved func() bool, contenders ...*contender) {
	ctx, cancel := model.Share(ctx, j.share)
	defer cancel()
	began, allowed := time.Now(), model.Remaining(ctx)
	for ctx.Err() == nil {
		next := nextTurn(contenders, allowed)
		if next == nil {
			return
		}
		started := time.Now()
		next.done = !next.step(ctx)
		next.spent += time.Since(started)
		if improved() {
			return
		}
		if j.report(float64(time.Since(began)) / float64(allowed)); time.Since(j.published) >= reportEvery {
			j.publish()
		}
	}
}

func nextTurn(contenders []*contender, allowed time.Duration) (next *contender) {
	const leaderWeight, hopelessLag = 6, 20
	best := math.Inf(1)
	for _, c := range contenders {
		best = min(best, c.width())
	}
	least := math.Inf(1)
	for _, c := range contenders {
		// A sampler's interval says nothing until it has found its failures.
		warming := c.estimate().Method == Sampled && !within(c.estimate(), 1) && c.spent < allowed/2
		used := float64(c.spent)
		if c.width() <= best || warming {
			used /= leaderWeight
		}
		if outrun := c.spent > allowed/10 && c.width() > hopelessLag*best && !warming; !c.done && !outrun && used < least {
			next, least = c, used
		}
	}
	return next
}

// passes sizes the ever larger runs of a pruned sweep, so that the last one just fits the time.
type passes struct {
	most int
	took time.Duration
}

func firstPass(levels int) passes { return passes{most: min(max(200_000/(levels+1), 16), 4096)} }

// run sweeps with the next limit on a level's states, and reports whether that worked and a larger pass could.
func (p *passes) run(ctx context.Context, sweep func(most int) error) bool {
	const growth, leastGrowth = 3, 1.25
	if p.took > 0 {
		factor := min(growth, 0.65*float64(model.Remaining(ctx))/float64(p.took))
		if factor < leastGrowth {
			return false
		}
		p.most = int(float64(p.most) * factor)
	}
	began := time.Now()
	err := sweep(p.most)
	p.took = time.Since(began)
	return err == nil
}

// narrower gives the better of a certain and a sampled interval. The certain one also trims the other.
func narrower(certain, sampled Estimate) Estimate {
	if sampled.Method == Exact {
		return sampled
	}
	if !(sampled.Width() < certain.Width()) || sampled.Low > certain.High || sampled.High < certain.Low {
		return certain
	}
	return trimmed(sampled, certain)
}

func trimmed(e, by Estimate) Estimate {
	e.Low, e.High = max(e.Low, by.Low), min(e.High, by.High)
	e.Value = min(max(e.Value, e.Low), e.High)
	return e
}

// raceAlone runs one contender whose result is dear to read, and so reads it only now and then.
func (j *job) raceAlone(ctx context.Context, c *contender, update func()) {
	updated := time.Now()
	j.race(ctx, func() bool {
		if j.Partial != nil && time.Since(updated) > 5*reportEvery {
			update()
			updated = time.Now()
		}
		return false
	}, c)
	update()
}
