package sensors

import (
	"bytes"
	"image"
	"image/jpeg"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas/drawing"
)

func TestAPhotographIsSavedUpright(t *testing.T) {
	var file bytes.Buffer
	fixture.Must(t, jpeg.Encode(&file, image.NewGray(image.Rect(0, 0, 16, 8)), nil))
	const quarterTurn = "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01" +
		"\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	path := filepath.Join(t.TempDir(), "plan.jpg")
	fixture.Must(t, os.WriteFile(path, slices.Concat(file.Bytes()[:2], []byte(quarterTurn), file.Bytes()[2:]), 0o600))
	s, c := layOut(t, drawing.New())
	c.SetFloorPlan(s.Tab(), path)
	s.Settle()
	plan := s.Design().Background
	stored, err := jpeg.DecodeConfig(bytes.NewReader(plan.Image))
	fixture.Must(t, err)
	fixture.Equal(t, "pixels", image.Pt(stored.Width, stored.Height), image.Pt(8, 16))
	fixture.Equal(t, "shape", plan.Height/plan.Width, 2)
}
