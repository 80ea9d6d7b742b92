package app

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

// look gives Fyne's widgets the scene's colours and font, and sizes that leave the window to the canvas.
type look struct {
	fyne.Theme
	variant fyne.ThemeVariant
}

func newLook(dark bool) look {
	if dark {
		return look{theme.DefaultTheme(), theme.VariantDark}
	}
	return look{theme.DefaultTheme(), theme.VariantLight}
}

func (l look) palette() *scene.Palette {
	if l.variant == theme.VariantDark {
		return &scene.Dark
	}
	return &scene.Light
}

// currentPalette gives the colours of the theme in use.
func currentPalette() *scene.Palette {
	if l, ok := fyne.CurrentApp().Settings().Theme().(look); ok {
		return l.palette()
	}
	return &scene.Light
}

// colorMuted is for secondary text. Fyne gives widgets of low importance this colour.
const colorMuted = theme.ColorNameDisabled

func (l look) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	switch p := l.palette(); name {
	case theme.ColorNameBackground, theme.ColorNameHeaderBackground, theme.ColorNameOverlayBackground, theme.ColorNameMenuBackground:
		return p.Panel
	case theme.ColorNameForeground:
		// Fyne fades a menu's shortcuts by keeping the low byte of 95% of this alpha, which for 0xffff leaves them unreadable.
		const allButOpaque = 0xff70
		return color.RGBA64{R: uint16(p.Ink.R) * 0x101, G: uint16(p.Ink.G) * 0x101, B: uint16(p.Ink.B) * 0x101, A: allButOpaque}
	case colorMuted:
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
		return l.Theme.Color(name, l.variant)
	}
}

var regularFont, boldFont = fyne.NewStaticResource("regular.ttf", paint.FontFile(false)), fyne.NewStaticResource("bold.ttf", paint.FontFile(true))

func (l look) Font(style fyne.TextStyle) fyne.Resource {
	switch {
	case style.Monospace || style.Symbol:
		return l.Theme.Font(style)
	case style.Bold:
		return boldFont
	default:
		return regularFont
	}
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText: 13, theme.SizeNameCaptionText: 12, theme.SizeNameSubHeadingText: 15, theme.SizeNameHeadingText: 26,
	theme.SizeNamePadding: 3, theme.SizeNameInnerPadding: 6, theme.SizeNameInlineIcon: 16, theme.SizeNameLineSpacing: 3,
	theme.SizeNameInputRadius: 4, theme.SizeNameSelectionRadius: 4, theme.SizeNameScrollBar: 9,
}

func (l look) Size(name fyne.ThemeSizeName) float32 {
	if size, ok := sizes[name]; ok {
		return size
	}
	return l.Theme.Size(name)
}

// trackLook gives a slider a track that shows against the panel.
type trackLook struct{ look }

func (trackLook) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	if name == theme.ColorNameInputBackground {
		return currentPalette().Faint
	}
	return theme.Current().Color(name, variant)
}
