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
	// These are the chances of being up at the step's end: after failing in it, and after starting it down.
	upAfterFailing, upFromDown model.Chance
}

var still = move{lasts: model.Sure, upAfterFailing: model.Chance{Down: 1}, upFromDown: model.Chance{Down: 1}}

func (m move) repairs() bool { return m.upFromDown.Up > 0 }

// New numbers a valid problem.
func New(p *model.Problem, index model.Index) *Mission {
	p, index = withLossesApart(p, index)
	m := &Mission{initial: network.Chances(p, 0)}
	ages := make([]float64, p.Components())
	for _, given := range p.Phases {
		sources, targets := p.Terminals(given)
		ph := phase{net: network.New(p, index, sources, targets), absent: make([]bool, len(ages))}
		for _, c := range network.Numbers(index, given.Absent) {
			ph.absent[c] = true
		}
		ph.stages = stagesOf(p, given, ph.absent, ages)
		m.phases = append(m.phases, ph)
	}
	return m
}

// stagesOf gives the moves in each step of a phase. It adds the phase's time to the components' ages.
func stagesOf(p *model.Problem, given model.Phase, absent []bool, ages []float64) (stages [][]move) {
	rests := func(c int) bool { return p.IdleRests && absent[c] }
	movesOf := func(hours float64) []move {
		moves := slices.Repeat([]move{still}, len(ages))
		for c := range moves {
			if id, failure := p.Component(c); model.Ages(failure) && !rests(c) {
				moves[c] = moveOf(failure, given.Overrides[id], ages[c], hours)
			}
		}
		return moves
	}
	// More steps change nothing unless something is repaired.
	steps := 1
	if slices.ContainsFunc(movesOf(given.Duration), move.repairs) {
		steps = max(given.Steps, 1)
	}
	hours := given.Duration / float64(steps)
	for step := range steps {
		moves := movesOf(hours)
		// Without Weibull lives every step is alike, and they share their memory.
		if step > 0 && slices.Equal(moves, stages[0]) {
			moves = stages[0]
		}
		stages = append(stages, moves)
		for c := range ages {
			if !rests(c) {
				ages[c] += hours
			}
		}
	}
	return stages
}

func moveOf(failure model.Failure, override model.Rates, age, hours float64) move {
	own := model.MeanTimes(failure)
	mttf := cmp.Or(override.MTTF, own.MTTF)
	mttr := cmp.Or(override.MTTR, own.MTTR)
	hazard := hours / mttf
	if model.IsWeibull(failure) {
		const certainDeath = 1e300 // keeps ∞ − ∞ out
		hazard = model.Hazard(failure, age+hours) - min(model.Hazard(failure, age), certainDeath)
	}
	m := still
	m.lasts = model.Chance{Up: math.Exp(-hazard), Down: -math.Expm1(-hazard)}
	if mttr > 0 && m.lasts.Down > 0 {
		downAtEnd := min(model.ChanceAt(model.Repairable(mttf, mttr), hours).Down/m.lasts.Down, 1)
		m.upAfterFailing = model.Chance{Up: 1 - downAtEnd, Down: downAtEnd}
		// A chain that starts down is the mirror image of one that starts up, with its two mean times swapped.
		mirror := model.ChanceAt(model.Repairable(mttr, mttf), hours)
		m.upFromDown = model.Chance{Up: mirror.Down, Down: mirror.Up}
	}
	return m
}

// Repaired reports whether a component is repaired in any phase.
func (m *Mission) Repaired(c int) bool {
	return slices.ContainsFunc(m.phases, func(ph phase) bool { return ph.stages[0][c].repairs() })
}

// Checkpoints is the number of moments at which the mission is judged: the start and the end of each phase, in turn.
func (m *Mission) Checkpoints() int { return 2 * len(m.phases) }
