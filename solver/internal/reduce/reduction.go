package reduce

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Reduction is a series-parallel reduction of a network: independent pieces that
// must all work, whose components are AND and OR gates over the original ones. It
// keeps reliability and importance, but not delay or reach.
//
// A wire is an original component or a gate's output. They are numbered in that order.
type Reduction struct {
	// Pieces are what is left to solve. Their Origin lists wires.
	Pieces []Part
	// Series lists the wires that must be up besides.
	Series []int

	inputs   int
	gates    []gate
	fallible []bool // by wire
}

// gate joins two wires: in series by AND, or in parallel by OR.
type gate struct {
	kind gateKind
	a, b int
}

type gateKind uint8

const (
	andGate gateKind = iota
	orGate
)

// Simplify trims n, merges series and parallel edges, and splits it at cut
// vertices. It takes time linear in the size of n.
func Simplify(n *network.Network) *Reduction {
	r, whole := Merge(n)
	r.Pieces = nil
	r.split(whole)
	return r
}

// Merge is Simplify without the splitting, for methods that want one network.
func Merge(n *network.Network) (*Reduction, Part) {
	r := &Reduction{inputs: n.Components(), fallible: slices.Clone(n.Fallible)}
	whole := r.merge(Trim(n))
	r.Pieces = []Part{whole}
	return r, whole
}

// addGate gives the wire of a new gate.
func (r *Reduction) addGate(kind gateKind, a, b int) int {
	r.gates = append(r.gates, gate{kind, a, b})
	if kind == orGate {
		r.fallible = append(r.fallible, r.fallible[a] && r.fallible[b])
	} else {
		r.fallible = append(r.fallible, r.fallible[a] || r.fallible[b])
	}
	return len(r.fallible) - 1
}

// Wires gives the chance of every wire.
func (r *Reduction) Wires(chances []model.Chance) []model.Chance {
	wires := append(make([]model.Chance, 0, r.inputs+len(r.gates)), chances...)
	for _, g := range r.gates {
		if g.kind == orGate {
			wires = append(wires, wires[g.a].Or(wires[g.b]))
		} else {
			wires = append(wires, wires[g.a].And(wires[g.b]))
		}
	}
	return wires
}

// Total is the chance of the whole network, given that of each piece.
func (r *Reduction) Total(wires, pieces []model.Chance) model.Chance {
	total := model.Sure
	for _, factor := range r.factors(wires, pieces) {
		total = total.And(factor)
	}
	return total
}

// factors lists the chances that multiply to the total: the pieces', then those of Series.
func (r *Reduction) factors(wires, pieces []model.Chance) []model.Chance {
	return slices.Concat(pieces, network.Pick(wires, r.Series))
}

// Influences carries the influence of each piece's components on that piece
// back to the original components and the whole network, by the chain rule.
func (r *Reduction) Influences(wires, pieces []model.Chance, within [][]model.Influence) []model.Influence {
	factors := r.factors(wires, pieces)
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
			influences[r.Series[i-len(pieces)]] = onWhole
			continue
		}
		for component, wire := range r.Pieces[i].Origin {
			if r.Pieces[i].Net.Fallible[component] {
				influences[wire] = within[i][component].Through(onWhole)
			}
		}
	}
	for i, g := range slices.Backward(r.gates) {
		output := influences[r.inputs+i]
		influences[g.a] = g.beside(wires[g.b]).Through(output)
		influences[g.b] = g.beside(wires[g.a]).Through(output)
	}
	return influences[:r.inputs]
}

// Stake says how an original component bears on one of a merged network's components.
type Stake struct {
	// Component is its number in the merged network, or −1 if the original plays no part there.
	Component int
	// Gain is the original's Birnbaum importance for that component.
	Gain float64
}

// Stakes gives that of each original component, for a reduction made by Merge.
func (r *Reduction) Stakes(wires []model.Chance) []Stake {
	stakes := slices.Repeat([]Stake{{Component: -1}}, len(wires))
	for component, wire := range r.Pieces[0].Origin {
		stakes[wire] = Stake{Component: component, Gain: 1}
	}
	for i, g := range slices.Backward(r.gates) {
		output := stakes[r.inputs+i]
		stakes[g.a] = Stake{output.Component, output.Gain * g.beside(wires[g.b]).Gain}
		stakes[g.b] = Stake{output.Component, output.Gain * g.beside(wires[g.a]).Gain}
	}
	return stakes[:r.inputs]
}

// beside is the influence on a gate of one input, given the chance of the other.
func (g gate) beside(other model.Chance) model.Influence {
	if g.kind == orGate {
		return inParallelWith(other)
	}
	return inSeriesWith(other)
}

// inSeriesWith is a component's influence on itself and another in series.
func inSeriesWith(other model.Chance) model.Influence {
	return model.Influence{IfUp: other, IfDown: model.Chance{Down: 1}, Gain: other.Up}
}

// inParallelWith is a component's influence on itself and another in parallel.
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
