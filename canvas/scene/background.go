package scene

import (
	"sync"

	"github.com/netrel/netrel/canvas/scene/paint"
)

// decoded keeps the last few backgrounds, since a scene is made anew for every edit.
var decoded struct {
	sync.Mutex
	pictures []*paint.Picture
}

// pictureOf gives nil for an image that cannot be read.
func pictureOf(encoded []byte) *paint.Picture {
	const kept = 4
	decoded.Lock()
	defer decoded.Unlock()
	for _, p := range decoded.pictures {
		if len(encoded) > 0 && &p.Encoded[0] == &encoded[0] {
			return p
		}
	}
	p, err := paint.DecodePicture(encoded)
	if err == nil {
		decoded.pictures = append(decoded.pictures[max(len(decoded.pictures)-kept+1, 0):], p)
	}
	return p
}

func (p *painter) drawBackground() {
	if b := p.design.Background; b != nil {
		if picture := pictureOf(b.Image); picture != nil {
			p.on.Image(p.toScreen(paint.XYWH(b.X, b.Y, b.Width, b.Height)), picture, 0.3)
		}
	}
}
