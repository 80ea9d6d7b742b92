package scene

import (
	"fmt"
	"math"
	"sync"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// decoded keeps the last few backgrounds, since a scene is made anew for every edit.
var decoded struct {
	sync.Mutex
	pictures []*paint.Picture
}

// pictureOf gives nil for an image that cannot be read.
func pictureOf(encoded []byte) *paint.Picture {
	const kept = 4
	decoded.Lock()
	defer decoded.Unlock()
	for _, p := range decoded.pictures {
		if len(encoded) > 0 && &p.Encoded[0] == &encoded[0] {
			return p
		}
	}
	p, err := paint.DecodePicture(encoded)
	if err == nil {
		decoded.pictures = append(decoded.pictures[max(len(decoded.pictures)-kept+1, 0):], p)
	}
	return p
}

func (s *Scene) toScreen(r paint.Rect) paint.Rect {
	return paint.Rect{Min: s.view.ToScreen(drawing.Point(r.Min)), Max: s.view.ToScreen(drawing.Point(r.Max))}
}

func rectOf(a *drawing.Area) paint.Rect { return paint.XYWH(a.X, a.Y, a.Width, a.Height) }

func (s *Scene) drawBackground(on paint.Surface) {
	if b := s.design.Background; b != nil {
		if picture := pictureOf(b.Image); picture != nil {
			on.Image(s.toScreen(paint.XYWH(b.X, b.Y, b.Width, b.Height)), picture, 0.3)
		}
	}
}

// decorCorners gives the corners of the background, areas and notes that have one of the ids, or of all for nil.
func (s *Scene) decorCorners(ids map[string]bool) (corners []paint.Point) {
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

func (s *Scene) drawAreas(on paint.Surface, focus Focus) (tags []tag) {
	for _, g := range s.areas {
		box, color := s.toScreen(rectOf(g.Area)), s.Palette.Source
		caption := fmt.Sprintf("%s: %d of %d", words.Shorten(g.Name, maxLabel), g.Required(), len(g.Members))
		if len(g.Members) < max(g.Required(), 1) {
			color, caption = s.Palette.Bad, fmt.Sprintf("%s: needs %d, has %d", words.Shorten(g.Name, maxLabel), max(g.Required(), 1), len(g.Members))
		}
		pen := paint.Pen{Color: color, Width: 1.2, Dash: 4}
		if focus.Selected[g.Area.ID] || focus.Hovered == g.Area.ID {
			pen = paint.Pen{Color: s.Palette.Accent, Width: 2}
		}
		paint.Box(on, box.Corners(), paint.Faded(color, 0.16), pen)
		for _, id := range g.Members {
			on.Line([]paint.Point{box.Middle(), s.points[s.index[id]]}, paint.Pen{Color: paint.Faded(color, 0.6), Width: 1, Dash: 2})
		}
		tags = append(tags, tag{caption, color, paint.Rect{Min: paint.Pt(box.Middle().X, box.Min.Y-3), Max: paint.Pt(box.Middle().X, box.Max.Y+6)}, nil})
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

// NoteAt gives the id of the note under a point, or "".
func (s *Scene) NoteAt(view View, at paint.Point) (id string) {
	s.project(view)
	for _, note := range s.design.Notes {
		if box, _, _ := s.noteBox(note); box.Holds(at) {
			id = note.ID
		}
	}
	return id
}

// AreaAt gives the id of the area under a point, or "".
func (s *Scene) AreaAt(view View, at paint.Point) (id string) {
	s.project(view)
	for _, g := range s.areas {
		if s.toScreen(rectOf(g.Area)).Grown(3).Holds(at) {
			id = g.Area.ID
		}
	}
	return id
}

// drawRanges shows how far a lone selected vertex can send and see.
func (s *Scene) drawRanges(on paint.Surface, focus Focus) {
	for id := range focus.Selected {
		i, isVertex := s.index[id]
		if !isVertex || len(focus.Selected) > 1 {
			return
		}
		equipment := s.design.VertexEquipment(&s.design.Vertices[i])
		for ring, radius := range []float64{equipment.Range.Or(0), equipment.Sensing.Or(0)} {
			if color := [2]paint.Color{s.Palette.Accent, s.Palette.Source}[ring]; radius > 0 {
				on.Line(paint.Closed(paint.Ring(s.points[i], radius*s.view.Zoom)), paint.Pen{Color: paint.Faded(color, 0.7), Width: 1, Dash: [2]float64{6, 2}[ring]})
				font := paint.Font{Size: 10, Color: color, Halo: s.Palette.Paper, Align: paint.Centre}
				on.Text(s.points[i].Plus(paint.Pt(0, [2]float64{-1, 1}[ring]*(radius*s.view.Zoom+7)+font.Middle())), [2]string{"radio ", "sensing "}[ring]+words.Length(s.design, radius), font)
			}
		}
	}
}

// RoundStep gives the least of 1, 2 or 5 times a power of ten that is no less than least.
func RoundStep(least float64) float64 {
	step := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, factor := range []float64{1, 2, 5} {
		if step*factor >= least {
			return step * factor
		}
	}
	return 10 * step
}

func (s *Scene) drawScaleBar(on paint.Surface) {
	if s.design.Units.Length == "" {
		return
	}
	length := RoundStep(50 / s.view.Zoom)
	right := s.view.Size.Minus(paint.Pt(16, 14))
	left := right.Minus(paint.Pt(length*s.view.Zoom, 0))
	on.Line([]paint.Point{left.Minus(paint.Pt(0, 5)), left, right, right.Minus(paint.Pt(0, 5))}, paint.Pen{Color: s.Palette.Muted, Width: 1.2})
	on.Text(left.Towards(right, 0.5).Minus(paint.Pt(0, 5)), words.Length(s.design, length), paint.Font{Size: 10.5, Color: s.Palette.Muted, Halo: s.Palette.Paper, Align: paint.Centre})
}
