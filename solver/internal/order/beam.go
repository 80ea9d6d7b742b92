package order

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// prefix is the beginning of a vertex order.
type prefix struct {
	placed   []uint64 // a bit for each vertex
	frontier []open
	last     *link
	cost     float64
	hash     uint64 // of the placed set: prefixes with the same set have the same future
	unseen   int    // every vertex of graph.present before this is placed
	children int    // the chosen moves that have yet to extend it
}

// open is a placed vertex, and how many of its neighbours are not.
type open struct{ vertex, left int32 }

// link is a list of placed vertices, last first, that shares its tail with other prefixes.
type link struct {
	vertex   int32
	previous *link
}

// move extends a prefix by one vertex.
type move struct {
	rank, cost     float64
	hash           uint64
	parent, vertex int32
}

func (p *prefix) has(v int32) bool { return p.placed[v>>6]>>(v&63)&1 != 0 }

// A step is priced at innerCost[width] × outerCost[outer], for a frontier of that
// width with outer unplaced neighbours. States grow about threefold with each frontier
// vertex, and the neighbours bear part of that, since they are the frontier soon after.
var innerCost, outerCost = powers(2.3), powers(1.3)

// lookAhead is how many more steps a frontier is expected to last.
const lookAhead = 8

func powers(base float64) (table [2 * MaxWidth]float64) {
	for i := range table {
		table[i] = math.Pow(base, float64(i))
	}
	return table
}

// beamSearch is the scratch space of one search.
type beamSearch struct {
	*graph
	touching, closing []int32 // by vertex: its frontier neighbours, and those of them that wait only for it
	outer             []int32 // the vertices that could come next
	effort            float64
}

// beam finds a vertex order from start by beam search: it keeps the width cheapest
// prefixes, and extends them a vertex at a time. Width 1 is the greedy order. It gives
// nil if every prefix passes MaxWidth, or ctx ends. effort counts vertex visits.
func (g *graph) beam(ctx context.Context, start, width int) (vertices []int, effort float64) {
	s := beamSearch{graph: g, touching: make([]int32, len(g.neighbors)), closing: make([]int32, len(g.neighbors))}
	beam := []prefix{{placed: make([]uint64, len(g.neighbors)/64+1)}}
	moves := []move{{vertex: int32(start)}}
	taken := map[uint64]bool{}
	for range g.present {
		if len(moves) == 0 || ctx.Err() != nil {
			return nil, s.effort
		}
		beam = s.extend(beam, best(moves, width, taken))
		moves = moves[:0]
		for i := range beam {
			moves = s.movesFrom(&beam[i], int32(i), moves)
		}
	}
	for l := beam[0].last; l != nil; l = l.previous {
		vertices = append(vertices, int(l.vertex))
	}
	slices.Reverse(vertices)
	return vertices, s.effort
}

// best keeps the cheapest moves that lead to different placed sets.
func best(moves []move, count int, taken map[uint64]bool) []move {
	byRank := func(a, b move) int { return cmp.Compare(a.rank, b.rank) }
	if count == 1 {
		return append(moves[:0], slices.MinFunc(moves, byRank))
	}
	slices.SortFunc(moves, byRank)
	clear(taken)
	kept := moves[:0]
	for _, m := range moves {
		if len(kept) == count {
			break
		}
		if !taken[m.hash] {
			taken[m.hash] = true
			kept = append(kept, m)
		}
	}
	return kept
}

// extend gives the prefixes that the moves make.
func (s *beamSearch) extend(beam []prefix, moves []move) []prefix {
	for _, m := range moves {
		beam[m.parent].children++
	}
	next := make([]prefix, len(moves))
	for i, m := range moves {
		parent := &beam[m.parent]
		p := prefix{
			placed: parent.placed, frontier: parent.frontier, last: &link{m.vertex, parent.last},
			cost: m.cost, hash: m.hash, unseen: parent.unseen,
		}
		// The last child takes over its parent's memory, which keeps the greedy search linear.
		parent.children--
		if parent.children > 0 {
			p.placed, p.frontier = slices.Clone(p.placed), slices.Clone(p.frontier)
			s.effort += float64(10 + len(p.placed)/8)
		}
		s.place(&p, m.vertex)
		next[i] = p
	}
	return next
}

// place adds v to a prefix, and updates its frontier.
func (s *beamSearch) place(p *prefix, v int32) {
	p.placed[v>>6] |= 1 << (v & 63)
	added := open{vertex: v}
	for _, u := range s.neighbors[v] {
		if p.has(u) {
			p.frontier[slices.IndexFunc(p.frontier, func(o open) bool { return o.vertex == u })].left--
		} else {
			added.left++
		}
	}
	p.frontier = slices.DeleteFunc(append(p.frontier, added), func(o open) bool { return o.left == 0 })
}

// movesFrom appends the moves that are worth trying from the prefix numbered parent.
func (s *beamSearch) movesFrom(p *prefix, parent int32, moves []move) []move {
	s.survey(p)
	first := len(moves)
	for _, v := range s.outer {
		width, outer := len(p.frontier)-int(s.closing[v]), len(s.outer)-1
		if len(s.neighbors[v]) > int(s.touching[v]) {
			width++
		}
		for _, u := range s.neighbors[v] {
			if s.touching[u] == 0 && !p.has(u) {
				outer++
			}
		}
		s.effort += float64(4 + len(s.neighbors[v]))
		if width > MaxWidth {
			continue
		}
		step := innerCost[width] * outerCost[min(outer, len(outerCost)-1)]
		m := move{
			rank: p.cost + lookAhead*step, cost: p.cost + step,
			hash: p.hash ^ scramble(v), parent: parent, vertex: v,
		}
		if width < len(p.frontier) { // narrowing at once is never a mistake
			moves = append(moves[:first], m)
			break
		}
		moves = append(moves, m)
	}
	for _, v := range s.outer {
		s.touching[v], s.closing[v] = 0, 0
	}
	return moves
}

// survey fills outer, touching and closing for a prefix. If its frontier is empty,
// the next vertex is the first of another connected part.
func (s *beamSearch) survey(p *prefix) {
	s.outer = s.outer[:0]
	for _, o := range p.frontier {
		for _, u := range s.neighbors[o.vertex] {
			if p.has(u) {
				continue
			}
			s.touching[u]++
			if s.touching[u] == 1 {
				s.outer = append(s.outer, u)
			}
			if o.left == 1 {
				s.closing[u]++
			}
		}
		s.effort += float64(len(s.neighbors[o.vertex]))
	}
	for ; len(s.outer) == 0 && p.unseen < len(s.present); p.unseen++ {
		if v := int32(s.present[p.unseen]); !p.has(v) {
			s.outer = append(s.outer, v)
		}
	}
}

// scramble gives a vertex's share of a set's hash.
func scramble(v int32) uint64 {
	x := (uint64(v) + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	return x ^ x>>27
}
