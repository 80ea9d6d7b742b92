package tree

import (
	"cmp"
	"slices"
)

// entry is a state of one child of a join.
type entry struct {
	state uint32
	// shared holds the slots that are down among those that both children have.
	shared slotSet
	// weight is the state's factor in the probability of a pair.
	weight float64
}

// row is a state of the left child, and the states of the right child that it is joined with.
type row struct {
	state    uint32
	partners []entry
}

// class holds the states of both children that agree on which shared slots are down, the heaviest first.
type class struct{ left, right []entry }

// match lists the pairs to join, and bounds the probability of those that it leaves out.
func (s *solver) match(n *node) (rows []row, dropped float64) {
	least := s.options.Least
	rows = make([]row, 0, len(s.tables[n.left].states))
	for _, c := range s.classes(n) {
		kept := len(c.right)
		lost := 0.0
		for _, e := range c.left {
			for ; kept > 0 && e.weight*c.right[kept-1].weight < least; kept-- {
				lost += c.right[kept-1].weight
			}
			rows = append(rows, row{e.state, c.right[:kept]})
			dropped += e.weight * lost
		}
	}
	return rows, dropped
}

func (s *solver) classes(n *node) (classes []class) {
	a := &s.plan.nodes[n.left]
	b := &s.plan.nodes[n.right]
	shared := a.boundary & b.boundary & n.fallible
	unweighed := n.fallible &^ (a.weighed | b.weighed)
	left := s.entries(n, n.left, shared, unweighed&a.boundary)
	right := s.entries(n, n.right, shared, unweighed&^a.boundary)
	// take splits off the entries with the given slots down, which come first.
	take := func(entries *[]entry, down slotSet) []entry {
		count := 0
		for count < len(*entries) && (*entries)[count].shared == down {
			count++
		}
		taken := (*entries)[:count]
		*entries = (*entries)[count:]
		return taken
	}
	for len(left) > 0 && len(right) > 0 {
		down := min(left[0].shared, right[0].shared)
		classes = append(classes, class{take(&left, down), take(&right, down)})
	}
	return classes
}

// entries lists a child's states by class. Where pairs may be left out, their weights include some slots' chances.
func (s *solver) entries(n *node, child int, shared, weighing slotSet) []entry {
	t := &s.tables[child]
	entries := make([]entry, len(t.states))
	pruning := s.options.Least > 0
	for i := range entries {
		down := t.states[i].down
		entries[i] = entry{state: uint32(i), shared: down & shared}
		if !pruning {
			continue
		}
		weight := t.masses[i]
		for slots := weighing; slots != 0; slots &= slots - 1 {
			chance := s.chances[n.vertices[slots.first()]]
			if down.has(slots.first()) {
				weight *= chance.Down
			} else {
				weight *= chance.Up
			}
		}
		entries[i].weight = weight
	}
	if pruning || shared != 0 {
		slices.SortFunc(entries, func(a, b entry) int {
			if a.shared != b.shared {
				return int(a.shared) - int(b.shared)
			}
			return cmp.Compare(b.weight, a.weight)
		})
	}
	return entries
}
