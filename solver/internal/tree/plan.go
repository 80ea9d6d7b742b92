package tree

import (
	"context"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// maxSlots is how many vertices a join can hold: their labels fill one word.
const maxSlots = 15

// slots is how many vertices a join can hold beside the counts, which fill another word.
func (s *system) slots() int { return min(maxSlots, 64/max(s.width, 1)-1) }

// Plan is a network with its tree.
type Plan struct {
	*system
	// Pairs estimates how many pairs of states an exact solve joins.
	Pairs float64
	// nodes lists each after its children, so the last stands for the whole network.
	nodes []node
}

// slotSet has a bit for each slot. A vertex has the same slot in every table that holds it.
type slotSet uint16

// node is a leaf, a join, or with neither the table of nothing.
type node struct {
	leaf        *leaf
	left, right int
	isJoin      bool
	// work estimates the pairs of states that a join takes.
	work float64
	// vertices gives the vertex in each slot that the node or its children use.
	vertices [maxSlots]int32
	// boundary holds the table's slots, and leaving those that a join forgets.
	boundary, leaving slotSet
	// fallible holds those of either whose vertices can be down, and weighed those whose own chance the table includes.
	fallible, weighed slotSet
	// outside gives, for each counter, the members that the table has not counted.
	outside []uint64
}

// Compile plans for reliability and importance. It searches for a good tree for a small part of the time that
// solving would take, or that joining so many affordable pairs would, and stops when ctx ends.
func Compile(ctx context.Context, n *network.Network, affordable float64) (*Plan, error) {
	return compile(ctx, n, n.Members, affordable)
}

// CompileReach is Compile for the reach of every vertex.
func CompileReach(ctx context.Context, n *network.Network, affordable float64) (*Plan, error) {
	return compile(ctx, n, nil, affordable)
}

func compile(ctx context.Context, n *network.Network, groups []network.Group, affordable float64) (*Plan, error) {
	s, err := newSystem(n, groups)
	if err != nil {
		return nil, err
	}
	order, err := s.eliminationOrder(ctx)
	if err != nil {
		return nil, err
	}
	h := newShaper(s)
	whole := h.grow(order)
	work := h.estimate(joinsOf(whole))
	// Each round of annealing may show that the solve is shorter than it seemed, and so is worth fewer. It seldom gains
	// more than a factor of ten, so where far more is needed only the first is made, which pruned solves gain from too.
	const rotationsAPair, firstRotations, mostRotations, mostGain = 0.05, 10_000.0, 2e6, 15
	h.forPruning = work >= mostGain*affordable
	spent := 0.0
	for rotations := firstRotations; rotations < rotationsAPair*work; rotations *= 3 {
		pays := !h.forPruning && spent+rotations <= min(rotationsAPair*affordable, mostRotations)
		if spent > 0 && !pays {
			break
		}
		h.anneal(ctx, whole, rotations)
		spent += rotations
		work = h.estimate(joinsOf(whole))
	}
	if work >= unfit {
		return nil, model.ErrTooWide
	}
	p := &Plan{system: s, Pairs: work}
	p.layOut(whole)
	return p, nil
}

// layOut numbers the branches, gives the vertices their slots from the top down, and counts from the bottom up.
func (p *Plan) layOut(whole *branch) {
	slotOf := make([]int8, len(p.degree))
	order := []*branch{whole}
	for i := 0; i < len(order); i++ {
		b := order[i]
		n := node{leaf: b.leaf, isJoin: b.children != nil, work: b.work, left: len(order), right: len(order) + 1}
		for _, c := range b.boundary {
			n.boundary |= 1 << slotOf[c.vertex]
			n.vertices[slotOf[c.vertex]] = c.vertex
		}
		for _, child := range b.children {
			for _, c := range child.boundary {
				slot := slotOf[c.vertex]
				if (n.boundary | n.leaving).has(int(slot)) && n.vertices[slot] == c.vertex {
					continue
				}
				slot = int8(bits.TrailingZeros16(uint16(^(n.boundary | n.leaving))))
				slotOf[c.vertex] = slot
				n.vertices[slot] = c.vertex
				n.leaving |= 1 << slot
			}
		}
		order = append(order, b.children...)
		p.nodes = append(p.nodes, n)
	}
	slices.Reverse(p.nodes)
	for i := range p.nodes {
		n := &p.nodes[i]
		n.left = len(p.nodes) - 1 - n.left
		n.right = len(p.nodes) - 1 - n.right
		p.describe(n)
	}
}

func (s slotSet) has(slot int) bool { return s>>slot&1 != 0 }

// first is the lowest slot of a set that is not empty.
func (s slotSet) first() int { return bits.TrailingZeros16(uint16(s)) }

// describe fills in what follows from a node's slots and from its children.
func (p *Plan) describe(n *node) {
	for slots := n.boundary | n.leaving; slots != 0; slots &= slots - 1 {
		v := n.vertices[slots.first()]
		if p.net.Fallible[v] {
			n.fallible |= 1 << slots.first()
		}
		if n.leaf != nil && n.leaf.component == v {
			n.weighed |= 1 << slots.first()
		}
	}
	n.outside = make([]uint64, len(p.counters))
	for i := range p.counters {
		c := &p.counters[i]
		n.outside[i] = uint64(c.members)
		if n.isJoin {
			n.outside[i] = p.nodes[n.left].outside[i] + p.nodes[n.right].outside[i] - uint64(c.members)
		}
		for slots := n.leaving; slots != 0; slots &= slots - 1 {
			n.outside[i] -= c.in(p.weight[n.vertices[slots.first()]])
		}
	}
	if n.isJoin {
		n.weighed = (p.nodes[n.left].weighed | p.nodes[n.right].weighed) & n.boundary
	}
}
