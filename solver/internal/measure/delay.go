package measure

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/engine"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/schedule"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Delay finds the distribution of the message delay. Only the frontier sweep can find it exactly or bound it.
func Delay(ctx context.Context, s *Study, offer func(Distribution)) error {
	metric, err := network.Delays(s.Problem)
	if err != nil {
		return err
	}
	return distribute(ctx, s, metric, offer)
}

// Hops is Delay, with 1 for each edge and 0 for each vertex.
func Hops(ctx context.Context, s *Study, offer func(Distribution)) error {
	return distribute(ctx, s, network.Hops(s.Net), offer)
}

// DelayOfAHop gives the delay of every edge, if they all have the same and no vertex has any. The distribution of the
// hops then follows from that of the delay. Otherwise it gives 0.
func DelayOfAHop(s *Study) float64 {
	delays, err := network.Delays(s.Problem)
	if err != nil || !slices.Equal(delays.Cost, network.Hops(s.Net).Cost) {
		return 0
	}
	return delays.Value(1)
}

var errNoneWorked = errors.New("no state in which the network works was found within the limits")

// meanTolerance is the relative width of the mean's interval that is aimed at where an exact sweep would be long.
const meanTolerance = 4e-6

// delayFinder finds one distribution.
type delayFinder struct {
	study  *Study
	metric network.Metric
	offer  func(Distribution)
	// best is the mean of the last distribution that was offered.
	best *model.Estimate
}

func distribute(ctx context.Context, s *Study, metric network.Metric, offer func(Distribution)) error {
	if s.Answer.Works.High == 0 {
		offer(Distribution{Mean: model.Exactly(math.NaN())})
		return nil
	}
	d := &delayFinder{study: s, metric: metric, offer: offer}
	plan := engine.Plan{Exact: d.solveExactly, Sampling: d.sampler, Settled: d.settled}
	// Delay takes far more states than the reliability does, so its sweeps have no hope where that was not exact.
	if s.Copula == nil && !(s.exactFailed && s.Method.Measures.Sampling) {
		plan.Bounds = d.sweeper
	}
	// An exact sweep for delay can take far longer than one that drops a negligible mass, so that is tried first.
	policy := s.Method.Measures
	policy.Anytime = true
	if s.exactFailed && policy.Sampling {
		plan.Exact = nil
	}
	if err := policy.Run(ctx, s.Turn, plan); err != nil {
		return err
	}
	if d.best == nil {
		return cmp.Or(model.Stopped(ctx), errNoneWorked)
	}
	return nil
}

// keep offers a distribution if it is the best so far.
func (d *delayFinder) keep(found Distribution) {
	if d.best == nil || found.Mean.Method == model.Exact || found.Mean.Width() <= d.best.Width() {
		d.best = &found.Mean
		d.offer(found)
	}
}

func (d *delayFinder) settled() bool {
	if d.best == nil || d.best.Method == model.Sampled {
		return false
	}
	return d.best.Method == model.Exact || model.Within(*d.best, max(2*meanTolerance, d.study.Precision))
}

func (d *delayFinder) compile(ctx context.Context) (*exact.Timing, error) {
	if d.study.Compiled.TooWide(engine.Sweep) {
		return nil, model.ErrTooWide
	}
	ctx, cancel := schedule.Ordering.Of(ctx)
	defer cancel()
	return exact.CompileTiming(ctx, d.study.Net, d.metric.Cost)
}

func (d *delayFinder) solveExactly(ctx context.Context) error {
	s := d.study
	timing, err := d.compile(ctx)
	if err != nil {
		return err
	}
	options := s.limits(s.Compiled.Spare()).Sweep()
	var found sweep.Distribution
	if s.Copula == nil {
		found, err = timing.Distribute(ctx, s.Chances, options)
	} else {
		found, err = averageDistribution(ctx, s, timing, options)
	}
	if err == nil {
		d.keep(sweptDistribution(found, timing.Shortest, timing.Longest, d.metric))
	}
	return err
}

// averageDistribution averages the exact distribution over the factors of the study's copula.
func averageDistribution(
	ctx context.Context, s *Study, timing *exact.Timing, options sweep.Options,
) (average sweep.Distribution, err error) {
	options.Progress = nil
	// The values are the total mass, and then the mass of each delay in the order in which they were first seen.
	places := map[int64]int{}
	values, err := s.integrate(ctx, func(chances []model.Chance) ([]float64, error) {
		found, err := timing.Distribute(ctx, chances, options)
		values := make([]float64, 1+len(places)+len(found.Bins))
		for _, bin := range found.Bins {
			places[bin.At] = cmp.Or(places[bin.At], 1+len(places))
			values[0] += bin.Mass
			values[places[bin.At]] = bin.Mass
		}
		return values, err
	})
	if err != nil {
		return average, err
	}
	for at, place := range places {
		average.Bins = append(average.Bins, model.Bin{At: at, Mass: values[place]})
	}
	slices.SortFunc(average.Bins, func(a, b model.Bin) int { return cmp.Compare(a.At, b.At) })
	return average, nil
}

func (d *delayFinder) sampler() []schedule.Contender {
	var delays *sample.Delays
	mean := model.Between(0, math.Inf(1))
	step := func(ctx context.Context) bool {
		s := d.study
		if delays == nil {
			part := reduce.Trim(s.Net)
			delays = sample.NewDelays(s.subject(part), network.Pick(d.metric.Cost, part.Origin), s.runner())
		}
		room := delays.Step(ctx)
		found := sampledDistribution(delays, s.Answer.Works, d.metric)
		// A mean over no state at all is no estimate.
		if found.Samples > 0 {
			d.keep(found)
			mean = found.Mean
		}
		return room && !model.Within(mean, s.precision())
	}
	waits := schedule.Prospects{Entry: schedule.DelaySamplerEntry}
	return []schedule.Contender{{Step: step, Estimate: func() model.Estimate { return mean }, Prospects: waits}}
}

func (d *delayFinder) sweeper(ctx context.Context) ([]schedule.Contender, error) {
	timing, err := d.compile(ctx)
	if err != nil {
		return nil, err
	}
	// Dropped mass moves the mean by at most its share of the longest delay.
	shortOverLong := max(float64(timing.Shortest), 0.1) / float64(max(timing.Longest, 1))
	p := &delaySweeper{
		finder: d,
		timing: timing,
		passes: schedule.NewPasses(20 * timing.Levels()),
		spend:  meanTolerance * shortOverLong * d.study.Answer.Works.Low / float64(timing.Levels()),
		mean:   model.Between(0, math.Inf(1)),
	}
	return []schedule.Contender{{Step: p.step, Estimate: func() model.Estimate { return p.mean }}}, nil
}

// delaySweeper runs pruned sweeps. Where the network is narrow enough to have a hope, the first is as large as the
// time allows, and is most often exact.
type delaySweeper struct {
	finder *delayFinder
	timing *exact.Timing
	passes *schedule.Passes
	// spend is the mass that each level of the next pass may drop.
	spend   float64
	started bool
	mean    model.Estimate
}

func (p *delaySweeper) step(ctx context.Context) bool {
	// These are an order's estimate that gives hope, and what a state costs in time and in memory.
	const promising, stateSeconds, stateBytes = 3e8, 1e-6, 2500
	s := p.finder.study
	options := sweep.Options{Budget: s.Compiled.Spare()}
	roomFor := int(options.Memory / stateBytes)
	if !p.started && p.timing.States < promising {
		timeFor := schedule.FirstDelayPass.Duration(ctx).Seconds() / stateSeconds / float64(p.timing.Levels())
		p.passes.Most = max(p.passes.Most, int(timeFor))
		options.Progress = s.Turn.Progress
	}
	more := p.passes.Run(ctx, func(most int) error {
		options.Pruning = sweep.Pruning{Most: max(min(most, roomFor), 1), Spend: p.spend, Eager: p.started}
		swept, err := p.timing.Distribute(ctx, s.Chances, options)
		if err != nil {
			return err
		}
		found := sweptDistribution(swept, p.timing.Shortest, p.timing.Longest, p.finder.metric)
		if len(found.Points) > 0 || found.Mean.Method == model.Exact {
			p.finder.keep(found)
			p.mean = found.Mean
		}
		return nil
	})
	p.started = true
	p.spend /= 4
	return more && p.passes.Most < 3*roomFor
}
