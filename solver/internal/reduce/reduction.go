package reduce

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Reduction is a network rewritten as independent pieces that must all work,
// whose components are AND and OR gates over the original ones. It keeps
// reliability and importance, but not delay or reach.
//
// Its wires are numbered: the original components, then the gates.
type Reduction struct {
	// Pieces are what is left to solve. Their Origin lists wires.
	Pieces []Part
	// Series lists the wires that must be up besides.
	Series []int

	inputs   int
	gates    []gate
	fallible []bool // by wire
}

type gate struct {
	or   bool
	a, b int
}

// Simplify trims n, merges series and parallel edges, and splits it at cut vertices.
func Simplify(n *network.Network) *Reduction {
	c, whole := Merge(n)
	c.Pieces = nil
	c.split(whole)
	return c
}

// Merge is Simplify without the splitting, for methods that want one network.
func Merge(n *network.Network) (*Reduction, Part) {
	c := &Reduction{inputs: n.Components(), fallible: slices.Clone(n.Fallible)}
	whole := c.merge(Trim(n))
	c.Pieces = []Part{whole}
	return c, whole
}

func (c *Reduction) addGate(or bool, a, b int) int {
	c.gates = append(c.gates, gate{or, a, b})
	if or {
		c.fallible = append(c.fallible, c.fallible[a] && c.fallible[b])
	} else {
		c.fallible = append(c.fallible, c.fallible[a] || c.fallible[b])
	}
	return len(c.fallible) - 1
}

// Wires gives the chance of every wire.
func (c *Reduction) Wires(chances []model.Chance) []model.Chance {
	wires := append(make([]model.Chance, 0, c.inputs+len(c.gates)), chances...)
	for _, g := range c.gates {
		if g.or {
			wires = append(wires, wires[g.a].Or(wires[g.b]))
		} else {
			wires = append(wires, wires[g.a].And(wires[g.b]))
		}
	}
	return wires
}

// Total is the chance of the whole network, given that of each piece.
func (c *Reduction) Total(wires, pieces []model.Chance) model.Chance {
	total := model.Sure
	for _, factor := range c.factors(wires, pieces) {
		total = total.And(factor)
	}
	return total
}

func (c *Reduction) factors(wires, pieces []model.Chance) []model.Chance {
	return slices.Concat(pieces, network.Pick(wires, c.Series))
}

// Influences carries the influence of each piece's components on that piece
// back to the original components and the whole network, by the chain rule.
func (c *Reduction) Influences(wires, pieces []model.Chance, within [][]model.Influence) []model.Influence {
	factors := c.factors(wires, pieces)
	after := make([]model.Chance, len(factors)+1)
	after[len(factors)] = model.Sure
	for i, factor := range slices.Backward(factors) {
		after[i] = factor.And(after[i+1])
	}
	influences := slices.Repeat([]model.Influence{{IfUp: after[0], IfDown: after[0]}}, len(wires))
	before := model.Sure
	for i, factor := range factors {
		onWhole := inSeriesWith(before.And(after[i+1]))
		before = before.And(factor)
		if i >= len(pieces) {
			influences[c.Series[i-len(pieces)]] = onWhole
			continue
		}
		for component, wire := range c.Pieces[i].Origin {
			if c.Pieces[i].Net.Fallible[component] {
				influences[wire] = within[i][component].Through(onWhole)
			}
		}
	}
	for i, g := range slices.Backward(c.gates) {
		beside, output := inSeriesWith, influences[c.inputs+i]
		if g.or {
			beside = inParallelWith
		}
		influences[g.a], influences[g.b] = beside(wires[g.b]).Through(output), beside(wires[g.a]).Through(output)
	}
	return influences[:c.inputs]
}

func inSeriesWith(other model.Chance) model.Influence {
	return model.Influence{IfUp: other, IfDown: model.Chance{Down: 1}, Gain: other.Up}
}

func inParallelWith(other model.Chance) model.Influence {
	return model.Influence{IfUp: model.Sure, IfDown: other, Gain: other.Down}
}

// Chances gives the chances of a piece's components. A vertex that the piece
// shares with others is counted once, in Series, and is sure here.
func (p Part) Chances(wires []model.Chance) []model.Chance {
	chances := network.Pick(wires, p.Origin)
	for c, fallible := range p.Net.Fallible {
		if !fallible {
			chances[c] = model.Sure
		}
	}
	return chances
}
