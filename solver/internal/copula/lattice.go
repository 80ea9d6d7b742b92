package copula

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/quadrature"
)

const (
	// shifts is the number of independent estimates, and student the 99% quantile for that many.
	shifts, student = 32, 2.744
	// Rare failures come from far out in the factors' tails, so every other point widens one set's leading factors.
	widest, leading = 3, 3
)

// Lattice averages a measure over any number of factors, at the points of a
// Kronecker sequence (Richtmyer 1951). Random shifts of the sequence give the interval.
type Lattice struct {
	copula     *Copula
	thresholds []float64
	given      []model.Chance
	strides    []float64
	starts     [shifts][]float64
	sums       [shifts][]float64
	weights    [shifts]float64
	points     int
	widening   float64
}

// NewLattice starts an estimate. rare is the probability of the rarer outcome, were the components independent.
func (j *Copula) NewLattice(chances []model.Chance, rare float64, seed uint64) *Lattice {
	q := &Lattice{copula: j, thresholds: j.thresholds(chances), given: slices.Clone(chances)}
	q.widening = min(max(-mathext.NormalQuantile(rare)/2, 1), widest)
	random := rand.New(rand.NewPCG(seed, uint64(j.factors)))
	for n := int64(2); len(q.strides) < j.factors; n++ {
		if big.NewInt(n).ProbablyPrime(0) {
			q.strides = append(q.strides, math.Sqrt(float64(n)))
			for s := range q.starts {
				q.starts[s] = append(q.starts[s], random.Float64())
			}
		}
	}
	return q
}

// Points is how often the measure has been taken.
func (q *Lattice) Points() int { return q.points * shifts }

// Step adds a quarter more points. Those taken before an error still count.
func (q *Lattice) Step(measure Measure) error {
	factors := make([]float64, q.copula.factors)
	for range max(q.points/4, 4*len(q.copula.sets)) {
		for s := range shifts {
			weight := q.place(s, factors)
			q.copula.given(factors, q.thresholds, q.given)
			values, err := measure(q.given)
			if err != nil {
				return err
			}
			q.sums[s], q.weights[s] = quadrature.AddScaled(q.sums[s], weight, values), q.weights[s]+weight
		}
		q.points++
	}
	return nil
}

// place finds the next point of a shift, and the weight that makes up for the widening.
func (q *Lattice) place(shift int, factors []float64) (weight float64) {
	for k := range factors {
		_, u := math.Modf(q.starts[shift][k] + float64(q.points)*q.strides[k])
		factors[k] = mathext.NormalQuantile(min(max(math.Abs(2*u-1), 1e-16), 1-1e-16))
	}
	sets, widening, density := q.copula.sets, q.widening, 0.0
	for i, s := range sets {
		ratio := 1.0
		for k := s.first; k < s.first+min(s.rank(), leading); k++ {
			if q.points%2 == 1 && q.points/2%len(sets) == i {
				factors[k] *= widening
			}
			ratio *= math.Exp(factors[k]*factors[k]*(1-1.0/(widening*widening))/2) / widening
		}
		density += ratio / float64(len(sets))
	}
	return 2 / (1 + density)
}

// Estimate gives one of the measure's values.
func (q *Lattice) Estimate(i int) model.Estimate {
	const fewest = 32 // below this many points a shift, the spread says little
	if q.points < fewest {
		return model.Estimate{Value: 0.5, High: 1, Method: model.Sampled}
	}
	means := make([]float64, shifts)
	for s, sums := range q.sums {
		means[s] = sums[i] / q.weights[s]
	}
	mean, spread := stat.MeanStdDev(means, nil)
	half := student*spread/math.Sqrt(shifts) + 1e-12*mean
	if mean == 0 { // no point has seen it
		half = 10 / float64(q.Points())
	}
	return model.Estimate{Value: mean, Low: max(mean-half, 0), High: min(mean+half, 1), Method: model.Sampled}
}
