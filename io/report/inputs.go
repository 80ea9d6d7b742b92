package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// inputs lists every value that the results rest on.
func (c *contents) inputs(e Entry) {
	named := e.withNames()
	c.table(terminalInputs(named))
	c.table(vertexInputs(e.Design))
	c.table(edgeInputs(named))
	c.table(dependenceInputs(named))
	c.table(phaseInputs(named))
}

func terminalInputs(e namedEntry) Table {
	t := Table{Title: "Inputs: terminals", Columns: textColumns("Role", "Group", "Needs", "Members")}
	add := func(role string, groups []drawing.Group) {
		for _, g := range groups {
			t.add(role, g.Name, words.Quota(g), e.list(g.Members))
		}
	}
	add("source", e.Design.Sources)
	add("target", e.Design.Targets)
	for i, phase := range e.Design.Phases {
		add("source in "+words.PhaseName(e.Design, i), phase.Sources)
		add("target in "+words.PhaseName(e.Design, i), phase.Targets)
	}
	return t
}

func optional(n drawing.Number) string {
	if x, ok := n.Get(); ok {
		return words.Number(x, 7)
	}
	return ""
}

// numbersOf lists the numeric attributes that a sort of component has, besides its failure model and position.
func numbersOf(sort attribute.Sort) []*attribute.Attribute {
	all := attribute.Of(sort, attribute.Amount, attribute.Equipment, attribute.Extent)
	return slices.DeleteFunc(all, func(a *attribute.Attribute) bool { return a.Type != attribute.Number })
}

func attributeColumns(d *drawing.Design, attributes []*attribute.Attribute) (columns []Column) {
	for _, a := range attributes {
		heading := a.Title + words.InUnit(a.UnitIn(d))
		if a == attribute.Length { // the cell is empty where the length is that of the straight line
			heading = "Given length"
		}
		columns = append(columns, numberColumn(heading))
	}
	return columns
}

func attributeCells(c attribute.Component, attributes []*attribute.Attribute) (cells []string) {
	for _, a := range attributes {
		cells = append(cells, optional(*a.Number(c)))
	}
	return cells
}

func vertexInputs(d *drawing.Design) Table {
	numbers := numbersOf(attribute.Vertex)
	if d.Units.Length != "" { // without a unit, a position is only a matter of drawing
		numbers = append(numbers, attribute.X, attribute.Y)
	}
	t := Table{
		Title:   "Inputs: vertices",
		Columns: append(textColumns("Id", "Label", "Kind", "Failure model"), attributeColumns(d, numbers)...),
	}
	for _, c := range attribute.EachInForce(d, attribute.Vertex) {
		v := c.Vertex
		kind := string(v.Kind)
		if !v.Relays.Or(true) {
			kind = strings.TrimPrefix(kind+", no relaying", ", ")
		}
		t.add(append([]string{v.ID, v.Label, kind, words.Failure(v.Failure)}, attributeCells(c, numbers)...)...)
	}
	return t.withoutEmptyColumns()
}

func edgeInputs(e namedEntry) Table {
	d := e.Design
	numbers := numbersOf(attribute.Edge)
	t := Table{
		Title: "Inputs: edges", Note: edgeNote(d),
		Columns: append(textColumns("Id", "Ends", "Label", "Failure model"), attributeColumns(d, numbers)...),
	}
	for _, c := range attribute.EachInForce(d, attribute.Edge) {
		edge := c.Edge
		ends := words.Ends(d, edge, e.name(edge.From), e.name(edge.To))
		cells := []string{edge.ID, ends, edge.Label, words.FailureInForce(edge.Values)}
		t.add(append(cells, attributeCells(c, numbers)...)...)
	}
	return t.withoutEmptyColumns()
}

// edgeNote says how the edges' values follow from their lengths, where they do.
func edgeNote(d *drawing.Design) (note string) {
	if per, ok := d.Defaults.Edge.Per.Get(); ok {
		note = fmt.Sprintf("Values are for each whole edge. The default edge has %s and a delay of %s for each %s.",
			words.Failure(d.Defaults.Edge.Failure), cmp.Or(optional(d.Defaults.Edge.Delay), "1"), words.Length(d, per))
	}
	if shadowing, ok := d.Radio.Shadowing.Get(); ok {
		const fading = " Radio links fade with distance, with %v dB of shadowing and a path-loss exponent of %v."
		note += fmt.Sprintf(fading, shadowing, d.Radio.Exponent.Or(3))
	}
	return note
}

func dependenceInputs(e namedEntry) Table {
	t := Table{Title: "Inputs: shared risks and correlations", Columns: textColumns("What", "Model", "Members")}
	for _, risk := range e.Design.Risks {
		t.add("risk "+cmp.Or(risk.Label, risk.ID), words.Failure(risk.Failure), e.list(risk.Members))
	}
	for _, set := range e.Design.Correlations {
		model := "rho = " + optional(set.Rho)
		if set.Matrix != nil {
			model = fmt.Sprint("matrix ", set.Matrix)
		}
		t.add("correlation", model, e.list(set.Members))
	}
	return t
}

func phaseInputs(e namedEntry) Table {
	d := e.Design
	t := Table{
		Title: "Inputs: phases", Note: "An absent component goes on failing and being repaired.",
		Columns: slices.Concat(
			textColumns("Phase"), numberColumns("Hours", "Steps"), textColumns("Absent", "Overrides")),
	}
	if d.Idle == drawing.Rests {
		t.Note = "An absent component stays as it is."
	}
	for i, phase := range d.Phases {
		var overrides []string
		for _, id := range slices.Sorted(maps.Keys(phase.Overrides)) {
			model := drawing.Failure{MTTF: phase.Overrides[id].MTTF, MTTR: phase.Overrides[id].MTTR}
			overrides = append(overrides, e.name(id)+": "+words.Failure(model))
		}
		t.add(words.PhaseName(d, i), optional(phase.Duration), fmt.Sprint(phase.Steps.Or(1)),
			e.list(phase.Absent), strings.Join(overrides, "; "))
	}
	return t.withoutEmptyColumns()
}
