package paint

import (
	"image"
	"math"
	"slices"

	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// mask is how much of each pixel a shape covers. Markers and characters are
// drawn thousands of times a frame, so their masks are kept.
type mask struct {
	cover                    []uint8
	left, top, width, height int
}

const (
	maxMasks = 20_000
	// subpixels is how finely masks are placed.
	subpixels = 4
)

// split gives a coordinate's pixel, and the subpixel within it.
func split(at float64) (pixel, subpixel int) {
	fine := int(math.Floor(at*subpixels + 0.5))
	return fine >> 2, fine & (subpixels - 1)
}

// blend blends a colour into the raster through a mask, whose origin is put at the pixel x, y.
func (r *Raster) blend(s mask, x, y int, color ink) {
	x, y = x+s.left, y+s.top
	width := r.image.Rect.Dx()
	from, to := max(0, -x), min(s.width, width-x)
	for row := max(0, -y); row < min(s.height, r.image.Rect.Dy()-y) && from < to && color.opacity > 0; row++ {
		pixels := r.pixels[(y+row)*width+x+from:]
		for i, cover := range s.cover[row*s.width+from : row*s.width+to] {
			if cover != 0 {
				pixels[i] = mix(pixels[i], color.pixel, (uint32(cover)+1)*color.opacity>>8)
			}
		}
	}
}

type markerKey struct {
	form                Form
	radius, width, x, y int // in subpixels
}

// Mark implements Surface.
func (r *Raster) Mark(at Point, m Marker) {
	at = at.Times(r.scale)
	if !r.frame().Grown(2 * (m.Radius + m.Width) * r.scale).Holds(at) {
		return
	}
	x, fineX := split(at.X)
	y, fineY := split(at.Y)
	radius, width := int(m.Radius*r.scale*subpixels+0.5), int(m.Width*r.scale*subpixels+0.5)
	key := markerKey{m.Form, radius, width, fineX, fineY}
	masks, ok := r.markers[key]
	if !ok {
		masks = r.markerMasks(key)
		r.markers[key] = masks
	}
	r.blend(masks[0], x, y, inkOf(m.Fill))
	r.blend(masks[1], x, y, inkOf(m.Stroke))
}

// markerMasks gives a marker's inside and its outline.
func (r *Raster) markerMasks(key markerKey) [2]mask {
	m := Marker{Form: key.form, Radius: float64(key.radius) / subpixels}
	centre := Point{float64(key.x) / subpixels, float64(key.y) / subpixels}
	half := float64(key.width) / subpixels / 2
	hole := Closed(m.Outline(centre, -half))
	slices.Reverse(hole)
	ring := append(Closed(m.Outline(centre, half)), hole...)
	return [2]mask{r.shape(m.Outline(centre, 0), new(image.Alpha)), r.shape(ring, new(image.Alpha))}
}

type glyphKey struct {
	character rune
	size      float32
	subpixel  uint8
	bold      bool
}

// Text implements Surface.
func (r *Raster) Text(at Point, text string, font Font) {
	width := font.Width(text)
	at.X -= width * float64(font.Align)
	box := Rect{at.Minus(Point{0, font.Size}).Times(r.scale), at.Plus(Point{width, font.Size}).Times(r.scale)}
	if !r.frame().Meets(box) {
		return
	}
	face := faceOf(font.Bold)
	size := font.Size * r.scale
	y := int(math.Round(at.Y * r.scale))
	for layer, color := range [2]Color{font.Halo, font.Color} {
		if color.A == 0 {
			continue
		}
		pen := at.X * r.scale
		for _, character := range text {
			character, advance := face.drawn(character)
			x, fine := split(pen)
			key := glyphKey{character, float32(size), uint8(fine), font.Bold}
			r.blend(r.glyph(face, key)[layer], x, y, inkOf(color))
			pen += advance * size
		}
	}
}

// glyph gives a character's halo and the character itself.
func (r *Raster) glyph(t *typeface, key glyphKey) [2]mask {
	masks, ok := r.glyphs[key]
	if ok {
		return masks
	}
	if face, err := opentype.NewFace(t.font, &opentype.FaceOptions{Size: float64(key.size), DPI: 72}); err == nil {
		origin := fixed.Point26_6{X: fixed.Int26_6(key.subpixel) * 64 / subpixels}
		box, coverage, _, _, _ := face.Glyph(origin, key.character)
		if alpha, ok := coverage.(*image.Alpha); ok && !box.Empty() {
			masks[1] = mask{alpha.Pix, box.Min.X, box.Min.Y, box.Dx(), box.Dy()}
			masks[0] = masks[1].dilated(int(math.Ceil(1.5 * r.scale)))
		}
	}
	r.glyphs[key] = masks
	return masks
}

// dilated thickens a mask by some pixels all round.
func (s mask) dilated(by int) mask {
	wide := mask{left: s.left - by, top: s.top - by, width: s.width + 2*by, height: s.height + 2*by}
	wide.cover = make([]uint8, wide.width*wide.height)
	for i, cover := range s.cover[:s.width*s.height] {
		for dy := -by; dy <= by && cover > 0; dy++ {
			for dx := -by; dx <= by; dx++ {
				if dx*dx+dy*dy <= by*by+1 {
					at := (i/s.width+by+dy)*wide.width + i%s.width + by + dx
					wide.cover[at] = max(wide.cover[at], cover)
				}
			}
		}
	}
	return wide
}
