package attribute_test

import (
	"fmt"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// A table of edges shows the values in force, and marks those that an edge gives itself.
func Example() {
	d := drawing.New()
	d.Units.Delay = "ms"
	d.AddEdge(d.AddVertex(drawing.Point{}), d.AddVertex(drawing.Point{X: 1}))
	*attribute.Cost.Number(attribute.Component{Edge: &d.Edges[0]}) = drawing.Some(40.0)

	for own, inForce := range attribute.EachInForce(d, attribute.Edge) {
		for _, a := range []*attribute.Attribute{attribute.Delay, attribute.Cost} {
			value := a.Number(inForce).Or(a.Implied)
			fmt.Printf("%s %s: %v%s, own: %v\n", own.Edge.ID, a.Title, value, a.UnitIn(d), a.Number(own).IsSet())
		}
	}
	// Output:
	// e1 Delay: 1ms, own: false
	// e1 Cost: 40, own: true
}
