package copula

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sample"
)

// strengths draws the members' strengths.
func (j *Copula) strengths(random *sample.Random, visit func(component int, strength float64)) {
	var few [8]float64
	for _, s := range j.sets {
		factors := few[:0]
		for range s.rank() {
			factors = append(factors, random.NormFloat64())
		}
		for i, c := range s.members {
			visit(c, floats.Dot(s.loadings[i], factors)+s.own[i]*random.NormFloat64())
		}
	}
}

// Ranks draws, for each member, a uniform number: it is down by any time at which its probability of that is higher.
func (j *Copula) Ranks(random *sample.Random, visit func(component int, rank float64)) {
	j.strengths(random, func(c int, strength float64) { visit(c, below(strength)) })
}

// DrawCost is about how many independent components take as long to draw as the members do. A nil Copula has none.
func (j *Copula) DrawCost() (cost int) {
	// Members are drawn one lane at a time, with a normal number for each of them and for each factor.
	const normal, productsAComponent = 30, 2
	for i := 0; j != nil && i < len(j.sets); i++ {
		members := len(j.sets[i].members)
		rank := j.sets[i].rank()
		cost += normal*(members+rank) + members*rank/productsAComponent
	}
	return cost
}

// Draw gives one thread's way to draw the components listed in origin. A nil Copula draws them independently.
func (j *Copula) Draw(chances []model.Chance, origin []int) sample.Draw {
	independent := sample.Independent(network.Pick(chances, origin))
	if j == nil {
		return independent
	}
	thresholds := j.thresholds(chances)
	place := slices.Repeat([]int{-1}, len(chances))
	for i, c := range origin {
		place[c] = i
	}
	return func(random *sample.Random, up []uint64) {
		independent(random, up)
		for lane := uint64(1); lane != 0; lane <<= 1 {
			j.strengths(random, func(c int, strength float64) {
				switch i := place[c]; {
				case i < 0:
				case strength < thresholds[c]:
					up[i] &^= lane
				default:
					up[i] |= lane
				}
			})
		}
	}
}
