package solver

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func (j *job) hops(ctx context.Context) (err error) {
	j.result.Hops, err = j.distribution(ctx, network.Hops(j.net))
	return err
}

func (j *job) delay(ctx context.Context) error {
	metric, err := network.Delays(j.problem)
	if err == nil {
		j.result.Delay, err = j.distribution(ctx, metric)
	}
	return err
}

// meanTolerance is the relative width of the mean's interval that Auto aims at, where an exact sweep would be long.
const meanTolerance = 4e-6

func (j *job) distribution(ctx context.Context, metric network.Metric) (*Distribution, error) {
	if j.result.Reliability.High == 0 {
		return &Distribution{Mean: model.Exactly(math.NaN())}, nil
	}
	timing, err := exact.CompileTiming(ctx, j.net, metric.Cost)
	if err != nil {
		return nil, err
	}
	options := j.sweepOptions()
	if j.Method == Auto {
		share := float64(max(timing.Shortest, 1)) / float64(max(timing.Longest, 1))
		options.Pruning = sweep.Pruning{Spend: meanTolerance * share * j.result.Reliability.Low / float64(timing.Levels())}
	}
	found, err := timing.Distribute(ctx, j.chances, options)
	if err != nil {
		return nil, err
	}
	return boundedDistribution(found, timing, metric), nil
}

// boundedDistribution gives the mean of what a sweep found. The mass that it
// dropped may fail, or arrive at any time that is possible at all.
func boundedDistribution(found sweep.Distribution, timing *exact.Timing, metric network.Metric) *Distribution {
	d := &Distribution{}
	var mass, moment float64
	for _, bin := range found.Bins {
		d.Points = append(d.Points, Point{metric.Value(float64(bin.At)), bin.Mass})
		mass, moment = mass+bin.Mass, moment+bin.Mass*float64(bin.At)
	}
	if d.Mean = model.Exactly(metric.Value(moment / mass)); found.Dropped == 0 {
		return d
	}
	with := func(delay int64) float64 {
		return metric.Value((moment + found.Dropped*float64(delay)) / (mass + found.Dropped))
	}
	const rounding = 1e-13
	seen := d.Mean.Value
	if d.Mean = model.Between(with(timing.Shortest)*(1-rounding), with(timing.Longest)*(1+rounding)); mass > 0 {
		d.Mean.Value = seen
	}
	return d
}
