package solver

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func (j *job) hops(ctx context.Context) error {
	metric := network.Hops(j.net)
	if j.sameAsDelay(metric) {
		j.result.Hops = j.result.Delay
		return nil
	}
	return j.distribute(ctx, metric, &j.result.Hops)
}

func (j *job) delay(ctx context.Context) error {
	metric, err := network.Delays(j.problem)
	if err != nil {
		return err
	}
	return j.distribute(ctx, metric, &j.result.Delay)
}

// meanTolerance is the relative width of the mean's interval that is aimed at where an exact sweep would be long.
const meanTolerance = 4e-6

// delayJob finds one distribution.
type delayJob struct {
	*job
	metric network.Metric
	best   **Distribution
	timing *exact.Timing
}

func (j *job) distribute(ctx context.Context, metric network.Metric, into **Distribution) error {
	d := delayJob{job: j, metric: metric, best: into}
	if j.result.Reliability.High == 0 {
		d.offer(&Distribution{Mean: model.Exactly(math.NaN())})
		return nil
	}
	var contenders []*contender
	var err error
	if j.Method != Sample && !j.tooWide {
		ordering, cancel := orderingTime(ctx)
		defer cancel()
		d.timing, err = exact.CompileTiming(ordering, j.net, metric.Cost)
	}
	switch {
	case j.law != nil && d.timing != nil:
		limited, cancel := model.Share(ctx, j.share)
		defer cancel()
		if err = d.correlatedDelays(limited); err == nil || !j.maySample() {
			return err
		}
	case j.Method == Frontier && err == nil:
		_, err = d.sweep(ctx, j.exactOptions(j.budget()))
		return err
	case d.timing != nil:
		contenders = append(contenders, d.sweeper())
	}
	if j.maySample() {
		contenders = append(contenders, d.sampler())
	}
	j.race(ctx, func() bool {
		return *into != nil && ((*into).Mean.Method == Exact || (*into).Mean.Method == Bounded && within((*into).Mean, 2*meanTolerance))
	}, contenders...)
	if *into == nil {
		return cmp.Or(err, model.Stopped(ctx), errNotSwept)
	}
	return nil
}

// offer keeps a distribution if it is the best so far.
func (d delayJob) offer(found *Distribution) {
	if best := *d.best; best == nil || found.Mean.Method == Exact || found.Mean.Width() <= best.Mean.Width() {
		found.deadline, *d.best = d.Deadline, found
	}
}

func (d delayJob) sweep(ctx context.Context, options sweep.Options) (mean Estimate, err error) {
	found, err := d.timing.Distribute(ctx, d.chances, options)
	if err != nil {
		return mean, err
	}
	distribution := sweptDistribution(found.Bins, found.Dropped, d.timing.Shortest, d.timing.Longest, d.metric)
	d.offer(distribution)
	return distribution.Mean, nil
}

// sweeper runs pruned sweeps. Where the network is narrow enough to have a hope,
// the first is as large as the time allows, and is most often exact.
func (d delayJob) sweeper() *contender {
	const promising, stateSeconds, stateBytes = 3e8, 1e-6, 2500
	t, sizes, mean := d.timing, firstPass(20*d.timing.Levels()), model.Between(0, math.Inf(1))
	// Dropped mass moves the mean by at most its share of the longest delay.
	spend := meanTolerance * max(float64(t.Shortest), 0.1) / float64(max(t.Longest, 1)) * d.result.Reliability.Low / float64(t.Levels())
	first := true
	return &contender{estimate: func() Estimate { return mean }, step: func(ctx context.Context) bool {
		options := sweep.Options{Budget: d.budget()}
		roomFor := int(options.Memory / stateBytes)
		if first && t.States < promising {
			sizes.most = max(sizes.most, int(0.4*model.Remaining(ctx).Seconds()/stateSeconds/float64(t.Levels())))
			options.Progress = d.report
		}
		more := sizes.run(ctx, func(most int) (err error) {
			options.Pruning = sweep.Pruning{Most: max(min(most, roomFor), 1), Spend: spend, Eager: !first}
			found, err := d.sweep(ctx, options)
			if err == nil {
				mean = found
			}
			return err
		})
		first, spend = false, spend/4
		return more && sizes.most < 3*roomFor
	}}
}

func (d delayJob) sampler() *contender {
	var delays *sample.Delays
	mean := model.Between(0, math.Inf(1))
	return &contender{estimate: func() Estimate { return mean }, step: func(ctx context.Context) bool {
		if delays == nil {
			part := reduce.Trim(d.net)
			delays = sample.NewDelays(d.subject(part), network.Pick(d.metric.Cost, part.Origin), d.runner())
		}
		room := delays.Step(ctx)
		found := sampledDistribution(delays, d.result.Reliability, d.metric)
		d.offer(found)
		mean = found.Mean
		return room && !within(mean, samplingPrecision)
	}}
}

// sameAsDelay reports whether every hop takes a delay of 1, so that one distribution serves for both.
func (j *job) sameAsDelay(hops network.Metric) bool {
	delays, err := network.Delays(j.problem)
	return err == nil && j.wants(Delay) && j.result.Delay != nil && delays.Value(1) == 1 && slices.Equal(delays.Cost, hops.Cost)
}
