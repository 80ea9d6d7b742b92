package solver

import (
	"context"
	"encoding/json"
	"math"

	"github.com/netrel/netrel/solver/internal/measure"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/sample"
)

// Distribution describes the network's delay or hop count.
type Distribution struct {
	// Mean is the expected value, given that the network works.
	Mean Estimate
	// Points are in rising order. Their probabilities sum to the reliability, less whatever a bounded sweep left
	// undecided.
	Points []Point

	doubt    measure.Doubt
	deadline *float64
}

// Point is the probability that the network works with just this delay.
type Point struct{ Delay, Probability float64 }

// halfTick allows for rounding in a delay, which is exact to nine places.
const halfTick = 5e-10

// upTo sums the points up to a delay.
func (d *Distribution) upTo(delay float64) (mass float64) {
	for _, p := range d.Points {
		if p.Delay <= delay+halfTick {
			mass += p.Probability
		}
	}
	return min(mass, 1)
}

// Within gives the probability that the network works, and does so with a delay of deadline or less.
func (d *Distribution) Within(deadline float64) Estimate {
	if deadline+halfTick < d.doubt.Shortest {
		return estimateOf(model.Exactly(0))
	}
	return d.estimate(d.upTo(deadline))
}

// Probability gives that of one of the Points, with its interval.
func (d *Distribution) Probability(point int) Estimate {
	return d.estimate(d.Points[point].Probability)
}

// estimate puts an interval on the summed probability of some points.
func (d *Distribution) estimate(mass float64) Estimate {
	switch reliability := d.doubt.Reliability; {
	case d.Mean.Method == Exact:
		return estimateOf(model.Exactly(mass))
	case d.Mean.Method == Bounded:
		dropped := max(d.doubt.Dropped, math.SmallestNonzeroFloat64)
		return estimateOf(model.BoundedOdds(model.Chance{Up: mass}, dropped).Works)
	case reliability.Value == 0:
		return estimateOf(reliability)
	default:
		seen := math.Round(mass / reliability.Value * d.doubt.Samples)
		return estimateOf(model.Product(reliability, sample.Proportion(seen, d.doubt.Samples)))
	}
}

// Percentile gives the least delay that a share of the working states, from 0 to 1, keep to.
func (d *Distribution) Percentile(share float64) Estimate {
	total := d.upTo(math.Inf(1))
	if total == 0 {
		return d.Mean
	}
	// at gives the first delay by which some mass has arrived.
	at := func(mass float64) float64 {
		if mass <= 0 {
			return d.doubt.Shortest
		}
		for _, p := range d.Points {
			mass -= p.Probability
			if mass <= 1e-14*total {
				return p.Delay
			}
		}
		return d.doubt.Longest
	}
	e := Estimate{Value: at(share * total), Method: d.Mean.Method}
	if samples := d.doubt.Samples; samples > 0 {
		margin := sample.Z*math.Sqrt(share*(1-share)/samples) + 2/samples
		e.Low = at((share - margin) * total)
		e.High = at((share + margin) * total)
		return e
	}
	// The dropped mass may all arrive first, or all last.
	e.Low = at(share*total - (1-share)*d.doubt.Dropped)
	e.High = at(share * (total + d.doubt.Dropped))
	if e.Low == e.High {
		e.Method = Exact
	}
	return e
}

// MarshalJSON writes the point as a pair.
func (p Point) MarshalJSON() ([]byte, error) { return json.Marshal([2]float64{p.Delay, p.Probability}) }

// MarshalJSON writes the mean's keys, three percentiles, the outcome of [Options.Deadline], and the points.
func (d *Distribution) MarshalJSON() ([]byte, error) {
	out := struct {
		writtenEstimate
		Median   Estimate  `json:"median"`
		P95      Estimate  `json:"p95"`
		P99      Estimate  `json:"p99"`
		Deadline *float64  `json:"deadline,omitempty"`
		Within   *Estimate `json:"within,omitempty"`
		Points   []Point   `json:"distribution"`
	}{
		writtenEstimate: d.Mean.written(),
		Median:          d.Percentile(0.5),
		P95:             d.Percentile(0.95),
		P99:             d.Percentile(0.99),
		Deadline:        d.deadline,
		Points:          append([]Point{}, d.Points...),
	}
	if d.deadline != nil {
		out.Within = new(d.Within(*d.deadline))
	}
	return json.Marshal(out)
}

// better gives the distribution that was found, unless an earlier one, from a preview, is narrower.
func better(earlier *Distribution, found measure.Distribution, deadline *float64) *Distribution {
	if earlier != nil && found.Mean.Width() > earlier.Mean.Width() {
		return earlier
	}
	d := &Distribution{Mean: estimateOf(found.Mean), doubt: found.Doubt, deadline: deadline}
	for _, point := range found.Points {
		d.Points = append(d.Points, Point(point))
	}
	return d
}

func (r *Result) setDelay(s *measure.Study, found measure.Distribution) {
	r.Delay = better(r.Delay, found, s.Deadline)
}

func (r *Result) setHops(s *measure.Study, found measure.Distribution) {
	r.Hops = better(r.Hops, found, s.Deadline)
}

// findHops takes the delay's distribution where that is the same but for its unit.
func findHops(ctx context.Context, s *measure.Study, r *Result) error {
	switch hop := measure.DelayOfAHop(s); {
	case r.Delay == nil || hop == 0:
		return bind(measure.Hops, (*Result).setHops)(ctx, s, r)
	case hop == 1:
		r.Hops = r.Delay
	default:
		r.Hops = r.Delay.inHopsOf(hop)
	}
	return nil
}

// inHopsOf counts the delays in hops that each take the same.
func (d *Distribution) inHopsOf(hop float64) *Distribution {
	hops := *d
	hops.Mean = Estimate{d.Mean.Value / hop, d.Mean.Low / hop, d.Mean.High / hop, d.Mean.Method}
	hops.doubt.Shortest = math.Round(d.doubt.Shortest / hop)
	hops.doubt.Longest = math.Round(d.doubt.Longest / hop)
	hops.Points = converted(d.Points, func(p Point) Point { return Point{math.Round(p.Delay / hop), p.Probability} })
	return &hops
}
