package sweep

import "github.com/netrel/netrel/solver/internal/model"

// Diagram is the record of a sweep's transitions. Replaying it with other
// chances needs no hashing, and takes a few nanoseconds a state.
type Diagram struct {
	Variables []int
	// Links gives, for state i of each level, its down child at 2i and its up
	// child at 2i+1. A child is 0 if it fails, 1 if it works, and otherwise 2
	// more than its place in the next level.
	Links [][]uint32
}

// States is the number of states in the diagram.
func (d *Diagram) States() (total int) {
	for _, links := range d.Links {
		total += len(links) / 2
	}
	return total
}

// Bytes is the memory that the diagram holds.
func (d *Diagram) Bytes() int64 { return 8 * int64(d.States()) }

// sizeAfter is the length of the mass array that follows a level.
func (d *Diagram) sizeAfter(level, last int) int {
	if level+1 < len(d.Links) {
		return decided + len(d.Links[level+1])/2
	}
	return last
}

// Evaluate gives the chance that the problem works.
func (d *Diagram) Evaluate(chances []model.Chance) model.Chance {
	mass, next := rootMass(), []float64(nil)
	for level, links := range d.Links {
		next = resize(next, d.sizeAfter(level, decided))
		flow(links, chanceOf(d.Variables[level], chances), mass, next)
		mass, next = next, mass
	}
	return model.Chance{Up: mass[worksID], Down: mass[failsID]}
}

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

// over goes back through a run of levels, given the mass that the first one starts with.
func (b *backward) over(d *Diagram, first []float64) {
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
