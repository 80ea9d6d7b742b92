package expansion

import (
	"bytes"

	"github.com/netrel/netrel/solver/internal/network"
)

// vertexSet has a bit for each vertex.
type vertexSet []byte

func allVertices(count int) vertexSet { return bytes.Repeat([]byte{0xff}, count/8+1) }

func (s vertexSet) has(v int) bool { return s[v/8]>>(v%8)&1 != 0 }
func (s vertexSet) add(v int)      { s[v/8] |= 1 << (v % 8) }
func (s vertexSet) remove(v int)   { s[v/8] &^= 1 << (v % 8) }

// routeFinder removes the biconnected parts that are off the route between two
// vertices. Subnetworks that differ only in those then meet in the memo.
type routeFinder struct {
	arcs    network.Adjacency
	entered []int
	kept    []int
	clock   int
	sink    int
	within  vertexSet
}

func newRouteFinder(n *network.Network) *routeFinder {
	return &routeFinder{arcs: n.Adjacency(network.BothWays), entered: make([]int, n.Vertices)}
}

// between gives a new set of the vertices on simple paths from start to sink, or nil if there are none.
func (r *routeFinder) between(start, sink int, within vertexSet) vertexSet {
	clear(r.entered)
	r.kept = r.kept[:0]
	r.clock = 0
	r.sink = sink
	r.within = within
	if _, found := r.search(start); !found {
		return nil
	}
	route := make(vertexSet, len(within))
	for _, v := range r.kept {
		route.add(v)
	}
	return route
}

// search goes depth first from v. It gives the least entry time that v's subtree
// has an edge to, and whether the sink is in that subtree.
func (r *routeFinder) search(v int) (low int, holdsSink bool) {
	r.clock++
	r.entered[v] = r.clock
	r.kept = append(r.kept, v)
	low = r.clock
	holdsSink = v == r.sink
	for _, arc := range r.arcs.From(v) {
		switch next := int(arc.To); {
		case !r.within.has(next):
		case r.entered[next] != 0:
			low = min(low, r.entered[next])
		default:
			before := len(r.kept)
			below, found := r.search(next)
			low = min(low, below)
			holdsSink = holdsSink || found
			if below >= r.entered[v] && !found {
				r.kept = r.kept[:before] // v is a cut vertex, and the sink is not beyond it
			}
		}
	}
	return low, holdsSink
}
