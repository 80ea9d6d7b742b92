package chart

import (
	"math"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Series is one line, or one set of dots, of a plot.
type Series struct {
	Name   string
	Points []paint.Point
	// Captions, if not nil, makes the points dots, each with its caption.
	Captions []string
	// Style picks the colour, and with it the dash and the form of the dots.
	Style int
}

// Plot is a chart of values against values.
type Plot struct {
	XTitle, YTitle string
	Series         []Series
	// Rules are upright lines, each with a caption at its top.
	Rules []Rule
	// Level, if not 0, is a horizontal line.
	Level float64
	// Padded leaves room around the data, for dots.
	Padded bool
}

// Rule is an upright line on a plot.
type Rule struct {
	At      float64
	Caption string
}

func styleOf(palette *scene.Palette, style int) (paint.Pen, paint.Form) {
	colors := []paint.Color{palette.Accent, palette.Ramp[2], palette.Source, palette.Ink, palette.Faint}
	i := style % len(colors)
	return paint.Pen{Color: colors[i], Width: 1.8, Dash: []float64{0, 6, 2.5, 10, 3}[i]}, paint.Form(i % 4)
}

// Faint is the style of a line that only guides the eye.
const Faint = 4

func (p Plot) bounds() (bounds paint.Rect, ok bool) {
	var all []paint.Point
	for _, s := range p.Series {
		all = append(all, s.Points...)
	}
	if len(all) == 0 {
		return bounds, false
	}
	if p.Level != 0 {
		all = append(all, paint.Pt(all[0].X, p.Level))
	}
	bounds = paint.Bounds(all...)
	pad := func(low, high *float64, share float64) {
		margin := share * (*high - *low)
		if *high-*low <= 1e-13*math.Abs(*high) {
			margin = max(0.05*math.Abs(*high), 1e-9)
		}
		*low, *high = *low-margin, *high+margin
	}
	share := 0.0
	if p.Padded {
		share = 0.18
	}
	pad(&bounds.Min.X, &bounds.Max.X, share)
	pad(&bounds.Min.Y, &bounds.Max.Y, share)
	return bounds, true
}

// Draw paints the plot.
func (p Plot) Draw(on paint.Surface, size paint.Point, palette *scene.Palette) {
	bounds, ok := p.bounds()
	if !ok {
		return
	}
	font, title := tickFont(palette), paint.Font{Size: 10.5, Color: palette.Ink}
	y := axis{bounds.Min.Y, bounds.Max.Y, math.Floor(size.Y-34) + 0.5, 8 + p.drawKey(on, size, palette, title)}
	widest := 0.0
	for _, value := range y.ticks(24, 0) {
		widest = max(widest, font.Width(plain(value)))
	}
	x := axis{bounds.Min.X, bounds.Max.X, widest + 8, size.X - 16}
	for _, value := range y.ticks(24, 0) {
		x.drawGridLine(on, palette, y.place(value), plain(value))
	}
	x.drawBottom(on, palette, y.from, 0)
	on.Text(paint.Pt((x.from+x.to)/2, size.Y-4), p.XTitle, title.Aligned(paint.Centre))
	p.drawGuides(on, palette, x, y)
	for _, s := range p.Series {
		s.draw(on, palette, x, y)
	}
}

// drawGuides draws the rules and the level.
func (p Plot) drawGuides(on paint.Surface, palette *scene.Palette, x, y axis) {
	font := tickFont(palette)
	guide := paint.Pen{Color: palette.Muted, Width: 1, Dash: 3}
	for i, rule := range p.Rules {
		if at := x.place(rule.At); at >= x.from && at <= x.to {
			end := x.to
			if i+1 < len(p.Rules) && p.Rules[i+1].At > rule.At {
				end = min(x.place(p.Rules[i+1].At), end)
			}
			on.Line([]paint.Point{{X: at, Y: y.to}, {X: at, Y: y.from}}, guide)
			on.Text(paint.Pt(at+3, y.from-4), font.Fit(rule.Caption, max(end-at-4, 14)), font)
		}
	}
	if p.Level != 0 {
		guide.Color = palette.Bad
		on.Line([]paint.Point{{X: x.from, Y: y.place(p.Level)}, {X: x.to, Y: y.place(p.Level)}}, guide)
	}
}

func (s Series) draw(on paint.Surface, palette *scene.Palette, x, y axis) {
	pen, form := styleOf(palette, s.Style)
	points := make([]paint.Point, len(s.Points))
	for i, point := range s.Points {
		points[i] = paint.Pt(x.place(point.X), y.place(point.Y))
	}
	if s.Captions == nil {
		on.Line(points, pen)
	}
	font := paint.Font{Size: 10, Color: palette.Ink}
	for i, caption := range s.Captions {
		on.Mark(points[i], paint.Marker{Form: form, Radius: 4.5, Fill: pen.Color})
		caption = font.Fit(caption, (x.to-x.from)/2)
		left := min(max(points[i].X-font.Width(caption)/2, x.from), x.to-font.Width(caption))
		on.Text(paint.Pt(left, points[i].Y+[2]float64{-9, 16}[s.Style%2]), caption, font)
	}
}

// drawKey writes the y axis's title and names the series, and gives the height that this took.
func (p Plot) drawKey(on paint.Surface, size paint.Point, palette *scene.Palette, font paint.Font) float64 {
	at := paint.Pt(2, 11)
	on.Text(at, p.YTitle, font)
	at.X += font.Width(p.YTitle) + 18
	font.Color = palette.Muted
	for _, s := range p.Series {
		if s.Name == "" {
			continue
		}
		name := font.Fit(s.Name, size.X/2)
		if at.X+26+font.Width(name) > size.X {
			at = paint.Pt(2, at.Y+13)
		}
		pen, _ := styleOf(palette, s.Style)
		on.Line([]paint.Point{at.Plus(paint.Pt(0, -4)), at.Plus(paint.Pt(22, -4))}, pen)
		on.Text(at.Plus(paint.Pt(26, 0)), name, font)
		at.X += font.Width(name) + 40
	}
	return at.Y + 4
}
