package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// inputs lists every value that the results rest on.
func (c *contents) inputs(e Entry) {
	d, names := e.Design, words.Names(e.Design)
	list := func(ids []string) string {
		named := make([]string, len(ids))
		for i, id := range ids {
			named[i] = names[id]
		}
		return strings.Join(named, ", ")
	}
	terminals := Table{Title: "Inputs: terminals", Columns: []Column{textColumn("Role"), textColumn("Group"), textColumn("Needs"), textColumn("Members")}}
	addGroups := func(when string, sources, targets []drawing.Group) {
		for side, groups := range [2][]drawing.Group{sources, targets} {
			for _, g := range groups {
				terminals.add([2]string{"source", "target"}[side]+when, g.Name, words.Quota(g), list(g.Members))
			}
		}
	}
	addGroups("", d.Sources, d.Targets)
	for i, phase := range d.Phases {
		addGroups(" in "+words.PhaseName(d, i), phase.Sources, phase.Targets)
	}
	c.table(terminals)
	c.table(vertexTable(d))
	c.table(edgeTable(d, names))
	c.table(dependenceTable(d, list))
	c.table(phaseInputs(d, names, list))
}

func optional(n drawing.Number) string {
	if x, ok := n.Get(); ok {
		return words.Number(x, 7)
	}
	return ""
}

func valueColumns(d *drawing.Design) []Column {
	return []Column{textColumn("Failure model"), numberColumn("Delay" + words.InUnit(d.Units.Delay)), numberColumn("Cost")}
}

func valueCells(v drawing.Values) []string {
	return []string{words.Failure(v.Failure), optional(v.Delay), optional(v.Cost)}
}

func vertexTable(d *drawing.Design) Table {
	unit := words.InUnit(d.Units.Length)
	t := Table{Title: "Inputs: vertices", Columns: slices.Concat([]Column{textColumn("Id"), textColumn("Label"), textColumn("Kind")}, valueColumns(d),
		[]Column{numberColumn("Range" + unit), numberColumn("Sensing" + unit), numberColumn("x" + unit), numberColumn("y" + unit)})}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		equipment, kind := d.VertexEquipment(v), string(v.Kind)
		if !equipment.Relays.Or(true) {
			kind = strings.TrimPrefix(kind+", no relaying", ", ")
		}
		var place [2]string
		if unit != "" { // without a unit, a position is only a matter of drawing
			place = [2]string{optional(v.X), optional(v.Y)}
		}
		t.add(slices.Concat([]string{v.ID, v.Label, kind}, valueCells(d.VertexValues(v)), []string{optional(equipment.Range), optional(equipment.Sensing)}, place[:])...)
	}
	return t.withoutEmptyColumns()
}

func edgeTable(d *drawing.Design, names map[string]string) Table {
	t := Table{Title: "Inputs: edges", Columns: slices.Concat([]Column{textColumn("Id"), textColumn("Ends"), textColumn("Label")}, valueColumns(d), []Column{numberColumn("Given length")})}
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		t.add(slices.Concat([]string{e.ID, words.Ends(d, e, names[e.From], names[e.To]), e.Label}, valueCells(values), []string{optional(e.Length)})...)
	}
	if per, ok := d.Defaults.Edge.Per.Get(); ok {
		t.Note = fmt.Sprintf("Values are for each whole edge. The default edge has %s and a delay of %s for each %s.",
			words.Failure(d.Defaults.Edge.Failure), cmp.Or(optional(d.Defaults.Edge.Delay), "1"), words.Length(d, per))
	}
	if shadowing, ok := d.Radio.Shadowing.Get(); ok {
		t.Note += fmt.Sprintf(" Radio links fade with distance, with %v dB of shadowing and a path-loss exponent of %v.", shadowing, d.Radio.Exponent.Or(3))
	}
	return t.withoutEmptyColumns()
}

func dependenceTable(d *drawing.Design, list func([]string) string) Table {
	t := Table{Title: "Inputs: shared risks and correlations", Columns: []Column{textColumn("What"), textColumn("Model"), textColumn("Members")}}
	for _, risk := range d.Risks {
		t.add("risk "+cmp.Or(risk.Label, risk.ID), words.Failure(risk.Failure), list(risk.Members))
	}
	for _, set := range d.Correlations {
		model := "rho = " + optional(set.Rho)
		if set.Matrix != nil {
			model = fmt.Sprint("matrix ", set.Matrix)
		}
		t.add("correlation", model, list(set.Members))
	}
	return t
}

func phaseInputs(d *drawing.Design, names map[string]string, list func([]string) string) Table {
	t := Table{Title: "Inputs: phases", Columns: []Column{textColumn("Phase"), numberColumn("Hours"), numberColumn("Steps"), textColumn("Absent"), textColumn("Overrides")}}
	for i, phase := range d.Phases {
		var overrides []string
		for _, id := range slices.Sorted(maps.Keys(phase.Overrides)) {
			overrides = append(overrides, names[id]+": "+words.Failure(drawing.Failure{MTTF: phase.Overrides[id].MTTF, MTTR: phase.Overrides[id].MTTR}))
		}
		t.add(words.PhaseName(d, i), optional(phase.Duration), fmt.Sprint(phase.Steps.Or(1)), list(phase.Absent), strings.Join(overrides, "; "))
	}
	t.Note = map[bool]string{false: "An absent component goes on failing and being repaired.", true: "An absent component stays as it is."}[d.Idle == drawing.Rests]
	return t.withoutEmptyColumns()
}
