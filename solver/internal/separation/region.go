package separation

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// tiny stands in for a probability of 0, so that it can be divided by.
const tiny = 1e-60

// group is a group of members, as the search sees it.
type group struct {
	number  int
	members []int
	// fatal is how many members must be lost for the network to fail.
	fatal int
	// logMasses caches, for each tilt of 2 to a power, the logarithm of what it multiplies the total probability by.
	logMasses []float64
}

func (g *group) logMass(power int, chances []model.Chance) float64 {
	for len(g.logMasses) <= power {
		tilt := math.Ldexp(1, len(g.logMasses))
		sum := 0.0
		for _, v := range g.members {
			sum += math.Log1p((tilt - 1) * chances[v].Down)
		}
		g.logMasses = append(g.logMasses, sum)
	}
	return g.logMasses[power]
}

// region is one set of vertices that may be cut off, with what it takes to score that and the sets next to it.
type region struct {
	net     *network.Network
	chances []model.Chance
	// into gives, for each vertex, the edges by which messages come to it.
	into   network.Adjacency
	anchor []bool

	group    *group
	isMember []bool
	vertices []int32
	isInside []bool
	// feeders lists the vertices, inside or not, with an edge into the set. edgesDown gives the chance that all of a
	// vertex's edges into the set are down.
	feeders   []int32
	isFeeder  []bool
	edgesDown []float64
	// lost counts the group's members in the set.
	lost int
	// effort counts the edges that have been looked at.
	effort int
}

func newRegion(n *network.Network, chances []model.Chance) *region {
	return &region{
		net: n, chances: chances, into: n.Adjacency(network.Backward), anchor: n.Marks(n.Anchors),
		isMember: make([]bool, n.Vertices), isInside: make([]bool, n.Vertices), isFeeder: make([]bool, n.Vertices),
		edgesDown: slices.Repeat([]float64{1}, n.Vertices),
	}
}

// reset empties the set, and looks at a group from now on.
func (r *region) reset(g *group) {
	for _, v := range r.vertices {
		r.isInside[v] = false
	}
	for _, w := range r.feeders {
		r.isFeeder[w] = false
		r.edgesDown[w] = 1
	}
	r.vertices = r.vertices[:0]
	r.feeders = r.feeders[:0]
	r.lost = 0
	if g == r.group {
		return
	}
	for i := 0; r.group != nil && i < len(r.group.members); i++ {
		r.isMember[r.group.members[i]] = false
	}
	for _, v := range g.members {
		r.isMember[v] = true
	}
	r.group = g
	r.effort += len(g.members)
}

func (r *region) edgeDown(arc network.Arc) float64 {
	return max(r.chances[r.net.EdgeComponent(int(arc.Edge))].Down, tiny)
}

// add puts a vertex, which is no anchor, in the set.
func (r *region) add(v int32) {
	r.isInside[v] = true
	r.vertices = append(r.vertices, v)
	if r.isMember[v] {
		r.lost++
	}
	r.effort += len(r.into.From(int(v)))
	for _, arc := range r.into.From(int(v)) {
		if r.net.NoRelay[arc.To] {
			continue
		}
		if !r.isFeeder[arc.To] {
			r.isFeeder[arc.To] = true
			r.feeders = append(r.feeders, arc.To)
		}
		r.edgesDown[arc.To] *= r.edgeDown(arc)
	}
}

// shut gives the chance, after a tilt, that a vertex is down or that edges with the given chance all are.
func (r *region) shut(w int32, edgesDown, tilt float64) float64 {
	own := r.chances[w]
	if !r.isMember[w] {
		return max(own.Down+own.Up*edgesDown, tiny)
	}
	return max((tilt*own.Down+own.Up*edgesDown)/(tilt*own.Down+own.Up), tiny)
}

// inside gives what a vertex in the set multiplies the bound by. A member there is lost whether or not it is down.
func (r *region) inside(v int32, tilt float64) float64 {
	if !r.isMember[v] {
		return 1
	}
	return tilt / (tilt*r.chances[v].Down + r.chances[v].Up)
}

// logBound is the logarithm of Chernoff's bound on the set's event, for a tilt of 2 to a power.
func (r *region) logBound(power int) float64 {
	tilt := math.Ldexp(1, power)
	sum := r.group.logMass(power, r.chances) - float64(r.group.fatal*power)*math.Ln2
	product := 1.0
	multiply := func(factor float64) {
		product *= factor
		if product < 1e-200 || product > 1e200 {
			sum += math.Log(product)
			product = 1
		}
	}
	for _, w := range r.feeders {
		if !r.isInside[w] {
			multiply(r.shut(w, r.edgesDown[w], tilt))
		}
	}
	for i := 0; i < len(r.vertices) && power > 0; i++ {
		multiply(r.inside(r.vertices[i], tilt))
	}
	r.effort += len(r.feeders)
	return sum + math.Log(product)
}

// bestTilt gives the power of 2 with the least bound, and the logarithm of that bound.
func (r *region) bestTilt() (power int, logBound float64) {
	const mostPower = 128
	logBound = r.logBound(0)
	for ; r.lost < r.group.fatal && power < mostPower; power++ {
		next := r.logBound(power + 1)
		if next > logBound-0.01 {
			break
		}
		logBound = next
	}
	return power, logBound
}

// change gives about what the bound for a tilt is multiplied by if a vertex is put in the set, or taken out of it.
func (r *region) change(v int32, tilt float64) float64 {
	leaving := r.isInside[v]
	factor := r.inside(v, tilt) / r.shut(v, r.edgesDown[v], tilt)
	if leaving {
		factor = 1 / factor
	}
	r.effort += len(r.into.From(int(v)))
	for _, arc := range r.into.From(int(v)) {
		w := arc.To
		if r.isInside[w] || r.net.NoRelay[w] {
			continue
		}
		after := r.edgesDown[w] * r.edgeDown(arc)
		if leaving {
			after = r.edgesDown[w] / r.edgeDown(arc)
		}
		factor *= r.shut(w, after, tilt) / r.shut(w, r.edgesDown[w], tilt)
	}
	return factor
}

// event gives the set's event for a tilt. ok is false if that event cannot happen.
func (r *region) event(power int, logBound float64) (e Event, ok bool) {
	e = Event{group: r.group.number, needed: max(r.group.fatal-r.lost, 0), tilt: math.Ldexp(1, power)}
	e.Bound = math.Exp(logBound)
	place := map[int32]int{}
	for _, v := range r.vertices {
		if e.needed > 0 && r.isMember[v] {
			e.inside = append(e.inside, v)
		}
		for _, arc := range r.into.From(int(v)) {
			if r.isInside[arc.To] || r.net.NoRelay[arc.To] {
				continue
			}
			if _, known := place[arc.To]; !known {
				place[arc.To] = len(e.gates)
				e.gates = append(e.gates, gate{vertex: arc.To})
			}
			g := &e.gates[place[arc.To]]
			g.edges = append(g.edges, int32(r.net.EdgeComponent(int(arc.Edge))))
		}
	}
	slices.Sort(e.inside)
	for i := range e.gates {
		if !r.weigh(&e.gates[i], e.tilt) {
			return e, false
		}
	}
	// The gates that are least often shut rule the event out soonest.
	slices.SortFunc(e.gates, func(a, b gate) int { return len(b.edges) - len(a.edges) })
	return e, e.Bound > 0
}

// weigh finds how often a shut gate's vertex is down, and reports whether the gate can be shut at all.
func (r *region) weigh(g *gate, tilt float64) bool {
	own := r.chances[g.vertex]
	if r.isMember[g.vertex] {
		own.Down *= tilt
	}
	edgesDown := own.Up
	for _, c := range g.edges {
		edgesDown *= r.chances[c].Down
	}
	g.down = own.Down / (own.Down + edgesDown)
	// Where the bound had to take tiny for this chance, it does not hold the event's weights in.
	return own.Down+edgesDown > 1e20*tiny*(own.Down+own.Up)
}
