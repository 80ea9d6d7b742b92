package tree

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// branch is a node of the tree while its shape is being chosen.
type branch struct {
	// children is nil for a leaf, and leaf nil otherwise.
	children []*branch
	leaf     *leaf
	// boundary lists, in rising order, the vertices that the branch shares with the rest of the network.
	boundary []contact
	// varieties is how many states the boundary allows, and size estimates how many of them the table has.
	varieties, size float64
	// work estimates the pairs of states that joining the children takes.
	work float64
}

// contact is a vertex, and how many of its leaves a branch holds.
type contact struct{ vertex, leaves int32 }

// shaper builds the tree and estimates its tables.
type shaper struct {
	*system
	// factors gives what a boundary vertex multiplies the states by, for each number of its leaves.
	factors [8]float64
	// forPruning says that an exact solve is out of reach.
	forPruning bool
}

func newShaper(s *system) *shaper {
	h := &shaper{system: s}
	counts := 1.0
	for _, c := range s.counters {
		counts += countsAVertex * math.Log2(float64(c.limit)+1) * min(2*float64(c.members)/float64(s.net.Vertices), 1)
	}
	for leaves := range h.factors {
		h.factors[leaves] = counts * perVertex * math.Pow(float64(leaves), perLeaf)
	}
	return h
}

// These were fitted to the tables of water networks and sensor fields.
const (
	// A boundary vertex multiplies the states by perVertex, times the number of its leaves to the power perLeaf.
	perVertex, perLeaf = 2.2, 0.35
	// That grows by perFallible if it can be down, and by countsAVertex for each bit of the counts.
	perFallible, countsAVertex = 1.3, 0.3
	// sameState is the share of the pairs that agree on whether one vertex is down.
	sameState = 0.7
)

func (h *shaper) ofLeaf(l *leaf) *branch {
	b := &branch{leaf: l, size: 1}
	if h.net.Fallible[l.component] {
		b.size = 2
	}
	for _, v := range slices.Backward(l.vertices()) {
		b.boundary = append(b.boundary, contact{v, 1})
		if h.net.Fallible[v] && l.component != v {
			b.size += 1.5
		}
	}
	return b
}

// join makes the parent of two branches, in into, whose memory it reuses.
func (h *shaper) join(into, a, b *branch) *branch {
	into.children = append(into.children[:0], a, b)
	into.boundary = into.boundary[:0]
	into.varieties = 1
	into.work = a.size * b.size
	vertices := 0
	for left, right := a.boundary, b.boundary; len(left)+len(right) > 0; vertices++ {
		var next contact
		switch {
		case len(right) == 0 || len(left) > 0 && left[0].vertex < right[0].vertex:
			next, left = left[0], left[1:]
		case len(left) == 0 || right[0].vertex < left[0].vertex:
			next, right = right[0], right[1:]
		default:
			next = contact{left[0].vertex, left[0].leaves + right[0].leaves}
			left, right = left[1:], right[1:]
			if h.net.Fallible[next.vertex] {
				// Only states that agree on whether the vertex is down are joined.
				into.work *= sameState
			}
		}
		if next.leaves < h.degree[next.vertex] {
			into.boundary = append(into.boundary, next)
			into.varieties *= h.factor(next)
		}
	}
	into.size = min(into.work, 1+into.varieties)
	if vertices > h.slots() {
		into.work = unfit * (1 + into.work)
	}
	return into
}

// unfit multiplies the work of a join that has more vertices than a state has slots.
const unfit = 1e30

func (h *shaper) factor(c contact) float64 {
	switch factor := h.factors[min(int(c.leaves), len(h.factors)-1)]; {
	case h.anchor[c.vertex]:
		return 2
	case h.net.Fallible[c.vertex]:
		return perFallible * factor
	default:
		return factor
	}
}

// grow takes the vertices in order, and joins the branches that touch each, the smallest first.
func (h *shaper) grow(order []int32) *branch {
	touching := make([][]*branch, len(h.degree))
	joined := map[*branch]bool{}
	add := func(b *branch) {
		for _, c := range b.boundary {
			touching[c.vertex] = append(touching[c.vertex], b)
		}
	}
	for i := range h.leaves {
		add(h.ofLeaf(&h.leaves[i]))
	}
	// A branch with no children and no leaf is the table of nothing.
	whole := &branch{size: 1}
	for _, v := range order {
		bucket := slices.DeleteFunc(touching[v], func(b *branch) bool { return joined[b] })
		if len(bucket) == 0 {
			continue
		}
		slices.SortStableFunc(bucket, func(a, b *branch) int { return cmp.Compare(a.size, b.size) })
		all := bucket[0]
		for _, b := range bucket[1:] {
			all = h.join(&branch{}, all, b)
		}
		if all.leaf != nil {
			all = h.join(&branch{}, all, &branch{size: 1})
		}
		for _, b := range bucket {
			joined[b] = true
		}
		if len(all.boundary) == 0 {
			whole = h.join(&branch{}, whole, all)
		}
		add(all)
	}
	return whole
}

// joinsOf lists the branches that have children, each after those children.
func joinsOf(whole *branch) (joins []*branch) {
	for stack := []*branch{whole}; len(stack) > 0; {
		b := stack[len(stack)-1]
		stack = append(stack[:len(stack)-1], b.children...)
		if b.children != nil {
			joins = append(joins, b)
		}
	}
	slices.Reverse(joins)
	return joins
}

// estimate works every join out again from its children, and gives the work of them all.
func (h *shaper) estimate(joins []*branch) (work float64) {
	for _, b := range joins {
		work += h.join(b, b.children[0], b.children[1]).work
	}
	return work
}

// cost is what annealing lowers. A pruned solve takes about the square root of the pairs and of the states, and there
// a state costs as much as many pairs do.
func (h *shaper) cost(b *branch) float64 {
	const pairsAState = 10
	if h.forPruning {
		return math.Sqrt(b.work) + pairsAState*math.Sqrt(b.size)
	}
	return b.work
}

// anneal improves the tree by rotations: (a, (b, c)) becomes (b, (a, c)). It takes those that add work too, less and
// less often, as in the annealing of tensor networks by Kalachev, Panteleev and Yung (2021). It visits only the joins
// that matter, for so many rotations in all.
func (h *shaper) anneal(ctx context.Context, whole *branch, rotations float64) {
	const rounds = 24
	hottest, negligible := 0.25, 1.0/3000
	if h.forPruning {
		hottest, negligible = hottest/2, 1e-6
	}
	random := rand.New(rand.NewPCG(1, 1))
	var inner, outer branch
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		joins := joinsOf(whole)
		least := min(h.estimate(joins), unfit) * negligible
		joins = slices.DeleteFunc(joins, func(b *branch) bool { return b.work < least })
		heat := hottest * float64(max(rounds-3-round, 0)) / rounds
		for i := 0; i < int(rotations/rounds) && len(joins) > 0; i++ {
			parent := joins[random.IntN(len(joins))]
			choice := random.IntN(4)
			a := parent.children[choice&1]
			child := parent.children[1-choice&1]
			if child.children == nil {
				continue
			}
			b := child.children[choice>>1]
			h.join(&outer, b, h.join(&inner, a, child.children[1-choice>>1]))
			ratio := (h.cost(&inner) + h.cost(&outer)) / (h.cost(child) + h.cost(parent))
			if ratio <= 1 || math.Log(ratio) < heat*random.ExpFloat64() {
				*child, inner = inner, *child
				h.join(parent, b, child)
			}
		}
	}
}
