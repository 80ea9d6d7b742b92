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
	values.addFailure()
	addRadio(b, edges.Edges) // beside the failure model, since fading is part of it
	values.addAmounts()
	addDirection(b, edges.Edges)
	values.addPer()
	if b.design.Units.Length != "" {
		addLength(b, edges.Edges)
	}
}

func isRadio(e *drawing.Edge) bool { return e.Radio }

func fades(e *drawing.Edge) bool { return e.Fading.IsSet() }

// canPin reports whether some edges are radio links, or are between vertices with radios and so could be.
func canPin(d *drawing.Design, edges []*drawing.Edge) bool {
	if slices.ContainsFunc(edges, isRadio) {
		return true
	}
	if len(edges) == 0 {
		return false
	}
	from := d.Vertex(edges[0].From)
	return from != nil && d.VertexEquipment(from).Range.IsSet()
}

// hasFixedFading reports whether some edges fade, and no position decides by how much.
func hasFixedFading(edges []*drawing.Edge) bool {
	return slices.ContainsFunc(edges, fades) && !slices.ContainsFunc(edges, isRadio)
}

// addRadio offers the choice between a link that follows the positions and one that is pinned.
func addRadio(b builder, edges form.Places[drawing.Edge]) {
	if hasFixedFading(edges(b.design)) {
		fading := form.Within(edges, func(e *drawing.Edge) *drawing.Number { return &e.Fading })
		b.Text(attribute.Fading.Title, form.Numbers(fading, form.Always(attribute.Fading.Unset)))
	}
	if !canPin(b.design, edges(b.design)) {
		return
	}
	pinned := func(d *drawing.Design) bool { return !slices.ContainsFunc(edges(d), isRadio) }
	pin := func(on bool) form.Edit {
		return form.SetAll(form.Within(edges, func(e *drawing.Edge) *bool { return &e.Radio }), !on)
	}
	b.Check("Pinned: stays at any distance", pinned, pin)
	b.Note(func(d *drawing.Design) string { return radioNote(d, edges(d)) })
}

// radioNote says what the positions decide of some edges.
func radioNote(d *drawing.Design, edges []*drawing.Edge) string {
	if !slices.ContainsFunc(edges, isRadio) {
		return ""
	}
	const follows = "A radio link keeps your edits while its ends are in range, and goes when they are not."
	switch {
	case !d.Radio.Shadowing.IsSet():
		return follows
	case !slices.ContainsFunc(edges, fades):
		return follows + " With its own p or q, it does not fade as well."
	case len(edges) == 1:
		lost := words.Number(edges[0].Fading.Or(0), 4)
		return follows + " This one is also lost to fading with probability " + lost + ", unless you give it a p or q."
	default:
		return follows + " It also fades with distance, unless you give it a p or q."
	}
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
