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

// sizeAfter is the length of the mass array that follows a level, or last after the last level.
func (d *Diagram) sizeAfter(level, last int) int {
	if level+1 < len(d.Links) {
		return decided + len(d.Links[level+1])/2
	}
	return last
}

// Evaluate gives the chance that the problem works, in time linear in the diagram's states.
func (d *Diagram) Evaluate(chances []model.Chance) model.Chance {
	mass := rootMass()
	var next []float64
	for level, links := range d.Links {
		next = resize(next, d.sizeAfter(level, decided))
		flow(links, chanceOf(d.Variables[level], chances), mass, next)
		mass, next = next, mass
	}
	return model.Chance{Up: mass[worksID], Down: mass[failsID]}
}
