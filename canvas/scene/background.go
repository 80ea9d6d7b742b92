package scene

import (
	"sync"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/bitmap"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// decoded keeps the last few backgrounds, since a scene is made anew for every edit.
var decoded struct {
	sync.Mutex
	backgrounds []decodedBackground
}

type decodedBackground struct {
	// file is the first byte of the image, which copies of a design share.
	file *byte
	// picture is nil for an image that cannot be read.
	picture *paint.Picture
}

// pictureOf gives nil for an image that cannot be read.
func pictureOf(b *drawing.Background) *paint.Picture {
	const kept = 4
	if len(b.Image) == 0 {
		return nil
	}
	decoded.Lock()
	defer decoded.Unlock()
	for _, known := range decoded.backgrounds {
		if known.file == &b.Image[0] {
			return known.picture
		}
	}
	picture, _ := decodeBackground(b) // the cause was given when the design was opened
	decoded.backgrounds = decoded.backgrounds[max(len(decoded.backgrounds)-kept+1, 0):]
	decoded.backgrounds = append(decoded.backgrounds, decodedBackground{&b.Image[0], picture})
	return picture
}

// decodeBackground shows a picture as it is stored, since that is how its scale was set and vertices were placed on it.
// Only a rectangle that was plainly made for the upright picture, as by a script, has it turned by its EXIF data.
func decodeBackground(b *drawing.Background) (*paint.Picture, error) {
	if !bitmap.FitsOnlyUpright(b.Image, b.Width, b.Height) {
		return paint.DecodePicture(b.Image)
	}
	upright, err := bitmap.Upright(b.Image)
	if err != nil {
		return nil, err
	}
	return paint.DecodePicture(upright)
}

func (p *painter) drawBackground() {
	b := p.design.Background
	if b == nil {
		return
	}
	box := p.toScreen(paint.XYWH(b.X, b.Y, b.Width, b.Height))
	if picture := pictureOf(b); picture != nil {
		p.on.Image(box, picture, 0.3)
		return
	}
	paint.Box(p.on, box.Corners(), paint.Faded(p.Palette.Bad, 0.04), paint.Pen{Color: p.Palette.Bad, Width: 1, Dash: 4})
	font := paint.Font{Size: 12, Color: p.Palette.Bad}
	p.on.Text(box.Min.Plus(paint.Pt(8, 18)), "The floor plan is damaged, and cannot be shown", font)
}
