package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// NoHeat is the Heat of a row that has no bar.
const NoHeat = -1

const noRow = -1

// Ranking is a short list whose rows can be clicked.
type Ranking struct {
	Picture
	rows    []chart.Row
	hovered int
	onPick  func(row int)
}

// NewRanking makes an empty list.
func NewRanking(onPick func(row int)) *Ranking {
	r := &Ranking{hovered: noRow, onPick: onPick}
	r.painter = func(on paint.Surface, size paint.Point, palette *scene.Palette) {
		chart.Ranking(on, size.X, palette, r.rows, r.hovered)
	}
	r.ExtendBaseWidget(r)
	return r
}

// Rows gives the rows on show.
func (r *Ranking) Rows() []chart.Row { return r.rows }

// SetRows replaces the rows, and takes the height that they need.
func (r *Ranking) SetRows(rows []chart.Row) {
	if !slices.Equal(rows, r.rows) {
		r.rows = rows
		r.height = float32(len(rows)) * chart.RowHeight
		r.Refresh()
	}
}

func rowAt(at fyne.Position) int { return int(at.Y / chart.RowHeight) }

// Tapped implements fyne.Tappable.
func (r *Ranking) Tapped(event *fyne.PointEvent) {
	if row := rowAt(event.Position); row < len(r.rows) {
		r.onPick(row)
	}
}

func (r *Ranking) hover(row int) {
	if row != r.hovered {
		r.hovered = row
		r.Refresh()
	}
}

// MouseIn implements desktop.Hoverable.
func (r *Ranking) MouseIn(event *desktop.MouseEvent) { r.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (r *Ranking) MouseMoved(event *desktop.MouseEvent) { r.hover(rowAt(event.Position)) }

// MouseOut implements desktop.Hoverable.
func (r *Ranking) MouseOut() { r.hover(noRow) }

// Cursor implements desktop.Cursorable.
func (*Ranking) Cursor() desktop.Cursor { return desktop.PointerCursor }
