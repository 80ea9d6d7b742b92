package inspector

import (
	"cmp"
	"slices"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// kinds lists the kinds of vertex, the plain one first, and kindNames their names.
var kinds, kindNames = listKinds()

func listKinds() ([]drawing.Kind, []string) {
	all := []drawing.Kind{""}
	names := []string{"Plain"}
	for _, choice := range attribute.Kind.Choices {
		all = append(all, drawing.Kind(choice))
		names = append(names, widgets.Capitalised(choice))
	}
	return all, names
}

// kindsInUse lists the kinds, other than the plain one, that some vertex has.
func kindsInUse(d *drawing.Design) []drawing.Kind {
	return slices.DeleteFunc(slices.Clone(kinds[1:]), func(kind drawing.Kind) bool {
		return !slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool { return v.Kind == kind })
	})
}

func addKind(b builder, vertices form.Places[drawing.Vertex]) {
	places := form.Within(vertices, func(v *drawing.Vertex) *drawing.Kind { return &v.Kind })
	get := func(d *drawing.Design) int {
		if kind, agree := form.Common(places(d)); agree {
			return slices.Index(kinds, kind)
		}
		return form.Mixed
	}
	set := func(index int) form.Edit { return form.SetAll(places, kinds[index]) }
	b.Choice(attribute.Kind.Title, kindNames, get, set)
}

// equipmentSection edits what some vertices, or one kind's defaults, can do.
type equipmentSection struct {
	builder
	sort      attribute.Sort
	own       form.Places[drawing.Equipment]
	inherited func(*drawing.Design) drawing.Equipment
}

func (s equipmentSection) add() {
	for _, a := range attribute.Of(s.sort, attribute.Equipment) {
		if a.Type == attribute.Number {
			s.addNumber(a)
		}
	}
	s.Check(attribute.Relays.Title, s.allRelay, s.setRelaying)
}

func (s equipmentSection) addNumber(a *attribute.Attribute) {
	placeholder := func(d *drawing.Design) string {
		inherited := s.inherited(d)
		return cmp.Or(widgets.NumberText(*a.InEquipment(&inherited)), a.Unset)
	}
	s.Text(labelOf(a, s.design), form.OfUnit(a)(form.Within(s.own, a.InEquipment), placeholder))
}

func (s equipmentSection) allRelay(d *drawing.Design) bool {
	byDefault := s.inherited(d).Relays.Or(true)
	return !slices.ContainsFunc(s.own(d), func(e *drawing.Equipment) bool { return !e.Relays.Or(byDefault) })
}

// setRelaying leaves the value out where the default gives it. Several vertices
// may have different defaults, so for them "off" is always written.
func (s equipmentSection) setRelaying(on bool) form.Edit {
	return func(d *drawing.Design) {
		places := s.own(d)
		var relays drawing.Optional[bool]
		if s.inherited(d).Relays.Or(true) != on || len(places) > 1 && !on {
			relays = drawing.Some(on)
		}
		for _, e := range places {
			e.Relays = relays
		}
	}
}
