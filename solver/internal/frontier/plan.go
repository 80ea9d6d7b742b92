// Package frontier describes a network to package sweep, by the frontier method
// (Carlier and Lucet 1996; Herrmann 2013).
//
// Components are decided one at a time. The frontier is the set of vertices that
// have both decided and undecided edges; each has a numbered slot while it is
// there. A state records only what the undecided part needs to know about the
// decided part: how the frontier's vertices are joined, and which terminals are
// joined to them. The number of states is exponential in the frontier's width,
// and independent of the network's length.
//
// A plan spells an edge order out as ops, which one of four kinds of state
// interprets. From the fastest to the most general:
//
//   - packed: a partition of the frontier in one word;
//   - partition: a partition of any width, with terminal counts for its blocks;
//   - directed: a reachability matrix, with terminal counts;
//   - delayState: the least delays between slots, for any communication model.
//
// withRisks adds shared risks to any of them.
package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

type opKind uint8

const (
	// opEnter gives a vertex its slot.
	opEnter opKind = iota
	// opVertex decides a vertex.
	opVertex
	// opCollect starts to track whether a member succeeds.
	opCollect
	// opEdge decides an edge.
	opEdge
	// opLeave frees the slot of a vertex whose edges are all decided.
	opLeave
)

// op is one change to the state.
type op struct {
	kind opKind
	a, b uint8 // slots: the vertex, or an edge's From and To
	// directed is set for a one-way edge. openA and openB say that the vertex in
	// that slot has been decided and relays, so that paths may pass through it.
	directed, openA, openB bool
	component              int32
}

// plan is an edge order spelt out as ops. Each level's first op is the one that
// its variable decides; the others, and all of level 0, happen for certain.
type plan struct {
	net       *network.Network
	ops       []op
	starts    []int // level l is ops[starts[l]:starts[l+1]]
	variables []int
	weights   []float64
	width     int
}

func (p *plan) level(l int) []op { return p.ops[p.starts[l]:p.starts[l+1]] }

func (p *plan) levels() int { return len(p.variables) }

func (p *plan) spec(root []uint64, newStepper func() sweep.Stepper) *sweep.Spec {
	return &sweep.Spec{Variables: p.variables, Weights: p.weights, Root: root, NewStepper: newStepper}
}

// planOptions says how a plan treats vertices.
type planOptions struct {
	// late decides a vertex whose edges are sure only when it leaves. The state
	// then says nothing of which frontier vertices are down, and in a dense
	// network is far smaller.
	late bool
	// watch makes each member's collection a variable of its own, numbered
	// Components()+v. With those variables all down but one, the sweep asks
	// whether that one vertex succeeds.
	watch bool
}

// planner builds a plan.
type planner struct {
	plan
	planOptions
	arcs     network.Adjacency
	varying  []bool // by component: it can be down
	member   []bool // by vertex
	slot     []int  // by vertex: −1 before it enters
	left     []int  // by vertex: undecided edges
	open     []bool // by vertex: it is decided, and relays
	isLate   []bool // by vertex: it is decided only when it leaves
	edgeDone []bool // by edge
	inUse    []bool // by slot
	// profile gives the estimated states after each edge, and weight is that of the current one.
	profile []float64
	weight  float64
}

// newPlan lays out a sweep. Its width may exceed what a state can hold.
func newPlan(n *network.Network, o order.Order, s planOptions) *plan {
	p := planner{
		plan:        plan{net: n, starts: []int{0}, variables: []int{sweep.NoVariable}, weights: []float64{1}},
		planOptions: s,
		arcs:        n.Adjacency(network.BothWays),
		varying:     n.Varying(),
		member:      n.Marks(n.Members),
		slot:        slices.Repeat([]int{-1}, n.Vertices),
		left:        make([]int, n.Vertices),
		open:        make([]bool, n.Vertices),
		isLate:      make([]bool, n.Vertices),
		edgeDone:    make([]bool, len(n.Edges)),
		profile:     order.Profile(n, o),
		weight:      1,
	}
	p.ops = make([]op, 0, 4*n.Vertices+len(n.Edges))
	for v := range n.Vertices {
		p.left[v] = len(p.arcs.From(v))
		if p.left[v] == 0 {
			p.enter(v)
			p.leave(v)
		}
	}
	for _, e := range o.Edges {
		p.weight = p.profile[e]
		p.enter(n.Edges[e].From)
		p.enter(n.Edges[e].To)
		p.decideEdge(e)
	}
	p.starts = append(p.starts, len(p.ops))
	return &p.plan
}

// emit appends an op. One that varies begins a new level, which decides variable.
func (p *planner) emit(o op, variable int, varies bool) {
	if varies {
		p.starts = append(p.starts, len(p.ops))
		p.variables = append(p.variables, variable)
		p.weights = append(p.weights, p.weight)
	}
	p.ops = append(p.ops, o)
}

func (p *planner) vertexOp(kind opKind, v int) op {
	return op{kind: kind, a: uint8(p.slot[v]), openA: p.open[v], component: int32(v)}
}

// enter gives a vertex the lowest free slot, unless it has entered already.
func (p *planner) enter(v int) {
	if p.slot[v] >= 0 {
		return
	}
	p.slot[v] = slices.Index(p.inUse, false)
	if p.slot[v] < 0 {
		p.slot[v] = len(p.inUse)
		p.inUse = append(p.inUse, false)
	}
	p.inUse[p.slot[v]] = true
	p.width = len(p.inUse)
	p.emit(p.vertexOp(opEnter, v), 0, false)
	sure := func(arc network.Arc) bool { return !p.varying[p.net.EdgeComponent(int(arc.Edge))] }
	allSure := !slices.ContainsFunc(p.arcs.From(v), func(arc network.Arc) bool { return !sure(arc) })
	p.isLate[v] = p.net.NoRelay[v] || p.late && p.varying[v] && allSure
	if !p.isLate[v] {
		p.decideVertex(v)
	}
	// A sure edge costs no states, and merges some, so it goes as early as it can.
	for _, arc := range p.arcs.From(v) {
		if sure(arc) && p.slot[arc.To] >= 0 {
			p.decideEdge(int(arc.Edge))
		}
	}
}

func (p *planner) decideVertex(v int) {
	p.open[v] = !p.net.NoRelay[v]
	p.emit(p.vertexOp(opVertex, v), v, p.varying[v])
	if p.member[v] {
		p.emit(p.vertexOp(opCollect, v), p.net.Components()+v, p.watch)
	}
}

func (p *planner) decideEdge(e int) {
	if p.edgeDone[e] {
		return
	}
	p.edgeDone[e] = true
	edge := p.net.Edges[e]
	c := p.net.EdgeComponent(e)
	p.emit(op{
		kind: opEdge, a: uint8(p.slot[edge.From]), b: uint8(p.slot[edge.To]), directed: edge.Directed,
		openA: p.open[edge.From], openB: p.open[edge.To], component: int32(c),
	}, c, p.varying[c])
	for _, v := range [2]int{edge.From, edge.To} {
		p.left[v]--
		if p.left[v] == 0 {
			p.leave(v)
		}
	}
}

func (p *planner) leave(v int) {
	if p.isLate[v] {
		p.decideVertex(v)
	}
	p.emit(p.vertexOp(opLeave, v), 0, false)
	p.inUse[p.slot[v]] = false
}
