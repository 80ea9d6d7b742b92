// Package statusbar is the line at the foot of the window. It says what the tool does or what has
// just happened, and how solving is going.
package statusbar

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Bar is the status bar.
type Bar struct {
	Object *fyne.Container

	hint, figures *widget.Label
	progress      *widgets.Picture
	// busy holds the progress bar and Stop.
	busy, right *fyne.Container
	refine      *widget.Button

	design *drawing.Design
	tool   canvas.Tool
	done   float64
}

// New makes an empty bar. onStop hears that the user wants a slow solve ended, and onRefine that they want more
// work on results that are not exact.
func New(onStop, onRefine func()) *Bar {
	b := &Bar{hint: widgets.Caption(""), figures: widgets.Caption("")}
	b.hint.Wrapping = fyne.TextWrapOff
	b.hint.Truncation = fyne.TextTruncateEllipsis
	b.figures.Wrapping = fyne.TextWrapOff
	b.progress = widgets.NewPicture(4, b.paintProgress)
	b.busy = container.NewHBox(b.progress, widgets.QuietButton("Stop", theme.MediaStopIcon(), onStop))
	b.refine = widget.NewButtonWithIcon("Refine", theme.MediaPlayIcon(), onRefine)
	b.right = container.NewHBox(b.figures, b.busy, b.refine)
	b.Object = widgets.Sized(0, b.busy.MinSize().Height, container.NewBorder(nil, nil, nil, b.right, b.hint))
	return b
}

func (b *Bar) paintProgress(on paint.Surface, size paint.Point, palette *scene.Palette) {
	track := paint.XYWH(0, size.Y/2-2, size.X, 4)
	on.Fill(track.Corners(), palette.Rule)
	track.Max.X *= b.done
	on.Fill(track.Corners(), palette.Accent)
}

// Announce shows a message in place of the tool's hint, until the design or the tool changes.
func (b *Bar) Announce(message string) { widgets.Say(b.hint, message) }

// Show brings the bar up to date.
func (b *Bar) Show(d *drawing.Design, analysis document.Analysis, tool canvas.Tool) {
	if d != b.design || tool != b.tool {
		b.design = d
		b.tool = tool
		widgets.Say(b.hint, canvas.Tools[tool].Hint)
	}
	widgets.Say(b.figures, words.Size(d)+progressText(analysis))
	b.done = analysis.Done
	widgets.ShowIf(b.busy, analysis.Running && analysis.Slow)
	widgets.ShowIf(b.refine, analysis.Refinable)
	if b.busy.Visible() {
		b.progress.Refresh()
	}
	widgets.Relayout(b.right, b.Object.Objects[0])
}

func progressText(analysis document.Analysis) string {
	switch {
	case analysis.Stopped:
		return " · stopped"
	case analysis.Running && analysis.Slow:
		return " · solving " + analysis.Task
	case analysis.Running:
		return " · solving…"
	case analysis.Result == nil:
		return ""
	case analysis.Took < time.Second:
		return fmt.Sprintf(" · solved in %d ms", max(analysis.Took.Milliseconds(), 1))
	default:
		return fmt.Sprintf(" · solved in %.1f s", analysis.Took.Seconds())
	}
}
