package inspector

import (
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/traits"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// addDesign edits what belongs to the design as a whole.
func addDesign(b builder) {
	addTerminals(b)
	addDependenceList(b)
	addDefaults(b)
	b.Add(widget.NewSeparator(), widgets.Heading("Design"))
	text := func(label, placeholder string, place func(*drawing.Design) *string) {
		b.Text(label, form.Strings(form.One(place), placeholder))
	}
	text("Name", "Untitled", func(d *drawing.Design) *string { return &d.Name })
	text("Unit of length", "none", func(d *drawing.Design) *string { return &d.Units.Length })
	text("Unit of delay", "none", func(d *drawing.Design) *string { return &d.Units.Delay })
	if traits.UsesTime(b.design) && !traits.IsMission(b.design) {
		time := form.One(func(d *drawing.Design) *drawing.Number { return &d.Time })
		b.Text("Time (h)", form.Hours(time, form.Always("steady state")))
	}
}

func addTerminals(b builder) {
	groups := groupsHolding(b.design, selection.Selection{})
	if len(groups) == 0 {
		return
	}
	b.Add(widgets.Heading("Terminals"))
	for _, group := range groups {
		addGroup(b, group)
	}
	if traits.ManyToMany(b.design) {
		sides := []drawing.Role{"", drawing.Target}
		b.Choice("Count", []string{"Sources that get through", "Targets that are reached"},
			func(d *drawing.Design) int { return max(slices.Index(sides, d.Each), 0) },
			func(index int) form.Edit { return func(d *drawing.Design) { d.Each = sides[index] } })
	}
	b.Add(widget.NewSeparator())
}

func addDefaults(b builder) {
	var bare drawing.Design // it gives the values that hold where there is no default
	b.Add(widgets.Titled("Default edge", "for edges with no values of their own"))
	edges := valuesSection{b, attribute.Edge | attribute.Defaults, form.Values{
		Own:       form.One(func(d *drawing.Design) *drawing.Values { return &d.Defaults.Edge.Values }),
		Inherited: func(*drawing.Design) drawing.Values { return bare.EdgeValues(&drawing.Edge{}) },
	}}
	edges.add()
	edges.addPer()

	b.Add(widget.NewSeparator(), widgets.Heading("Default vertex"))
	valuesSection{b, attribute.Vertex | attribute.Defaults, form.Values{
		Own:       form.One(func(d *drawing.Design) *drawing.Values { return &d.Defaults.Vertex.Values }),
		Inherited: func(*drawing.Design) drawing.Values { return bare.VertexValues(&drawing.Vertex{}) },
	}}.add()
	for _, kind := range kindsInUse(b.design) {
		addKindDefaults(b, kind)
	}
}

func addKindDefaults(b builder, kind drawing.Kind) {
	const sort = attribute.Vertex | attribute.Defaults
	b.Add(widget.NewSeparator(), widgets.Heading("Default "+string(kind)))
	valuesSection{b, sort, form.Values{
		Own:       form.One(func(d *drawing.Design) *drawing.Values { return &d.Defaults.Of(kind).Values }),
		Inherited: func(d *drawing.Design) drawing.Values { return d.VertexValues(&drawing.Vertex{}) },
	}}.add()
	equipmentSection{
		builder: b,
		sort:    sort,
		own:     form.One(func(d *drawing.Design) *drawing.Equipment { return &d.Defaults.Of(kind).Equipment }),
		inherited: func(d *drawing.Design) drawing.Equipment {
			general := drawing.Design{Radio: d.Radio, Defaults: drawing.Defaults{Vertex: d.Defaults.Vertex}}
			return general.VertexEquipment(&drawing.Vertex{Kind: kind})
		},
	}.add()
}
