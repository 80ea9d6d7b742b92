package sweep

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// backward carries each state's chance of working up from the last level.
type backward struct {
	chances    []model.Chance
	influences []model.Influence
	seen       []bool
	values     []model.Chance
	spare      []model.Chance
	masses     []float64
}

func newBackward(chances []model.Chance) *backward {
	return &backward{
		chances: chances, influences: make([]model.Influence, len(chances)), seen: make([]bool, len(chances)),
		values: []model.Chance{failsID: {Down: 1}, worksID: {Up: 1}},
	}
}

// over goes back through some levels, given the mass that the first one starts
// with. It keeps masses for one run of levels at a time, and finds them twice:
// that is quicker than touching fresh memory for them all.
func (b *backward) over(d *Diagram, first []float64) {
	widest := len(slices.MaxFunc(d.Links, func(a, b []uint32) int { return len(a) - len(b) })) / 2
	runStates := max(int(math.Sqrt(float64(d.States())*float64(widest))), 1<<16)
	starts, masses := []int{0}, [][]float64{first}
	mass, next, states := slices.Clone(first), []float64(nil), 0
	for level, links := range d.Links[:len(d.Links)-1] {
		next = resize(next, d.sizeAfter(level, 0))
		flow(links, chanceOf(d.Variables[level], b.chances), mass, next)
		mass, next = next, mass
		if states += len(links) / 2; states >= runStates {
			starts, masses, states = append(starts, level+1), append(masses, slices.Clone(mass)), 0
		}
	}
	end := len(d.Links)
	for run, start := range slices.Backward(starts) {
		b.overRun(&Diagram{d.Variables[start:end], d.Links[start:end]}, masses[run])
		end = start
	}
}

func (b *backward) overRun(d *Diagram, first []float64) {
	b.masses = resize(b.masses, d.States()+decided*len(d.Links))
	start := 0
	copy(b.masses, first)
	for level, links := range d.Links[:len(d.Links)-1] {
		end := start + decided + len(links)/2
		flow(links, chanceOf(d.Variables[level], b.chances), b.masses[start:end], b.masses[end:end+d.sizeAfter(level, 0)])
		start = end
	}
	end := len(b.masses)
	for level := len(d.Links) - 1; level >= 0; level-- {
		start = end - decided - len(d.Links[level])/2
		b.step(d.Variables[level], d.Links[level], b.masses[start:end])
		end = start
	}
}

func (b *backward) step(variable int, links []uint32, masses []float64) {
	chance, below := chanceOf(variable, b.chances), b.values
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
		}
	}
}

func (b *backward) finish() (model.Chance, []model.Influence) {
	total := b.values[decided]
	for variable, seen := range b.seen {
		if !seen {
			b.influences[variable] = model.Influence{IfUp: total, IfDown: total}
		}
	}
	return total, b.influences
}
