package sweep

import "math"

// Pruning says when the lightest states of a level are dropped. The zero value drops none.
type Pruning struct {
	// Most is the number of states that a level may keep.
	Most int
	// Spend is the mass that each level may drop to save time. A sweep starts to
	// spend only once it turns out to be long, unless Eager is set.
	Spend float64
	Eager bool
}

// A state's weight class is the exponent and first two bits of its mass.
const (
	classShift = 50
	classes    = 1 << (62 - classShift)
)

// pruner chooses the states to drop, by a histogram of their weight classes, in linear time.
type pruner struct {
	Pruning
	dropped float64
	keep    []bool
	count   []int     // by class
	mass    []float64 // by class
}

func classOf(mass float64) int { return int(math.Float64bits(mass)>>classShift) & (classes - 1) }

// allowance is the mass that the next level may drop.
func (p *pruner) allowance() float64 {
	if p.Eager {
		return p.Spend
	}
	return 0
}

// choose flags the states to keep, or gives nil to keep them all.
func (p *pruner) choose(masses []float64) []bool {
	excess := 0
	if p.Most > 0 {
		excess = max(len(masses)-p.Most, 0)
	}
	spend := p.allowance()
	if excess == 0 && spend == 0 {
		return nil
	}
	p.count, p.mass = resize(p.count, classes), resize(p.mass, classes)
	clear(p.count)
	clear(p.mass)
	for _, mass := range masses {
		p.count[classOf(mass)]++
		p.mass[classOf(mass)] += mass
	}
	// Every class below the cut goes, and as much of the cut's own class as is still in excess.
	cut, spent := 0, 0.0
	for ; cut < classes-1 && (p.count[cut] <= excess || spent+p.mass[cut] <= spend); cut++ {
		excess = max(excess-p.count[cut], 0)
		spent += p.mass[cut]
	}
	p.keep = resize(p.keep, len(masses))
	for i, mass := range masses {
		class := classOf(mass)
		p.keep[i] = class > cut || class == cut && excess == 0
		if !p.keep[i] {
			p.dropped += mass
			if class == cut {
				excess--
			}
		}
	}
	return p.keep
}
