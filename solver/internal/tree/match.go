package tree

import (
	"cmp"
	"math"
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

// match lists the pairs whose probability is at least least, and bounds that of the others.
func (s *solver) match(classes []class, least float64) (rows []row, pairs int64, dropped float64) {
	s.rows = emptied(s.rows, len(s.left))
	for _, c := range classes {
		kept := len(c.right)
		lost := 0.0
		for _, e := range c.left {
			for ; kept > 0 && e.weight*c.right[kept-1].weight < least; kept-- {
				lost += c.right[kept-1].weight
			}
			s.rows = append(s.rows, row{e.state, c.right[:kept]})
			pairs += int64(kept)
			dropped += e.weight * lost
		}
	}
	return s.rows, pairs, dropped
}

func (s *solver) classes(n *node) (classes []class) {
	a := &s.plan.nodes[n.left]
	b := &s.plan.nodes[n.right]
	unweighed := n.fallible &^ (a.weighed | b.weighed)
	s.left = s.entries(s.left, n, n.left, unweighed&a.boundary)
	s.right = s.entries(s.right, n, n.right, unweighed&^a.boundary)
	left := s.left
	right := s.right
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
func (s *solver) entries(spare []entry, n *node, child int, weighing slotSet) []entry {
	t := &s.tables[child]
	shared := s.plan.nodes[n.left].boundary & s.plan.nodes[n.right].boundary & n.fallible
	entries := emptied(spare, len(t.states))[:len(t.states)]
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
	s.sort(entries, shared, pruning)
	return entries
}

// sort groups entries by class. Where pruning, it puts the heavier first, to within a factor of two if they are many.
// A rough order changes only which pairs are left out, and never the account of them.
func (s *solver) sort(entries []entry, shared slotSet, pruning bool) {
	// The lightest weight that one byte tells apart is about this.
	const few, lightest = 200, 1e-70
	if pruning && (len(entries) < few || s.options.Least < lightest) {
		slices.SortFunc(entries, func(a, b entry) int {
			return cmp.Or(cmp.Compare(a.shared, b.shared), cmp.Compare(b.weight, a.weight))
		})
		return
	}
	if pruning {
		s.sortBy(entries, func(e entry) uint8 { return halvings(e.weight) })
	}
	if shared&0xff != 0 {
		s.sortBy(entries, func(e entry) uint8 { return uint8(e.shared) })
	}
	if shared>>8 != 0 {
		s.sortBy(entries, func(e entry) uint8 { return uint8(e.shared >> 8) })
	}
}

// halvings is the negated binary exponent of a probability, up to 255.
func halvings(weight float64) uint8 {
	const mantissaBits, bias = 52, 1023
	return uint8(min(max(bias-int(math.Float64bits(weight)>>mantissaBits), 0), math.MaxUint8))
}

// sortBy is a counting sort, which keeps the order of entries with equal keys.
func (s *solver) sortBy(entries []entry, key func(entry) uint8) {
	var places [math.MaxUint8 + 2]int
	for _, e := range entries {
		places[int(key(e))+1]++
	}
	for i := 1; i < len(places); i++ {
		places[i] += places[i-1]
	}
	s.unsorted = append(emptied(s.unsorted, len(entries)), entries...)
	for _, e := range s.unsorted {
		place := &places[key(e)]
		entries[*place] = e
		*place++
	}
}

// emptied gives an empty slice with room for so many, which is the one given if that has the room.
func emptied[T any](old []T, room int) []T {
	if cap(old) >= room {
		return old[:0]
	}
	return make([]T, 0, max(room, 2*cap(old)))
}
