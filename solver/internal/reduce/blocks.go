package reduce

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// block is a biconnected part. Its top is the vertex nearest to the search's start.
type block struct {
	top   int
	edges []int
}

// blocksBetween lists the biconnected parts that lie between terminals, in linear
// time, by Hopcroft and Tarjan's search from the terminal first. Directions are
// ignored. It keeps its own stack, since the search is as deep as a network is long.
func blocksBetween(vertices int, edges []network.Edge, terminal []bool, first int) []block {
	type frame struct {
		vertex, via, next int32
		base              int32 // the height of the edge stack before via
		low               int32
		holdsTerminal     bool
	}
	var (
		blocks []block
		stack  []frame
		open   []int
		clock  int32
	)
	arcs := network.NewAdjacency(vertices, edges, network.BothWays)
	entered := make([]int32, vertices)
	enter := func(v, via int32) {
		clock++
		entered[v] = clock
		stack = append(stack, frame{
			vertex: v, via: via, base: int32(len(open)), low: clock, holdsTerminal: terminal[v],
		})
	}
	for _, start := range append([]int{first}, network.Flagged(terminal)...) {
		if entered[start] == 0 {
			enter(int32(start), -1)
		}
		for len(stack) > 0 {
			f := &stack[len(stack)-1]
			if out := arcs.From(int(f.vertex)); int(f.next) < len(out) {
				arc := out[f.next]
				f.next++
				if entered[arc.To] == 0 {
					enter(arc.To, arc.Edge)
					open = append(open, int(arc.Edge))
				} else if arc.Edge != f.via && entered[arc.To] < entered[f.vertex] {
					f.low = min(f.low, entered[arc.To])
					open = append(open, int(arc.Edge))
				}
				continue
			}
			stack = stack[:len(stack)-1]
			if len(stack) == 0 {
				break
			}
			parent := &stack[len(stack)-1]
			parent.low = min(parent.low, f.low)
			parent.holdsTerminal = parent.holdsTerminal || f.holdsTerminal
			if f.low >= entered[parent.vertex] {
				if f.holdsTerminal {
					blocks = append(blocks, block{int(parent.vertex), slices.Clone(open[f.base:])})
				}
				open = open[:f.base]
			}
		}
	}
	return blocks
}
