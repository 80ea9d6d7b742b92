package tree

import (
	"context"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Influences gives every component's influence, by one pass from the top of a recorded solution down. It finds, for
// each state, how much the chances of working and failing grow with its mass. Where pairs were dropped, those chances
// count only the states that were kept.
func (s *Solution) Influences(ctx context.Context) ([]model.Influence, error) {
	if !s.Recorded() {
		return nil, model.ErrMemoryLimit
	}
	influences := slices.Repeat([]model.Influence{{IfUp: s.Found, IfDown: s.Found}}, s.plan.net.Components())
	values := make([][]model.Chance, len(s.tables))
	for _, last := range s.tables[len(values)-1].states {
		value := model.Sure
		if last.failed {
			value = model.Chance{Down: 1}
		}
		values[len(values)-1] = append(values[len(values)-1], value)
	}
	for i := len(values) - 1; i >= 0; i-- {
		if err := model.Stopped(ctx); err != nil {
			return nil, err
		}
		switch n := &s.plan.nodes[i]; {
		case n.isJoin:
			values[n.left], values[n.right] = s.valuesBelow(i, values[i])
		case n.leaf != nil && s.plan.net.Fallible[n.leaf.component]:
			influences[n.leaf.component] = leafInfluence(values[i])
		}
		values[i] = nil
	}
	return influences, nil
}

func (s *Solution) valuesBelow(join int, values []model.Chance) (left, right []model.Chance) {
	n := &s.plan.nodes[join]
	leftMasses := s.tables[n.left].masses
	rightMasses := s.tables[n.right].masses
	left = make([]model.Chance, len(leftMasses))
	right = make([]model.Chance, len(rightMasses))
	for _, p := range s.tables[join].pairs {
		value := values[p.joined]
		left[p.left].Up += rightMasses[p.right] * value.Up
		left[p.left].Down += rightMasses[p.right] * value.Down
		right[p.right].Up += leftMasses[p.left] * value.Up
		right[p.right].Down += leftMasses[p.left] * value.Down
	}
	return left, right
}

func leafInfluence(values []model.Chance) model.Influence {
	// rounding bounds the relative error of a value.
	const rounding = 1e-14
	up := values[leafUp]
	down := values[leafDown]
	influence := model.Influence{IfUp: up, IfDown: down}
	for _, either := range values[leafDown+1:] {
		influence.IfUp = model.Chance{Up: influence.IfUp.Up + either.Up, Down: influence.IfUp.Down + either.Down}
		influence.IfDown = model.Chance{Up: influence.IfDown.Up + either.Up, Down: influence.IfDown.Down + either.Down}
	}
	// The gain is the difference of either outcome's chances. The rarer outcome loses fewer digits.
	if up.Down < down.Up {
		influence.Gain = max(down.Down-up.Down, 0)
	} else {
		influence.Gain = max(up.Up-down.Up, 0)
	}
	influence.Doubt = rounding * min(up.Down, down.Up)
	return influence
}

// reachBelow says what the rest of the network does with the states of one table.
type reachBelow struct {
	// total gives, for each state, how much the probability of all that was kept grows with its mass.
	total []float64
	// reached has the same, for each state and each slot of the table, for that slot being joined to an anchor.
	reached []float64
	width   int
}

func newReachBelow(states int, slots slotSet) reachBelow {
	width := bits.Len16(uint16(slots))
	return reachBelow{total: make([]float64, states), reached: make([]float64, states*width), width: width}
}

// Reach gives each vertex's chance of being joined to an anchor, by one pass from the top of a recorded solution down.
// Where pairs were dropped, the truth is more by at most Dropped.
func (s *Solution) Reach(ctx context.Context) ([]float64, error) {
	if !s.Recorded() {
		return nil, model.ErrMemoryLimit
	}
	reach := make([]float64, s.plan.net.Vertices)
	for v := range reach {
		if s.plan.isRoot(v) {
			reach[v] = 1
		}
	}
	below := make([]reachBelow, len(s.tables))
	below[len(below)-1].total = slices.Repeat([]float64{1}, len(s.tables[len(below)-1].states))
	for i := len(below) - 1; i >= 0; i-- {
		if err := model.Stopped(ctx); err != nil {
			return nil, err
		}
		if n := &s.plan.nodes[i]; n.isJoin {
			below[n.left], below[n.right] = s.reachOfJoin(i, below[i], reach)
		}
		below[i] = reachBelow{}
	}
	return reach, nil
}

// reachOfJoin carries a join's values down to its children, and adds up the reach of the vertices that it forgets.
func (s *Solution) reachOfJoin(join int, above reachBelow, reach []float64) (left, right reachBelow) {
	n := &s.plan.nodes[join]
	a := &s.tables[n.left]
	b := &s.tables[n.right]
	leftSlots := s.plan.nodes[n.left].boundary
	rightSlots := s.plan.nodes[n.right].boundary
	left = newReachBelow(len(a.states), leftSlots)
	right = newReachBelow(len(b.states), rightSlots)
	for _, p := range s.tables[join].pairs {
		labels := joinLabels(a.states[p.left].labels, b.states[p.right].labels)
		// A block fares as any of its slots that the join keeps. One with no such slot is never reached.
		var ofBlock [maxSlots + 1]float64
		for slots := n.boundary; slots != 0; slots &= slots - 1 {
			ofBlock[labelOf(labels, slots.first())] = above.reached[int(p.joined)*above.width+slots.first()]
		}
		ofBlock[rootCell] = above.total[p.joined]
		left.add(p.left, leftSlots, b.masses[p.right], labels, &ofBlock)
		right.add(p.right, rightSlots, a.masses[p.left], labels, &ofBlock)
		for slots := n.leaving; slots != 0; slots &= slots - 1 {
			slot := slots.first()
			reach[n.vertices[slot]] += a.masses[p.left] * b.masses[p.right] * ofBlock[labelOf(labels, slot)]
		}
	}
	return left, right
}

// add counts one pair for a state, whose partner has the given mass.
func (r *reachBelow) add(state uint32, slots slotSet, mass float64, labels uint64, ofBlock *[maxSlots + 1]float64) {
	r.total[state] += mass * ofBlock[rootCell]
	own := r.reached[int(state)*r.width:][:r.width]
	for ; slots != 0; slots &= slots - 1 {
		own[slots.first()] += mass * ofBlock[labelOf(labels, slots.first())]
	}
}
