package canvas

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Tool is what the left button does.
type Tool int

// The tools.
const (
	SelectTool Tool = iota
	VertexTool
	GatewayTool
	EdgeTool
	SourceTool
	TargetTool
	AreaTool
	WhatIfTool
	RiskTool
	NoteTool
	MeasureTool
)

// ToolInfo describes a tool to the user.
type ToolInfo struct {
	Name string
	Key  fyne.KeyName
	Hint string
}

// Tools describes each Tool, in order.
var Tools = []ToolInfo{
	SelectTool: {
		"Select", fyne.KeyV, "Click or drag a box to select, and drag to move. The wheel zooms; Space-drag pans.",
	},
	VertexTool:  {"Vertex", fyne.KeyN, "Click to place a vertex."},
	EdgeTool:    {"Edge", fyne.KeyE, "Drag from one vertex to another to link them."},
	SourceTool:  {"Source", fyne.KeyS, "Click a vertex to make it a source, or again to unmake it."},
	TargetTool:  {"Target", fyne.KeyT, "Click a vertex to make it a target, or again to unmake it."},
	GatewayTool: {"Gateway", fyne.KeyG, "Click to place a gateway. Messages may arrive at any one of the gateways."},
	AreaTool: {
		"Area", fyne.KeyA,
		"Drag a box around a place that must be watched. The sensors that cover all of it become a source group.",
	},
	RiskTool: {
		"Risk", fyne.KeyR,
		"Drag a box over what one cause can take down: the vertices in it and the edges that cross it.",
	},
	WhatIfTool: {
		"What if", fyne.KeyW, "Click a vertex or an edge to switch it off or on. The design itself does not change.",
	},
	NoteTool:    {"Note", fyne.KeyX, "Click to place a note."},
	MeasureTool: {"Scale", fyne.KeyM, "Drag along a distance that you know, such as a wall, to set the scale."},
}

// Tool gives the tool in use.
func (e *Editor) Tool() Tool { return e.tool }

// SetTool changes the tool, and drops any gesture under way.
func (e *Editor) SetTool(tool Tool) {
	e.Cancel()
	e.tool = tool
	e.OnChange()
}

// begin starts the gesture that a press of the left button means.
func (e *Editor) begin(at paint.Point, modifiers fyne.KeyModifier) gesture {
	id := e.componentAt(at)
	if id != "" && e.OnClick(id) { // such as a suggested link, which is shown but is not in the design
		return nil
	}
	switch e.tool {
	case SelectTool:
		return e.beginSelecting(at, modifiers&fyne.KeyModifierShift != 0)
	case AreaTool, RiskTool, MeasureTool:
		return &span{editor: e, start: at, end: at}
	case VertexTool, GatewayTool, NoteTool:
		if id == "" || e.tool == NoteTool {
			e.place(e.snapped(e.view.ToDrawing(at)))
			return nil
		}
		e.Select(id)
		return &move{editor: e, start: at, anchor: id}
	default:
		return e.beginOn(id, at)
	}
}

// beginOn serves the tools that act on one component, and pans where there is none.
func (e *Editor) beginOn(id string, at paint.Point) gesture {
	switch {
	case id == "":
		return &pan{editor: e, last: at}
	case e.tool == EdgeTool:
		return &link{editor: e, from: id, end: at}
	case e.tool == WhatIfTool:
		e.OnWhatIf(id)
	case e.tool == SourceTool:
		e.toggle(drawing.Source, id)
	default:
		e.toggle(drawing.Target, id)
	}
	return nil
}

// selectedEdge gives the edge whose ends can be dragged: the selection, if that is one edge.
func (e *Editor) selectedEdge() (id string, handles [2]paint.Point, ok bool) {
	for id := range e.focus.Selected {
		if len(e.focus.Selected) > 1 || e.tool != SelectTool {
			break
		}
		handles, ok = e.scene().Handles(e.view, id)
		return id, handles, ok
	}
	return "", handles, false
}

func (e *Editor) beginSelecting(at paint.Point, adding bool) gesture {
	if id, handles, ok := e.selectedEdge(); ok {
		for end, handle := range handles {
			if handle.Minus(at).Length() <= 7 {
				edge := e.design.Edge(id)
				fixed := [2]string{edge.To, edge.From}[end]
				return &link{editor: e, from: fixed, end: at, moved: id, movesFrom: end == 0}
			}
		}
	}
	id := e.componentAt(at)
	var kept []string
	if adding {
		kept = e.Selection()
	}
	switch {
	case id == "":
		e.Select(kept...)
		return &marquee{editor: e, kept: kept, start: at, end: at}
	case adding && e.focus.Selected[id]:
		e.Select(slices.DeleteFunc(kept, func(other string) bool { return other == id })...)
		return nil
	case adding || !e.focus.Selected[id]:
		e.Select(append(kept, id)...)
		return &move{editor: e, start: at, anchor: id}
	default:
		return &move{editor: e, start: at, anchor: id, narrows: true}
	}
}

// componentAt gives what the tool in use would act on at a point.
func (e *Editor) componentAt(at paint.Point) string {
	s := e.scene()
	switch id := s.VertexAt(e.view, at); {
	case id != "" || e.tool != SelectTool && e.tool != WhatIfTool:
		return id
	case e.tool == WhatIfTool:
		return s.EdgeAt(e.view, at)
	default:
		return cmp.Or(s.NoteAt(e.view, at), s.RiskAt(at), s.EdgeAt(e.view, at), s.AreaAt(e.view, at))
	}
}

func (e *Editor) place(at drawing.Point) {
	var id string
	switch e.tool {
	case GatewayTool:
		e.do("Add gateway", func(d *drawing.Design) { id = d.AddGateway(at) })
	case NoteTool:
		e.do("Add note", func(d *drawing.Design) { id = d.AddNote(at, "Note") })
		e.SetTool(SelectTool)
		defer func() { e.OnPlaced(id) }()
	default:
		e.do("Add vertex", func(d *drawing.Design) {
			id = d.AddVertex(at)
			if d.Radio.Range.IsSet() || d.Background != nil {
				d.Vertex(id).Kind = drawing.Sensor
			}
		})
	}
	e.Select(id)
}

func (e *Editor) toggle(role drawing.Role, id string) {
	e.do("Change "+string(role), func(d *drawing.Design) { *d.Groups(role) = drawing.Toggle(*d.Groups(role), id) })
}
