package app

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// statusBar says what the tool does or what has just happened, and how solving is going.
type statusBar struct {
	w            *workspace
	object       fyne.CanvasObject
	hint, figure *widget.Label

	// message replaces the hint until the design or the tool changes.
	message string
	design  *drawing.Design
	tool    canvas.Tool
}

func newStatusBar(w *workspace) *statusBar {
	s := &statusBar{w: w, hint: caption(""), figure: caption("")}
	s.hint.Wrapping, s.hint.Truncation, s.figure.Wrapping = fyne.TextWrapOff, fyne.TextTruncateEllipsis, fyne.TextWrapOff
	s.object = container.NewBorder(nil, nil, nil, s.figure, s.hint)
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
	switch analysis := t.Analysis(); {
	case analysis.Running && analysis.Task != "":
		figure += fmt.Sprintf(" · solving %s, %.0f%%", analysis.Task, 100*analysis.Done)
	case analysis.Running:
		figure += " · solving…"
	case analysis.Result != nil && analysis.Took < time.Second:
		figure += fmt.Sprintf(" · solved in %d ms", max(analysis.Took.Milliseconds(), 1))
	case analysis.Result != nil:
		figure += fmt.Sprintf(" · solved in %.1f s", analysis.Took.Seconds())
	}
	say(s.figure, figure)
	relayout(s.object)
}
