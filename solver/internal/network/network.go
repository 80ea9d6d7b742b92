// Package network is the form in which every method sees a problem: numbered
// components, and one rule for all the communication models.
//
// Signals flow from anchors to members. A member succeeds when Need vertices of
// every anchor group reach it, and the network works when every member group
// has Need vertices that succeed.
package network

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Edge links two vertices by number.
type Edge struct {
	From, To int
	Directed bool
}

// Other gives the end that is not v.
func (e Edge) Other(v int) int { return e.From + e.To - v }

// Group is a set of vertices of which Need are required.
type Group struct {
	Vertices []int
	Need     int
}

// All reports whether the group needs every one of its vertices.
func (g Group) All() bool { return g.Need == len(g.Vertices) }

// Network is the structure of a problem, without its probabilities or delays.
// Components are numbered vertices first, then edges, then risks. It is never
// changed once built, so copies may share its slices.
type Network struct {
	Vertices int
	Edges    []Edge
	Risks    [][]int // the components that each risk takes down
	Fallible []bool  // by component
	NoRelay  []bool  // by vertex

	Anchors, Members []Group
}

// Components is the number of vertices, edges and risks.
func (n *Network) Components() int { return n.Vertices + len(n.Edges) + len(n.Risks) }

// EdgeComponent is the component number of edge e.
func (n *Network) EdgeComponent(e int) int { return n.Vertices + e }

// RiskComponent is the component number of risk r.
func (n *Network) RiskComponent(r int) int { return n.Vertices + len(n.Edges) + r }

// Rooted reports whether a member succeeds as soon as any anchor reaches it.
func (n *Network) Rooted() bool { return len(n.Anchors) == 1 && n.Anchors[0].Need == 1 }

// Symmetric reports whether reaching is an equivalence: no edge is one-way, and every vertex relays.
func (n *Network) Symmetric() bool {
	return !slices.Contains(n.NoRelay, true) && !slices.ContainsFunc(n.Edges, func(e Edge) bool { return e.Directed })
}

// NeedsAllMembers reports whether every member must succeed.
func (n *Network) NeedsAllMembers() bool {
	return !slices.ContainsFunc(n.Members, func(g Group) bool { return !g.All() })
}

// Marks flags the vertices that are in any of the groups.
func (n *Network) Marks(groups ...[]Group) []bool {
	marks := make([]bool, n.Vertices)
	for _, g := range slices.Concat(groups...) {
		for _, v := range g.Vertices {
			marks[v] = true
		}
	}
	return marks
}

// Terminals flags the anchors and members.
func (n *Network) Terminals() []bool { return n.Marks(n.Anchors, n.Members) }

// RisksOf lists, for each component, the fallible risks that take it down.
func (n *Network) RisksOf() [][]int {
	risks := make([][]int, n.Components())
	for r, members := range n.Risks {
		for _, c := range members {
			if n.Fallible[n.RiskComponent(r)] {
				risks[c] = append(risks[c], r)
			}
		}
	}
	return risks
}

// Varying flags the components that can be down, by themselves or through a risk.
func (n *Network) Varying() []bool {
	varying := slices.Clone(n.Fallible)
	for r, members := range n.Risks {
		for _, c := range members {
			varying[c] = varying[c] || n.Fallible[n.RiskComponent(r)]
		}
	}
	return varying
}

// Equal reports whether two networks have the same structure.
func (n *Network) Equal(m *Network) bool {
	sameGroup := func(a, b Group) bool { return a.Need == b.Need && slices.Equal(a.Vertices, b.Vertices) }
	return n.Vertices == m.Vertices && slices.Equal(n.Edges, m.Edges) &&
		slices.Equal(n.Fallible, m.Fallible) && slices.Equal(n.NoRelay, m.NoRelay) &&
		slices.EqualFunc(n.Risks, m.Risks, slices.Equal) &&
		slices.EqualFunc(n.Anchors, m.Anchors, sameGroup) && slices.EqualFunc(n.Members, m.Members, sameGroup)
}

// New numbers a valid problem, with the given terminals in force.
func New(p *model.Problem, index model.Index, sources, targets []model.Group) *Network {
	n := structure(p, index)
	n.Anchors, n.Members = groups(index, sources), groups(index, targets)
	// With a single terminal on one side the two rules agree, and the methods
	// are fastest with that terminal as the anchor.
	switch oneSource, oneTarget := count(n.Marks(n.Anchors)) == 1, count(n.Marks(n.Members)) == 1; {
	case oneSource:
		n.Anchors = n.Anchors[:1]
	case oneTarget:
		n.Members = n.Members[:1]
		n.reverse()
	case p.Each == model.EachSource:
		n.reverse()
	}
	n.letRootsRelay()
	return n
}

// ForReach numbers a valid problem so that a vertex is in touch when any anchor
// reaches it. Every vertex is a member.
func ForReach(p *model.Problem, index model.Index) *Network {
	n := structure(p, index)
	n.Anchors, n.Members = groups(index, p.Sources), groups(index, p.Targets)
	if count(n.Marks(n.Anchors)) > count(n.Marks(n.Members)) {
		n.reverse()
	}
	n.Anchors = []Group{{Vertices: Flagged(n.Marks(n.Anchors)), Need: 1}}
	n.Members = []Group{{Vertices: Flagged(slices.Repeat([]bool{true}, n.Vertices)), Need: 1}}
	n.letRootsRelay()
	return n
}

// letRootsRelay changes nothing but speed: where any anchor will do, a path
// through one could as well start there.
func (n *Network) letRootsRelay() {
	if n.Rooted() {
		for _, v := range n.Anchors[0].Vertices {
			n.NoRelay[v] = false
		}
	}
}

func structure(p *model.Problem, index model.Index) *Network {
	n := &Network{
		Vertices: len(p.Vertices),
		Edges:    make([]Edge, len(p.Edges)),
		Fallible: make([]bool, p.Components()),
		NoRelay:  make([]bool, len(p.Vertices)),
	}
	for v, vertex := range p.Vertices {
		n.NoRelay[v] = vertex.NoRelay
	}
	for e, edge := range p.Edges {
		n.Edges[e] = Edge{index[edge.From], index[edge.To], edge.Directed}
	}
	for _, risk := range p.Risks {
		n.Risks = append(n.Risks, Numbers(index, risk.Members))
	}
	for c := range n.Fallible {
		_, failure := p.Component(c)
		n.Fallible[c] = model.Fallible(failure)
	}
	return n
}

func (n *Network) reverse() {
	n.Anchors, n.Members = n.Members, n.Anchors
	for i, e := range n.Edges {
		n.Edges[i].From, n.Edges[i].To = e.To, e.From
	}
}

func groups(index model.Index, named []model.Group) []Group {
	numbered := make([]Group, len(named))
	for i, g := range named {
		numbered[i] = Group{Numbers(index, g.Members), g.Required()}
	}
	return numbered
}

// Numbers looks up component ids.
func Numbers(index model.Index, ids []string) []int {
	numbers := make([]int, len(ids))
	for i, id := range ids {
		numbers[i] = index[id]
	}
	return numbers
}

// Flagged lists the positions that are true.
func Flagged(flags []bool) []int {
	var positions []int
	for i, flag := range flags {
		if flag {
			positions = append(positions, i)
		}
	}
	return positions
}

func count(flags []bool) int { return len(Flagged(flags)) }

// Chances gives every component's chance after the given hours.
func Chances(p *model.Problem, hours float64) []model.Chance {
	chances := make([]model.Chance, p.Components())
	for c := range chances {
		_, failure := p.Component(c)
		chances[c] = model.ChanceAt(failure, hours)
	}
	return chances
}

// Pick gathers the values at the given positions.
func Pick[T any](values []T, positions []int) []T {
	picked := make([]T, len(positions))
	for i, at := range positions {
		picked[i] = values[at]
	}
	return picked
}

// Spanning reports whether the network works just when all of it is in one piece.
func (n *Network) Spanning() bool {
	return n.Rooted() && len(n.Anchors[0].Vertices) == 1 && n.NeedsAllMembers() &&
		!slices.Contains(n.Terminals(), false) && n.Symmetric()
}

// ComponentOrder lists every component, following an order of edges: each vertex
// comes just before its first edge, and each risk just before its first member.
func (n *Network) ComponentOrder(edges []int) []int {
	risksOf, placed := n.RisksOf(), make([]bool, n.Components())
	var components []int
	var place func(c int)
	place = func(c int) {
		if placed[c] {
			return
		}
		for _, r := range risksOf[c] {
			place(n.RiskComponent(r))
		}
		placed[c], components = true, append(components, c)
	}
	for _, e := range edges {
		place(n.Edges[e].From)
		place(n.Edges[e].To)
		place(n.EdgeComponent(e))
	}
	for c := range placed {
		place(c)
	}
	return components
}

// WithRisks flags, in used, the risks of the components that are flagged there. It passes nil through.
func (n *Network) WithRisks(used []bool) []bool {
	for r := 0; r < len(n.Risks) && used != nil; r++ {
		used[n.RiskComponent(r)] = slices.ContainsFunc(n.Risks[r], func(c int) bool { return used[c] })
	}
	return used
}
