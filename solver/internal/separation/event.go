// Package separation finds the likely ways in which a network fails, as sets of vertices that are cut off.
//
// A minimal cut names every component that is down. In a sensor field that is too fine a grain: one cluster can be cut
// off by thousands of cuts, and "a tenth of the sensors are lost" by millions. An [Event] stands for all of those at
// once, so a few hundred events hold nearly all of the failures.
package separation

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Event is a way for a network to fail: every way into a set of vertices is shut, and so many more members of a group
// are down that too few are left.
type Event struct {
	gates []gate
	// needed is how many of the group's members outside the set must be down. It may be 0.
	needed int
	group  int
	// inside lists the group's members in the set, in rising order, unless needed is 0.
	inside []int32
	// tilt multiplies the odds that each member outside the set is down, in the states that Draw makes.
	tilt float64
	// Bound is at least the event's probability, by Chernoff's inequality, and equal to it where needed is 0.
	Bound float64
}

// gate is a vertex with edges into the set. It is shut if the vertex is down, or all of those edges are.
type gate struct {
	vertex int32
	// edges lists components. Where it is nil, only the vertex can shut the gate, and may be any component.
	edges []int32
	// down is the chance, after the tilt, that the vertex is down, given that the gate is shut.
	down float64
}

// OfCut gives the event that all of a cut's components are down.
func OfCut(cut cuts.Cut, chances []model.Chance) Event {
	e := Event{tilt: 1, Bound: cut.Probability(chances)}
	for _, c := range cut.Components {
		e.gates = append(e.gates, gate{vertex: int32(c), down: 1})
	}
	return e
}

// Work is about how many components take as long to test as the event does.
func (e *Event) Work() int { return 1 + len(e.gates)/8 }

// Lanes draws and tests events in 64 states at once, as a network.Tester does. It is not safe for concurrent use.
type Lanes struct {
	net     *network.Network
	chances []model.Chance
	state   []uint64
	// likeliest gives the largest chance of being down among each group's members.
	likeliest []float64
	// down counts each group's members that are down in each lane, where counted says that it is up to date.
	down    [][64]int32
	counted []bool
}

// NewLanes works on a state of the network, which the caller fills.
func NewLanes(n *network.Network, chances []model.Chance, state []uint64) *Lanes {
	l := &Lanes{
		net: n, chances: chances, state: state,
		down: make([][64]int32, len(n.Members)), counted: make([]bool, len(n.Members)),
	}
	for _, g := range n.Members {
		likeliest := 0.0
		for _, v := range g.Vertices {
			likeliest = max(likeliest, chances[v].Down)
		}
		l.likeliest = append(l.likeliest, likeliest)
	}
	return l
}

// Changed must be called after the state has changed, and before it is tested.
func (l *Lanes) Changed() { clear(l.counted) }

// Draw changes one lane, of a state that was drawn plainly, so that the event's gates are shut, and enough members are
// likely to be down.
func (l *Lanes) Draw(e *Event, lane int, random *rand.Rand) {
	bit := uint64(1) << lane
	if e.tilt > 1 {
		l.failMore(e, bit, random)
	}
	for i := range e.gates {
		g := &e.gates[i]
		if g.down == 1 || g.down > 0 && random.Float64() < g.down {
			l.state[g.vertex] &^= bit
			continue
		}
		l.state[g.vertex] |= bit
		for _, c := range g.edges {
			l.state[c] &^= bit
		}
	}
}

// failMore takes down each member outside the set with the further chance that makes up its tilted one. It skips from
// one candidate to the next, as if all were as likely as the likeliest.
func (l *Lanes) failMore(e *Event, bit uint64, random *rand.Rand) {
	further := func(q float64) float64 { return q * (e.tilt - 1) / (1 + q*(e.tilt-1)) }
	members := l.net.Members[e.group].Vertices
	most := further(l.likeliest[e.group])
	meanSkip := -1 / math.Log1p(-most)
	for at := math.Floor(meanSkip * random.ExpFloat64()); at < float64(len(members)); {
		v := members[int(at)]
		_, inside := slices.BinarySearch(e.inside, int32(v))
		if own := further(l.chances[v].Down); !inside && (own == most || random.Float64()*most < own) {
			l.state[v] &^= bit
		}
		at += 1 + math.Floor(meanSkip*random.ExpFloat64())
	}
}

// Score is the true probability of a lane that Draw made, over the probability that it was drawn with, as a share of
// the event's Bound. It is 0 if the event did not happen, and never above 1.
func (l *Lanes) Score(e *Event, lane int) float64 {
	if e.needed == 0 {
		return 1
	}
	spare := l.downOutside(e, lane) - e.needed
	if spare < 0 {
		return 0
	}
	score := 1.0
	for range spare {
		score /= e.tilt
	}
	return score
}

// Happens gives those of the lanes in which the event happens.
func (l *Lanes) Happens(e *Event, lanes uint64) uint64 {
	for i := 0; i < len(e.gates) && lanes != 0; i++ {
		g := &e.gates[i]
		open := network.AllLanes
		if g.edges != nil {
			open = 0
		}
		for _, c := range g.edges {
			open |= l.state[c]
		}
		lanes &^= open & l.state[g.vertex]
	}
	for rest := lanes; rest != 0 && e.needed > 0; rest &= rest - 1 {
		if lane := bits.TrailingZeros64(rest); l.downOutside(e, lane) < e.needed {
			lanes &^= 1 << lane
		}
	}
	return lanes
}

func (l *Lanes) downOutside(e *Event, lane int) int {
	if !l.counted[e.group] {
		l.count(e.group)
	}
	down := int(l.down[e.group][lane])
	for i := 0; i < len(e.inside) && down >= e.needed; i++ {
		down -= int(^l.state[e.inside[i]] >> lane & 1)
	}
	return down
}

func (l *Lanes) count(group int) {
	counts := &l.down[group]
	clear(counts[:])
	for _, v := range l.net.Members[group].Vertices {
		for lanes := ^l.state[v]; lanes != 0; lanes &= lanes - 1 {
			counts[bits.TrailingZeros64(lanes)]++
		}
	}
	l.counted[group] = true
}
