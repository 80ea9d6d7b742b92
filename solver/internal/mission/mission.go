// Package mission solves problems with phases. Each phase is one or more stages,
// and each component a two-state Markov chain that runs through them all.
package mission

import (
	"cmp"
	"maps"
	"math"
	"sync"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Mission is a problem with phases, numbered.
type Mission struct {
	problem *model.Problem
	phases  []phase
	// initial gives each component's chance at the start.
	initial []model.Chance
	// weibull lists the components whose moves change with their age.
	weibull []int
}

type phase struct {
	// Phases without terminals of their own share one network.
	net    *network.Network
	absent map[int]bool
	// steps counts the phase's stages, and hours is the length of each.
	steps int
	hours float64
	// overrides gives, by component, the mean times that hold in this phase only.
	overrides map[int]model.Rates
	// start is the mission's age as the phase begins. rested gives the hours of that in which a component did not age.
	start  float64
	rested map[int]float64
	// moves holds each component's move in the first stage, if the mission is small enough to keep them.
	moves []move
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

// New numbers a valid problem. Its time and memory do not grow with the number of steps.
func New(p *model.Problem, index model.Index) *Mission {
	p, index = withLossesApart(p, index)
	m := &Mission{problem: p, initial: network.Chances(p, 0)}
	repairable := false
	for c := range m.initial {
		_, failure := p.Component(c)
		repairable = repairable || model.MeanTimes(failure).MTTR > 0
		if model.IsWeibull(failure) {
			m.weibull = append(m.weibull, c)
		}
	}
	ownNet := sync.OnceValue(func() *network.Network { return network.New(p, index, p.Sources, p.Targets) })
	var next phase
	for _, given := range p.Phases {
		ph := newPhase(given, index, repairable)
		if len(given.Sources)+len(given.Targets) == 0 {
			ph.net = ownNet()
		} else {
			sources, targets := p.Terminals(given)
			ph.net = network.New(p, index, sources, targets)
		}
		ph.start = next.start
		ph.rested = next.rested
		next.start += given.Duration
		next.rested = m.restedAfter(ph, given.Duration)
		m.phases = append(m.phases, ph)
	}
	const mostKept = 100_000
	for i := 0; i < len(m.phases) && len(m.phases)*len(m.initial) <= mostKept; i++ {
		m.phases[i].moves = m.firstMoves(i, nil)
	}
	return m
}

func newPhase(given model.Phase, index model.Index, repairable bool) phase {
	ph := phase{absent: map[int]bool{}, overrides: map[int]model.Rates{}, steps: 1}
	for _, id := range given.Absent {
		ph.absent[index[id]] = true
	}
	for id, rates := range given.Overrides {
		ph.overrides[index[id]] = rates
		repairable = repairable || rates.MTTR > 0
	}
	// More steps change nothing unless something is repaired.
	if repairable && given.Duration > 0 {
		ph.steps = max(given.Steps, 1)
	}
	ph.hours = given.Duration / float64(ph.steps)
	return ph
}

func (m *Mission) restedAfter(ph phase, hours float64) map[int]float64 {
	if !m.problem.IdleRests || len(m.weibull) == 0 || len(ph.absent) == 0 {
		return ph.rested
	}
	rested := map[int]float64{}
	maps.Copy(rested, ph.rested)
	for c := range ph.absent {
		rested[c] += hours
	}
	return rested
}

// move gives what a component may do in one step of a phase.
func (m *Mission) move(phaseNumber, step, c int) move {
	ph := &m.phases[phaseNumber]
	_, failure := m.problem.Component(c)
	if !model.Ages(failure) || m.problem.IdleRests && ph.absent[c] {
		return still
	}
	age := max(ph.start-ph.rested[c], 0) + float64(step)*ph.hours
	return moveOf(failure, ph.overrides[c], age, ph.hours)
}

// firstMoves gives every component's move in the first step of a phase, in buffer if that has room. Only those of
// Weibull components differ in its other steps.
func (m *Mission) firstMoves(phaseNumber int, buffer []move) []move {
	buffer = append(buffer[:0], m.phases[phaseNumber].moves...)
	for c := len(buffer); c < len(m.initial); c++ {
		buffer = append(buffer, m.move(phaseNumber, 0, c))
	}
	return buffer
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
	for i := range m.phases {
		if m.move(i, 0, c).repairs() {
			return true
		}
	}
	return false
}

// Checkpoints is the number of moments at which the mission is judged: the start and the end of each phase, in turn.
func (m *Mission) Checkpoints() int { return 2 * len(m.phases) }
