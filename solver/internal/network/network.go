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
	// Reversed is set where the anchors are the problem's targets, so that every edge is turned round.
	Reversed bool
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
	risksOf := n.RisksOf()
	placed := make([]bool, n.Components())
	var components []int
	var place func(c int)
	place = func(c int) {
		if placed[c] {
			return
		}
		for _, r := range risksOf[c] {
			place(n.RiskComponent(r))
		}
		placed[c] = true
		components = append(components, c)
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

// WithRisks sets, in used, the flag of each risk that has a flagged member, and
// clears those of the others. It returns used, which may be nil.
func (n *Network) WithRisks(used []bool) []bool {
	for r := 0; r < len(n.Risks) && used != nil; r++ {
		used[n.RiskComponent(r)] = slices.ContainsFunc(n.Risks[r], func(c int) bool { return used[c] })
	}
	return used
}

// Absent is the chance of a component that takes no part: a vertex or edge is down, and a risk harmless.
func (n *Network) Absent(c int) model.Chance {
	if c >= n.RiskComponent(0) {
		return model.Sure
	}
	return model.Chance{Down: 1}
}

// Renumbered gives groups with each vertex replaced by its new number.
func Renumbered(groups []Group, number []int) []Group {
	out := make([]Group, len(groups))
	for i, g := range groups {
		out[i] = Group{Pick(number, g.Vertices), g.Need}
	}
	return out
}
