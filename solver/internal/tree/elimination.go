package tree

import (
	"context"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// eliminator orders the vertices by the min-fill rule: next comes the one whose neighbours lack the fewest links to
// each other. Those links are then added, and the vertex is taken out.
type eliminator struct {
	neighbours [][]int32
	// rank is each vertex's latest place in the queue, which keeps its earlier places too.
	rank   []float64
	queue  model.Queue[int32]
	marked []bool
}

// eliminationOrder reports model.ErrTooWide if some vertex would have more neighbours than a table has slots. A few
// anchors are left to the end, since each is only up or down, and so adds little to a table.
func (s *system) eliminationOrder(ctx context.Context) ([]int32, error) {
	const fewAnchors = 3
	var last []int32
	for v, degree := range s.degree {
		if s.anchor[v] && degree > 0 {
			last = append(last, int32(v))
		}
	}
	if len(last) > fewAnchors {
		last = nil
	}
	e := newEliminator(len(s.degree))
	for _, l := range s.leaves {
		if l.ends[1] != root && !slices.Contains(last, l.ends[0]) && !slices.Contains(last, l.ends[1]) {
			e.link(l.ends[0], l.ends[1])
		}
	}
	for v, degree := range s.degree {
		if degree > 0 && !slices.Contains(last, int32(v)) {
			e.enqueue(int32(v))
		}
	}
	order, err := e.run(ctx)
	return append(order, last...), err
}

func newEliminator(vertices int) *eliminator {
	return &eliminator{
		neighbours: make([][]int32, vertices),
		rank:       make([]float64, vertices),
		marked:     make([]bool, vertices),
	}
}

// link reports whether the two vertices were not linked before.
func (e *eliminator) link(a, b int32) bool {
	if len(e.neighbours[a]) > len(e.neighbours[b]) {
		a, b = b, a
	}
	if slices.Contains(e.neighbours[a], b) {
		return false
	}
	e.neighbours[a] = append(e.neighbours[a], b)
	e.neighbours[b] = append(e.neighbours[b], a)
	return true
}

// enqueue ranks a vertex by the links that its neighbours lack, and then by their number.
func (e *eliminator) enqueue(v int32) {
	around := e.neighbours[v]
	lacking := len(around) * (len(around) - 1) / 2
	if len(around) < maxSlots {
		for _, a := range around {
			for _, b := range e.neighbours[a][:min(len(e.neighbours[a]), 4*maxSlots)] {
				if e.marked[b] {
					lacking--
				}
			}
			e.marked[a] = true
		}
		for _, a := range around {
			e.marked[a] = false
		}
	}
	if rank := 1 + float64(lacking) + float64(len(around))/maxSlots; rank != e.rank[v] {
		e.rank[v] = rank
		e.queue.Add(rank, v)
	}
}

func (e *eliminator) run(ctx context.Context) (order []int32, err error) {
	for e.queue.Len() > 0 {
		rank, v := e.queue.Take()
		switch {
		case rank != e.rank[v]:
			continue
		case len(e.neighbours[v]) >= maxSlots:
			return nil, model.ErrTooWide
		case len(order)%1024 == 1023 && ctx.Err() != nil:
			return nil, model.Stopped(ctx)
		}
		order = append(order, v)
		e.eliminate(v)
	}
	return order, nil
}

func (e *eliminator) eliminate(v int32) {
	around := e.neighbours[v]
	e.rank[v] = 0
	var linked []int32
	for i, a := range around {
		e.neighbours[a] = slices.DeleteFunc(e.neighbours[a], func(b int32) bool { return b == v })
		for _, b := range around[:i] {
			if e.link(a, b) {
				linked = append(linked, a)
			}
		}
	}
	for _, a := range around {
		e.enqueue(a)
	}
	// A new link also counts for the vertices beside both of its ends.
	for _, a := range slices.Compact(linked) {
		for _, b := range e.neighbours[a][:min(len(e.neighbours[a]), 4*maxSlots)] {
			e.enqueue(b)
		}
	}
}
