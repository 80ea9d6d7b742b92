package paint

import (
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// FontFile gives the TrueType font of every picture. It covers Latin, Greek and
// Cyrillic, and has the widths of Arial, which SVG viewers will have instead.
func FontFile(bold bool) []byte {
	if bold {
		return liberationsansbold.TTF
	}
	return liberationsansregular.TTF
}

// missing stands for a character that the font lacks.
const missing = '□'

type typeface struct {
	font *sfnt.Font
	// ascii and others give each character's width in ems, or a negative one where it is missing.
	ascii  [128]float64
	others sync.Map
}

var regularFace, boldFace = loadLater(false), loadLater(true)

func loadLater(bold bool) func() *typeface {
	return sync.OnceValue(func() *typeface {
		parsed, err := sfnt.Parse(FontFile(bold))
		if err != nil {
			panic("the built-in font is damaged: " + err.Error())
		}
		t := &typeface{font: parsed}
		for r := range t.ascii {
			t.ascii[r] = t.measure(rune(r))
		}
		return t
	})
}

func faceOf(bold bool) *typeface {
	if bold {
		return boldFace()
	}
	return regularFace()
}

func (t *typeface) measure(r rune) float64 {
	const em = 2048
	index, err := t.font.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return -1
	}
	advance, err := t.font.GlyphAdvance(nil, index, fixed.I(em), font.HintingNone)
	if err != nil {
		return -1
	}
	return float64(advance) / 64 / em
}

// drawn gives the character that is drawn for r, and its width in ems.
func (t *typeface) drawn(r rune) (rune, float64) {
	if unicode.IsControl(r) {
		r = ' '
	}
	if int(r) < len(t.ascii) {
		return r, t.ascii[r]
	}
	cached, ok := t.others.Load(r)
	if !ok {
		cached, _ = t.others.LoadOrStore(r, t.measure(r))
	}
	if width, _ := cached.(float64); width >= 0 || r == missing {
		return r, width
	}
	return t.drawn(missing)
}

// Printable replaces the characters that the font lacks.
func (f Font) Printable(text string) string {
	face := faceOf(f.Bold)
	return strings.Map(func(r rune) rune { r, _ = face.drawn(r); return r }, text)
}

// Width measures a text.
func (f Font) Width(text string) float64 {
	face := faceOf(f.Bold)
	total := 0.0
	for _, r := range text {
		_, width := face.drawn(r)
		total += width
	}
	return total * f.Size
}

// fitting gives how many bytes of text fit a width; always at least one character.
func (f Font) fitting(text string, width float64) int {
	face := faceOf(f.Bold)
	for i, r := range text {
		_, own := face.drawn(r)
		width -= own * f.Size
		if width < -1e-9 && i > 0 {
			return i
		}
	}
	return len(text)
}

// Fit shortens a text, with an ellipsis, until it is no wider than width.
func (f Font) Fit(text string, width float64) string {
	if f.fitting(text, width) == len(text) {
		return text
	}
	return text[:f.fitting(text, width-f.Width("…"))] + "…"
}

// Wrap breaks a text into lines no wider than width, between words where it can.
func (f Font) Wrap(text string, width float64) (lines []string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		for {
			end := f.fitting(paragraph, width)
			if end == len(paragraph) {
				break
			}
			if space := strings.LastIndexByte(paragraph[:end+1], ' '); space > 0 {
				end = space
			}
			lines = append(lines, paragraph[:end])
			paragraph = strings.TrimLeft(paragraph[end:], " ")
		}
		lines = append(lines, paragraph)
	}
	return lines
}
