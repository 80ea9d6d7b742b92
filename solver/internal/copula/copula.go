// Package copula joins failures by Gaussian copulas. Each member has a standard
// normal strength, made of shared factors and a part of its own, and is down where
// that falls below its threshold. Given the factors, the members are independent.
package copula

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/mathext"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// Copula is the dependence between the components of a problem.
type Copula struct {
	sets    []set
	factors int
}

type set struct {
	members []int
	// loadings has a row for each member and a column for each factor, strongest first.
	loadings [][]float64
	// first is the number of the set's first factor, and own the spread of each member's own part.
	first int
	own   float64
}

func (s set) rank() int { return len(s.loadings[0]) }

// New gives the copula of valid correlations among the components that are kept, or nil where those are independent.
func New(correlations []model.Correlation, index model.Index, keep func(component int) bool) *Copula {
	copula := &Copula{}
	for _, correlation := range correlations {
		var places []int
		for i, id := range correlation.Members {
			if keep(index[id]) {
				places = append(places, i)
			}
		}
		if len(places) < 2 {
			continue
		}
		s := set{members: network.Pick(network.Numbers(index, correlation.Members), places), first: copula.factors}
		if correlation.Matrix != nil {
			s.loadings, s.own = factorise(correlation.Matrix, places)
		} else if correlation.Rho > 0 {
			s.loadings = slices.Repeat([][]float64{{math.Sqrt(correlation.Rho)}}, len(places))
			s.own = math.Sqrt(1 - correlation.Rho)
		}
		if s.loadings != nil && s.rank() > 0 {
			copula.sets, copula.factors = append(copula.sets, s), copula.factors+s.rank()
		}
	}
	if copula.factors == 0 {
		return nil
	}
	return copula
}

// factorise leaves each member as large a part of its own as it can, which is the least eigenvalue. That keeps the
// integrand smooth.
func factorise(matrix [][]float64, places []int) (loadings [][]float64, own float64) {
	n := len(places)
	kept := mat.NewSymDense(n, nil)
	for i, row := range places {
		for j, column := range places {
			kept.SetSym(i, j, matrix[row][column])
		}
	}
	var eigen mat.EigenSym
	var vectors mat.Dense
	eigen.Factorize(kept, true)
	eigen.VectorsTo(&vectors)
	const rounding = 1e-12
	values, least := eigen.Values(nil), 0.0
	if values[0] > rounding {
		least = values[0]
	}
	loadings = make([][]float64, n)
	for k := n - 1; k >= 0 && values[k]-least > rounding; k-- {
		for i := range loadings {
			loadings[i] = append(loadings[i], vectors.At(i, k)*math.Sqrt(values[k]-least))
		}
	}
	return loadings, math.Sqrt(least)
}

// Members lists the components that are joined.
func (j *Copula) Members() (members []int) {
	for _, s := range j.sets {
		members = append(members, s.members...)
	}
	return members
}

func below(x float64) float64 { return math.Erfc(-x/math.Sqrt2) / 2 }

// thresholds gives, by component, the strength below which a member is down.
func (j *Copula) thresholds(chances []model.Chance) []float64 {
	thresholds := make([]float64, len(chances))
	for _, c := range j.Members() {
		if chance := chances[c]; chance.Down <= chance.Up {
			thresholds[c] = mathext.NormalQuantile(chance.Down)
		} else {
			thresholds[c] = -mathext.NormalQuantile(chance.Up)
		}
	}
	return thresholds
}

// given sets the members' chances for one value of the factors.
func (j *Copula) given(factors, thresholds []float64, chances []model.Chance) {
	for _, s := range j.sets {
		for i, c := range s.members {
			margin := floats.Dot(s.loadings[i], factors[s.first:s.first+s.rank()]) - thresholds[c]
			if margin != 0 { // which also keeps 0/0 out
				margin /= s.own
			}
			chances[c] = model.Chance{Up: below(margin), Down: below(-margin)}
		}
	}
}

// strengths draws the members' strengths.
func (j *Copula) strengths(random *sample.Random, visit func(component int, strength float64)) {
	var few [8]float64
	for _, s := range j.sets {
		factors := few[:0]
		for range s.rank() {
			factors = append(factors, random.NormFloat64())
		}
		for i, c := range s.members {
			visit(c, floats.Dot(s.loadings[i], factors)+s.own*random.NormFloat64())
		}
	}
}

// Ranks draws, for each member, a uniform number: it is down by any time at which its probability of that is higher.
func (j *Copula) Ranks(random *sample.Random, visit func(component int, rank float64)) {
	j.strengths(random, func(c int, strength float64) { visit(c, below(strength)) })
}

// Draw gives one thread's way to draw the components listed in origin. A nil Copula draws them independently.
func (j *Copula) Draw(chances []model.Chance, origin []int) sample.Draw {
	independent := sample.Independent(network.Pick(chances, origin))
	if j == nil {
		return independent
	}
	thresholds, place := j.thresholds(chances), slices.Repeat([]int{-1}, len(chances))
	for i, c := range origin {
		place[c] = i
	}
	return func(random *sample.Random, up []uint64) {
		independent(random, up)
		for lane := uint64(1); lane != 0; lane <<= 1 {
			j.strengths(random, func(c int, strength float64) {
				if i := place[c]; i >= 0 && strength < thresholds[c] {
					up[i] &^= lane
				} else if i >= 0 {
					up[i] |= lane
				}
			})
		}
	}
}
