package scene

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// occupancy is a coarse map of the places on a surface that are taken.
type occupancy struct {
	cells         []bool
	columns, rows int
	frame         paint.Rect
}

const cellSize = 3

func (o *occupancy) reset(size paint.Point) {
	o.columns, o.rows = int(size.X/cellSize)+1, int(size.Y/cellSize)+1
	o.frame = paint.Rect{Max: size}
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

// free reports whether a box lies on the surface, and on nothing that has been claimed.
func (o *occupancy) free(box paint.Rect) bool {
	isClear := func(cells []bool) bool { return !slices.Contains(cells, true) }
	return o.frame.Holds(box.Min) && o.frame.Holds(box.Max) && o.each(box, isClear)
}

func (o *occupancy) claim(box paint.Rect) {
	o.each(box, func(cells []bool) bool {
		for i := range cells {
			cells[i] = true
		}
		return true
	})
}
