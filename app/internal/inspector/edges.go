package inspector

import (
	"slices"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// addEdges edits a selection that holds only edges.
func addEdges(b builder, edges selection.Selection) {
	values := valuesSection{b, attribute.Edge, form.Values{Own: edges.Values, Inherited: edges.Inherited}}
	values.add()
	addDirection(b, edges.Edges)
	values.addPer()
	if b.design.Units.Length != "" {
		addLength(b, edges.Edges)
	}
	b.Note(func(d *drawing.Design) string {
		if slices.ContainsFunc(edges.Edges(d), func(e *drawing.Edge) bool { return e.Radio }) {
			return "Radio links follow their ends. Editing one makes it an ordinary edge."
		}
		return ""
	})
}

// The options of the list of directions.
const (
	bothWays = iota
	oneWay
	turnedRound
)

func addDirection(b builder, edges form.Places[drawing.Edge]) {
	get := func(d *drawing.Design) int {
		found := edges(d)
		switch {
		case !slices.ContainsFunc(found, d.IsDirected):
			return bothWays
		case slices.ContainsFunc(found, func(e *drawing.Edge) bool { return !d.IsDirected(e) }):
			return form.Mixed
		default:
			return oneWay
		}
	}
	set := func(index int) form.Edit {
		return func(d *drawing.Design) {
			for _, e := range edges(d) {
				d.SetDirected(e, index != bothWays)
				if index == turnedRound {
					e.From, e.To = e.To, e.From
				}
			}
		}
	}
	b.Choice("Direction", []string{"Both ways", "One way", "One way, turned round"}, get, set)
}

func addLength(b builder, edges form.Places[drawing.Edge]) {
	lengths := form.Within(edges, func(e *drawing.Edge) *drawing.Number { return &e.Length })
	b.Text(labelOf(attribute.Length, b.design), form.Numbers(lengths, func(d *drawing.Design) string {
		if found := edges(d); len(found) == 1 {
			return words.Number(d.Length(found[0]), 5)
		}
		return attribute.Length.Unset
	}))
}
