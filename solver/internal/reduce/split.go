package reduce

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// split makes a piece of each biconnected part, where one anchor must reach all
// the members. Each part must then carry the signal from its top to its members and
// to the cut vertices beyond, whatever the others do. Any other network stays whole.
func (r *Reduction) split(whole Part) {
	n := whole.Net
	root := n.Anchors[0].Vertices[0]
	if !n.Rooted() || len(n.Anchors[0].Vertices) > 1 || !n.NeedsAllMembers() ||
		len(n.Risks) > 0 || slices.Contains(n.NoRelay, true) {
		r.Pieces = []Part{whole}
		return
	}
	if !n.CanWork() {
		r.Pieces = []Part{impossible(whole)}
		return
	}
	required := n.Terminals()
	blocks := blocksBetween(n.Vertices, n.Edges, required, root)
	for _, b := range blocks {
		required[b.top] = true
	}
	r.Series = network.Pick(whole.Origin, network.Flagged(required))
	number := slices.Repeat([]int{-1}, n.Vertices)
	for _, b := range blocks {
		if len(b.edges) == 1 {
			r.Series = append(r.Series, whole.Origin[n.EdgeComponent(b.edges[0])])
		} else {
			r.Pieces = append(r.Pieces, piece(whole, b, required, number))
		}
	}
}

// impossible is the smallest network that never works: two vertices and no edge.
func impossible(whole Part) Part {
	return Part{
		Net: &network.Network{
			Vertices: 2,
			Fallible: make([]bool, 2),
			NoRelay:  make([]bool, 2),
			Anchors:  []network.Group{{Vertices: []int{0}, Need: 1}},
			Members:  []network.Group{{Vertices: []int{1}, Need: 1}},
		},
		Origin: whole.Origin[:2],
	}
}

// piece cuts out one block. number is scratch space, all -1 before and after.
func piece(whole Part, b block, required []bool, number []int) Part {
	n := whole.Net
	part := &network.Network{}
	var components, members []int
	add := func(v int) int {
		if number[v] < 0 {
			number[v] = len(components)
			components = append(components, v)
			part.Fallible = append(part.Fallible, n.Fallible[v] && !required[v])
			if required[v] && v != b.top {
				members = append(members, number[v])
			}
		}
		return number[v]
	}
	part.Anchors = []network.Group{{Vertices: []int{add(b.top)}, Need: 1}}
	for _, e := range network.Pick(n.Edges, b.edges) {
		part.Edges = append(part.Edges, network.Edge{From: add(e.From), To: add(e.To), Directed: e.Directed})
	}
	part.Vertices = len(components)
	part.NoRelay = make([]bool, len(components))
	part.Members = []network.Group{{Vertices: members, Need: len(members)}}
	for _, v := range components {
		number[v] = -1
	}
	for _, e := range b.edges {
		components = append(components, n.EdgeComponent(e))
		part.Fallible = append(part.Fallible, n.Fallible[n.EdgeComponent(e)])
	}
	return Part{part, network.Pick(whole.Origin, components)}
}
