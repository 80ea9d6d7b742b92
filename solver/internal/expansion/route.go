package expansion

import (
	"bytes"

	"github.com/netrel/netrel/solver/internal/network"
)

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
	r.kept, r.clock, r.sink, r.within = r.kept[:0], 0, sink, within
	if _, found := r.search(start); !found {
		return nil
	}
	route := make(vertexSet, len(within))
	for _, v := range r.kept {
		route.add(v)
	}
	return route
}

// search gives the earliest vertex that v's subtree touches, and whether the sink is in it.
func (r *routeFinder) search(v int) (low int, holdsSink bool) {
	r.clock++
	r.entered[v], r.kept = r.clock, append(r.kept, v)
	low, holdsSink = r.clock, v == r.sink
	for _, arc := range r.arcs.From(v) {
		switch next := int(arc.To); {
		case !r.within.has(next):
		case r.entered[next] != 0:
			low = min(low, r.entered[next])
		default:
			before := len(r.kept)
			below, found := r.search(next)
			if low, holdsSink = min(low, below), holdsSink || found; below >= r.entered[v] && !found {
				r.kept = r.kept[:before] // it hangs on v alone
			}
		}
	}
	return low, holdsSink
}
