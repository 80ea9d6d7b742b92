package chart

import (
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Row is one line of a ranking.
type Row struct {
	Name, Value string
	// Heat, from 0 to 1, gives the bar's length and colour. A negative one gives no bar.
	Heat     float64
	Selected bool
}

// RowHeight is the height of each line of a ranking.
const RowHeight = 20

// Ranking draws names and values with a bar between them. The row numbered hovered is lit.
func Ranking(on paint.Surface, width float64, palette *scene.Palette, rows []Row, hovered int) {
	const margin, barWidth = 4, 52
	font := paint.Font{Size: 12, Color: palette.Ink}
	valueWidth := 0.0
	for _, row := range rows {
		valueWidth = max(valueWidth, font.Width(row.Value))
	}
	for i, row := range rows {
		box := paint.XYWH(0, float64(i)*RowHeight, width, RowHeight)
		if row.Selected {
			on.Fill(box.Rounded(4), paint.Faded(palette.Accent, 0.2))
		} else if i == hovered {
			on.Fill(box.Rounded(4), paint.Faded(palette.Accent, 0.08))
		}
		middle := box.Middle().Y
		nameEnd := width - 2*margin - valueWidth - 4
		if row.Heat >= 0 {
			nameEnd -= barWidth
			on.Fill(paint.XYWH(nameEnd, middle-3, max(row.Heat*barWidth, 1), 6).Corners(), palette.Heat(row.Heat))
		}
		on.Text(paint.Pt(margin, middle+font.Middle()), font.Fit(row.Name, nameEnd-2*margin), font)
		on.Text(paint.Pt(width-margin, middle+font.Middle()), row.Value, font.Aligned(paint.Right))
	}
}
