package paint

import (
	"encoding/binary"
	"image"
	"math"

	"github.com/netrel/netrel/canvas/scene/bitmap"
)

// DecodePicture reads a PNG or JPEG file as its pixels are stored. What is transparent in it becomes white.
func DecodePicture(encoded []byte) (*Picture, error) {
	pixels, format, err := bitmap.Decode(encoded)
	if err != nil {
		return nil, err
	}
	p := &Picture{Encoded: bitmap.WithoutEXIF(encoded), Format: format, levels: []*image.RGBA{pixels}}
	for min(pixels.Rect.Dx(), pixels.Rect.Dy()) >= 64 {
		pixels = halved(pixels)
		p.levels = append(p.levels, pixels)
	}
	return p, nil
}

// Picture is a decoded image with the file that it came from.
type Picture struct {
	// Encoded is a PNG or JPEG file, and Format "png" or "jpeg". It has no EXIF data,
	// by which the viewer of an SVG file would turn it.
	Encoded []byte
	Format  string
	// levels holds the image and ever smaller halves of it, so that thin walls survive zooming out.
	levels []*image.RGBA
}

// Pixels gives the image at full size.
func (p *Picture) Pixels() *image.RGBA { return p.levels[0] }

func pixelAt(row []byte, x int) uint32 { return binary.NativeEndian.Uint32(row[4*x:]) }

func halved(from *image.RGBA) *image.RGBA {
	to := image.NewRGBA(image.Rect(0, 0, from.Rect.Dx()/2, from.Rect.Dy()/2))
	for y := range to.Rect.Dy() {
		upper, lower := from.Pix[2*y*from.Stride:], from.Pix[(2*y+1)*from.Stride:]
		for x := range to.Rect.Dx() {
			above := mix(pixelAt(upper, 2*x), pixelAt(upper, 2*x+1), 128)
			below := mix(pixelAt(lower, 2*x), pixelAt(lower, 2*x+1), 128)
			binary.NativeEndian.PutUint32(to.Pix[y*to.Stride+4*x:], mix(above, below, 128))
		}
	}
	return to
}

// sample is two neighbouring source pixels, and the second's share out of 256.
type sample struct {
	first, second int
	share         uint32
}

func sampleAt(pixel int, from, to float64, size int) sample {
	at := min(max((float64(pixel)+0.5-from)/(to-from)*float64(size)-0.5, 0), float64(size-1))
	return sample{int(at), min(int(at)+1, size-1), uint32((at - math.Floor(at)) * 256)}
}

// Image implements Surface. On a dark ground it inverts the picture, so that a plan's paper does not glare.
func (r *Raster) Image(to Rect, picture *Picture, opacity float64) {
	to = Rect{to.Min.Times(r.scale), to.Max.Times(r.scale)}
	source := picture.levels[0]
	for _, level := range picture.levels {
		if float64(level.Rect.Dx()) >= 0.75*to.Size().X {
			source = level
		}
	}
	frame := r.frame().Max
	clamp := func(at, limit float64) int { return int(min(max(at+0.5, 0), limit)) }
	left, right := clamp(to.Min.X, frame.X), clamp(to.Max.X, frame.X)
	width := r.image.Rect.Dx()
	r.columns = r.columns[:0]
	for x := left; x < right; x++ {
		r.columns = append(r.columns, sampleAt(x, to.Min.X, to.Max.X, source.Rect.Dx()))
	}
	var invert uint32
	if r.image.Pix[1] < 0x80 {
		invert = inkOf(RGB(0xffffff)).pixel ^ inkOf(RGB(0)).pixel
	}
	share := uint32(opacity * 256)
	for y := clamp(to.Min.Y, frame.Y); y < clamp(to.Max.Y, frame.Y); y++ {
		row := sampleAt(y, to.Min.Y, to.Max.Y, source.Rect.Dy())
		upper, lower := source.Pix[row.first*source.Stride:], source.Pix[row.second*source.Stride:]
		pixels := r.pixels[y*width+left:]
		for i, c := range r.columns {
			above := mix(pixelAt(upper, c.first), pixelAt(upper, c.second), c.share)
			below := mix(pixelAt(lower, c.first), pixelAt(lower, c.second), c.share)
			pixels[i] = mix(pixels[i], mix(above, below, row.share)^invert, share)
		}
	}
}
