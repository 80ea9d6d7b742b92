package inspector

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/traits"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
	"github.com/netrel/netrel/canvas/scene/words"
)

// selectionSection edits what is selected, which must be something.
type selectionSection struct {
	builder
	chosen selection.Selection
	phase  phases.Number
}

func (s selectionSection) add() {
	first := s.chosen.IDs[0]
	group, isArea := areaGroup(s.design, first)
	switch {
	case isArea:
		s.addArea(group)
	case len(s.chosen.Values(s.design)) == 0:
		s.addNote(first)
	default:
		s.addComponents()
	}
}

func (s selectionSection) addComponents() {
	chosen := s.chosen
	title := widgets.Heading("")
	s.OnUpdate(func(d *drawing.Design) { widgets.Say(title, titleOf(d, chosen)) })
	s.Add(title)
	if len(chosen.IDs) == 1 {
		s.Text(attribute.Label.Title, form.Strings(chosen.Labels, chosen.IDs[0]))
	}
	if s.phase != phases.WholeMission {
		phaseSection{s.builder, s.phase}.addPartOf(chosen)
	}
	if chosen.VertexCount > 0 {
		s.addVertices(selection.Of(s.design, chosen.VertexIDs()))
	}
	if chosen.VertexCount > 0 && chosen.EdgeCount > 0 {
		s.Add(widget.NewSeparator(), widgets.Heading("and "+words.Count(chosen.EdgeCount, "edge", "edges")))
	}
	if chosen.EdgeCount > 0 {
		addEdges(s.builder, selection.Of(s.design, chosen.EdgeIDs()))
	}
	addDependence(s.builder, chosen)
	if len(chosen.IDs) == 1 {
		s.Note(func(*drawing.Design) string {
			if importance, ok := s.Document.Analysis().Fresh().Importance[chosen.IDs[0]]; ok {
				return strings.Join(words.Importance(importance), " · ")
			}
			return ""
		})
	}
}

func titleOf(d *drawing.Design, chosen selection.Selection) string {
	switch {
	case len(chosen.IDs) == 1 && chosen.VertexCount == 1:
		return "Vertex " + words.Name(d, chosen.IDs[0])
	case len(chosen.IDs) == 1 && chosen.EdgeCount == 1:
		return "Edge " + words.Name(d, chosen.IDs[0])
	case chosen.VertexCount > 0:
		return words.Count(chosen.VertexCount, "vertex", "vertices")
	case chosen.EdgeCount > 0:
		return words.Count(chosen.EdgeCount, "edge", "edges")
	default:
		return "Shared risk " + words.Name(d, chosen.IDs[0])
	}
}

func (s selectionSection) addVertices(vertices selection.Selection) {
	valuesSection{s.builder, attribute.Vertex, form.Values{Own: vertices.Values, Inherited: vertices.Inherited}}.add()
	addKind(s.builder, vertices.Vertices)
	if traits.UsesSensors(s.design) {
		equipmentOf := func(v *drawing.Vertex) *drawing.Equipment { return &v.Equipment }
		inherited := func(d *drawing.Design) drawing.Equipment {
			var bare drawing.Vertex
			if found := vertices.Vertices(d); len(found) > 0 {
				bare.Kind = found[0].Kind
			}
			return d.VertexEquipment(&bare)
		}
		equipmentSection{s.builder, attribute.Vertex, form.Within(vertices.Vertices, equipmentOf), inherited}.add()
	}
	s.Buttons(
		widget.NewButton("Make source group", func() { s.hooks.OnMakeGroup(drawing.Source) }),
		widget.NewButton("Make target group", func() { s.hooks.OnMakeGroup(drawing.Target) }))
	for _, group := range groupsHolding(s.design, vertices) {
		addGroup(s.builder, group)
	}
}

func (s selectionSection) addArea(group groupRef) {
	s.Add(widgets.Heading("Watched area"))
	addGroup(s.builder, group)
	sensing := form.One(func(d *drawing.Design) *drawing.Number { return &d.Defaults.Vertex.Sensing })
	s.Text(labelOf(attribute.Sensing, s.design), form.Numbers(sensing, form.Always(attribute.Sensing.Unset)))
	s.Note(func(d *drawing.Design) string {
		g := group.in(d)
		return fmt.Sprintf("%d must report. A sensor counts if its sensing radius covers the whole area; %s now.",
			g.Required(), words.Count(len(g.Members), "does", "do"))
	})
}

func (s selectionSection) addNote(id string) {
	text := func(d *drawing.Design) []*string {
		if i := slices.IndexFunc(d.Notes, func(n drawing.Note) bool { return n.ID == id }); i >= 0 {
			return []*string{&d.Notes[i].Text}
		}
		return nil
	}
	s.Add(widgets.Heading("Note"))
	s.Text("Text", form.Strings(text, ""))
}
