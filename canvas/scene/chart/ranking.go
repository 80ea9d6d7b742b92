package chart

import (
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Row is one line of a ranking.
type Row struct {
	// Rank may be empty.
	Rank, Name, Value string
	// Heat, from 0 to 1, gives the bar's length and colour. A negative one gives no bar.
	Heat     float64
	Selected bool
	// Flagged puts the sign of a single point of failure before the name.
	Flagged bool
	// Dimmed marks a row that is out of date.
	Dimmed bool
}

// RowHeight is the height of each line of a ranking.
const RowHeight = 20

// Ranking draws names and values with a bar between them. The row numbered hovered is lit.
func Ranking(on paint.Surface, width float64, palette *scene.Palette, rows []Row, hovered int) {
	const margin, barWidth = 4, 52
	font := paint.Font{Size: 12, Color: palette.Ink}
	rankFont := paint.Font{Size: font.Size, Color: palette.Muted, Align: paint.Right}
	valueWidth, rankWidth := 0.0, 0.0
	for _, row := range rows {
		valueWidth = max(valueWidth, font.Width(row.Value))
		if row.Rank != "" {
			rankWidth = max(rankWidth, font.Width(row.Rank)+2*margin)
		}
	}
	for i, row := range rows {
		box := paint.XYWH(0, float64(i)*RowHeight, width, RowHeight)
		if row.Selected {
			on.Fill(box.Rounded(4), paint.Faded(palette.Accent, 0.2))
		} else if i == hovered {
			on.Fill(box.Rounded(4), paint.Faded(palette.Accent, 0.08))
		}
		font.Color = palette.Ink
		barColor := palette.Heat(max(row.Heat, 0))
		if row.Dimmed {
			font.Color = palette.Muted
			barColor = paint.Faded(barColor, 0.4)
		}
		middle := box.Middle().Y
		nameEnd := width - 2*margin - valueWidth - 4
		if row.Heat >= 0 {
			nameEnd -= barWidth
			on.Fill(paint.XYWH(nameEnd, middle-3, max(row.Heat*barWidth, 1), 6).Corners(), barColor)
		}
		if row.Rank != "" {
			on.Text(paint.Pt(rankWidth-margin, middle+font.Middle()), row.Rank, rankFont)
		}
		nameStart := margin + rankWidth
		if row.Flagged {
			drawFlag(on, palette, paint.Pt(nameStart+flagRadius, middle+1))
			nameStart += 2*flagRadius + margin
		}
		on.Text(paint.Pt(nameStart, middle+font.Middle()), font.Fit(row.Name, nameEnd-nameStart-margin), font)
		on.Text(paint.Pt(width-margin, middle+font.Middle()), row.Value, font.Aligned(paint.Right))
	}
}

const flagRadius = 6

func drawFlag(on paint.Surface, palette *scene.Palette, at paint.Point) {
	on.Mark(at, paint.Marker{Form: paint.Triangle, Radius: flagRadius, Fill: palette.Bad})
	font := paint.Font{Size: 8, Bold: true, Color: palette.Paper, Align: paint.Centre}
	on.Text(at.Plus(paint.Pt(0, font.Middle())), "!", font)
}
