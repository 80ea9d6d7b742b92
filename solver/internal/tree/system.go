// Package tree solves a network by dynamic programming over a branch decomposition (Robertson and Seymour 1991).
//
// The edges are the leaves of a binary tree. Each node of it has a table: the ways in which its edges can join the
// vertices that they share with the rest of the network, each with its probability. A node's table is the join of its
// children's. The frontier sweep is the case in which one child is always a single edge. A tree has far narrower
// tables in a network that branches, as utilities and sensor fields do, but a join costs the product of two sizes.
//
// It serves networks whose edges all run both ways, with no risks, in which any anchor will do.
package tree

import (
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// ErrUnsuited marks a network that this engine cannot serve.
const ErrUnsuited = model.Unsupported("a tree decomposition needs two-way edges, no risks, and one group of anchors")

// system is a network as the tables see it. All the anchors that never fail are one root, which needs no slot.
type system struct {
	net    *network.Network
	anchor []bool
	// leaves lists what a leaf of the tree stands for, and degree counts the leaves that touch each vertex.
	leaves []leaf
	degree []int32

	counters []counter
	// width is the number of bits that the counters take together, and weight gives each vertex's count in them.
	width  int
	weight []uint64
}

// leaf is an edge, or the state of one vertex.
type leaf struct {
	component int32
	// ends holds the one or two vertices that it touches. root stands in for the other.
	ends [2]int32
}

const root = -1

// counter counts the members of one group, in a few bits of a word: those that succeed if the group needs few, and
// otherwise those that are lost.
type counter struct {
	shift, mask uint64
	// limit is the count that decides the group.
	limit  uint64
	ofLost bool
	// members is how many vertices it counts.
	members int
}

func (c *counter) in(counts uint64) uint64 { return counts >> c.shift & c.mask }

func newSystem(n *network.Network, groups []network.Group) (*system, error) {
	if !n.Rooted() || !n.Symmetric() || slices.Contains(n.Fallible[n.RiskComponent(0):], true) {
		return nil, ErrUnsuited
	}
	s := &system{
		net:    n,
		anchor: n.Marks(n.Anchors),
		degree: make([]int32, n.Vertices),
		weight: make([]uint64, n.Vertices),
	}
	for e, edge := range n.Edges {
		from := s.end(edge.From)
		to := s.end(edge.To)
		if from != to {
			s.addLeaf(n.EdgeComponent(e), from, to)
		}
	}
	for v := range n.Vertices {
		if !s.isRoot(v) && (n.Fallible[v] || s.degree[v] == 0) {
			s.addLeaf(v, int32(v), root)
		}
	}
	s.addCounters(groups)
	if s.width > 32 {
		return nil, model.ErrTooWide
	}
	return s, nil
}

func (s *system) isRoot(v int) bool { return s.anchor[v] && !s.net.Fallible[v] }

func (s *system) end(v int) int32 {
	if s.isRoot(v) {
		return root
	}
	return int32(v)
}

func (s *system) addLeaf(component int, a, b int32) {
	l := leaf{component: int32(component), ends: [2]int32{max(a, b), min(a, b)}}
	s.leaves = append(s.leaves, l)
	for _, v := range l.vertices() {
		s.degree[v]++
	}
}

// vertices lists the ends other than the root.
func (l *leaf) vertices() []int32 {
	if l.ends[1] == root {
		return l.ends[:1]
	}
	return l.ends[:]
}

// addCounters gives one counter to all the groups that need every member, and one to each other group.
func (s *system) addCounters(groups []network.Group) {
	mandatory := make([]bool, s.net.Vertices)
	for _, g := range groups {
		members := slices.DeleteFunc(slices.Clone(g.Vertices), s.isRoot)
		need := g.Need - (len(g.Vertices) - len(members))
		switch {
		case need <= 0:
		case need < len(members):
			s.addCounter(members, need)
		default:
			for _, v := range members {
				mandatory[v] = true
			}
		}
	}
	if members := network.Flagged(mandatory); members != nil {
		s.addCounter(members, len(members))
	}
}

func (s *system) addCounter(members []int, need int) {
	c := counter{shift: uint64(s.width), limit: uint64(need), members: len(members)}
	if fatal := len(members) - need + 1; fatal <= need {
		c.limit = uint64(fatal)
		c.ofLost = true
	}
	c.mask = 1<<bits.Len64(c.limit) - 1
	s.width += bits.Len64(c.limit)
	s.counters = append(s.counters, c)
	for _, v := range members {
		s.weight[v] += 1 << c.shift
	}
}
