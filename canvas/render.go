package canvas

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	fynecanvas "fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// NewRaster gives an object that is painted by draw, in Fyne's units, over a background colour.
// One raster is many times faster than a Fyne object for each shape.
func NewRaster(background func() paint.Color, draw func(on paint.Surface, size paint.Point)) *fynecanvas.Raster {
	var surface paint.Raster
	var object *fynecanvas.Raster
	object = fynecanvas.NewRaster(func(width, height int) image.Image {
		size := paint.Pt(float64(object.Size().Width), float64(object.Size().Height))
		// The pixel size is rounded, which must not make the scale waver.
		scale := max(math.Round(20*float64(width)/max(size.X, 1))/20, 0.05)
		pixels := surface.Begin(width, height, scale, background())
		draw(&surface, size)
		return pixels
	})
	object.ScaleMode = fynecanvas.ImageScalePixels
	return object
}

// CreateRenderer implements fyne.Widget.
func (e *Editor) CreateRenderer() fyne.WidgetRenderer {
	paper := func() paint.Color { return e.options.Palette.Paper }
	raster := NewRaster(paper, func(on paint.Surface, _ paint.Point) { e.draw(on) })
	raster.SetMinSize(fyne.NewSize(200, 160))
	return widget.NewSimpleRenderer(raster)
}

func (e *Editor) draw(on paint.Surface) {
	if e.design.Background == nil {
		e.drawGrid(on)
	}
	e.scene().Draw(on, e.view, e.focus)
	if e.gesture != nil {
		e.gesture.draw(on)
	} else {
		e.drawHandles(on)
		e.drawTip(on)
	}
	if len(e.design.Vertices)+len(e.design.Notes) == 0 && e.design.Background == nil {
		e.drawFirstSteps(on)
	}
}

// gridStep is a round length on the drawing that is 14 to 35 units on the screen.
func (e *Editor) gridStep() float64 { return scene.RoundStep(14 / e.view.Zoom) }

func (e *Editor) drawGrid(on paint.Surface) {
	step := e.gridStep()
	corner := e.view.ToDrawing(paint.Point{})
	corner.X, corner.Y = math.Ceil(corner.X/step)*step, math.Ceil(corner.Y/step)*step
	first := e.view.ToScreen(corner)
	gap := step * e.view.Zoom
	dot := paint.Marker{Radius: 0.9, Fill: e.options.Palette.Grid}
	for y := max(first.Y, 0); y < e.view.Size.Y; y += gap {
		for x := max(first.X, 0); x < e.view.Size.X; x += gap {
			on.Mark(paint.Pt(x, y), dot)
		}
	}
}

// drawFirstSteps tells the user how to begin an empty design.
func (e *Editor) drawFirstSteps(on paint.Surface) {
	palette := e.options.Palette
	at := e.view.Size.Times(0.5).Plus(paint.Pt(-170, -70))
	on.Text(at, "Draw a network", paint.Font{Size: 20, Bold: true, Color: palette.Ink, Halo: palette.Paper})
	font := paint.Font{Size: 13, Color: palette.Muted, Halo: palette.Paper}
	keyFont := paint.Font{Size: 13, Bold: true, Color: palette.Ink, Align: paint.Centre}
	for _, step := range [][2]string{
		{"N", "then click to place vertices"},
		{"E", "then drag from one vertex to another to link them"},
		{"S", "then click a vertex to make it a source"},
		{"T", "then click a vertex to make it a target"},
	} {
		at.Y += 30
		key := paint.XYWH(at.X, at.Y-15, 22, 22)
		paint.Box(on, key.Rounded(4), palette.Panel, paint.Pen{Color: palette.Faint, Width: 1})
		on.Text(paint.Pt(key.Middle().X, at.Y+1), step[0], keyFont)
		on.Text(at.Plus(paint.Pt(32, 1)), step[1], font)
	}
	on.Text(at.Plus(paint.Pt(0, 38)), "Or open a file (Ctrl+O), an example, or a floor plan (Sensors menu).", font)
}

func (e *Editor) drawHandles(on paint.Surface) {
	if _, handles, ok := e.selectedEdge(); ok {
		palette := e.options.Palette
		handle := paint.Marker{Form: paint.Square, Radius: 3.5, Fill: palette.Paper, Stroke: palette.Accent, Width: 1.5}
		for _, at := range handles {
			on.Mark(at, handle)
		}
	}
}

// drawTip describes what the pointer is on, in a corner away from it so as to hide nothing near.
func (e *Editor) drawTip(on paint.Surface) {
	if e.focus.Hovered == "" {
		return
	}
	const line, margin = 16, 10
	lines := e.Describe(e.focus.Hovered)
	if len(lines) == 0 {
		return
	}
	palette := e.options.Palette
	font := paint.Font{Size: 12, Bold: true, Color: palette.Ink}
	width := 0.0
	for _, text := range lines {
		width = max(width, font.Width(text))
	}
	box := paint.XYWH(e.view.Size.X-width-3*margin, margin, width+2*margin, float64(len(lines))*line+12)
	if box.Grown(40).Holds(e.pointer) {
		box = paint.XYWH(margin, margin, box.Size().X, box.Size().Y)
	}
	paint.Box(on, box.Rounded(6), paint.Faded(palette.Panel, 0.96), paint.Pen{Color: palette.Rule, Width: 1})
	for i, text := range lines {
		on.Text(box.Min.Plus(paint.Pt(margin, float64(i+1)*line+2)), text, font)
		font.Bold, font.Color = false, palette.Muted
	}
}
