package copula

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/quadrature"
)

// Measure gives probabilities for independent components. The first two are those of an outcome and of its opposite.
type Measure func(chances []model.Chance) ([]float64, error)

// smooth is the least own part of a member that makes its chance a gentle function of the factors.
const smooth = 0.2

// nestable reports whether nested quadrature can serve the copula. Beyond two factors it takes too long, and it
// can find the places where a member turns sharply only along one factor.
func (j *Copula) nestable() bool {
	const mostFactors = 2
	return j.factors <= mostFactors && (j.sets[0].rank() == 1 || slices.Min(j.sets[0].own) >= smooth)
}

// nested averages a measure over the factors, with one adaptive quadrature inside another. A nil Copula takes the
// measure as it is.
func (j *Copula) nested(chances []model.Chance, measure Measure) ([]float64, error) {
	if j == nil {
		return measure(chances)
	}
	thresholds := j.thresholds(chances)
	given := slices.Clone(chances)
	factors := make([]float64, j.factors)
	var over func(k int) ([]float64, error)
	over = func(k int) ([]float64, error) {
		if k == j.factors {
			j.given(factors, thresholds, given)
			return measure(given)
		}
		return quadrature.Func(func(z float64) ([]float64, error) {
			factors[k] = z
			values, err := over(k + 1)
			return quadrature.AddScaled(nil, density(z), values), err
		}).Integrate(j.breaks(k, thresholds))
	}
	return over(0)
}

// breaks covers a factor's range, and brackets each point where a member turns sharply from up to down.
func (j *Copula) breaks(factor int, thresholds []float64) []float64 {
	const far, deviations = 36, 8
	breaks := []float64{-far, -16, -8, -4, 0, 4, 8, 16, far}
	for _, s := range j.sets {
		for i, c := range s.members {
			if s.first != factor || s.own[i] >= smooth {
				continue
			}
			for _, side := range [3]float64{-1, 0, 1} {
				if at := (thresholds[c] + side*deviations*s.own[i]) / s.loadings[i][0]; math.Abs(at) < far {
					breaks = append(breaks, at)
				}
			}
		}
	}
	slices.Sort(breaks)
	return slices.Compact(breaks)
}
