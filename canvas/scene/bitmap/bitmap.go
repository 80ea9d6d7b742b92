// Package bitmap reads the PNG and JPEG files that serve as floor plans, and turns photographs upright.
//
// The package is the program's own: it is no part of the promised API, and may change in any release.
package bitmap

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"math"
)

// maxPixels bounds a decoded picture at 256 MiB.
const maxPixels = 64 << 20

func decode(encoded []byte) (decoded image.Image, format string, err error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(encoded))
	switch pixels := config.Width * config.Height; {
	case format != "png" && format != "jpeg":
		return nil, "", errors.New("the picture is not a PNG or JPEG file")
	case err != nil:
	case pixels > maxPixels || pixels == 0:
		const message = "the picture has %d × %d pixels, and may have at most 64 million"
		return nil, "", fmt.Errorf(message, config.Width, config.Height)
	default:
		decoded, _, err = image.Decode(bytes.NewReader(encoded))
	}
	if err != nil {
		return nil, "", fmt.Errorf("the picture is damaged: %w", err)
	}
	return decoded, format, nil
}

// Check gives the error that Decode would.
func Check(encoded []byte) error {
	_, _, err := decode(encoded)
	return err
}

// Decode gives a file's pixels as they are stored, on white, and its format: "png" or "jpeg".
func Decode(encoded []byte) (*image.RGBA, string, error) {
	decoded, format, err := decode(encoded)
	if err != nil {
		return nil, "", err
	}
	pixels := image.NewRGBA(image.Rectangle{Max: decoded.Bounds().Size()})
	draw.Draw(pixels, pixels.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(pixels, pixels.Rect, decoded, decoded.Bounds().Min, draw.Over)
	return pixels, format, nil
}

// Upright gives a file whose pixels are stored the way up that its EXIF data asks for.
// That is the same file if they already are.
func Upright(encoded []byte) ([]byte, error) {
	o := orientationOf(encoded)
	if o == (orientation{}) {
		return encoded, nil
	}
	pixels, format, err := Decode(encoded)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if format == "png" {
		err = png.Encode(&out, o.apply(pixels))
	} else {
		err = jpeg.Encode(&out, o.apply(pixels), &jpeg.Options{Quality: 92})
	}
	return out.Bytes(), err
}

// FitsOnlyUpright reports whether a rectangle has the shape of a picture once it is turned upright, and not before.
func FitsOnlyUpright(encoded []byte, width, height float64) bool {
	config, _, err := image.DecodeConfig(bytes.NewReader(encoded))
	if err != nil || !orientationOf(encoded).transposed {
		return false
	}
	const tolerance = 0.01
	stored, wanted := math.Log(float64(config.Width)/float64(config.Height)), math.Log(width/height)
	return math.Abs(wanted+stored) < tolerance && math.Abs(wanted-stored) > tolerance
}

// orientation is how to show stored pixels: mirror them as it says, and then swap rows with columns.
type orientation struct{ mirrorX, mirrorY, transposed bool }

// orientations gives the meaning of each value of the EXIF tag.
var orientations = map[uint16]orientation{
	2: {mirrorX: true},
	3: {mirrorX: true, mirrorY: true},
	4: {mirrorY: true},
	5: {transposed: true},
	6: {mirrorY: true, transposed: true},
	7: {mirrorX: true, mirrorY: true, transposed: true},
	8: {mirrorX: true, transposed: true},
}

func (o orientation) apply(from *image.RGBA) *image.RGBA {
	width, height := from.Rect.Dx(), from.Rect.Dy()
	size := image.Pt(width, height)
	if o.transposed {
		size = image.Pt(height, width)
	}
	to := image.NewRGBA(image.Rectangle{Max: size})
	for y := range height {
		for x := range width {
			at := image.Pt(x, y)
			if o.mirrorX {
				at.X = width - 1 - x
			}
			if o.mirrorY {
				at.Y = height - 1 - y
			}
			if o.transposed {
				at = image.Pt(at.Y, at.X)
			}
			to.SetRGBA(at.X, at.Y, from.RGBAAt(x, y))
		}
	}
	return to
}
