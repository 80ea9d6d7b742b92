package app

import (
	"cmp"
	"math"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// componentRow is one vertex or edge, with the values in force for it.
type componentRow struct {
	id, label, sort string
	own, values     drawing.Values
	up, down        float64
	importance      *solver.ComponentImportance
}

func componentRows(d *drawing.Design, result *solver.Result) []componentRow {
	rows, index := make([]componentRow, 0, len(d.Vertices)+len(d.Edges)), d.VertexIndex()
	add := func(row componentRow) {
		if importance, ok := result.Importance[row.id]; ok {
			row.importance = &importance
		}
		row.up, row.down = scene.OwnChance(d, row.values)
		rows = append(rows, row)
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		add(componentRow{id: v.ID, label: v.Label, sort: cmp.Or(string(v.Kind), "vertex"), own: v.Values, values: d.VertexValues(v)})
	}
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		add(componentRow{id: e.ID, label: e.Label, sort: words.Ends(d, e, d.Vertices[index[e.From]].Name(), d.Vertices[index[e.To]].Name()), own: e.Values, values: values})
	}
	return rows
}

// tableColumn is one column of the table of components.
type tableColumn struct {
	title string
	width float32
	text  func(*componentRow) string
	// number, if not nil, is what the column sorts by.
	number func(*componentRow) float64
	// inherited, if not nil, says whether the value comes from the defaults.
	inherited func(*componentRow) bool
	// bind is nil for a column that cannot be edited.
	bind func(valuesForm, selection) textBinding
}

func valueColumn(title string, number func(*drawing.Values) *drawing.Number) tableColumn {
	return tableColumn{
		title: title, width: 62,
		text:      func(r *componentRow) string { return words.Number(number(&r.values).Or(0), 6) },
		number:    func(r *componentRow) float64 { return number(&r.values).Or(0) },
		inherited: func(r *componentRow) bool { return !number(&r.own).IsSet() },
		bind:      func(f valuesForm, _ selection) textBinding { return f.optional(number) },
	}
}

func importanceColumn(title string, value func(*solver.ComponentImportance) float64, show func(float64) string) tableColumn {
	return tableColumn{title: title, width: 88,
		number: func(r *componentRow) float64 {
			if r.importance == nil {
				return math.NaN()
			}
			return value(r.importance)
		},
		text: func(r *componentRow) string {
			switch {
			case r.importance == nil || math.IsNaN(value(r.importance)):
				return ""
			case r.importance.Method != solver.Exact:
				return "≈ " + show(value(r.importance))
			default:
				return show(value(r.importance))
			}
		}}
}

func fourDigits(x float64) string { return words.Number(x, 4) }

var tableColumns = []tableColumn{
	{title: "Id", width: 64, text: func(r *componentRow) string { return r.id }},
	{title: "Label", width: 116, text: func(r *componentRow) string { return r.label },
		bind: func(_ valuesForm, s selection) textBinding { return stringBinding(s.labels, "") }},
	{title: "What", width: 164, text: func(r *componentRow) string { return r.sort }},
	{title: "Works with p", width: 108,
		text:      func(r *componentRow) string { return words.Probability(r.up, r.down, 4) },
		number:    func(r *componentRow) float64 { return -r.down },
		inherited: func(r *componentRow) bool { return r.own.Failure == drawing.Failure{} },
		bind: func(f valuesForm, _ selection) textBinding {
			return f.sole(func(f *drawing.Failure) *drawing.Number { return &f.P })
		}},
	valueColumn("Delay", func(v *drawing.Values) *drawing.Number { return &v.Delay }),
	valueColumn("Cost", func(v *drawing.Values) *drawing.Number { return &v.Cost }),
	importanceColumn("Criticality", func(c *solver.ComponentImportance) float64 { return c.Criticality }, words.Percent),
	importanceColumn("Birnbaum", func(c *solver.ComponentImportance) float64 { return c.Birnbaum }, fourDigits),
	importanceColumn("RAW", func(c *solver.ComponentImportance) float64 { return c.RAW }, fourDigits),
	importanceColumn("RRW", func(c *solver.ComponentImportance) float64 { return c.RRW }, fourDigits),
}
