package app

import (
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
)

var (
	vertexDefaults = wholeDesign(func(d *drawing.Design) *drawing.Values { return &d.Defaults.Vertex.Values })
	edgeDefaults   = wholeDesign(func(d *drawing.Design) *drawing.Values { return &d.Defaults.Edge.Values })
)

// designForm edits what belongs to the design as a whole.
func (w *workspace) designForm(f *form) {
	d := f.tab.Settled()
	if groups := groupsHolding(d, selection{}); len(groups) > 0 {
		f.add(heading("Terminals"))
		for _, at := range groups {
			w.addGroupEditor(f, at)
		}
		addCounting(f)
		f.add(widget.NewSeparator())
	}
	w.addDependenceList(f)
	var bare drawing.Design
	f.add(titled("Default edge", "for edges with no values of their own"))
	edges := valuesForm{f, edgeDefaults, func(*drawing.Design) drawing.Values { return bare.EdgeValues(&drawing.Edge{}) }}
	edges.addAll()
	edges.addPer()
	f.add(widget.NewSeparator(), heading("Default vertex"))
	valuesForm{f, vertexDefaults, func(*drawing.Design) drawing.Values { return bare.VertexValues(&drawing.Vertex{}) }}.addAll()
	for _, kind := range kindsInUse(d) {
		addKindDefaults(f, kind)
	}
	f.add(widget.NewSeparator(), heading("Design"))
	f.text("Name", stringBinding(wholeDesign(func(d *drawing.Design) *string { return &d.Name }), "Untitled"))
	f.text("Unit of length", stringBinding(wholeDesign(func(d *drawing.Design) *string { return &d.Units.Length }), "none"))
	f.text("Unit of delay", stringBinding(wholeDesign(func(d *drawing.Design) *string { return &d.Units.Delay }), "none"))
	if usesTime(d) && isSteady(d) {
		f.text("Time (h)", timeBinding())
	}
}

func timeBinding() textBinding {
	return hoursBinding(wholeDesign(func(d *drawing.Design) *drawing.Number { return &d.Time }), always("steady state"))
}

func addCounting(f *form) {
	if !manyToMany(f.tab.Settled()) {
		return
	}
	sides := []drawing.Role{"", drawing.Target}
	f.choice("Count", []string{"Sources that get through", "Targets that are reached"},
		func(d *drawing.Design) int { return max(slices.Index(sides, d.Each), 0) },
		func(index int) change { return func(d *drawing.Design) { d.Each = sides[index] } })
}

// usesTime reports whether anything in the design ages.
func usesTime(d *drawing.Design) bool {
	return d.Time.IsSet() || d.Defaults.Vertex.MTTF.IsSet() || d.Defaults.Edge.MTTF.IsSet() || d.Ages()
}
