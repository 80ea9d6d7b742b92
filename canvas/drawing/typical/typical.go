// Package typical generates random networks of the kinds that engineers have: dense sensor deployments, and branching
// waterworks. The same seed gives the same network. It is the program's own, and may change.
package typical

import (
	"math"

	"github.com/netrel/netrel/canvas/drawing"
)

// The probabilities that components work.
const (
	SensorP  = 0.99
	gatewayP = 0.999
	LinkP    = 0.9
	PipeP    = 0.9999
)

func vertexAt(id string, x, y float64) drawing.Vertex {
	return drawing.Vertex{ID: id, X: drawing.Some(math.Round(x)), Y: drawing.Some(math.Round(y))}
}

func link(d *drawing.Design, u, v int) {
	d.Edges = append(d.Edges, drawing.Edge{From: d.Vertices[u].ID, To: d.Vertices[v].ID})
}

func idsOf(vertices []drawing.Vertex) (ids []string) {
	for i := range vertices {
		ids = append(ids, vertices[i].ID)
	}
	return ids
}

// clusters tracks which vertices are joined. Each entry names a vertex nearer to its cluster's root.
type clusters []int

func newClusters(vertices int) clusters {
	c := make(clusters, vertices)
	for v := range c {
		c[v] = v
	}
	return c
}

func (c clusters) root(v int) int {
	for c[v] != v {
		c[v] = c[c[v]]
		v = c[v]
	}
	return v
}

// join reports whether the two were apart.
func (c clusters) join(u, v int) bool {
	u = c.root(u)
	v = c.root(v)
	c[u] = v
	return u != v
}
