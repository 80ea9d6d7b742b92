package network

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// New numbers a valid problem, with the given terminals in force.
func New(p *model.Problem, index model.Index, sources, targets []model.Group) *Network {
	n := structure(p, index)
	n.Anchors, n.Members = groups(index, sources), groups(index, targets)
	// With a single terminal on one side the two rules agree, and the methods
	// are fastest with that terminal as the anchor.
	oneSource := count(n.Marks(n.Anchors)) == 1
	oneTarget := count(n.Marks(n.Members)) == 1
	switch {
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

// structure numbers everything but the terminals.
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

// reverse exchanges anchors and members, and turns every edge round.
func (n *Network) reverse() {
	n.Anchors, n.Members = n.Members, n.Anchors
	n.Reversed = !n.Reversed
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

// Chances gives every component's chance after the given hours.
func Chances(p *model.Problem, hours float64) []model.Chance {
	chances := make([]model.Chance, p.Components())
	for c := range chances {
		_, failure := p.Component(c)
		chances[c] = model.ChanceAt(failure, hours)
	}
	return chances
}
