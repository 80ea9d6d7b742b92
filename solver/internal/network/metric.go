package network

import (
	"errors"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
)

// Never is the delay of what does not arrive. Three of them still fit an int64.
const Never int64 = 1 << 61

// ticksPerUnit makes delays exact to nine decimal places.
const ticksPerUnit = 1e9

// Metric gives each component a whole-number delay, so that equal sums are equal.
type Metric struct {
	Cost []int64 // by component
	// ticks is the size of one unit of Cost.
	ticks int64
}

// Hops counts 1 for each edge.
func Hops(n *Network) Metric {
	m := Metric{Cost: make([]int64, n.Components()), ticks: ticksPerUnit}
	for e := range n.Edges {
		m.Cost[n.EdgeComponent(e)] = 1
	}
	return m
}

// Delays counts the problem's delays in the largest unit that divides them all.
// It is an error if their sum in that unit could overflow.
func Delays(p *model.Problem) (Metric, error) {
	m := Metric{Cost: make([]int64, 0, p.Components())}
	for _, v := range p.Vertices {
		m.Cost = append(m.Cost, ticks(v.Delay))
	}
	for _, e := range p.Edges {
		m.Cost = append(m.Cost, ticks(e.Delay))
	}
	m.Cost = m.Cost[:p.Components()]
	for _, cost := range m.Cost {
		for cost != 0 { // Euclid's algorithm
			m.ticks, cost = cost, m.ticks%cost
		}
	}
	m.ticks = max(m.ticks, 1)
	var total int64
	for c := range m.Cost {
		m.Cost[c] /= m.ticks
		total += m.Cost[c]
		if total >= Never/4 {
			return m, errors.New(
				`the "delay" values are too large for so many decimal places; round them, or use a larger unit`)
		}
	}
	return m, nil
}

// ticks converts a delay. It splits off the whole part first, since a large delay times 1e9 has no fraction left.
func ticks(delay float64) int64 {
	whole, fraction := math.Modf(delay)
	return int64(whole)*ticksPerUnit + int64(math.Round(fraction*ticksPerUnit))
}

// Value converts a number of units back to a delay.
func (m Metric) Value(units float64) float64 { return units * float64(m.ticks) / ticksPerUnit }

// Longest is an upper bound on the delay of a path without a repeated vertex. Such
// a path uses each edge at most once, and enters each vertex by at most one edge.
func (n *Network) Longest(cost []int64) int64 {
	longestEdgeIn := make([]int64, n.Vertices)
	var edges, viaLongest, vertices int64
	for e, edge := range n.Edges {
		c := cost[n.EdgeComponent(e)]
		edges += c
		longestEdgeIn[edge.To] = max(longestEdgeIn[edge.To], c)
		if !edge.Directed {
			longestEdgeIn[edge.From] = max(longestEdgeIn[edge.From], c)
		}
	}
	for v, c := range longestEdgeIn {
		vertices += cost[v]
		viaLongest += c
	}
	return vertices + min(edges, viaLongest)
}
