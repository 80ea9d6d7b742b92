package model

import (
	"container/heap"
	"iter"
)

// Queue hands out the item of least rank first, and of equals the newest.
type Queue[T any] struct {
	entries entries[T]
	added   int
}

type entry[T any] struct {
	rank  float64
	added int
	item  T
}

// Add puts in an item.
func (q *Queue[T]) Add(rank float64, item T) {
	q.added++
	q.entries = append(q.entries, entry[T]{rank, q.added, item})
	heap.Fix(&q.entries, len(q.entries)-1)
}

// Len is the number of items waiting.
func (q *Queue[T]) Len() int { return len(q.entries) }

// Least is the rank of the next item, of which there must be one.
func (q *Queue[T]) Least() float64 { return q.entries[0].rank }

// Ranks gives the rank of every item waiting, in no order.
func (q *Queue[T]) Ranks() iter.Seq[float64] {
	return func(yield func(float64) bool) {
		for _, e := range q.entries {
			if !yield(e.rank) {
				return
			}
		}
	}
}

// Take removes the next item, of which there must be one.
func (q *Queue[T]) Take() (rank float64, item T) {
	first := q.entries[0]
	heap.Pop(&q.entries)
	return first.rank, first.item
}

type entries[T any] []entry[T]

func (e entries[T]) Len() int      { return len(e) }
func (e entries[T]) Swap(i, j int) { e[i], e[j] = e[j], e[i] }
func (e entries[T]) Less(i, j int) bool {
	return e[i].rank < e[j].rank || e[i].rank == e[j].rank && e[i].added > e[j].added
}

// Add and Take move the entries themselves, which spares boxing each one.
func (e *entries[T]) Push(any) {}
func (e *entries[T]) Pop() any {
	*e = (*e)[:len(*e)-1]
	return nil
}
