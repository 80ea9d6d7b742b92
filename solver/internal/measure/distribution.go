package measure

import (
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// Distribution describes a network's delay or hop count.
type Distribution struct {
	// Mean is the expected value, given that the network works.
	Mean model.Estimate
	// Points are in rising order. Their probabilities sum to the reliability, less what was dropped.
	Points []Point
	Doubt
}

// Point is the probability that the network works with just this delay.
type Point struct{ Delay, Probability float64 }

// Doubt is what it takes to put intervals on the points of a distribution that is not exact.
type Doubt struct {
	// Shortest and Longest are the extremes that are possible at all.
	Shortest, Longest float64
	// Dropped is the probability that a pruned sweep left undecided.
	Dropped float64
	// Samples counts the working states that were drawn. Their shares were scaled by Reliability.
	Samples     float64
	Reliability model.Estimate
}

func newDistribution(bins []model.Bin, shortest, longest int64, metric network.Metric) Distribution {
	var d Distribution
	d.Shortest = metric.Value(float64(shortest))
	d.Longest = metric.Value(float64(longest))
	for _, bin := range bins {
		d.Points = append(d.Points, Point{metric.Value(float64(bin.At)), bin.Mass})
	}
	return d
}

// sweptDistribution gives the mean of what a sweep found. The mass that it dropped may fail, or arrive at any time
// that is possible at all.
func sweptDistribution(found sweep.Distribution, shortest, longest int64, metric network.Metric) Distribution {
	d := newDistribution(found.Bins, shortest, longest, metric)
	d.Dropped = found.Dropped
	var mass, moment float64
	for _, p := range d.Points {
		mass += p.Probability
		moment += p.Probability * p.Delay
	}
	if d.Dropped == 0 {
		d.Mean = model.Exactly(moment / mass)
		return d
	}
	const rounding = 1e-13
	meanWithDroppedAt := func(delay float64) float64 { return (moment + d.Dropped*delay) / (mass + d.Dropped) }
	d.Mean = model.Between(meanWithDroppedAt(d.Shortest)*(1-rounding), meanWithDroppedAt(d.Longest)*(1+rounding))
	if mass > 0 {
		d.Mean.Value = min(max(moment/mass, d.Mean.Low), d.Mean.High)
	}
	return d
}

func sampledDistribution(delays *sample.Delays, reliability model.Estimate, metric network.Metric) Distribution {
	counts, mean := delays.Counts()
	shortest, longest := delays.Range()
	d := newDistribution(counts, shortest, longest, metric)
	d.Reliability = reliability
	d.Mean = model.Estimate{
		Value:  metric.Value(mean.Value),
		Low:    metric.Value(mean.Low),
		High:   metric.Value(mean.High),
		Method: model.Sampled,
	}
	for _, bin := range counts {
		d.Samples += bin.Mass
	}
	for i := range d.Points {
		d.Points[i].Probability *= reliability.Value / d.Samples
	}
	return d
}
