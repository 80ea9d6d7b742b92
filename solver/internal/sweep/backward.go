package sweep

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// backward is the backward pass over a diagram. It finds each state's chance of
// working from those of its children. A variable's influence is then a sum over
// its level: each state's mass times the chances of its two children.
type backward struct {
	chances    []model.Chance
	influences []model.Influence
	seen       []bool // by variable: some level decides it
	// values holds the chances of the states of the last level done, and spare is reused for the next.
	values, spare []model.Chance
	// masses holds those of every level of one run, end to end.
	masses []float64
}

func newBackward(chances []model.Chance) *backward {
	return &backward{
		chances:    chances,
		influences: make([]model.Influence, len(chances)),
		seen:       make([]bool, len(chances)),
		values:     decidedValues(),
	}
}

// decidedValues gives the chances of the two decided states, with which every level begins.
func decidedValues() []model.Chance { return []model.Chance{failsID: {Down: 1}, worksID: {Up: 1}} }

// over goes back through the levels of d, given the masses of the first one. It
// divides them into runs and keeps the masses of one run at a time, so it computes
// them twice: that is quicker than touching fresh memory for them all.
func (b *backward) over(d *Diagram, first []float64) {
	widest := len(slices.MaxFunc(d.Links, func(a, b []uint32) int { return len(a) - len(b) })) / 2
	runStates := max(int(math.Sqrt(float64(d.States())*float64(widest))), 1<<16)
	starts := []int{0}
	masses := [][]float64{first}
	mass := slices.Clone(first)
	var next []float64
	states := 0
	for level, links := range d.Links[:len(d.Links)-1] {
		next = resize(next, d.sizeAfter(level, 0))
		flow(links, chanceOf(d.Variables[level], b.chances), mass, next)
		mass, next = next, mass
		states += len(links) / 2
		if states >= runStates {
			starts = append(starts, level+1)
			masses = append(masses, slices.Clone(mass))
			states = 0
		}
	}
	end := len(d.Links)
	for run, start := range slices.Backward(starts) {
		b.overRun(&Diagram{d.Variables[start:end], d.Links[start:end]}, masses[run])
		end = start
	}
}

// overRun goes forward through d to find every mass, and then back.
func (b *backward) overRun(d *Diagram, first []float64) {
	b.masses = resize(b.masses, d.States()+decided*len(d.Links))
	start := 0
	copy(b.masses, first)
	for level, links := range d.Links[:len(d.Links)-1] {
		end := start + decided + len(links)/2
		next := b.masses[end : end+d.sizeAfter(level, 0)]
		flow(links, chanceOf(d.Variables[level], b.chances), b.masses[start:end], next)
		start = end
	}
	end := len(b.masses)
	for level := len(d.Links) - 1; level >= 0; level-- {
		start = end - decided - len(d.Links[level])/2
		b.step(d.Variables[level], d.Links[level], b.masses[start:end])
		end = start
	}
}

// step goes back over one level, and notes the influence of its variable.
func (b *backward) step(variable int, links []uint32, masses []float64) {
	chance := chanceOf(variable, b.chances)
	below := b.values
	values := resize(b.spare, len(masses))
	copy(values, below[:decided])
	var upWorks, upFails, downWorks, downFails, gain float64
	parents := values[decided:]
	for i, mass := range masses[decided:] {
		down, up := below[links[2*i]], below[links[2*i+1]]
		parents[i] = chance.Mix(up, down)
		upWorks += mass * up.Up
		upFails += mass * up.Down
		downWorks += mass * down.Up
		downFails += mass * down.Down
		// This equals up.Up − down.Up, but keeps its digits near both 0 and 1.
		gain += mass * (up.Up*down.Down - up.Down*down.Up)
	}
	b.values, b.spare = values, below
	if variable != NoVariable {
		works, fails := masses[worksID], masses[failsID]
		b.seen[variable] = true
		b.influences[variable] = model.Influence{
			IfUp:   model.Chance{Up: works + upWorks, Down: fails + upFails},
			IfDown: model.Chance{Up: works + downWorks, Down: fails + downFails},
			Gain:   max(gain, 0),
			Doubt:  doubtOf(gain, min(upWorks, downFails), links, masses, below),
		}
	}
}

// finish gives the root's chance and the influences, once the pass has reached the root.
func (b *backward) finish() (model.Chance, []model.Influence) {
	total := b.values[decided]
	for variable, seen := range b.seen {
		if !seen {
			b.influences[variable] = model.Influence{IfUp: total, IfDown: total}
		}
	}
	return total, b.influences
}
