// Package layout finds positions for vertices. It is the program's own.
package layout

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/graphviz"
)

// Style is a way to arrange a network.
type Style string

// The styles, by their names in the window.
const (
	ForceDirected Style = "Force-directed"
	Layered       Style = "Layered"
	Circular      Style = "Circular"
)

// Spacing is the usual length of an edge in a new layout.
const Spacing = 80

// stressLimit is the size up to which the slower, tidier force-directed engine is quick enough.
const stressLimit = 200

// Arrange gives a position for every vertex, in the design's order, with edges of about Spacing.
func Arrange(ctx context.Context, d *drawing.Design, style Style) ([]drawing.Point, error) {
	if len(d.Vertices) == 0 {
		return nil, nil
	}
	engine, settings := "sfdp", "overlap=true"
	switch {
	case style == Layered:
		engine, settings = "dot", "rankdir=LR; ranksep=0.9; nodesep=0.55; nslimit=2; mclimit=0.5"
	case style == Circular:
		engine, settings = "circo", "mindist=0.6"
	case len(d.Vertices) <= stressLimit:
		engine, settings = "neato", "overlap=true; pack=24"
	}
	// Vertices go by number, so that none of the user's text reaches Graphviz.
	var dot bytes.Buffer
	fmt.Fprintf(&dot, "digraph { %s; splines=none; node [shape=point, width=0.25]\n", settings)
	for i := range d.Vertices {
		fmt.Fprintln(&dot, i)
	}
	for _, link := range flow(d) {
		fmt.Fprintln(&dot, link[0], "->", link[1])
	}
	plain, err := graphviz.Run(ctx, engine, "plain", append(dot.Bytes(), '}'))
	if err != nil {
		return nil, err
	}
	points, err := parsePlain(string(plain), len(d.Vertices))
	if err == nil && engine == "sfdp" {
		rescale(points, Spacing/typicalLength(points, flow(d), nil))
	}
	return points, err
}

// flow lists each linked pair once. An undirected edge points away from the
// sources, so that layers follow the messages.
func flow(d *drawing.Design) [][2]int {
	index := d.VertexIndex()
	neighbors := neighborsOf(d)
	var starts []int
	for _, g := range d.Sources {
		for _, id := range g.Members {
			starts = append(starts, index[id])
		}
	}
	rank := make([]int, len(d.Vertices))
	for i, v := range breadthFirst(neighbors, starts) {
		rank[v] = i
	}
	var links [][2]int
	seen := map[[2]int]bool{}
	for i := range d.Edges {
		u, v := index[d.Edges[i].From], index[d.Edges[i].To]
		if !d.IsDirected(&d.Edges[i]) && rank[u] > rank[v] {
			u, v = v, u
		}
		if link := [2]int{u, v}; u != v && !seen[link] && !seen[[2]int{v, u}] {
			seen[link] = true
			links = append(links, link)
		}
	}
	return links
}

// parsePlain reads the positions from Graphviz's "plain" output.
func parsePlain(plain string, vertices int) ([]drawing.Point, error) {
	points := make([]drawing.Point, vertices)
	found := 0
	for line := range strings.Lines(plain) {
		fields := strings.Fields(line)
		if len(fields) < 4 || fields[0] != "node" {
			continue
		}
		v, errV := strconv.Atoi(fields[1])
		x, errX := strconv.ParseFloat(fields[2], 64)
		y, errY := strconv.ParseFloat(fields[3], 64)
		if errors.Join(errV, errX, errY) == nil && v >= 0 && v < vertices && !math.IsNaN(x+y) {
			points[v] = drawing.Point{X: x, Y: -y} // inches, upwards
			found++
		}
	}
	if found != vertices {
		return nil, fmt.Errorf("the Graphviz engine placed %d of %d vertices", found, vertices)
	}
	rescale(points, Spacing)
	return points, nil
}

func rescale(points []drawing.Point, by float64) {
	for i, p := range points {
		points[i] = drawing.Point{X: math.Round(p.X * by), Y: math.Round(p.Y * by)}
	}
}
