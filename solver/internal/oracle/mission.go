package oracle

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Mission gives the probability of success at the start and the end of each phase,
// by following every history of every fallible component.
func Mission(p *model.Problem) (starts, ends []float64) {
	static := *p
	static.Time = new(0.0)
	states := map[condition]float64{}
	ages := make([]float64, p.Components())
	New(&static).EachState(func(down []bool, probability float64) {
		states[condition{bitsOf(down), lostAmong(p, down)}] += probability
	})
	total := func(states map[condition]float64) (sum float64) {
		for _, probability := range states {
			sum += probability
		}
		return sum
	}
	for _, phase := range p.Phases {
		static.Sources, static.Targets = p.Terminals(phase)
		o := New(&static)
		steps := max(phase.Steps, 1)
		starts = append(starts, total(o.advance(states, phase, ages, 0)))
		for range steps {
			states = o.advance(states, phase, ages, phase.Duration/float64(steps))
		}
		ends = append(ends, total(states))
	}
	return starts, ends
}

// condition holds the set of components that are down, and the set of those that no repair mends.
type condition struct{ down, lost uint64 }

// lostAmong gives the components that are down at the start although they age, and so are down for good.
func lostAmong(p *model.Problem, down []bool) (lost uint64) {
	for c := range down {
		if _, failure := p.Component(c); down[c] && model.Ages(failure) {
			lost |= 1 << c
		}
	}
	return lost
}

func bitsOf(flags []bool) (set uint64) {
	for c, flag := range flags {
		if flag {
			set |= 1 << c
		}
	}
	return set
}

// advance gives the states in which one more step has succeeded.
func (o *Oracle) advance(
	states map[condition]float64, phase model.Phase, ages []float64, hours float64,
) map[condition]float64 {
	next := map[condition]float64{}
	out := make([]bool, len(ages))  // down at some time in the step, or absent
	down := make([]bool, len(ages)) // down at its end
	elapsed := func(c int) float64 {
		if id, _ := o.Component(c); o.IdleRests && slices.Contains(phase.Absent, id) {
			return 0
		}
		return hours
	}
	var follow func(state condition, c int, probability float64)
	follow = func(state condition, c int, probability float64) {
		if probability < 1e-300 {
			return
		}
		if c == len(ages) {
			if o.Works(out) {
				next[condition{bitsOf(down), state.lost}] += probability
			}
			return
		}
		id, failure := o.Component(c)
		throughout, upAtEnd := fate(failure, phase.Overrides[id], ages[c], elapsed(c), state.down>>c&1 == 0)
		if state.lost>>c&1 != 0 {
			upAtEnd = 0
		}
		for i, chance := range [3]float64{throughout, upAtEnd - throughout, 1 - upAtEnd} {
			out[c] = i > 0
			down[c] = i == 2
			if slices.Contains(phase.Absent, id) {
				out[c] = c < len(o.Vertices)+len(o.Edges)
			}
			follow(state, c+1, probability*chance)
		}
	}
	for state, probability := range states {
		follow(state, 0, probability)
	}
	for c := range ages {
		ages[c] += elapsed(c)
	}
	return next
}

// fate gives the probabilities that a component is up throughout a step, and at its end.
func fate(failure model.Failure, override model.Rates, age, hours float64, wasUp bool) (throughout, upAtEnd float64) {
	own := model.MeanTimes(failure)
	fail := 1 / cmp.Or(override.MTTF, own.MTTF, math.Inf(1))
	repair := 1 / cmp.Or(override.MTTR, own.MTTR, math.Inf(1))
	if wasUp {
		throughout = math.Exp(-fail * hours)
		if model.IsWeibull(failure) {
			throughout = model.ChanceAt(failure, age+hours).Up / model.ChanceAt(failure, age).Up
		}
	}
	if repair == 0 {
		return throughout, throughout
	}
	steady := repair / (fail + repair)
	fading := math.Exp(-(fail + repair) * hours)
	upAtEnd = steady * (1 - fading)
	if wasUp {
		upAtEnd += fading
	}
	return throughout, upAtEnd
}

// RandomMission gives a problem like Random's, with three phases, components that age, and fewer of them fallible.
func RandomMission(seed uint64) *model.Problem {
	const most = 5
	p := Random(seed)
	g := generator{Rand: rand.New(rand.NewPCG(seed, 2))}
	var failures []*model.Failure
	for i := range p.Risks {
		failures = append(failures, &p.Risks[i].Failure)
	}
	for i := range p.Vertices {
		failures = append(failures, &p.Vertices[i].Failure)
	}
	for i := range p.Edges {
		failures = append(failures, &p.Edges[i].Failure)
	}
	kinds := []model.Failure{model.Works(0.9), model.Exponential(6), model.Weibull(5, 2), model.Repairable(4, 1)}
	kinds = kinds[:3+g.IntN(2)]
	for _, failure := range failures {
		if model.Fallible(*failure) {
			*failure = model.Failure{}
			if g.fallible < most {
				*failure = kinds[g.IntN(len(kinds))]
				g.fallible++
			}
		}
	}
	p.IdleRests = g.IntN(2) == 0
	for len(p.Phases) < 3 {
		phase := model.Phase{Duration: g.pick(0, 0.5, 1, 2), Steps: g.IntN(3), Overrides: map[string]model.Rates{}}
		for c := range p.Components() {
			id, failure := p.Component(c)
			if g.IntN(16) == 0 {
				phase.Absent = append(phase.Absent, id)
			}
			if model.Ages(failure) && !model.IsWeibull(failure) && g.IntN(4) == 0 {
				phase.Overrides[id] = model.Rates{MTTF: g.pick(0, 2), MTTR: g.pick(0, 0, 3)}
			}
		}
		if g.IntN(3) == 0 {
			phase.Sources, phase.Targets = g.groups(len(p.Vertices)), g.groups(len(p.Vertices))
		}
		p.Phases = append(p.Phases, phase)
	}
	return p
}
