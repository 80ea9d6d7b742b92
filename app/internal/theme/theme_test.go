package theme

import (
	"bytes"
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	fynetheme "fyne.io/fyne/v2/theme"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
)

func TestColoursFollowTheSceneAndNotTheDesktop(t *testing.T) {
	app := test.NewTempApp(t)
	fixture.Equal(t, "palette under another theme", Palette(), &scene.Light)
	for dark, p := range map[bool]*scene.Palette{false: &scene.Light, true: &scene.Dark} {
		app.Settings().SetTheme(New(dark))
		fixture.Equal(t, "palette", Palette(), p)
		for name, want := range map[fyne.ThemeColorName]color.Color{
			fynetheme.ColorNameBackground: p.Panel, fynetheme.ColorNameInputBackground: p.Paper,
			fynetheme.ColorNameDisabled: p.Muted, fynetheme.ColorNamePrimary: p.Accent,
			fynetheme.ColorNameSeparator: p.Rule, fynetheme.ColorNameSuccess: p.Good,
			fynetheme.ColorNameWarning: p.Caution, fynetheme.ColorNameError: p.Bad,
		} {
			fixture.Equal(t, string(name), New(dark).Color(name, fynetheme.VariantLight), want)
		}
		track := ForSlider().Color(fynetheme.ColorNameInputBackground, fynetheme.VariantLight)
		fixture.Equal[color.Color](t, "a slider's track", track, p.Faint)
		handle := ForSlider().Color(fynetheme.ColorNamePrimary, fynetheme.VariantLight)
		fixture.Equal[color.Color](t, "a slider's other colours", handle, p.Accent)
	}
}

func TestMenuShortcutsStayReadable(t *testing.T) {
	_, _, _, alpha := New(false).Color(fynetheme.ColorNameForeground, fynetheme.VariantLight).RGBA()
	if faded := uint32(float32(alpha)*0.95) & 0xff; faded < 0xa0 {
		t.Errorf("Fyne would draw shortcuts with an alpha of %#x", faded)
	}
}

func TestFontsAndSizes(t *testing.T) {
	light, plain := New(false), fynetheme.DefaultTheme()
	fixture.Equal(t, "bold", bytes.Equal(light.Font(fyne.TextStyle{Bold: true}).Content(), paint.FontFile(true)), true)
	fixture.Equal(t, "regular", bytes.Equal(light.Font(fyne.TextStyle{}).Content(), paint.FontFile(false)), true)
	monospace := fyne.TextStyle{Monospace: true}
	fixture.Equal(t, "monospace", light.Font(monospace), plain.Font(monospace))
	fixture.Equal(t, "smaller text", light.Size(fynetheme.SizeNameText) < plain.Size(fynetheme.SizeNameText), true)
	fixture.Equal(t, "border", light.Size(fynetheme.SizeNameInputBorder), plain.Size(fynetheme.SizeNameInputBorder))
}

func TestToolIconsHaveNamesOfTheirOwn(t *testing.T) {
	names := map[string]bool{} // Fyne caches icons by name
	for tool := range toolShapes {
		names[ToolIcon(tool).Name()] = true
	}
	fixture.Equal(t, "names", len(names), len(toolShapes))
	fixture.Equal(t, "a tool without an icon", ToolIcon(canvas.NoteTool), nil)
}
