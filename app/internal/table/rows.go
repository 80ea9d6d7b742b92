package table

import (
	"cmp"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// row is one vertex or edge.
type row struct {
	sort attribute.Sort
	// what is a vertex's kind, or an edge's ends.
	id, label, what string
	own, inForce    drawing.Values
	// up and down are the chances that it works and fails.
	up, down float64
	// importance is nil where the result has none.
	importance *solver.ComponentImportance
}

func rowsOf(d *drawing.Design, result *solver.Result) []row {
	rows := make([]row, 0, len(d.Vertices)+len(d.Edges))
	add := func(r row) {
		if importance, ok := result.Importance[r.id]; ok {
			r.importance = &importance
		}
		r.up, r.down = scene.OwnChance(d, r.inForce)
		rows = append(rows, r)
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		kind := cmp.Or(string(v.Kind), "vertex")
		values := d.VertexValues(v)
		add(row{sort: attribute.Vertex, id: v.ID, label: v.Label, what: kind, own: v.Values, inForce: values})
	}
	index := d.VertexIndex()
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		ends := words.Ends(d, e, d.Vertices[index[e.From]].Name(), d.Vertices[index[e.To]].Name())
		add(row{sort: attribute.Edge, id: e.ID, label: e.Label, what: ends, own: e.Values, inForce: values})
	}
	return rows
}
