package canvas

import (
	"cmp"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// gesture is what happens between a press and its release. It makes at most one edit, at the end.
type gesture interface {
	drag(to paint.Point)
	// release follows a last drag to where the button was let go.
	release()
	draw(on paint.Surface)
}

// slop is how far a hand may slip during a click.
const slop = 4

// pan drags the view.
type pan struct {
	editor *Editor
	last   paint.Point
}

func (g *pan) drag(to paint.Point) {
	if to != g.last {
		g.editor.setView(g.editor.view.Panned(to.Minus(g.last)))
	}
	g.last = to
}
func (*pan) release()           {}
func (*pan) draw(paint.Surface) {}

// marquee selects what is inside a box, besides the ids that are kept.
type marquee struct {
	editor     *Editor
	kept       []string
	start, end paint.Point
}

func (g *marquee) drag(to paint.Point) { g.end = to }

func (g *marquee) release() {
	e := g.editor
	e.Select(slices.Concat(g.kept, e.scene().Within(e.view, paint.Bounds(g.start, g.end)))...)
}

func (g *marquee) draw(on paint.Surface) {
	accent := g.editor.options.Palette.Accent
	box := paint.Bounds(g.start, g.end).Corners()
	paint.Box(on, box, paint.Faded(accent, 0.08), paint.Pen{Color: accent, Width: 1})
}

// move drags the selection.
type move struct {
	editor *Editor
	start  paint.Point
	// anchor is the id of what was grabbed, which is what lands on the grid. origin is where it was, on the drawing.
	anchor string
	origin paint.Point
	// narrows makes a click without a drag select the anchor alone.
	narrows bool
	// edit is nil until the pointer has moved further than slop.
	edit func(*drawing.Design)
}

func (g *move) drag(to paint.Point) {
	if g.edit == nil && to.Minus(g.start).Length() < slop {
		return
	}
	e := g.editor
	if g.edit == nil {
		g.origin = e.scene().Bounds(setOf([]string{g.anchor})).Min
	}
	landing := e.snapped(drawing.Point(g.origin.Plus(to.Minus(g.start).Times(1 / e.view.Zoom))))
	ids := e.Selection()
	by := drawing.Point(paint.Point(landing).Minus(g.origin))
	g.edit = func(d *drawing.Design) { d.Move(ids, by) }
	e.fitted = false
	e.host.Try(g.edit)
}

func (g *move) release() {
	if g.edit != nil {
		g.editor.do("Move", g.edit)
	} else if g.narrows {
		g.editor.Select(g.anchor)
	}
}

func (*move) draw(paint.Surface) {}

// link draws a new edge, or takes one end of an old one to another vertex.
type link struct {
	editor *Editor
	// from is the vertex at the fixed end, and to the one under the pointer, if any.
	from, to string
	end      paint.Point
	// moved is the id of the old edge, or empty for a new one. movesFrom is set if its From end is being moved.
	moved     string
	movesFrom bool
}

func (g *link) drag(to paint.Point) {
	e := g.editor
	g.end = to
	g.to = e.scene().VertexAt(e.view, to)
	e.focus.Hovered = g.to
}

func (g *link) release() {
	if g.to == "" || g.to == g.from {
		return
	}
	if g.moved != "" {
		g.editor.do("Reconnect", func(d *drawing.Design) {
			edge := d.Edge(g.moved)
			if g.movesFrom {
				edge.From = g.to
			} else {
				edge.To = g.to
			}
		})
		return
	}
	var id string
	g.editor.do("Add edge", func(d *drawing.Design) { id = d.AddEdge(g.from, g.to) })
	g.editor.Select(id)
}

func (g *link) draw(on paint.Surface) {
	e := g.editor
	start, _ := e.scene().Place(e.view, g.from)
	end, onVertex := e.scene().Place(e.view, g.to)
	pen := paint.Pen{Color: e.options.Palette.Accent, Width: 2}
	if !onVertex {
		end = g.end
		pen.Dash = 5
	}
	on.Line([]paint.Point{start, end}, pen)
}

// span marks out an area, a risk or a known distance.
type span struct {
	editor     *Editor
	start, end paint.Point
}

func (g *span) drag(to paint.Point) { g.end = to }

func (g *span) release() {
	e := g.editor
	if g.length() < 2*slop {
		return
	}
	tool := e.tool
	from, to := e.snapped(e.view.ToDrawing(g.start)), e.snapped(e.view.ToDrawing(g.end))
	e.SetTool(SelectTool)
	switch tool {
	case MeasureTool:
		e.OnMeasure(g.length() / e.view.Zoom)
	case RiskTool:
		g.addRisk()
	default:
		g.addArea(from, to)
	}
}

func (g *span) length() float64 { return g.end.Minus(g.start).Length() }

func (g *span) addRisk() {
	e := g.editor
	members := e.design.Touching(e.view.ToDrawing(g.start), e.view.ToDrawing(g.end))
	if len(members) == 0 {
		return
	}
	var id string
	e.do("Add risk", func(d *drawing.Design) { id = d.AddRisk(members) })
	e.Select(id)
	e.OnPlaced(id)
}

func (g *span) addArea(from, to drawing.Point) {
	e := g.editor
	// Until the user gives a sensing radius, one that reaches the nearest few sensors shows how it works.
	guess := scene.RoundStep(g.length()/e.view.Zoom/2 + min(1.2*e.scene().Spacing(), 200/e.view.Zoom))
	var id string
	e.do("Add area", func(d *drawing.Design) {
		id = d.AddArea(from, to)
		senses := func(v drawing.Vertex) bool { return d.VertexEquipment(&v).Sensing.IsSet() }
		if !slices.ContainsFunc(d.Vertices, senses) {
			d.Defaults.Vertex.Sensing = cmp.Or(d.Defaults.Vertex.Sensing, drawing.Some(guess))
		}
	})
	e.Select(id)
	e.OnPlaced(id)
}

func (g *span) draw(on paint.Surface) {
	palette := g.editor.options.Palette
	if g.editor.tool != MeasureTool {
		box := paint.Bounds(g.start, g.end).Corners()
		paint.Box(on, box, paint.Faded(palette.Source, 0.16), paint.Pen{Color: palette.Source, Width: 1.2, Dash: 4})
		return
	}
	pen := paint.Pen{Color: palette.Accent, Width: 2}
	tick := g.end.Minus(g.start).Unit().Across().Times(7)
	on.Line([]paint.Point{g.start, g.end}, pen)
	for _, at := range []paint.Point{g.start, g.end} {
		on.Line([]paint.Point{at.Minus(tick), at.Plus(tick)}, pen)
	}
}

// rename is the second press of a double click. It may still turn into the gesture that it wraps.
type rename struct {
	gesture
	editor *Editor
	start  paint.Point
}

func (g *rename) release() {
	g.gesture.release()
	if g.editor.pointer.Minus(g.start).Length() < slop {
		g.editor.OnRename()
	}
}
