package canvas

import (
	"math"
	"slices"
	"strconv"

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
	EdgeTool
	SourceTool
	TargetTool
)

// ToolInfo describes a tool to the user.
type ToolInfo struct {
	Name string
	Key  fyne.KeyName
	Hint string
}

// Tools describes each Tool, in order.
var Tools = []ToolInfo{
	SelectTool: {"Select", fyne.KeyV, "Click or drag a box to select, and drag to move. The wheel zooms; Space-drag pans."},
	VertexTool: {"Vertex", fyne.KeyN, "Click to place a vertex."},
	EdgeTool:   {"Edge", fyne.KeyE, "Drag from one vertex to another to link them."},
	SourceTool: {"Source", fyne.KeyS, "Click a vertex to make it a source, or again to unmake it."},
	TargetTool: {"Target", fyne.KeyT, "Click a vertex to make it a target, or again to unmake it."},
}

// Tool gives the tool in use.
func (e *Editor) Tool() Tool { return e.tool }

// SetTool changes the tool, and drops any gesture under way.
func (e *Editor) SetTool(tool Tool) {
	e.Cancel()
	e.tool = tool
	e.OnTool(tool)
}

// begin starts the gesture that a press of the left button means.
func (e *Editor) begin(at paint.Point, modifiers fyne.KeyModifier) gesture {
	vertex := e.scene().VertexAt(e.view, at)
	switch {
	case e.tool == SelectTool:
		return e.beginSelecting(at, modifiers&fyne.KeyModifierShift != 0)
	case e.tool == VertexTool && vertex == "":
		e.placeVertex(at)
		return nil
	case e.tool == VertexTool:
		e.Select(vertex)
		return &move{editor: e, start: at}
	case vertex == "":
		return &pan{editor: e, last: at}
	case e.tool == EdgeTool:
		return &link{editor: e, from: vertex, end: at}
	case e.tool == SourceTool:
		e.toggle(drawing.Source, vertex)
	case e.tool == TargetTool:
		e.toggle(drawing.Target, vertex)
	}
	return nil
}

func (e *Editor) beginSelecting(at paint.Point, adding bool) gesture {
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
		return &move{editor: e, start: at}
	default:
		return &move{editor: e, start: at, clicked: id}
	}
}

func (e *Editor) componentAt(at paint.Point) string {
	if id := e.scene().VertexAt(e.view, at); id != "" || e.tool != SelectTool {
		return id
	}
	return e.scene().EdgeAt(e.view, at)
}

func (e *Editor) placeVertex(at paint.Point) {
	var id string
	e.do("Add vertex", func(d *drawing.Design) { id = d.AddVertex(e.tidy(e.view.ToDrawing(at))) })
	e.Select(id)
}

// tidy rounds a place to the decimals that the screen can show.
func (e *Editor) tidy(p drawing.Point) drawing.Point {
	return rounded(p, math.Pow10(int(math.Floor(math.Log10(1/e.view.Zoom)))))
}

// rounded gives the nearest multiple of step, with no binary dust in its decimals.
func rounded(p drawing.Point, step float64) drawing.Point {
	round := func(x float64) float64 {
		clean, _ := strconv.ParseFloat(strconv.FormatFloat(math.Round(x/step)*step+0, 'g', 13, 64), 64)
		return clean
	}
	return drawing.Point{X: round(p.X), Y: round(p.Y)}
}

func (e *Editor) toggle(role drawing.Role, id string) {
	e.do("Change "+string(role), func(d *drawing.Design) { *d.Groups(role) = drawing.Toggle(*d.Groups(role), id) })
}
