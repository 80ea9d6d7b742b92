package sweep

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// A variable's gain is a sum of differences between the chances of two states. Where the variable matters only
// after some rare failure, those chances are nearly equal, and their difference is mostly rounding.

const (
	// rounding bounds the relative error of a state's chance, as far as it is not shared with its neighbours.
	rounding = 1e-14
	// harmless is the share of a gain that rounding may take before anything is done about it.
	harmless = 1e-8
)

// doubtOf bounds the rounding error of the gain of one level, or gives 0 where that is harmless. largest is at least
// the sum of what was subtracted from, and below holds the chances of the next level's states.
func doubtOf(gain, largest float64, links []uint32, masses []float64, below []model.Chance) float64 {
	if rounding*largest <= harmless*gain {
		return 0
	}
	subtracted := 0.0
	for i, mass := range masses[decided:] {
		if links[2*i] != links[2*i+1] {
			subtracted += mass * below[links[2*i+1]].Down * below[links[2*i]].Up
		}
	}
	if rounding*subtracted <= harmless*gain {
		return 0
	}
	return rounding * subtracted
}

// restoreDigits finds again, without subtracting, each gain that is in doubt. It follows pairs of states, of which
// there can be very many, so it does only a few milliseconds' work. The gains that it does not reach keep their doubt.
func restoreDigits(d *Diagram, chances []model.Chance, influences []model.Influence) {
	const mostStates, mostPairs = 20_000, 20_000
	inDoubt := func(influence model.Influence) bool { return influence.Doubt > 0 }
	if !slices.ContainsFunc(influences, inDoubt) || d.States() > mostStates {
		return
	}
	p := pairs{diagram: d, chances: chances, values: allValues(d, chances), known: map[pair]float64{}, room: mostPairs}
	mass := rootMass()
	var next []float64
	for level, links := range d.Links {
		if variable := d.Variables[level]; variable != NoVariable && inDoubt(influences[variable]) {
			gain := 0.0
			for i, weight := range mass[decided:] {
				gain += weight * p.difference(pair{int32(level + 1), links[2*i+1], links[2*i]})
			}
			if p.room < 0 {
				return
			}
			influences[variable].Gain = gain
			influences[variable].Doubt = 0
		}
		next = resize(next, d.sizeAfter(level, decided))
		flow(links, chanceOf(d.Variables[level], chances), mass, next)
		mass, next = next, mass
	}
}

// allValues gives the chance of every state of every level, and last those of the two decided states alone.
func allValues(d *Diagram, chances []model.Chance) [][]model.Chance {
	values := make([][]model.Chance, len(d.Links)+1)
	values[len(d.Links)] = decidedValues()
	for level, links := range slices.Backward(d.Links) {
		chance := chanceOf(d.Variables[level], chances)
		below := values[level+1]
		values[level] = decidedValues()
		for i := 0; i < len(links); i += 2 {
			values[level] = append(values[level], chance.Mix(below[links[i+1]], below[links[i]]))
		}
	}
	return values
}

// pair is two states of one level, of which the better works whenever the worse does.
type pair struct {
	level         int32
	better, worse uint32
}

// pairs finds how often the better state of a pair works while the worse one fails.
type pairs struct {
	diagram *Diagram
	chances []model.Chance
	values  [][]model.Chance
	known   map[pair]float64
	// room is how many more pairs may be followed. Once it is negative, the differences are no longer right.
	room int
}

func (p *pairs) difference(of pair) float64 {
	// A difference of this share of its terms has lost only four digits.
	const distinct = 1e-4
	better := p.values[of.level][of.better]
	worse := p.values[of.level][of.worse]
	direct := better.Up*worse.Down - better.Down*worse.Up
	if of.better == of.worse || of.better < decided || of.worse < decided || direct >= distinct*better.Up*worse.Down {
		return max(direct, 0)
	}
	if known, ok := p.known[of]; ok {
		return known
	}
	p.room--
	if p.room < 0 {
		return 0
	}
	links := p.diagram.Links[of.level]
	branch := func(up uint32) float64 {
		return p.difference(pair{of.level + 1, links[2*(of.better-decided)+up], links[2*(of.worse-decided)+up]})
	}
	chance := chanceOf(p.diagram.Variables[of.level], p.chances)
	difference := chance.Down*branch(0) + chance.Up*branch(1)
	p.known[of] = difference
	return difference
}
