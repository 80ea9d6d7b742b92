package scene

import (
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// View is the part of a drawing that a surface shows.
type View struct {
	// Centre is the place on the drawing that is in the middle of the surface.
	Centre drawing.Point
	// Zoom is surface units for each unit of the drawing.
	Zoom float64
	Size paint.Point
}

// ToScreen gives where a place on the drawing is shown.
func (v View) ToScreen(p drawing.Point) paint.Point {
	return paint.Point(p).Minus(paint.Point(v.Centre)).Times(v.Zoom).Plus(v.Size.Times(0.5))
}

// ToDrawing is the inverse of ToScreen.
func (v View) ToDrawing(p paint.Point) drawing.Point {
	return drawing.Point(p.Minus(v.Size.Times(0.5)).Times(1 / v.Zoom).Plus(paint.Point(v.Centre)))
}

// Frame is the whole surface.
func (v View) Frame() paint.Rect { return paint.Rect{Max: v.Size} }

// Panned moves the drawing by a step on the surface.
func (v View) Panned(by paint.Point) View {
	v.Centre = v.ToDrawing(v.Size.Times(0.5).Minus(by))
	return v
}

// Drawings are in anything from kilometres to millimetres.
const minZoom, maxZoom = 1e-13, 1e7

// ZoomedAt magnifies by a factor, and keeps what is at a point of the surface there.
func (v View) ZoomedAt(at paint.Point, factor float64) View {
	fixed := v.ToDrawing(at)
	v.Zoom = min(max(v.Zoom*factor, minZoom), maxZoom)
	return v.Panned(at.Minus(v.ToScreen(fixed)))
}

// The room that a fitted view leaves for labels, and below for the legend.
const fitSides, fitTop, fitBottom = 64, 56, 84

// Fit gives the view of a size that shows a part of the drawing, zoomed in no further than most.
func Fit(bounds paint.Rect, size paint.Point, most float64) View {
	room := paint.Pt(max(size.X-2*fitSides, size.X/2, 1), max(size.Y-fitTop-fitBottom, size.Y/2, 1))
	extent := bounds.Size()
	zoom := min(max(min(room.X/extent.X, room.Y/extent.Y, most), minZoom), maxZoom)
	centred := View{Centre: drawing.Point(bounds.Middle()), Zoom: zoom, Size: size}
	return centred.Panned(paint.Pt(0, (fitTop-fitBottom)/2))
}
