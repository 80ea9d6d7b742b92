package cuts

import (
	"context"
	"math"

	"github.com/netrel/netrel/solver/internal/bdd"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// FromDiagram gives the likeliest cuts of a recorded sweep, up to most of them, for any
// communication model. It builds the family of all minimal cuts (Rauzy 1993), and lists its
// cheapest sets by best-first search, each in time linear in the number of variables.
func FromDiagram(
	ctx context.Context, d *sweep.Diagram, chances []model.Chance, most int, memory int64,
) ([]Cut, error) {
	levelOf := map[int]int{}
	for level, variable := range d.Variables {
		levelOf[variable] = level
	}
	m := bdd.New(ctx, memory)
	family := m.MinimalCuts(m.Import(d, func(variable int) bdd.Ref { return m.Variable(levelOf[variable]) }))
	if err := m.Err(); err != nil || family == bdd.False {
		return nil, err
	}
	costAt := func(node bdd.Node) float64 { return costOf(chances[d.Variables[node.Level]]) }
	// cheapest[f] is the cost of f's cheapest set. It makes the search below exact and free of dead ends.
	cheapest := make([]float64, max(family, bdd.True)+1)
	cheapest[bdd.False] = math.Inf(1)
	for f := bdd.True + 1; f <= family; f++ {
		node := m.At(f)
		cheapest[f] = min(costAt(node)+cheapest[node.Down], cheapest[node.Up])
	}
	var found []Cut
	var queue model.Queue[partial]
	queue.Add(cheapest[family], partial{rest: family})
	for queue.Len() > 0 && len(found) < most && m.Spend(0) {
		_, p := queue.Take()
		for p.rest != bdd.True {
			node := m.At(p.rest)
			// Follow the cheaper branch, and queue the other.
			cheaper := partial{node.Down, p.cost + costAt(node), &chosen{d.Variables[node.Level], p.last}}
			other := partial{node.Up, p.cost, p.last}
			if other.cost+cheapest[other.rest] < cheaper.cost+cheapest[cheaper.rest] {
				cheaper, other = other, cheaper
			}
			p = cheaper
			if other.rest != bdd.False && m.Spend(partialBytes) {
				queue.Add(other.cost+cheapest[other.rest], other)
			}
		}
		found = append(found, newCut(p.last.list(), chances))
	}
	Sort(found)
	return found, m.Err()
}

// partial is the beginning of a cut, and the family of its endings.
type partial struct {
	rest bdd.Ref
	cost float64
	last *chosen
}

const partialBytes = 100

// chosen is a list of components that shares its tail with others.
type chosen struct {
	component int
	previous  *chosen
}

func (c *chosen) list() (components []int) {
	for ; c != nil; c = c.previous {
		components = append(components, c.component)
	}
	return components
}
