package bitmap_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/scene/bitmap"
)

// plan is 32 × 16 pixels, in quarters of the shades a and b above c and d.
func plan(t testing.TB, format string) []byte {
	t.Helper()
	pixels := image.NewGray(image.Rect(0, 0, 32, 16))
	for i := range pixels.Pix {
		pixels.Pix[i] = uint8(32 + 64*(i%32/16+2*(i/32/8)))
	}
	var out bytes.Buffer
	err := png.Encode(&out, pixels)
	if format == "jpeg" {
		out.Reset()
		err = jpeg.Encode(&out, pixels, nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// tagged gives the plan an orientation: a JPEG file in one byte order, and a PNG file in the other.
func tagged(t testing.TB, format string, orientation byte) []byte {
	t.Helper()
	file := plan(t, format)
	if format == "jpeg" {
		const head = "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01" +
			"\x01\x12\x00\x03\x00\x00\x00\x01\x00"
		return slices.Concat(file[:2], []byte(head), []byte{orientation, 0, 0, 0, 0, 0, 0}, file[2:])
	}
	chunk := []byte("eXIfII\x2a\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00")
	chunk = append(chunk, orientation, 0, 0, 0, 0, 0, 0, 0)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk))
	return slices.Concat(file[:33], []byte{0, 0, 0, 26}, chunk, file[33:])
}

// quarters names the shade of each quarter, in reading order, and adds "|" for a picture that is taller than wide.
func quarters(t *testing.T, file []byte) (names string) {
	t.Helper()
	pixels, _, err := bitmap.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	size := pixels.Rect.Size()
	for i := range 4 {
		shade := color.GrayModel.Convert(pixels.At(size.X*(1+i%2*2)/4, size.Y*(1+i/2*2)/4)).(color.Gray)
		names += string(rune('a' + shade.Y/64))
	}
	if size.Y > size.X {
		names += "|"
	}
	return names
}

func TestEveryOrientationIsTurnedUpright(t *testing.T) {
	wanted := []string{"abcd", "abcd", "badc", "dcba", "cdab", "acbd|", "cadb|", "dbca|", "bdac|", "abcd"}
	for _, format := range []string{"png", "jpeg"} {
		for orientation, want := range wanted {
			file := tagged(t, format, byte(orientation))
			upright, err := bitmap.Upright(file)
			if err != nil {
				t.Fatal(err)
			}
			if got := quarters(t, upright); got != want {
				t.Errorf("%s in orientation %d shows %s, want %s", format, orientation, got, want)
			}
			if !bytes.Equal(bitmap.WithoutEXIF(file), plan(t, format)) {
				t.Errorf("%s in orientation %d is not the plain file once its EXIF data is gone", format, orientation)
			}
		}
	}
}

func TestOnlyARectangleOfTheTurnedShapeAsksForTurning(t *testing.T) {
	sideways := tagged(t, "jpeg", 6)
	if !bitmap.FitsOnlyUpright(sideways, 5, 10) {
		t.Error("the turned shape does not fit")
	}
	if bitmap.FitsOnlyUpright(sideways, 10, 5) || bitmap.FitsOnlyUpright(tagged(t, "jpeg", 3), 5, 10) {
		t.Error("a picture would be turned under the vertices that were placed on it")
	}
}

func TestDamageIsNamed(t *testing.T) {
	whole := tagged(t, "png", 6)
	for file, want := range map[string]string{
		"GIF89a": "not a PNG or JPEG", string(whole[:20]): "damaged", string(whole[:len(whole)-20]): "damaged",
	} {
		if err := bitmap.Check([]byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v", file, err)
		}
	}
}

func FuzzEXIF(f *testing.F) {
	f.Add(tagged(f, "png", 6))
	f.Add(tagged(f, "jpeg", 6))
	f.Fuzz(func(t *testing.T, file []byte) {
		if bitmap.FitsOnlyUpright(file, 1, 2) && len(bitmap.WithoutEXIF(file)) >= len(file) {
			t.Error("the orientation was found, but not removed")
		}
	})
}
