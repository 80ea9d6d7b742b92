package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/chart"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// Painter draws a picture of some size in the colours of the theme.
type Painter func(on paint.Surface, size paint.Point, palette *scene.Palette)

// Picture is a widget that is painted like a scene.
type Picture struct {
	widget.BaseWidget
	height  float32
	painter Painter
}

// NewPicture makes a picture of a fixed height.
func NewPicture(height float32, painter Painter) *Picture {
	p := &Picture{height: height, painter: painter}
	p.ExtendBaseWidget(p)
	return p
}

// MinSize implements fyne.Widget.
func (p *Picture) MinSize() fyne.Size { return fyne.NewSize(120, p.height) }

// CreateRenderer implements fyne.Widget.
func (p *Picture) CreateRenderer() fyne.WidgetRenderer {
	background := func() paint.Color { return theme.Palette().Panel }
	draw := func(on paint.Surface, size paint.Point) { p.painter(on, size, theme.Palette()) }
	return widget.NewSimpleRenderer(canvas.NewRaster(background, draw))
}

// NewPlot makes a picture of a plot that never changes.
func NewPlot(height float32, plot chart.Plot) *Picture { return NewPicture(height, plot.Draw) }
