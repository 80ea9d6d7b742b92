package app

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

var kinds = []drawing.Kind{"", drawing.Sensor, drawing.Relay, drawing.Gateway}

// usesSensors reports whether the design has anything of a sensor layout, which others need not see.
func usesSensors(d *drawing.Design) bool {
	return d.Radio.Range.IsSet() || d.Defaults.Vertex.Equipment != drawing.Equipment{} ||
		slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool { return v.Kind != "" || v.Equipment != drawing.Equipment{} })
}

func addKind(f *form, chosen selection) {
	places := within(chosen.vertices, func(v *drawing.Vertex) *drawing.Kind { return &v.Kind })
	f.choice("Kind", []string{"Plain", "Sensor", "Relay", "Gateway"}, func(d *drawing.Design) int {
		if kind, agree := shared(places(d)); agree {
			return slices.Index(kinds, kind)
		}
		return -1
	}, func(index int) change { return setAll(places, kinds[index]) })
}

// addEquipment edits what some vertices, or one kind's defaults, can do.
func addEquipment(f *form, places func(*drawing.Design) []*drawing.Equipment, inherited func(*drawing.Design) drawing.Equipment) {
	unit := words.InUnit(f.tab.Settled().Units.Length)
	length := func(label string, number func(*drawing.Equipment) *drawing.Number) {
		f.text(label+unit, numberBinding(within(places, number), func(d *drawing.Design) string {
			defaults := inherited(d)
			return cmp.Or(numberText(*number(&defaults)), "none")
		}))
	}
	length("Range", func(e *drawing.Equipment) *drawing.Number { return &e.Range })
	length("Sensing", func(e *drawing.Equipment) *drawing.Number { return &e.Sensing })
	f.check("Relays messages for others", func(d *drawing.Design) bool {
		return !slices.ContainsFunc(places(d), func(e *drawing.Equipment) bool { return !e.Relays.Or(inherited(d).Relays.Or(true)) })
	}, func(on bool) change {
		return func(d *drawing.Design) {
			for _, e := range places(d) {
				if e.Relays = (drawing.Optional[bool]{}); inherited(d).Relays.Or(true) != on || len(places(d)) > 1 && !on {
					e.Relays = drawing.Some(on)
				}
			}
		}
	})
}

func (s selection) equipment(d *drawing.Design) []*drawing.Equipment {
	return within(s.vertices, func(v *drawing.Vertex) *drawing.Equipment { return &v.Equipment })(d)
}

func (s selection) inheritedEquipment(d *drawing.Design) drawing.Equipment {
	var bare drawing.Vertex
	if vertices := s.vertices(d); len(vertices) > 0 {
		bare.Kind = vertices[0].Kind
	}
	return d.VertexEquipment(&bare)
}

func kindsInUse(d *drawing.Design) []drawing.Kind {
	return slices.DeleteFunc(slices.Clone(kinds[1:]), func(kind drawing.Kind) bool {
		return !slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool { return v.Kind == kind })
	})
}

func kindDefaults(kind drawing.Kind) func(*drawing.Design) []*drawing.Values {
	return wholeDesign(func(d *drawing.Design) *drawing.Values { return &d.Defaults.Of(kind).Values })
}

func addKindDefaults(f *form, kind drawing.Kind) {
	f.add(widget.NewSeparator(), heading("Default "+string(kind)))
	valuesForm{f, kindDefaults(kind), func(d *drawing.Design) drawing.Values { return d.VertexValues(&drawing.Vertex{}) }}.addAll()
	addEquipment(f, wholeDesign(func(d *drawing.Design) *drawing.Equipment { return &d.Defaults.Of(kind).Equipment }), func(d *drawing.Design) drawing.Equipment {
		general := drawing.Design{Radio: d.Radio, Defaults: drawing.Defaults{Vertex: d.Defaults.Vertex}}
		return general.VertexEquipment(&drawing.Vertex{Kind: kind})
	})
}

// addPer offers values for each length of a cable or pipe, once the design has a unit of length.
func (f valuesForm) addPer() {
	if d := f.tab.Settled(); d.Units.Length != "" || slices.ContainsFunc(f.values(d), func(v *drawing.Values) bool { return v.Per.IsSet() }) {
		f.text("Values per"+words.InUnit(d.Units.Length), numberBinding(within(f.values, func(v *drawing.Values) *drawing.Number { return &v.Per }), always("whole edge")))
	}
}

func addLength(f *form, chosen selection) {
	if unit := f.tab.Settled().Units.Length; unit != "" {
		f.text("Length"+words.InUnit(unit), numberBinding(within(chosen.edges, func(e *drawing.Edge) *drawing.Number { return &e.Length }), func(d *drawing.Design) string {
			if edges := chosen.edges(d); len(edges) == 1 {
				return words.Number(d.Length(edges[0]), 5)
			}
			return "straight line"
		}))
	}
	f.note(func(d *drawing.Design) string {
		if slices.ContainsFunc(chosen.edges(d), func(e *drawing.Edge) bool { return e.Radio }) {
			return "Radio links follow their ends. Editing one makes it an ordinary edge."
		}
		return ""
	})
}

func areaAt(d *drawing.Design, id string) (groupAt, bool) {
	for _, at := range groupsHolding(d, selection{}) {
		if area := at.in(d).Area; area != nil && area.ID == id {
			return at, true
		}
	}
	return groupAt{}, false
}

func (w *workspace) areaForm(f *form, at groupAt) {
	f.add(heading("Watched area"))
	w.addGroupEditor(f, at)
	f.text("Sensing"+words.InUnit(f.tab.Settled().Units.Length), numberBinding(wholeDesign(func(d *drawing.Design) *drawing.Number { return &d.Defaults.Vertex.Sensing }), always("none")))
	f.note(func(d *drawing.Design) string {
		g := at.in(d)
		return fmt.Sprintf("%d must report. A sensor counts if its sensing radius covers the whole area; %s now.", g.Required(), words.Count(len(g.Members), "does", "do"))
	})
}

func noteForm(f *form, id string) {
	texts := func(d *drawing.Design) []*string {
		if i := slices.IndexFunc(d.Notes, func(n drawing.Note) bool { return n.ID == id }); i >= 0 {
			return []*string{&d.Notes[i].Text}
		}
		return nil
	}
	f.add(heading("Note"))
	f.text("Text", stringBinding(texts, ""))
}
