package scene

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// labelSides are the places for a vertex's label, best first: below, above, right, left.
var labelSides = [4]paint.Point{{Y: 1}, {Y: -1}, {X: 1}, {X: -1}}

func (s *Scene) findCrowding() {
	for i := range s.edges {
		e := &s.edges[i]
		way := s.step(e).Unit()
		for side, direction := range labelSides {
			from, to := &s.vertices[e.from].crowding[side], &s.vertices[e.to].crowding[side]
			*from, *to = max(*from, float32(way.Dot(direction))), max(*to, float32(-way.Dot(direction)))
		}
	}
}

// labelSpacing is the distance between neighbours below which only terminals are named.
const labelSpacing = 26

// drawLabels names what it has room for, the most important first.
func (s *Scene) drawLabels(on paint.Surface, focus Focus) {
	font := paint.Font{Size: 11.5, Color: s.Palette.Ink, Halo: paint.Faded(s.Palette.Paper, 0.85)}
	if s.radius < 6 {
		font.Size = 10.5
	}
	frame, roomy := s.view.Frame(), s.spacing*s.view.Zoom >= labelSpacing || len(s.vertices) <= 200
	rank := func(v *vertex) int {
		switch {
		case focus.Selected[v.id] || focus.Hovered == v.id:
			return 0
		case v.roles[0] || v.roles[1] || v.value > s.Scale.High/2 && !s.gauge.written:
			return 1
		default:
			return 2
		}
	}
	for pass := 0; pass < 2 || pass == 2 && roomy; pass++ {
		for i, at := range s.points {
			if v := &s.vertices[i]; frame.Holds(at) && rank(v) == pass {
				s.drawName(on, v, at, font)
			}
		}
	}
	font.Size, font.Color, font.Align = 10, s.Palette.Muted, paint.Centre
	for i := 0; i < len(s.edges) && roomy; i++ {
		if e := &s.edges[i]; e.marks&Ghost != 0 {
			gain := paint.Font{Size: 11, Bold: true, Color: s.Palette.Accent, Halo: s.Palette.Paper}
			on.Text(middleOf(s.route(e)).Plus(paint.Pt(10, -6)), e.label, gain)
		} else if e.marks&faint == 0 && (e.label != "" || !math.IsNaN(e.value) && s.gauge.written) && s.nearEdge(e, frame) {
			s.drawEdgeLabel(on, e, font)
		}
	}
}

func (s *Scene) drawName(on paint.Surface, v *vertex, at paint.Point, font paint.Font) {
	half, gap := paint.Pt(font.Width(v.label)/2, font.Size*0.45), s.outerRadius(v)+4
	sides := [len(labelSides)]int{0, 1, 2, 3}
	slices.SortStableFunc(sides[:], func(a, b int) int { return int(v.crowding[a]*4) - int(v.crowding[b]*4) })
	for _, side := range sides {
		way := labelSides[side]
		centre := at.Plus(paint.Pt(way.X*(gap+half.X), way.Y*(gap+half.Y)))
		if box := (paint.Rect{Min: centre.Minus(half), Max: centre.Plus(half)}); s.taken.free(box) {
			s.taken.claim(box.Grown(2))
			on.Text(paint.Pt(box.Min.X, centre.Y+font.Middle()), v.label, font)
			return
		}
	}
}

func (s *Scene) drawEdgeLabel(on paint.Surface, e *edge, font paint.Font) {
	length := s.points[e.from].Minus(s.points[e.to]).Length()
	if length < 8*s.radius {
		return
	}
	text := e.label
	if !math.IsNaN(e.value) && s.gauge.written {
		text = s.gauge.show(e.value)
	}
	centre, half := middleOf(s.route(e)), paint.Pt(font.Width(text)/2+2, font.Size*0.55)
	if box := (paint.Rect{Min: centre.Minus(half), Max: centre.Plus(half)}); length > 2*half.X+4*s.radius && s.taken.free(box) {
		s.taken.claim(box)
		on.Fill(box.Corners(), s.Palette.Paper)
		font.Halo = paint.Color{}
		on.Text(centre.Plus(paint.Pt(0, font.Middle())), text, font)
	}
}

// occupancy is a coarse map of the places on a surface that are taken.
type occupancy struct {
	cells         []bool
	columns, rows int
	frame         paint.Rect
}

const cellSize = 3

func (o *occupancy) reset(size paint.Point) {
	o.columns, o.rows, o.frame = int(size.X/cellSize)+1, int(size.Y/cellSize)+1, paint.Rect{Max: size}
	o.cells = slices.Grow(o.cells[:0], o.columns*o.rows)[:o.columns*o.rows]
	clear(o.cells)
}

// each visits the rows of cells under a box, until visit returns false.
func (o *occupancy) each(box paint.Rect, visit func(cells []bool) bool) bool {
	cell := func(at float64, limit int) int { return int(min(max(at/cellSize+0.5, 0), float64(limit))) }
	left, right := cell(box.Min.X, o.columns), cell(box.Max.X, o.columns)
	for row := cell(box.Min.Y, o.rows); row < cell(box.Max.Y, o.rows) && left < right; row++ {
		if !visit(o.cells[row*o.columns+left : row*o.columns+right]) {
			return false
		}
	}
	return true
}

func (o *occupancy) free(box paint.Rect) bool {
	return o.frame.Holds(box.Min) && o.frame.Holds(box.Max) && o.each(box, func(cells []bool) bool { return !slices.Contains(cells, true) })
}

func (o *occupancy) claim(box paint.Rect) {
	o.each(box, func(cells []bool) bool {
		for i := range cells {
			cells[i] = true
		}
		return true
	})
}
