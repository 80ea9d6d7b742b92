package scene

import "github.com/netrel/netrel/canvas/scene/paint"

// Palette names the colours of one theme.
type Palette struct {
	Paper, Panel, Grid, Rule paint.Color
	// Ink, Muted and Faint are for text and lines of falling weight.
	Ink, Muted, Faint      paint.Color
	Accent, Source, Target paint.Color
	Good, Caution, Bad     paint.Color
	// Ramp runs from harmless to worst. Its lightness changes steadily, so it reads without colour vision.
	Ramp [4]paint.Color
}

// The two themes.
var (
	Light = Palette{
		Paper: paint.RGB(0xffffff), Panel: paint.RGB(0xf5f6f8), Grid: paint.RGB(0xdde1e7), Rule: paint.RGB(0xd9dde3),
		Ink: paint.RGB(0x1d2530), Muted: paint.RGB(0x5d6877), Faint: paint.RGB(0x97a1ae),
		Accent: paint.RGB(0x2563eb), Source: paint.RGB(0x0b8a7a), Target: paint.RGB(0x4f46c8),
		Good: paint.RGB(0x15803d), Caution: paint.RGB(0xa15c07), Bad: paint.RGB(0xc2261e),
		Ramp: [4]paint.Color{paint.RGB(0xb9c1cc), paint.RGB(0xeba834), paint.RGB(0xdd5129), paint.RGB(0x86114d)},
	}
	Dark = Palette{
		Paper: paint.RGB(0x14181e), Panel: paint.RGB(0x1d222a), Grid: paint.RGB(0x2b323c), Rule: paint.RGB(0x333b47),
		Ink: paint.RGB(0xe6eaf0), Muted: paint.RGB(0x9ba6b5), Faint: paint.RGB(0x687384),
		Accent: paint.RGB(0x62a0ff), Source: paint.RGB(0x35c9b4), Target: paint.RGB(0xa39cff),
		Good: paint.RGB(0x58cf85), Caution: paint.RGB(0xf0b34e), Bad: paint.RGB(0xff7b72),
		Ramp: [4]paint.Color{paint.RGB(0x535e6e), paint.RGB(0xb8497c), paint.RGB(0xf57c42), paint.RGB(0xffe28f)},
	}
)

// Heat gives the ramp's colour at t, from 0 to 1.
func (p *Palette) Heat(t float64) paint.Color {
	at := min(max(t, 0), 1) * float64(len(p.Ramp)-1)
	i := min(int(at), len(p.Ramp)-2)
	return paint.Blend(p.Ramp[i], p.Ramp[i+1], at-float64(i))
}
