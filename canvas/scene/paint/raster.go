package paint

import (
	"encoding/binary"
	"image"
	"image/draw"
	"math"
	"slices"
	"unsafe"

	"golang.org/x/image/vector"
)

// Raster is a Surface of opaque pixels. It keeps its memory and its caches from
// one frame to the next, and is not safe for concurrent use.
type Raster struct {
	image   *image.RGBA
	pixels  []uint32 // the same memory, a pixel a word
	scale   float64
	filler  vector.Rasterizer
	cover   image.Alpha
	markers map[markerKey][2]mask
	glyphs  map[glyphKey][2]mask
	columns []sample
}

// Begin starts a frame of the given size in pixels, with scale pixels to a unit.
func (r *Raster) Begin(width, height int, scale float64, background Color) *image.RGBA {
	if bounds := image.Rect(0, 0, max(width, 1), max(height, 1)); r.image == nil || r.image.Rect != bounds {
		r.pixels = make([]uint32, bounds.Dx()*bounds.Dy())
		memory := unsafe.Slice((*byte)(unsafe.Pointer(&r.pixels[0])), 4*len(r.pixels))
		r.image = &image.RGBA{Pix: memory, Stride: 4 * bounds.Dx(), Rect: bounds}
	}
	if r.scale != scale || len(r.glyphs)+len(r.markers) > maxMasks {
		r.scale = scale
		r.markers, r.glyphs = map[markerKey][2]mask{}, map[glyphKey][2]mask{}
	}
	r.pixels[0] = inkOf(background).pixel
	for done := 1; done < len(r.pixels); done *= 2 {
		copy(r.pixels[done:], r.pixels[:done])
	}
	return r.image
}

// ink is a colour ready to blend.
type ink struct {
	pixel, opacity uint32 // opacity runs to 256
}

func inkOf(c Color) ink {
	bytes := [4]byte{c.R, c.G, c.B, 0xff}
	return ink{binary.NativeEndian.Uint32(bytes[:]), uint32(c.A) + uint32(c.A>>7)}
}

// mix blends two pixels, two channels at a time; share runs to 256.
func mix(under, over, share uint32) uint32 {
	const evens = 0x00ff00ff
	low := (under&evens*(256-share) + over&evens*share) >> 8
	high := under>>8&evens*(256-share) + over>>8&evens*share
	return low&evens | high&^evens
}

func (r *Raster) frame() Rect {
	return Rect{Max: Point{float64(r.image.Rect.Dx()), float64(r.image.Rect.Dy())}}
}

// Line implements Surface.
func (r *Raster) Line(points []Point, pen Pen) {
	if pen.Color.A == 0 || pen.Width == 0 {
		return
	}
	width, dash := pen.Width*r.scale, pen.Dash*r.scale
	color := inkOf(pen.Color)
	if width < 1 { // a hairline is a fainter line
		color.opacity = uint32(float64(color.opacity) * width)
		width = 1
	}
	frame := r.frame().Grown(width)
	travelled := 0.0 // so that dashes run on round corners
	for i := 1; i < len(points); i++ {
		a, b := points[i-1].Times(r.scale), points[i].Times(r.scale)
		from, to, visible := clipSegment(a, b, frame)
		if dash == 0 {
			if visible {
				r.segment(a.Towards(b, from), a.Towards(b, to), width, color)
			}
			continue
		}
		length := b.Minus(a).Length()
		first := math.Floor((travelled+from*length)/(2*dash))*2*dash - travelled
		for n := 0.0; visible && length > 0 && first+n*2*dash < to*length && n < maxDashes; n++ {
			if start := first + n*2*dash; start+dash > 0 {
				r.segment(a.Towards(b, max(start/length, 0)), a.Towards(b, min((start+dash)/length, 1)), width, color)
			}
		}
		travelled += length
	}
}

// maxDashes bounds the work for one segment.
const maxDashes = 1e4

// segment steps along a line's longer axis and shades the few pixels across it.
// A general rasterizer would visit the line's whole bounding box.
func (r *Raster) segment(a, b Point, width float64, color ink) {
	alongLimit, acrossLimit := r.image.Rect.Dx(), r.image.Rect.Dy()
	alongStride, acrossStride := 1, alongLimit
	if math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X) {
		a, b = Point{a.Y, a.X}, Point{b.Y, b.X}
		alongLimit, acrossLimit = acrossLimit, alongLimit
		alongStride, acrossStride = acrossStride, alongStride
	}
	if a.X > b.X {
		a, b = b, a
	}
	if !(b.X > a.X) {
		return
	}
	const one = 1 << 16 // positions across are fixed-point
	slope := (b.Y - a.Y) / (b.X - a.X)
	span := width * math.Sqrt(1+slope*slope)
	first, last := max(int(math.Round(a.X)), 0), min(int(math.Round(b.X)), alongLimit)
	top := int((a.Y + (float64(first)+0.5-a.X)*slope - span/2) * one)
	step, thickness := int(slope*one), int(span*one)
	pixels := r.pixels
	for along := first; along < last; along, top = along+1, top+step {
		from, to := max(top, 0), min(top+thickness, acrossLimit*one)
		for at := along*alongStride + from>>16*acrossStride; from < to; at += acrossStride {
			next := min(from|(one-1)+1, to)
			pixels[at] = mix(pixels[at], color.pixel, uint32(next-from)*color.opacity>>16)
			from = next
		}
	}
}

// Fill implements Surface.
func (r *Raster) Fill(points []Point, fill Color) {
	if fill.A == 0 || len(points) < 3 {
		return
	}
	outline := make([]Point, len(points))
	for i, p := range points {
		outline[i] = p.Times(r.scale)
	}
	bounds, frame := Bounds(outline...), r.frame()
	if !bounds.Meets(frame) {
		return
	}
	if !frame.Holds(bounds.Min) || !frame.Holds(bounds.Max) {
		outline = clipOutline(outline, frame)
		if len(outline) < 3 {
			return
		}
	}
	r.blend(r.shape(outline, &r.cover), 0, 0, inkOf(fill))
}

// shape finds how much of each pixel an outline covers, using cover's memory.
func (r *Raster) shape(outline []Point, cover *image.Alpha) mask {
	bounds := Bounds(outline...)
	left, top := math.Floor(bounds.Min.X), math.Floor(bounds.Min.Y)
	width, height := int(bounds.Max.X-left)+1, int(bounds.Max.Y-top)+1
	r.filler.Reset(width, height)
	r.filler.DrawOp = draw.Src
	r.filler.MoveTo(float32(outline[0].X-left), float32(outline[0].Y-top))
	for _, p := range outline[1:] {
		r.filler.LineTo(float32(p.X-left), float32(p.Y-top))
	}
	r.filler.ClosePath()
	memory := slices.Grow(cover.Pix[:0], width*height)[:width*height]
	*cover = image.Alpha{Pix: memory, Stride: width, Rect: image.Rect(0, 0, width, height)}
	r.filler.Draw(cover, cover.Rect, image.Opaque, image.Point{})
	return mask{cover.Pix, int(left), int(top), width, height}
}
