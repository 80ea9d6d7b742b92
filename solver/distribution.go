package solver

import (
	"encoding/json"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// Distribution describes the network's delay or hop count.
type Distribution struct {
	// Mean is the expected value, given that the network works.
	Mean Estimate
	// Points are in rising order. Their probabilities sum to the reliability,
	// less whatever a bounded sweep left undecided.
	Points []Point

	// shortest and longest are the extremes that are possible at all.
	shortest, longest float64
	// dropped is the undecided mass of a bounded distribution.
	dropped float64
	// A sampled one has seen this many working states, and scales them by the reliability.
	samples     float64
	reliability Estimate
	deadline    *float64
}

// Point is the probability that the network works with just this delay.
type Point struct{ Delay, Probability float64 }

// upTo sums the points up to a delay, which is exact to nine places.
func (d *Distribution) upTo(delay float64) (mass float64) {
	for _, p := range d.Points {
		if p.Delay <= delay+5e-10 {
			mass += p.Probability
		}
	}
	return min(mass, 1)
}

// Within gives the probability that the network works, and does so with a delay of deadline or less.
func (d *Distribution) Within(deadline float64) Estimate {
	mass := d.upTo(deadline)
	switch {
	case d.Mean.Method == Exact || deadline+5e-10 < d.shortest:
		return model.Exactly(mass)
	case d.Mean.Method == Bounded:
		return model.BoundedOdds(model.Chance{Up: mass}, max(d.dropped, math.SmallestNonzeroFloat64)).Works
	case d.reliability.Value == 0:
		return d.reliability
	default:
		return sample.Times(d.reliability, sample.Proportion(math.Round(mass/d.reliability.Value*d.samples), d.samples))
	}
}

// Percentile gives the least delay that a share of the working states, from 0 to 1, keep to.
func (d *Distribution) Percentile(share float64) Estimate {
	total := d.upTo(math.Inf(1))
	// at gives the first delay by which some mass has arrived.
	at := func(mass float64) float64 {
		if mass <= 0 {
			return d.shortest
		}
		for _, p := range d.Points {
			if mass -= p.Probability; mass <= 1e-14*total {
				return p.Delay
			}
		}
		return d.longest
	}
	if total == 0 {
		return d.Mean
	}
	e := Estimate{Value: at(share * total), Method: d.Mean.Method}
	if d.samples > 0 {
		doubt := sample.Z*math.Sqrt(share*(1-share)/d.samples) + 2/d.samples
		e.Low, e.High = at((share-doubt)*total), at((share+doubt)*total)
	} else if e.Low, e.High = at(share*total-(1-share)*d.dropped), at(share*(total+d.dropped)); e.Low == e.High {
		e.Method = Exact
	}
	return e
}

// MarshalJSON writes the point as a pair.
func (p Point) MarshalJSON() ([]byte, error) { return json.Marshal([2]float64{p.Delay, p.Probability}) }

// MarshalJSON writes the mean's keys, three percentiles, the outcome of [Options.Deadline], and the points.
func (d *Distribution) MarshalJSON() ([]byte, error) {
	out := struct {
		model.EstimateJSON
		Median   Estimate  `json:"median"`
		P95      Estimate  `json:"p95"`
		P99      Estimate  `json:"p99"`
		Deadline *float64  `json:"deadline,omitempty"`
		Within   *Estimate `json:"within,omitempty"`
		Points   []Point   `json:"distribution"`
	}{model.ToJSON(d.Mean), d.Percentile(0.5), d.Percentile(0.95), d.Percentile(0.99), d.deadline, nil, append([]Point{}, d.Points...)}
	if d.deadline != nil {
		out.Within = new(d.Within(*d.deadline))
	}
	return json.Marshal(out)
}

func newDistribution(bins []model.Bin, shortest, longest int64, metric network.Metric) *Distribution {
	d := &Distribution{shortest: metric.Value(float64(shortest)), longest: metric.Value(float64(longest))}
	for _, bin := range bins {
		d.Points = append(d.Points, Point{metric.Value(float64(bin.At)), bin.Mass})
	}
	return d
}

// sweptDistribution gives the mean of what a sweep found. The mass that it
// dropped may fail, or arrive at any time that is possible at all.
func sweptDistribution(bins []model.Bin, dropped float64, shortest, longest int64, metric network.Metric) *Distribution {
	d := newDistribution(bins, shortest, longest, metric)
	var mass, moment float64
	for _, p := range d.Points {
		mass, moment = mass+p.Probability, moment+p.Probability*p.Delay
	}
	if d.Mean, d.dropped = model.Exactly(moment/mass), dropped; dropped == 0 {
		return d
	}
	const rounding = 1e-13
	with := func(delay float64) float64 { return (moment + dropped*delay) / (mass + dropped) }
	if d.Mean = model.Between(with(d.shortest)*(1-rounding), with(d.longest)*(1+rounding)); mass > 0 {
		d.Mean.Value = min(max(moment/mass, d.Mean.Low), d.Mean.High)
	}
	return d
}

func sampledDistribution(delays *sample.Delays, reliability Estimate, metric network.Metric) *Distribution {
	counts, mean := delays.Counts()
	shortest, longest := delays.Range()
	d := newDistribution(counts, shortest, longest, metric)
	d.Mean = Estimate{Value: metric.Value(mean.Value), Low: metric.Value(mean.Low), High: metric.Value(mean.High), Method: Sampled}
	for _, bin := range counts {
		d.samples += bin.Mass
	}
	for i := range d.Points {
		d.Points[i].Probability *= reliability.Value / d.samples
	}
	if d.reliability = reliability; d.samples == 0 {
		d.Mean.Value = math.NaN()
	}
	return d
}
