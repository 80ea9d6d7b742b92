package copula

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/quadrature"
)

// Measure gives probabilities for independent components. The first two are those of an outcome and of its opposite.
type Measure func(chances []model.Chance) ([]float64, error)

// ErrManyFactors marks a copula that quadrature cannot serve.
var ErrManyFactors = model.Unsupported("these correlations have too many factors to integrate exactly")

// Integrate averages a measure over the factors by quadrature. It gives up at once where that would outlast ctx.
// A nil Copula takes the measure as it is.
func (j *Copula) Integrate(ctx context.Context, chances []model.Chance, measure Measure) ([]float64, error) {
	if j == nil {
		return measure(chances)
	}
	const mostFactors, smooth = 2, 0.2
	if j.factors > mostFactors || j.sets[0].rank() > 1 && j.sets[0].own < smooth {
		return nil, ErrManyFactors
	}
	thresholds, given, factors := j.thresholds(chances), slices.Clone(chances), make([]float64, j.factors)
	paced := Paced(ctx, math.Pow(quadrature.Calls, float64(j.factors)), measure)
	var over func(k int) ([]float64, error)
	over = func(k int) ([]float64, error) {
		if k == j.factors {
			j.given(factors, thresholds, given)
			return paced(given)
		}
		return quadrature.Func(func(z float64) ([]float64, error) {
			factors[k] = z
			values, err := over(k + 1)
			return quadrature.AddScaled(nil, math.Exp(-z*z/2)/math.Sqrt(2*math.Pi), values), err
		}).Integrate(j.breaks(k, thresholds))
	}
	return over(0)
}

// Paced wraps a measure that will be called about so many times. It fails as soon as it is clear that those calls will
// outlast ctx.
func Paced(ctx context.Context, calls float64, measure Measure) Measure {
	const warmUp, longEnough = 2, 50 * time.Millisecond
	var began time.Time
	done := -warmUp
	return func(chances []model.Chance) ([]float64, error) {
		done++
		if done == 0 {
			began = time.Now()
		}
		// The pace is checked each time that the count of calls has doubled.
		if done > 0 && done&(done-1) == 0 {
			took := time.Since(began)
			if took > longEnough && took.Seconds()*(calls/float64(done)-1) > model.Remaining(ctx).Seconds() {
				return nil, model.ErrTimeLimit
			}
		}
		if err := model.Stopped(ctx); err != nil {
			return nil, err
		}
		return measure(chances)
	}
}

// breaks covers a factor's range, and brackets each point where a member turns sharply from up to down.
func (j *Copula) breaks(factor int, thresholds []float64) []float64 {
	const far, sharp, spreads = 36, 0.2, 8
	breaks := []float64{-far, -16, -8, -4, 0, 4, 8, 16, far}
	for _, s := range j.sets {
		for i, c := range s.members {
			for side := -1.0; side <= 1 && s.first == factor && s.own < sharp; side++ {
				if at := (thresholds[c] + side*spreads*s.own) / s.loadings[i][0]; math.Abs(at) < far {
					breaks = append(breaks, at)
				}
			}
		}
	}
	slices.Sort(breaks)
	return slices.Compact(breaks)
}
