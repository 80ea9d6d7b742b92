package copula

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/quadrature"
	"github.com/netrel/netrel/solver/internal/sample"
)

const (
	// shifts is the number of independent estimates, and student the 99% quantile for that many.
	shifts, student = 32, 2.744
	// FewestPoints is how many points it takes before their spread says anything.
	FewestPoints = 16 * shifts
	// mostPeaks bounds the work of weighing one point.
	mostPeaks = 300
	// plainShare of the points are drawn as the factors really are, so that no point weighs more than its inverse.
	plainShare = 0.25
)

// Sampler estimates the mean of a measure over any number of factors, by importance sampling.
//
// Rare failures come from far out in the factors' tails, where plain points never land. So most points are drawn
// around the peaks of the events that are known to matter, and are weighed to make up for that. The points are those
// of a Kronecker sequence (Richtmyer 1951), and random shifts of the sequence give the interval.
type Sampler struct {
	joint      *Copula
	thresholds []float64
	given      []model.Chance

	// centres are the points that the factors are drawn around. upTo is the running sum of their shares.
	centres [][]float64
	shares  []float64
	upTo    []float64
	// ceiling bounds what one point adds to the estimate of the sum of the events.
	ceiling float64

	// strides and starts have one entry more than there are factors, which chooses the centre.
	strides []float64
	starts  [shifts][]float64
	sums    [shifts][]float64
	counts  [shifts]float64
	// largest holds the most that one point has added to each value.
	largest []float64
}

// NewSampler starts an estimate of measures that are large only where one of the events happens.
func (j *Copula) NewSampler(chances []model.Chance, events []Event, seed uint64) *Sampler {
	s := &Sampler{joint: j, thresholds: j.thresholds(chances), given: slices.Clone(chances)}
	s.aimAt(j.peaksOf(events, chances, mostPeaks))
	random := rand.New(rand.NewPCG(seed, uint64(j.factors)))
	for n := int64(2); len(s.strides) <= j.factors; n++ {
		if !big.NewInt(n).ProbablyPrime(0) {
			continue
		}
		s.strides = append(s.strides, math.Sqrt(float64(n)))
		for shift := range s.starts {
			s.starts[shift] = append(s.starts[shift], random.Float64())
		}
	}
	return s
}

// aimAt gives each peak a share of the points in proportion to its bound, unless plain points see the events anyway.
func (s *Sampler) aimAt(peaks []peak) {
	const common = 0.1
	total := 0.0
	for _, p := range peaks {
		total += p.bound
	}
	s.centres = [][]float64{make([]float64, s.joint.factors)}
	s.shares = []float64{1}
	s.ceiling = 1
	if total > 0 && total < common {
		s.shares[0] = plainShare
		s.ceiling = total / (1 - plainShare)
		for _, p := range peaks {
			s.centres = append(s.centres, p.at)
			s.shares = append(s.shares, p.bound/s.ceiling)
		}
	}
	s.upTo = floats.CumSum(make([]float64, len(s.shares)), s.shares)
}

// Points is how often the measure has been taken.
func (s *Sampler) Points() float64 { return floats.Sum(s.counts[:]) }

// Step adds a quarter more points, or a few thousand if that is fewer. Those taken before an error still count.
func (s *Sampler) Step(ctx context.Context, measure Measure) error {
	const mostRounds = 256
	factors := make([]float64, s.joint.factors)
	for range min(max(int(s.counts[0])/4, FewestPoints/shifts), mostRounds) {
		for shift := range shifts {
			if err := model.Stopped(ctx); err != nil {
				return err
			}
			s.place(shift, factors)
			s.joint.given(factors, s.thresholds, s.given)
			values, err := measure(s.given)
			if err != nil {
				return err
			}
			s.add(shift, s.weight(factors), values)
		}
	}
	return nil
}

// place finds the next point of a shift.
func (s *Sampler) place(shift int, factors []float64) {
	coordinate := func(k int) float64 {
		_, u := math.Modf(s.starts[shift][k] + s.counts[shift]*s.strides[k])
		return u
	}
	chosen, _ := slices.BinarySearch(s.upTo, coordinate(len(factors)))
	centre := s.centres[min(chosen, len(s.centres)-1)]
	for k := range factors {
		// Folding makes the integrand periodic, which such sequences need to do better than random points.
		folded := math.Abs(2*coordinate(k) - 1)
		factors[k] = centre[k] + mathext.NormalQuantile(min(max(folded, 1e-16), 1-1e-16))
	}
}

// weight is the true density of a point over the density that it was drawn with.
func (s *Sampler) weight(factors []float64) float64 {
	ratio := 0.0
	for i, centre := range s.centres {
		ratio += s.shares[i] * math.Exp(floats.Dot(centre, factors)-floats.Dot(centre, centre)/2)
	}
	return 1 / ratio
}

func (s *Sampler) add(shift int, weight float64, values []float64) {
	s.sums[shift] = quadrature.AddScaled(s.sums[shift], weight, values)
	s.counts[shift]++
	if s.largest == nil {
		s.largest = make([]float64, len(values))
	}
	for i, value := range values {
		s.largest[i] = max(s.largest[i], weight*value)
	}
}

// Estimate gives one of the measure's values. That value must be at most times the sum of the events' probabilities,
// whatever the factors are; times may be infinite. The interval allows for points that are too rare to have been drawn.
func (s *Sampler) Estimate(i int, times float64) model.Estimate {
	if s.Points() < FewestPoints {
		return sample.Proportion(0, 0)
	}
	means := make([]float64, shifts)
	for shift, sums := range s.sums {
		means[shift] = sums[i] / s.counts[shift]
	}
	// The squares of tiny means would underflow, so the spread is found relative to the largest.
	unit := max(slices.Max(means), math.SmallestNonzeroFloat64)
	for shift := range means {
		means[shift] /= unit
	}
	mean, deviation := stat.MeanStdDev(means, nil)
	half := student * deviation / math.Sqrt(shifts)
	ceiling := max(min(times*s.ceiling, 1/s.shares[0]), s.largest[i])
	unseen := sample.Unseen / s.Points()
	return model.Estimate{
		Value:  min(unit*mean, 1),
		Low:    min(unit*max(mean*(1-unseen)-half, 0), 1),
		High:   min(unit*(mean+half)+unseen*ceiling, 1),
		Method: model.Sampled,
	}
}

// Odds takes the first two values as the chances of working and of failing, where failing needs one of the events.
func (s *Sampler) Odds() model.Odds {
	works := s.Estimate(0, math.Inf(1))
	fails := s.Estimate(1, 1)
	// Only the rarer outcome is estimated with a small error beside its own size.
	if works.Value < fails.Value {
		mirror := sample.OddsOf(works)
		return model.Odds{Works: mirror.Fails, Fails: mirror.Works}
	}
	return sample.OddsOf(fails)
}
