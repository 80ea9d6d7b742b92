package sweep

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Outcome is what a sweep found.
type Outcome struct {
	// Found holds the mass of the states seen to work and to fail.
	Found model.Chance
	// Dropped is the mass of the pruned states, whose fate is unknown.
	Dropped float64
	// Diagram is nil unless it was asked for, fitted, and nothing was pruned.
	Diagram *Diagram
	// Sizes counts the states that each level started with.
	Sizes []int
	// Peak is the memory that the sweep needed without the diagram.
	Peak int64
}

// recordBytes is what a recorded state costs: two links, and a share of the masses that a backward pass keeps.
const recordBytes = 14

// Run gives the chance that a problem works, from the chance of each variable. It
// takes time in proportion to the states of all levels, and memory to those of the
// widest. The error is model.ErrMemoryLimit, model.ErrTimeLimit or the context's.
func Run(ctx context.Context, spec *Spec, chances []model.Chance, options Options) (Outcome, error) {
	c := newCursor(spec, options.Threads)
	meter := newMeter(spec, options)
	pruner := pruner{Pruning: options.Pruning}
	out := Outcome{Sizes: make([]int, len(spec.Variables))}
	if options.Record {
		out.Diagram = &Diagram{Variables: spec.Variables}
	}
	mass := rootMass()
	var next []float64
	var links, slab []uint32
	var recorded int64
	for level, variable := range spec.Variables {
		if keep := pruner.choose(mass[decided:]); keep != nil {
			c.filter(keep)
			mass = mass[:decided+len(compact(mass[decided:], keep))]
			out.Diagram = nil
		}
		out.Sizes[level] = c.size
		out.Peak = max(out.Peak, c.need()+32*int64(c.size))
		if out.Peak > options.Memory {
			return Outcome{}, model.ErrMemoryLimit
		}
		recorded += recordBytes * int64(c.size)
		if out.Diagram != nil && out.Peak+recorded > options.Memory {
			out.Diagram = nil
			links = nil
		}
		if out.Diagram != nil {
			if len(slab) < 2*c.size { // few large allocations are much cheaper than one a level
				slab = make([]uint32, max(2*c.size, min(int(recorded/32), 1<<22)))
			}
			links = slab[: 2*c.size : 2*c.size]
			slab = slab[2*c.size:]
			out.Diagram.Links = append(out.Diagram.Links, links)
		} else {
			links = resize(links, 2*c.size)
			slab = nil
		}
		if err := c.advance(ctx, links); err != nil {
			return Outcome{}, err
		}
		next = resize(next, decided+c.size)
		flow(links, chanceOf(variable, chances), mass, next)
		mass, next = next, mass
		if err := meter.passed(ctx, level, c); err != nil {
			return Outcome{}, err
		}
	}
	out.Found = model.Chance{Up: mass[worksID], Down: mass[failsID]}
	out.Dropped = pruner.dropped
	return out, nil
}

// rootMass gives the masses of the first level, whose one state is certain.
func rootMass() []float64 { return []float64{decided: 1} }

// flow carries the mass of one level to the next. The decided states hold all
// that was decided so far.
func flow(links []uint32, chance model.Chance, from, to []float64) {
	clear(to)
	parents := from[decided:]
	links = links[:2*len(parents)]
	for i, mass := range parents {
		to[links[2*i]] += mass * chance.Down
		to[links[2*i+1]] += mass * chance.Up
	}
	to[failsID] += from[failsID]
	to[worksID] += from[worksID]
}

// compact moves the flagged values to the front, and gives them.
func compact[T any](values []T, keep []bool) []T {
	count := 0
	for i, kept := range keep {
		if kept {
			values[count] = values[i]
			count++
		}
	}
	return slices.Clip(values[:count])
}
