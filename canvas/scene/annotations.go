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

func (s *Scene) drawAreas(on paint.Surface, focus Focus) (tags []tag) {
	for _, g := range s.areas {
		box := s.toScreen(rectOf(g.Area))
		name := words.Shorten(g.Name, maxLabel)
		color := s.Palette.Source
		caption := fmt.Sprintf("%s: %d of %d", name, g.Required(), len(g.Members))
		if needed := max(g.Required(), 1); len(g.Members) < needed {
			color = s.Palette.Bad
			caption = fmt.Sprintf("%s: needs %d, has %d", name, needed, len(g.Members))
		}
		pen := paint.Pen{Color: color, Width: 1.2, Dash: 4}
		if focus.Selected[g.Area.ID] || focus.Hovered == g.Area.ID {
			pen = paint.Pen{Color: s.Palette.Accent, Width: 2}
		}
		paint.Box(on, box.Corners(), paint.Faded(color, 0.16), pen)
		middle := box.Middle()
		sightLine := paint.Pen{Color: paint.Faded(color, 0.6), Width: 1, Dash: 2}
		for _, id := range g.Members {
			on.Line([]paint.Point{middle, s.points[s.index[id]]}, sightLine)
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

func (s *Scene) drawNotes(on paint.Surface, focus Focus) {
	for _, note := range s.design.Notes {
		box, lines, font := s.noteBox(note)
		pen := paint.Pen{Color: s.Palette.Rule, Width: 1}
		if focus.Selected[note.ID] || focus.Hovered == note.ID {
			pen.Color = s.Palette.Accent
		}
		paint.Box(on, box.Rounded(4), paint.Faded(s.Palette.Panel, 0.92), pen)
		for i, line := range lines {
			on.Text(box.Min.Plus(paint.Pt(6, float64(i+1)*noteLine)), line, font)
		}
		s.taken.claim(box)
	}
}
