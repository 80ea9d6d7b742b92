package tree

import (
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// table lists a node's states. A state's mass is its probability, given which of the slots are down that the table
// has not weighed.
type table struct {
	states []state
	masses []float64
	// pairs records how a join made the states, if that was asked for.
	pairs []pair
}

// pair says that two states of a node's children make one of its own.
type pair struct{ left, right, joined uint32 }

const stateBytes, pairBytes = 24 + 8, 12

func (t *table) bytes() int64 { return stateBytes*int64(cap(t.states)) + pairBytes*int64(cap(t.pairs)) }

// In the table of a leaf whose component can fail, these states are those of its being up and down. Any others are
// those in which an end of the edge is down, so that the edge does not matter.
const leafUp, leafDown = 0, 1

// leafStates lists the states of a node that is no join.
func (p *Plan) leafStates(n *node) []state {
	if n.leaf == nil {
		return []state{{labels: apart}}
	}
	// anchored gives the labels while some slots are down and no edge works.
	anchored := func(down slotSet) uint64 {
		labels := uint64(apart)
		for slots := n.boundary &^ down; slots != 0; slots &= slots - 1 {
			if p.anchor[n.vertices[slots.first()]] {
				labels = withLabel(labels, slots.first(), rootCell)
			}
		}
		return labels
	}
	if n.weighed != 0 {
		upAndDown := []state{{labels: anchored(0)}, {labels: apart, down: n.boundary}}
		return upAndDown[:1+bits.OnesCount16(uint16(n.fallible))]
	}
	low := n.boundary.first()
	linked := withLabel(apart, low, rootCell)
	if others := n.boundary &^ (1 << low); others != 0 {
		linked = withLabel(apart, others.first(), uint64(low+1))
	}
	states := []state{{labels: joinLabels(anchored(0), linked)}}
	if p.net.Fallible[n.leaf.component] {
		states = append(states, state{labels: anchored(0)})
	}
	for down := n.fallible; down != 0; down = (down - 1) & n.fallible {
		states = append(states, state{labels: anchored(down), down: down})
	}
	return states
}

// weighLeaf sets the masses of a node that is no join.
func (p *Plan) weighLeaf(n *node, masses []float64, chances []model.Chance) {
	for i := range masses {
		masses[i] = 1
	}
	if n.leaf != nil && p.net.Fallible[n.leaf.component] {
		masses[leafUp] = chances[n.leaf.component].Up
		masses[leafDown] = chances[n.leaf.component].Down
	}
}

// index finds states in a table that is being made, by open addressing.
type index struct {
	table *table
	// places holds 1 more than the number of a state, or 0.
	places []uint32
}

func (x *index) reset(t *table, expected int) {
	x.table = t
	size := 1 << bits.Len(uint(2*expected))
	if cap(x.places) < size {
		x.places = make([]uint32, size)
	}
	x.places = x.places[:size]
	clear(x.places)
}

func (x *index) placeOf(s *state) *uint32 {
	high, low := bits.Mul64(s.labels^0x9e3779b97f4a7c15, s.counts+uint64(s.down)<<47^0x2d358dccaa6c78a5)
	mask := uint64(len(x.places) - 1)
	for at := (high ^ low) * 0xbf58476d1ce4e5b9 >> 32; ; at++ {
		if place := &x.places[at&mask]; *place == 0 || x.table.states[*place-1] == *s {
			return place
		}
	}
}

// add gives a state more mass, and returns its number.
func (x *index) add(s state, mass float64) uint32 {
	t := x.table
	place := x.placeOf(&s)
	if *place != 0 {
		t.masses[*place-1] += mass
		return *place - 1
	}
	if len(t.states) == cap(t.states) {
		t.states = slices.Grow(t.states, len(t.states))
		t.masses = slices.Grow(t.masses, len(t.masses))
	}
	t.states = append(t.states, s)
	t.masses = append(t.masses, mass)
	*place = uint32(len(t.states))
	if 2*len(t.states) > len(x.places) {
		x.reset(t, 2*len(t.states))
		for i := range t.states {
			*x.placeOf(&t.states[i]) = uint32(i + 1)
		}
	}
	return uint32(len(t.states) - 1)
}
