package scene

import (
	"fmt"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Annotations are what is drawn besides the network: watched areas, notes and the background.

// annotationCorners gives the corners of the annotations that have one of the ids, or of all for nil.
func (s *Scene) annotationCorners(ids map[string]bool) (corners []paint.Point) {
	if b := s.design.Background; b != nil && ids == nil {
		corners = paint.XYWH(b.X, b.Y, b.Width, b.Height).Corners()
	}
	for _, g := range s.areas {
		if ids == nil || ids[g.Area.ID] {
			corners = append(corners, rectOf(g.Area).Corners()...)
		}
	}
	for _, note := range s.design.Notes {
		if ids == nil || ids[note.ID] {
			corners = append(corners, paint.Pt(note.X, note.Y))
		}
	}
	return corners
}

func rectOf(a *drawing.Area) paint.Rect { return paint.XYWH(a.X, a.Y, a.Width, a.Height) }

func (p *painter) drawAreas() (tags []tag) {
	for _, g := range p.areas {
		box := p.toScreen(rectOf(g.Area))
		name := words.Shorten(g.Name, maxLabel)
		color := p.Palette.Source
		caption := fmt.Sprintf("%s: %d of %d", name, g.Required(), len(g.Members))
		if needed := max(g.Required(), 1); len(g.Members) < needed {
			color = p.Palette.Bad
			caption = fmt.Sprintf("%s: needs %d, has %d", name, needed, len(g.Members))
		}
		pen := paint.Pen{Color: color, Width: 1.2, Dash: 4}
		if p.focus.Selected[g.Area.ID] || p.focus.Hovered == g.Area.ID {
			pen = paint.Pen{Color: p.Palette.Accent, Width: 2}
		}
		paint.Box(p.on, box.Corners(), paint.Faded(color, 0.16), pen)
		middle := box.Middle()
		sightLine := paint.Pen{Color: paint.Faded(color, 0.6), Width: 1, Dash: 2}
		for _, id := range g.Members {
			p.on.Line([]paint.Point{middle, p.points[p.index[id]]}, sightLine)
		}
		around := paint.Rect{Min: paint.Pt(middle.X, box.Min.Y-3), Max: paint.Pt(middle.X, box.Max.Y+6)}
		tags = append(tags, tag{caption: caption, color: color, around: around})
	}
	return tags
}

const noteWidth, noteLine = 230, 16

func (s *Scene) noteBox(note drawing.Note) (box paint.Rect, lines []string, font paint.Font) {
	font = paint.Font{Size: 12, Color: s.Palette.Muted}
	lines = font.Wrap(note.Text, noteWidth)
	width := 12.0
	for _, line := range lines {
		width = max(width, font.Width(line))
	}
	at := s.view.ToScreen(drawing.Point{X: note.X, Y: note.Y})
	return paint.XYWH(at.X, at.Y, width+12, float64(len(lines))*noteLine+8), lines, font
}

func (p *painter) drawNotes() {
	for _, note := range p.design.Notes {
		box, lines, font := p.noteBox(note)
		pen := paint.Pen{Color: p.Palette.Rule, Width: 1}
		if p.focus.Selected[note.ID] || p.focus.Hovered == note.ID {
			pen.Color = p.Palette.Accent
		}
		paint.Box(p.on, box.Rounded(4), paint.Faded(p.Palette.Panel, 0.92), pen)
		for i, line := range lines {
			p.on.Text(box.Min.Plus(paint.Pt(6, float64(i+1)*noteLine)), line, font)
		}
		p.taken.claim(box)
	}
}
