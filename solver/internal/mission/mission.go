// Package mission solves problems with phases. Each phase is one or more stages,
// and each component a two-state Markov chain that runs through them all.
package mission

import (
	"cmp"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Mission is a problem with phases, numbered.
type Mission struct {
	phases []phase
	// initial gives each component's chance at the start.
	initial []model.Chance
}

type phase struct {
	net    *network.Network
	absent []bool
	// stages gives, for each of the phase's steps, what each component may do in it.
	stages [][]move
}

// move is one step of a component's chain.
type move struct {
	// lasts is the chance that a component that is up stays up throughout, and so counts.
	lasts model.Chance
	// mended is the chance of being up at the end after failing in the step, and revived that after starting it down.
	mended, revived model.Chance
}

var still = move{lasts: model.Sure, mended: model.Chance{Down: 1}, revived: model.Chance{Down: 1}}

func (m move) repairs() bool { return m.revived.Up > 0 }

// New numbers a valid problem.
func New(p *model.Problem, index model.Index) *Mission {
	m, ages := &Mission{initial: network.Chances(p, 0)}, make([]float64, p.Components())
	for _, given := range p.Phases {
		sources, targets := p.Terminals(given)
		ph := phase{net: network.New(p, index, sources, targets), absent: make([]bool, len(ages))}
		for _, c := range network.Numbers(index, given.Absent) {
			ph.absent[c] = true
		}
		movesOf := func(hours float64) []move {
			moves := slices.Repeat([]move{still}, len(ages))
			for c := range moves {
				if id, failure := p.Component(c); model.Ages(failure) && !(p.IdleRests && ph.absent[c]) {
					moves[c] = moveOf(failure, given.Overrides[id], ages[c], hours)
				}
			}
			return moves
		}
		steps := 1 // more change nothing unless something is repaired
		if slices.ContainsFunc(movesOf(given.Duration), move.repairs) {
			steps = max(given.Steps, 1)
		}
		for step := range steps {
			moves := movesOf(given.Duration / float64(steps))
			if step > 0 && slices.Equal(moves, ph.stages[0]) { // as it is without Weibull lives
				moves = ph.stages[0]
			}
			ph.stages = append(ph.stages, moves)
			for c := range ages {
				if !(p.IdleRests && ph.absent[c]) {
					ages[c] += given.Duration / float64(steps)
				}
			}
		}
		m.phases = append(m.phases, ph)
	}
	return m
}

func moveOf(failure model.Failure, override model.Rates, age, hours float64) move {
	own := model.MeanTimes(failure)
	mttf, mttr := cmp.Or(override.MTTF, own.MTTF), cmp.Or(override.MTTR, own.MTTR)
	hazard := hours / mttf
	if model.IsWeibull(failure) {
		const certainDeath = 1e300 // keeps ∞ − ∞ out
		hazard = model.Hazard(failure, age+hours) - min(model.Hazard(failure, age), certainDeath)
	}
	m := still
	if m.lasts = (model.Chance{Up: math.Exp(-hazard), Down: -math.Expm1(-hazard)}); mttr > 0 && m.lasts.Down > 0 {
		downAtEnd := min(model.ChanceAt(model.Repairable(mttf, mttr), hours).Down/m.lasts.Down, 1)
		staysDown := model.ChanceAt(model.Repairable(mttr, mttf), hours) // the mirror chain
		m.mended, m.revived = model.Chance{Up: 1 - downAtEnd, Down: downAtEnd}, model.Chance{Up: staysDown.Down, Down: staysDown.Up}
	}
	return m
}

// Repaired reports whether a component is repaired in any phase.
func (m *Mission) Repaired(c int) bool {
	return slices.ContainsFunc(m.phases, func(ph phase) bool { return ph.stages[0][c].repairs() })
}

// Checkpoints is the number of moments at which the mission is judged: the start and the end of each phase, in turn.
func (m *Mission) Checkpoints() int { return 2 * len(m.phases) }
