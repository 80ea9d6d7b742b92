package app

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

func (w *workspace) selectionForm(f *form, chosen selection) {
	if at, isArea := areaAt(f.tab.Settled(), chosen.ids[0]); isArea {
		w.areaForm(f, at)
		return
	} else if len(chosen.values(f.tab.Settled())) == 0 {
		noteForm(f, chosen.ids[0])
		return
	}
	title := heading("")
	f.onUpdate(func(d *drawing.Design) { say(title, chosen.title(d)) })
	f.add(title)
	if len(chosen.ids) == 1 {
		f.text("Label", stringBinding(chosen.labels, chosen.ids[0]))
	}
	if f.tab.phase > 0 {
		w.addPhaseControls(f, chosen)
	}
	vertices, edges := choose(f.tab.Settled(), chosen.vertexIDs()), choose(f.tab.Settled(), chosen.ids[chosen.vertexCount:][:chosen.edgeCount])
	if chosen.vertexCount > 0 {
		valuesForm{f, vertices.values, vertices.inherited}.addAll()
		if addKind(f, vertices); usesSensors(f.tab.Settled()) {
			addEquipment(f, vertices.equipment, vertices.inheritedEquipment)
		}
		w.addTerminalControls(f, vertices)
	}
	if chosen.edgeCount > 0 {
		if chosen.vertexCount > 0 {
			f.add(widget.NewSeparator(), heading("and "+words.Count(chosen.edgeCount, "edge", "edges")))
		}
		values := valuesForm{f, edges.values, edges.inherited}
		values.addAll()
		addDirection(f, edges)
		values.addPer()
		addLength(f, edges)
	}
	w.addDependenceControls(f, chosen)
	if len(chosen.ids) == 1 {
		f.note(func(*drawing.Design) string { return importanceText(f.tab, chosen.ids[0]) })
	}
}

func (s selection) title(d *drawing.Design) string {
	switch {
	case len(s.ids) == 1 && s.vertexCount == 1:
		return "Vertex " + words.Name(d, s.ids[0])
	case len(s.ids) == 1 && s.edgeCount == 1:
		return "Edge " + words.Name(d, s.ids[0])
	case s.vertexCount > 0:
		return words.Count(s.vertexCount, "vertex", "vertices")
	case s.edgeCount > 0:
		return words.Count(s.edgeCount, "edge", "edges")
	default:
		return "Shared risk " + words.Name(d, s.ids[0])
	}
}

func importanceText(t *tab, id string) string {
	if analysis := t.Analysis(); analysis.Result != nil && !analysis.Stale {
		if c, ok := analysis.Result.Importance[id]; ok {
			return strings.Join(words.Importance(c), " · ")
		}
	}
	return ""
}

const (
	bothWays = iota
	oneWay
	turnRound
)

func addDirection(f *form, chosen selection) {
	get := func(d *drawing.Design) int {
		edges := chosen.edges(d)
		switch directed := func(e *drawing.Edge) bool { return d.IsDirected(e) }; {
		case !slices.ContainsFunc(edges, directed):
			return bothWays
		case len(slices.DeleteFunc(edges, directed)) == 0:
			return oneWay
		default:
			return -1
		}
	}
	f.choice("Direction", []string{"Both ways", "One way", "One way, turned round"}, get, func(index int) change {
		return func(d *drawing.Design) {
			for _, e := range chosen.edges(d) {
				d.SetDirected(e, index != bothWays)
				if index == turnRound {
					e.From, e.To = e.To, e.From
				}
			}
		}
	})
}

func (w *workspace) addTerminalControls(f *form, chosen selection) {
	f.buttons(
		widget.NewButton("Make source group", func() { w.groupSelection(drawing.Source) }),
		widget.NewButton("Make target group", func() { w.groupSelection(drawing.Target) }))
	for _, at := range groupsHolding(f.tab.Settled(), chosen) {
		w.addGroupEditor(f, at)
	}
}

// groupSelection makes the selected vertices a terminal group, and puts the keyboard in its "need".
func (w *workspace) groupSelection(role drawing.Role) {
	t := w.current
	members := choose(t.Settled(), t.editor.Selection()).vertexIDs()
	if len(members) == 0 {
		w.status.announce("Select the vertices of the group first.")
		return
	}
	w.edit("Make group", func(d *drawing.Design) {
		groups := d.Groups(role)
		if !slices.ContainsFunc(*groups, func(g drawing.Group) bool { return g.Name != "" && slices.Equal(g.Members, members) }) {
			*groups = drawing.Regroup(*groups, drawing.Group{Members: slices.Clone(members)})
			(*groups)[len(*groups)-1].Name = fmt.Sprintf("%s %d", roleTitles[role], len(*groups))
		}
	})
	w.inspector.focus(groupAt{role, len(*t.Settled().Groups(role)) - 1, 0}.needLabel())
}
