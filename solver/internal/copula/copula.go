// Package copula joins failures by Gaussian copulas (Lê 2014). Each member has a standard normal strength, made of
// factors that it shares with its set and a part of its own, and is down where that strength falls below its
// threshold. Given the factors, the members are independent.
//
// An [Integrator] averages a measure over the factors exactly, where it can. A [Sampler] estimates the same average,
// however many factors there are and however rare the failures.
package copula

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Copula is the dependence between the components of a problem.
type Copula struct {
	sets    []set
	factors int
}

// set is some components whose strengths share factors with each other, and with no other component.
type set struct {
	members []int
	// loadings has a row for each member and a column for each factor, strongest first.
	loadings [][]float64
	// own gives the standard deviation of each member's own part.
	own []float64
	// first is the number, among all of the copula's factors, of the set's first.
	first int
}

// rank is the number of the set's factors.
func (s set) rank() int { return len(s.loadings[0]) }

// New gives the copula of valid correlations among the components that are kept, or nil where those are independent.
func New(correlations []model.Correlation, index model.Index, keep func(component int) bool) *Copula {
	var sets []set
	for _, correlation := range correlations {
		members := network.Numbers(index, correlation.Members)
		var places []int
		for place, c := range members {
			if keep(c) {
				places = append(places, place)
			}
		}
		for _, block := range blocksOf(correlation, places) {
			s := factorise(correlation, block)
			s.members = network.Pick(members, block)
			if s.rank() > 0 {
				sets = append(sets, s)
			}
		}
	}
	return ofSets(sets)
}

// ofSets numbers the factors of some sets. It gives nil if there are none.
func ofSets(sets []set) *Copula {
	if len(sets) == 0 {
		return nil
	}
	joint := &Copula{}
	for _, s := range sets {
		s.first = joint.factors
		joint.sets = append(joint.sets, s)
		joint.factors += s.rank()
	}
	return joint
}

// Members lists the components that are joined.
func (j *Copula) Members() (members []int) {
	for _, s := range j.sets {
		members = append(members, s.members...)
	}
	return members
}

// below is the standard normal distribution function.
func below(x float64) float64 { return math.Erfc(-x/math.Sqrt2) / 2 }

// density is the standard normal density.
func density(x float64) float64 { return math.Exp(-x*x/2) / math.Sqrt(2*math.Pi) }

// thresholdOf gives the strength below which a member with this chance is down.
func thresholdOf(chance model.Chance) float64 {
	if chance.Down <= chance.Up {
		return mathext.NormalQuantile(chance.Down)
	}
	return -mathext.NormalQuantile(chance.Up)
}

// thresholds gives each member's threshold, by component.
func (j *Copula) thresholds(chances []model.Chance) []float64 {
	thresholds := make([]float64, len(chances))
	for _, c := range j.Members() {
		thresholds[c] = thresholdOf(chances[c])
	}
	return thresholds
}

// given sets the members' chances for one value of the factors.
func (j *Copula) given(factors, thresholds []float64, chances []model.Chance) {
	for _, s := range j.sets {
		for i, c := range s.members {
			margin := floats.Dot(s.loadings[i], factors[s.first:s.first+s.rank()]) - thresholds[c]
			if margin != 0 { // which also keeps 0/0 out
				margin /= s.own[i]
			}
			chances[c] = model.Chance{Up: below(margin), Down: below(-margin)}
		}
	}
}
