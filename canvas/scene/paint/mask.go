package paint

import (
	"image"
	"math"
	"slices"

	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// stamp is how much of each pixel a shape covers. Markers and characters are
// drawn thousands of times a frame, so their stamps are kept.
type stamp struct {
	cover                    []uint8
	left, top, width, height int
}

const (
	maxStamps = 20_000
	// subpixels is how finely stamps are placed.
	subpixels = 4
)

// split gives a coordinate's pixel, and the subpixel within it.
func split(at float64) (pixel, subpixel int) {
	fine := int(math.Floor(at*subpixels + 0.5))
	return fine >> 2, fine & (subpixels - 1)
}

func (r *Raster) press(s stamp, x, y int, color ink) {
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
	if at = at.Times(r.scale); !r.frame().Grown(2 * (m.Radius + m.Width) * r.scale).Holds(at) {
		return
	}
	x, fineX := split(at.X)
	y, fineY := split(at.Y)
	key := markerKey{m.Form, int(m.Radius*r.scale*subpixels + 0.5), int(m.Width*r.scale*subpixels + 0.5), fineX, fineY}
	stamps, ok := r.markers[key]
	if !ok {
		unit, centre := Marker{Form: m.Form, Radius: float64(key.radius) / subpixels}, Point{float64(fineX) / subpixels, float64(fineY) / subpixels}
		half := float64(key.width) / subpixels / 2
		inner := Closed(unit.Outline(centre, -half))
		slices.Reverse(inner)
		stamps = [2]stamp{r.shape(unit.Outline(centre, 0), new(image.Alpha)), r.shape(append(Closed(unit.Outline(centre, half)), inner...), new(image.Alpha))}
		r.markers[key] = stamps
	}
	r.press(stamps[0], x, y, inkOf(m.Fill))
	r.press(stamps[1], x, y, inkOf(m.Stroke))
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
	if !r.frame().Meets(Rect{at.Minus(Point{0, font.Size}).Times(r.scale), at.Plus(Point{width, font.Size}).Times(r.scale)}) {
		return
	}
	face, size, y := faceOf(font.Bold), font.Size*r.scale, int(math.Round(at.Y*r.scale))
	for layer, color := range [2]Color{font.Halo, font.Color} {
		if color.A == 0 {
			continue
		}
		pen := at.X * r.scale
		for _, character := range text {
			character, advance := face.drawn(character)
			x, fine := split(pen)
			r.press(r.glyph(face, glyphKey{character, float32(size), uint8(fine), font.Bold})[layer], x, y, inkOf(color))
			pen += advance * size
		}
	}
}

// glyph gives a character's halo and the character itself.
func (r *Raster) glyph(t *typeface, key glyphKey) [2]stamp {
	stamps, ok := r.glyphs[key]
	if ok {
		return stamps
	}
	if face, err := opentype.NewFace(t.font, &opentype.FaceOptions{Size: float64(key.size), DPI: 72}); err == nil {
		box, mask, _, _, _ := face.Glyph(fixed.Point26_6{X: fixed.Int26_6(key.subpixel) * 64 / subpixels}, key.character)
		if alpha, ok := mask.(*image.Alpha); ok && !box.Empty() {
			stamps[1] = stamp{alpha.Pix, box.Min.X, box.Min.Y, box.Dx(), box.Dy()}
			stamps[0] = stamps[1].spread(int(math.Ceil(1.5 * r.scale)))
		}
	}
	r.glyphs[key] = stamps
	return stamps
}

// spread thickens a stamp by some pixels all round.
func (s stamp) spread(by int) stamp {
	wide := stamp{left: s.left - by, top: s.top - by, width: s.width + 2*by, height: s.height + 2*by}
	wide.cover = make([]uint8, wide.width*wide.height)
	for i, cover := range s.cover[:s.width*s.height] {
		for dy := -by; dy <= by && cover > 0; dy++ {
			for dx := -by; dx <= by; dx++ {
				if at := (i/s.width+by+dy)*wide.width + i%s.width + by + dx; dx*dx+dy*dy <= by*by+1 {
					wide.cover[at] = max(wide.cover[at], cover)
				}
			}
		}
	}
	return wide
}
