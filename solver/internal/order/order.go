// Package order finds the order in which a sweep should decide a network's
// edges. The sweep's cost is exponential in the width of its frontier, so a good
// order matters more than anything else.
package order

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// MaxWidth is the widest frontier that any sweep can hold.
const MaxWidth = 250

// Order is a sequence of edges, without loops.
type Order struct {
	Edges []int
	// States estimates the states of a connectivity sweep, summed over its
	// levels. It is infinite beyond MaxWidth.
	States float64
}

const (
	// searchShare is the search effort, in vertex visits, worth spending for each estimated state.
	searchShare = 0.12
	// maxEffort holds the search to about a second.
	maxEffort = 6e7
	// A sweep that is farBeyond what is affordable gets a search of shareBeyond of that, and a lesser one more.
	farBeyond, shareBeyond, shareJustBeyond = 10, 0.015, 0.06
	// hopeless is an estimate that no better order will bring within reach.
	hopeless = 1e24
)

// Purpose describes the sweep that an order is for.
type Purpose struct {
	// CostPerState is what one estimated state costs, relative to the plainest connectivity sweep.
	CostPerState float64
	// Anchored sweeps must meet the anchors early, since until then they can forget no route.
	Anchored bool
	// Affordable, if not 0, is about how many of the plainest states there is time for. A search does little for a
	// sweep that is far beyond that.
	Affordable float64
}

// Find gives an order with a narrow frontier. The narrowest is NP-hard to find, so it
// tries breadth-first orders, and then ever wider beam searches for as long as they
// cost less than the sweep that they might shorten. Effort is counted, not timed, so
// the answer is the same from run to run. If ctx ends, it gives the best order so far.
func Find(ctx context.Context, n *network.Network, purpose Purpose) Order {
	s := search{estimator: newEstimator(n, purpose.Anchored), best: Order{States: math.Inf(1)}}
	whole := newGraph(n, nil)
	if !slices.ContainsFunc(n.Edges, func(e network.Edge) bool { return e.From != e.To }) {
		return Order{States: 1}
	}
	starts := startsOf(n, whole)
	share := searchShare
	affords := func(effort float64) bool {
		cost := s.best.States * purpose.CostPerState
		worth := min(cost*share, maxEffort)
		switch {
		case purpose.Affordable == 0:
		case cost > farBeyond*purpose.Affordable:
			worth = min(worth, purpose.Affordable*shareBeyond)
		case cost > purpose.Affordable:
			worth = min(worth, purpose.Affordable*shareJustBeyond)
		}
		return ctx.Err() == nil && s.effort+effort < worth
	}
	pass := 10 * float64(len(n.Edges))
	for i, start := range starts {
		if i < 2 || purpose.Anchored || affords(pass) {
			s.consider(whole.edgeOrder(whole.breadthFirst(start)), start)
			s.effort += pass
		}
	}
	if !affords(2 * pass) {
		return s.best
	}
	skeleton := newGraph(n, starts)
	moreStarts := int(min(s.best.States*purpose.CostPerState*share/(100*pass), 12))
	starts = append(starts, skeleton.spreadVertices(moreStarts)...)
	for width, cost := 1, 2*pass; len(starts) > 0; width, cost = width*4, cost*4 {
		before := s.best.States
		for _, start := range starts {
			if !affords(cost) {
				return s.best
			}
			vertices, effort := skeleton.beam(ctx, start, width)
			if vertices != nil {
				s.consider(skeleton.edgeOrder(vertices), start)
			}
			s.effort += effort + pass
			cost = effort
		}
		if s.best.States > hopeless {
			break
		}
		starts = s.promising(starts)
		if s.best.States > 0.95*before {
			share /= 4 // a search that has stopped paying is unlikely to start again
		}
	}
	return s.best
}

// search remembers the best order, and the least estimate that each start has led to.
type search struct {
	*estimator
	best    Order
	effort  float64
	byStart map[int]float64
}

// consider weighs a sequence and its reverse. They have the same frontiers, but
// one of them meets the terminals later or has fewer decided edges at each vertex.
func (s *search) consider(edges []int, start int) {
	if s.byStart == nil {
		s.byStart = map[int]float64{}
	}
	reversed := slices.Clone(edges)
	slices.Reverse(reversed)
	for _, candidate := range [2][]int{edges, reversed} {
		states := s.states(candidate)
		if states < s.best.States || s.best.Edges == nil {
			s.best = Order{candidate, states}
		}
		if known, ok := s.byStart[start]; !ok || states < known {
			s.byStart[start] = states
		}
	}
}

// promising keeps the better half of the starts, and at least three.
func (s *search) promising(starts []int) []int {
	states := func(start int) float64 {
		if known, ok := s.byStart[start]; ok {
			return known
		}
		return math.Inf(1)
	}
	slices.SortStableFunc(starts, func(a, b int) int { return cmp.Compare(states(a), states(b)) })
	return starts[:min(len(starts), max(3, len(starts)/2))]
}

// startsOf lists a terminal of each side and the two ends of a long shortest path.
func startsOf(n *network.Network, g *graph) []int {
	anchor := n.Anchors[0].Vertices[0]
	far := g.farthest(anchor)
	members := n.Members[0].Vertices
	var starts []int
	for _, v := range []int{far, g.farthest(far), anchor, members[len(members)-1]} {
		if !slices.Contains(starts, v) {
			starts = append(starts, v)
		}
	}
	return starts
}
