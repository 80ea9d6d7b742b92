// Package theme gives Fyne's widgets the scene's colours and font, and sizes that leave the window to the canvas.
package theme

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// sceneTheme is Fyne's default theme in one variant, with the scene's colours and font laid over it.
type sceneTheme struct {
	fyne.Theme
	variant fyne.ThemeVariant
}

// New gives the light or the dark theme. Two themes of the same variant compare equal.
func New(dark bool) fyne.Theme {
	if dark {
		return sceneTheme{theme.DefaultTheme(), theme.VariantDark}
	}
	return sceneTheme{theme.DefaultTheme(), theme.VariantLight}
}

// Palette gives the colours of the theme in use.
func Palette() *scene.Palette {
	if current, ok := fyne.CurrentApp().Settings().Theme().(sceneTheme); ok {
		return current.palette()
	}
	return &scene.Light
}

func (t sceneTheme) palette() *scene.Palette {
	if t.variant == theme.VariantDark {
		return &scene.Dark
	}
	return &scene.Light
}

func (t sceneTheme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	p := t.palette()
	switch name {
	case theme.ColorNameBackground, theme.ColorNameHeaderBackground,
		theme.ColorNameOverlayBackground, theme.ColorNameMenuBackground:
		return p.Panel
	case theme.ColorNameForeground:
		return nearlyOpaque(p.Ink)
	case theme.ColorNameDisabled: // Fyne also gives this colour to text of low importance
		return p.Muted
	case theme.ColorNamePlaceHolder:
		return paint.Blend(p.Faint, p.Muted, 0.4)
	case theme.ColorNamePrimary, theme.ColorNameHyperlink:
		return p.Accent
	case theme.ColorNameForegroundOnPrimary, theme.ColorNameInputBackground:
		return p.Paper
	case theme.ColorNameSeparator, theme.ColorNameInputBorder:
		return p.Rule
	case theme.ColorNameButton, theme.ColorNameDisabledButton:
		return paint.Blend(p.Panel, p.Rule, 0.6)
	case theme.ColorNameFocus, theme.ColorNameSelection:
		return paint.Faded(p.Accent, 0.22)
	case theme.ColorNameScrollBar:
		return paint.Faded(p.Faint, 0.7)
	case theme.ColorNameShadow:
		return paint.Faded(paint.RGB(0), 0.16)
	case theme.ColorNameSuccess:
		return p.Good
	case theme.ColorNameWarning:
		return p.Caution
	case theme.ColorNameError:
		return p.Bad
	default:
		return t.Theme.Color(name, t.variant)
	}
}

// nearlyOpaque keeps the shortcuts in menus readable. Fyne fades them by keeping the
// low byte of 95% of the text's alpha, which for 0xffff is almost nothing.
func nearlyOpaque(c paint.Color) color.Color {
	const widen, alpha = 0x101, 0xff70
	return color.RGBA64{R: uint16(c.R) * widen, G: uint16(c.G) * widen, B: uint16(c.B) * widen, A: alpha}
}

var (
	regularFont = fyne.NewStaticResource("regular.ttf", paint.FontFile(false))
	boldFont    = fyne.NewStaticResource("bold.ttf", paint.FontFile(true))
)

func (t sceneTheme) Font(style fyne.TextStyle) fyne.Resource {
	switch {
	case style.Monospace || style.Symbol:
		return t.Theme.Font(style)
	case style.Bold:
		return boldFont
	default:
		return regularFont
	}
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            13,
	theme.SizeNameCaptionText:     12,
	theme.SizeNameSubHeadingText:  15,
	theme.SizeNameHeadingText:     26,
	theme.SizeNamePadding:         3,
	theme.SizeNameInnerPadding:    6,
	theme.SizeNameInlineIcon:      16,
	theme.SizeNameLineSpacing:     3,
	theme.SizeNameInputRadius:     4,
	theme.SizeNameSelectionRadius: 4,
	theme.SizeNameScrollBar:       9,
}

func (t sceneTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, ok := sizes[name]; ok {
		return size
	}
	return t.Theme.Size(name)
}

// ForSlider follows the theme in use, but gives a slider a track that shows against the panel.
func ForSlider() fyne.Theme { return sliderTheme{New(false)} }

type sliderTheme struct{ fyne.Theme }

func (sliderTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	if name == theme.ColorNameInputBackground {
		return Palette().Faint
	}
	return theme.Current().Color(name, variant)
}
