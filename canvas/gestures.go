package canvas

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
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
	paint.Box(on, paint.Bounds(g.start, g.end).Corners(), paint.Faded(accent, 0.08), paint.Pen{Color: accent, Width: 1})
}

// move drags the selection.
type move struct {
	editor *Editor
	start  paint.Point
	// clicked, if the pointer stays put, becomes the whole selection.
	clicked string
	edit    func(*drawing.Design)
}

func (g *move) drag(to paint.Point) {
	if g.edit == nil && to.Minus(g.start).Length() < slop {
		return
	}
	e := g.editor
	ids, by := e.Selection(), e.tidy(drawing.Point(to.Minus(g.start).Times(1/e.view.Zoom)))
	g.edit, e.fitted = func(d *drawing.Design) { d.Move(ids, by) }, false
	e.host.Try(g.edit)
}

func (g *move) release() {
	if g.edit != nil {
		g.editor.do("Move", g.edit)
	} else if g.clicked != "" {
		g.editor.Select(g.clicked)
	}
}

func (*move) draw(paint.Surface) {}

// link draws a new edge.
type link struct {
	editor   *Editor
	from, to string
	end      paint.Point
}

func (g *link) drag(to paint.Point) {
	e := g.editor
	g.end, g.to = to, e.scene().VertexAt(e.view, to)
	e.focus.Hovered = g.to
}

func (g *link) release() {
	if g.to == "" || g.to == g.from {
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
		end, pen.Dash = g.end, 5
	}
	on.Line([]paint.Point{start, end}, pen)
}
