package paint

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"strings"
	"testing"
)

var black, white, red = RGB(0), RGB(0xffffff), RGB(0xff0000)

// painted gives a white raster of 40 by 40 pixels after draw has painted on it.
func painted(scale float64, draw func(on Surface)) *image.RGBA {
	var r Raster
	pixels := r.Begin(40, 40, scale, white)
	draw(&r)
	return pixels
}

// inkIn sums how dark the pixels are, which for black on white is the area covered.
func inkIn(pixels *image.RGBA) (sum float64) {
	for i := 1; i < len(pixels.Pix); i += 4 {
		sum += 1 - float64(pixels.Pix[i])/0xff
	}
	return sum
}

func TestInkEqualsTheAreaOfTheShape(t *testing.T) {
	line := func(pen Pen, points ...Point) func(Surface) {
		pen.Color = black
		return func(on Surface) { on.Line(points, pen) }
	}
	fill := func(r Rect, c Color) func(Surface) { return func(on Surface) { on.Fill(r.Corners(), c) } }
	mark := func(at Point, m Marker) func(Surface) { return func(on Surface) { on.Mark(at, m) } }
	for name, c := range map[string]struct {
		scale, want float64
		draw        func(Surface)
	}{
		"level line":     {1, 40, line(Pen{Width: 2}, Pt(5, 10.3), Pt(25, 10.3))},
		"steep line":     {1, 75, line(Pen{Width: 3}, Pt(20, 30), Pt(5, 10))},
		"scaled line":    {2, 80, line(Pen{Width: 2}, Pt(5, 5), Pt(15, 5))},
		"hairline":       {1, 10, line(Pen{Width: 0.5}, Pt(5, 10.5), Pt(25, 10.5))},
		"very long line": {1, 80, line(Pen{Width: 2}, Pt(-1e9, 10), Pt(1e9, 10))},
		"line outside":   {1, 0, line(Pen{Width: 2, Dash: 3}, Pt(-9, -9), Pt(50, -9))},
		// Dashes lie at 0–4, 8–12, 16–20 and 24–28 along the whole line.
		"dashes round a corner": {1, 32, line(Pen{Width: 2, Dash: 4}, Pt(2, 2), Pt(15, 2), Pt(15, 19))},
		"rectangle":             {1, 52.5, fill(XYWH(3.25, 4, 10.5, 5), black)},
		"faded":                 {1, 50, fill(XYWH(0, 0, 10, 10), Faded(black, 0.5))},
		"huge rectangle":        {1, 400, fill(XYWH(30, -1e7, 1e7, 2e7), black)},
		"rectangle outside":     {1, 0, fill(XYWH(50, 0, 5, 5), black)},
		"disc":                  {1, 100 * math.Pi, mark(Pt(20.3, 20), Marker{Radius: 10, Fill: black})},
		"disc in a corner":      {1, 25 * math.Pi, mark(Pt(40, 0), Marker{Radius: 10, Fill: black})},
		"circle":                {1, 40 * math.Pi, mark(Pt(20, 20), Marker{Radius: 10, Stroke: black, Width: 2})},
	} {
		if got := inkIn(painted(c.scale, c.draw)); math.Abs(got-c.want) > 0.02*c.want {
			t.Errorf("%s: %.2f pixels of ink, want %.2f", name, got, c.want)
		}
	}
}

func TestShapesLandOnTheirPixels(t *testing.T) {
	pixels := painted(2, func(on Surface) {
		Shifted(on, Pt(1, 2)).Fill(XYWH(1, 1, 2, 1).Corners(), red)
		Shifted(on, Pt(0, 5)).Line([]Point{{10, 5}, {12, 5}}, Pen{Color: red, Width: 1})
	})
	for y := range 40 {
		for x := range 40 {
			want := white
			if at := image.Pt(x, y); at.In(image.Rect(4, 6, 8, 8)) || at.In(image.Rect(20, 19, 24, 21)) {
				want = red
			}
			if got := pixels.RGBAAt(x, y); got != color.RGBA(want) {
				t.Errorf("pixel %d, %d is %v, want %v", x, y, got, want)
			}
		}
	}
}

func TestBeginClearsTheLastFrame(t *testing.T) {
	var r Raster
	r.Begin(7, 3, 1, black)
	if got := inkIn(r.Begin(7, 3, 1, white)); got != 0 {
		t.Errorf("%v pixels of ink are left", got)
	}
}

func TestTextIsAlignedAndHasItsHalo(t *testing.T) {
	font := Font{Size: 20, Color: black}
	text := func(x float64, font Font) *image.RGBA {
		return painted(1, func(on Surface) { Shifted(on, Pt(x, 0)).Text(Pt(0, 30), "Hi", font) })
	}
	plain := text(5, font)
	if inkIn(plain) < 30 || !bytes.Equal(plain.Pix, text(5+font.Width("Hi"), font.Aligned(Right)).Pix) {
		t.Error("the text differs when it is aligned at its right end")
	}
	font.Halo = black
	if inkIn(text(5, font)) < 2*inkIn(plain) || inkIn(text(-90, font)) != 0 {
		t.Error("the halo is too thin, or a text outside shows")
	}
}

func encoded(t *testing.T, picture image.Image) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestThinLinesOfAPictureSurviveShrinking(t *testing.T) {
	plan := image.NewNRGBA(image.Rect(0, 0, 256, 256)) // transparent, but for every eighth column
	for i := 0; i < 256*256; i += 8 {
		plan.Set(i%256, i/256, black)
	}
	picture, err := DecodePicture(encoded(t, plan))
	if err != nil || picture.Pixels().Rect != plan.Rect {
		t.Fatal(err)
	}
	got := inkIn(painted(1, func(on Surface) { Shifted(on, Pt(4, 4)).Image(XYWH(0, 0, 32, 32), picture, 1) }))
	if math.Abs(got-32*32/8) > 8 {
		t.Errorf("%v pixels of ink, want 128", got)
	}
	var dark Raster
	pixels := dark.Begin(32, 32, 1, black)
	dark.Image(XYWH(0, 0, 32, 32), picture, 1)
	if got := inkIn(pixels); math.Abs(got-32*32*7/8) > 8 {
		t.Errorf("%v pixels of ink on a dark ground, want the picture inverted", got)
	}
}

func TestBadPicturesAreRefused(t *testing.T) {
	whole := encoded(t, image.NewGray(image.Rect(0, 0, 9, 9)))
	for want, file := range map[string][]byte{"not a PNG or JPEG": []byte("GIF89a"), "damaged": whole[:45]} {
		if _, err := DecodePicture(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
