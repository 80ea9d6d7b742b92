package app

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
)

// statusBar says what the tool does or what has just happened, and how solving is going.
type statusBar struct {
	w            *workspace
	object       *fyne.Container
	hint, figure *widget.Label
	// busy holds the progress bar and Stop.
	busy     *fyne.Container
	progress *picture
	right    *fyne.Container

	// message replaces the hint until the design or the tool changes.
	message string
	design  *drawing.Design
	tool    canvas.Tool
}

func newStatusBar(w *workspace) *statusBar {
	s := &statusBar{w: w, hint: caption(""), figure: caption("")}
	s.hint.Wrapping, s.hint.Truncation, s.figure.Wrapping = fyne.TextWrapOff, fyne.TextTruncateEllipsis, fyne.TextWrapOff
	s.progress = newPicture(4, func(on paint.Surface, size paint.Point) {
		bar := paint.XYWH(0, size.Y/2-2, size.X, 4)
		on.Fill(bar.Corners(), currentPalette().Rule)
		bar.Max.X *= w.current.Analysis().Done
		on.Fill(bar.Corners(), currentPalette().Accent)
	})
	s.busy = container.NewHBox(s.progress, quietButton("Stop", theme.MediaStopIcon(), func() { w.current.Stop() }))
	s.right = container.NewHBox(s.figure, s.busy)
	s.object = sized(0, s.busy.MinSize().Height, container.NewBorder(nil, nil, nil, s.right, s.hint))
	return s
}

func (s *statusBar) announce(format string, args ...any) {
	s.message, s.design, s.tool = fmt.Sprintf(format, args...), s.w.current.Design(), s.w.current.editor.Tool()
	s.refresh()
}

func (s *statusBar) refresh() {
	t := s.w.current
	if s.design != t.Design() || s.tool != t.editor.Tool() {
		s.message, s.design = canvas.Tools[t.editor.Tool()].Hint, nil
	}
	say(s.hint, s.message)
	figure := words.Size(t.Design())
	analysis := t.Analysis()
	switch {
	case analysis.Stopped:
		figure += " · stopped"
	case analysis.Running && analysis.Slow:
		figure += " · solving " + analysis.Task
	case analysis.Running:
		figure += " · solving…"
	case analysis.Result != nil && analysis.Took < time.Second:
		figure += fmt.Sprintf(" · solved in %d ms", max(analysis.Took.Milliseconds(), 1))
	case analysis.Result != nil:
		figure += fmt.Sprintf(" · solved in %.1f s", analysis.Took.Seconds())
	}
	say(s.figure, figure)
	if showIf(s.busy, analysis.Running && analysis.Slow); s.busy.Visible() {
		s.progress.Refresh()
	}
	relayout(s.right, s.object.Objects[0])
}
