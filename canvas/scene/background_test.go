package scene_test

import (
	"bytes"
	"image"
	"image/jpeg"
	"slices"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/paint/painttest"
)

// pictureTaker keeps the picture that is drawn on it.
type pictureTaker struct {
	painttest.Recorder
	picture *paint.Picture
}

func (t *pictureTaker) Image(_ paint.Rect, picture *paint.Picture, _ float64) { t.picture = picture }

func TestASavedPlanKeepsTheWayUpThatItsRectangleWasMadeFor(t *testing.T) {
	var file bytes.Buffer
	if err := jpeg.Encode(&file, image.NewGray(image.Rect(0, 0, 16, 8)), nil); err != nil {
		t.Fatal(err)
	}
	const quarterTurn = "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01" +
		"\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	for _, size := range []image.Point{{16, 8}, {8, 16}} {
		d := corner()
		photograph := slices.Concat(file.Bytes()[:2], []byte(quarterTurn), file.Bytes()[2:])
		d.Background = &drawing.Background{Width: float64(size.X), Height: float64(size.Y), Image: photograph}
		var surface pictureTaker
		prepared(d, scene.Options{}).Draw(&surface, lifeSize, scene.Focus{})
		onPaper, err := jpeg.DecodeConfig(bytes.NewReader(surface.picture.Encoded))
		if err != nil || image.Pt(onPaper.Width, onPaper.Height) != size || surface.picture.Pixels().Rect.Max != size {
			t.Errorf("in %v it is %v on screen and %+v on paper, %v", size, surface.picture.Pixels().Rect, onPaper, err)
		}
		if bytes.Contains(surface.picture.Encoded, []byte("Exif")) {
			t.Errorf("in %v, a viewer would turn it again", size)
		}
	}
}

func TestADamagedPlanSaysSoInItsPlace(t *testing.T) {
	d := corner()
	d.Background = &drawing.Background{Width: 30, Height: 40, Image: []byte("\x89PNG\r\n\x1a\ncut short")}
	wantWords(t, drawn(prepared(d, scene.Options{})), "The floor plan is damaged, and cannot be shown")
}
