package network

// Arc is one way along an edge.
type Arc struct{ To, Edge int32 }

// Adjacency lists the arcs out of each vertex. Loops are left out.
type Adjacency struct {
	first []int32
	arcs  []Arc
}

// Way says in which direction one-way edges are followed.
type Way int

// The ways to follow an edge.
const (
	Forward Way = iota
	Backward
	BothWays
)

// NewAdjacency indexes edges by vertex.
func NewAdjacency(vertices int, edges []Edge, way Way) Adjacency {
	eachArc := func(visit func(from, to, edge int)) {
		for i, e := range edges {
			if e.From == e.To {
				continue
			}
			if !e.Directed || way != Backward {
				visit(e.From, e.To, i)
			}
			if !e.Directed || way != Forward {
				visit(e.To, e.From, i)
			}
		}
	}
	first := make([]int32, vertices+2)
	eachArc(func(from, _, _ int) { first[from+2]++ })
	for v := 2; v < len(first); v++ {
		first[v] += first[v-1]
	}
	arcs := make([]Arc, first[vertices+1])
	eachArc(func(from, to, edge int) {
		arcs[first[from+1]] = Arc{int32(to), int32(edge)}
		first[from+1]++
	})
	return Adjacency{first, arcs}
}

// Adjacency indexes the network's edges by vertex.
func (n *Network) Adjacency(way Way) Adjacency { return NewAdjacency(n.Vertices, n.Edges, way) }

// From lists the arcs out of v.
func (a Adjacency) From(v int) []Arc { return a.arcs[a.first[v]:a.first[v+1]] }
