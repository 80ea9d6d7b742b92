package sweep

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Mixed replays a diagram some of whose variables are the members of mixtures.
//
// A mixture is open from the level of its first member to that of its last. A level has one copy of its states for
// each way to choose a term of every open mixture. So mixtures that are never open together add their costs, and
// only those that overlap multiply them.
type Mixed struct {
	diagram *Diagram
	levels  []mixedLevel
	// Work counts the copies of all the states, and widest those of the largest level.
	Work, widest float64
}

// mixedLevel says how one level's copies are numbered. The term of each open mixture is one digit of that number.
type mixedLevel struct {
	copies int
	// mixture is the one that the level's variable belongs to, or nil, and place is the variable's place in it.
	mixture *model.Mixture
	place   int
	// stride is the value of the mixture's digit.
	stride int
	// opens and closes mark the mixture's first and last member. One that opens becomes the highest digit.
	opens, closes bool
}

// NewMixed plans a replay. It is worth running only if its Work is within reach.
func NewMixed(d *Diagram, mixtures []model.Mixture) *Mixed {
	m := &Mixed{diagram: d, levels: make([]mixedLevel, len(d.Links))}
	members := map[int]mixedLevel{}
	for i := range mixtures {
		for place, variable := range mixtures[i].Members {
			members[variable] = mixedLevel{mixture: &mixtures[i], place: place}
		}
	}
	last := map[*model.Mixture]int{}
	for level, variable := range d.Variables {
		m.levels[level] = members[variable]
		last[members[variable].mixture] = level
	}
	var open []*model.Mixture
	for level := range m.levels {
		l := &m.levels[level]
		l.opens = l.mixture != nil && !slices.Contains(open, l.mixture)
		l.closes = l.mixture != nil && last[l.mixture] == level
		if l.opens {
			open = append(open, l.mixture)
		}
		copies := 1.0
		for _, mixture := range open {
			if mixture == l.mixture {
				l.stride = int(copies)
			}
			copies *= float64(len(mixture.Terms))
		}
		l.copies = int(copies)
		m.Work += copies * float64(m.size(level))
		m.widest = max(m.widest, copies*float64(m.size(level)))
		if l.closes {
			open = slices.DeleteFunc(open, func(mixture *model.Mixture) bool { return mixture == l.mixture })
		}
	}
	return m
}

// EvaluateBytes is the memory that Evaluate takes: the masses of two levels, with room to grow.
func (m *Mixed) EvaluateBytes() float64 { return 20 * m.widest }

// InfluencesBytes is the memory that Influences takes: the masses of all the levels, and the chances of two.
func (m *Mixed) InfluencesBytes() float64 { return 10*m.Work + 32*m.widest }

// size counts the states of one copy of a level, with the two decided ones.
func (m *Mixed) size(level int) int { return m.diagram.sizeAfter(level-1, decided) }

func (l mixedLevel) term(copyNumber int) *model.Term {
	return &l.mixture.Terms[copyNumber/l.stride%len(l.mixture.Terms)]
}

// without gives the number that a copy has once the digit of the level's mixture is taken out.
func (l mixedLevel) without(copyNumber int) int {
	return copyNumber/(l.stride*len(l.mixture.Terms))*l.stride + copyNumber%l.stride
}

// copyStep is what a level does with one of its copies.
type copyStep struct {
	// from and to are the numbers of the copies that its mass comes from and goes to.
	from, to int
	weight   float64
	chance   model.Chance
}

func (m *Mixed) step(level, copyNumber int, chances []model.Chance) copyStep {
	l := m.levels[level]
	step := copyStep{from: copyNumber, to: copyNumber, weight: 1}
	if l.mixture == nil {
		step.chance = chanceOf(m.diagram.Variables[level], chances)
		return step
	}
	step.chance = l.term(copyNumber).Chances[l.place]
	if l.opens {
		step.from = l.without(copyNumber)
		step.weight = l.term(copyNumber).Weight
	}
	if l.closes {
		step.to = l.without(copyNumber)
	}
	return step
}

// forward carries the masses of all of a level's copies, which lie end to end, to the next level.
func (m *Mixed) forward(level int, chances []model.Chance, mass, next []float64) []float64 {
	l := m.levels[level]
	size := m.size(level)
	nextSize := m.size(level + 1)
	copiesAfter := l.copies
	if l.closes {
		copiesAfter /= len(l.mixture.Terms)
	}
	next = resize(next, copiesAfter*nextSize)
	clear(next)
	links := m.diagram.Links[level]
	for copyNumber := range l.copies {
		step := m.step(level, copyNumber, chances)
		from := mass[step.from*size:][:size]
		to := next[step.to*nextSize:][:nextSize]
		to[failsID] += step.weight * from[failsID]
		to[worksID] += step.weight * from[worksID]
		down := step.weight * step.chance.Down
		up := step.weight * step.chance.Up
		for i, parent := range from[decided:] {
			to[links[2*i]] += parent * down
			to[links[2*i+1]] += parent * up
		}
	}
	return next
}

// Evaluate gives the chance that the problem works. chances gives those of the variables that are in no mixture.
func (m *Mixed) Evaluate(ctx context.Context, chances []model.Chance) (model.Chance, error) {
	mass := rootMass()
	var next []float64
	for level := range m.levels {
		if err := model.Stopped(ctx); err != nil {
			return model.Chance{}, err
		}
		next = m.forward(level, chances, mass, next)
		mass, next = next, mass
	}
	return model.Chance{Up: mass[worksID], Down: mass[failsID]}, nil
}

// Influences is Evaluate, and also gives what forcing each variable does while its partners stay as they are.
func (m *Mixed) Influences(ctx context.Context, chances []model.Chance) (model.Chance, []model.Influence, error) {
	masses := [][]float64{rootMass()}
	for level := range m.levels {
		if err := model.Stopped(ctx); err != nil {
			return model.Chance{}, nil, err
		}
		masses = append(masses, m.forward(level, chances, masses[level], nil))
	}
	end := masses[len(m.levels)]
	total := model.Chance{Up: end[worksID], Down: end[failsID]}
	influences := slices.Repeat([]model.Influence{{IfUp: total, IfDown: total}}, len(chances))
	below := decidedValues()
	for level, variable := range slices.Backward(m.diagram.Variables) {
		var influence model.Influence
		below, influence = m.backward(level, chances, masses[level], below)
		if variable != NoVariable {
			influences[variable] = influence
		}
	}
	return total, influences, model.Stopped(ctx)
}

// backward gives the chances of a level's states from those of the next level, and the influence of its variable.
func (m *Mixed) backward(
	level int, chances []model.Chance, masses []float64, below []model.Chance,
) (values []model.Chance, influence model.Influence) {
	add := func(sum *model.Chance, weight float64, chance model.Chance) {
		sum.Up += weight * chance.Up
		sum.Down += weight * chance.Down
	}
	size := m.size(level)
	links := m.diagram.Links[level]
	values = make([]model.Chance, len(masses))
	for copyNumber := range m.levels[level].copies {
		step := m.step(level, copyNumber, chances)
		children := below[step.to*m.size(level+1):]
		for i := range size {
			down, up := children[min(i, worksID)], children[min(i, worksID)]
			if i >= decided {
				down, up = children[links[2*(i-decided)]], children[links[2*(i-decided)+1]]
			}
			add(&values[step.from*size+i], step.weight, step.chance.Mix(up, down))
			mass := step.weight * masses[step.from*size+i]
			add(&influence.IfUp, mass, up)
			add(&influence.IfDown, mass, down)
			influence.Gain += mass * max(up.Up*down.Down-up.Down*down.Up, 0)
		}
	}
	return values, influence
}
