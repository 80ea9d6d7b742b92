// Package dialogs shows modal dialogs: messages, questions, forms, a file chooser and a wait for slow work.
// Unlike Fyne's own, they answer to the keyboard: Enter gives a dialog's last answer, and Escape its first.
package dialogs

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/widgets"
)

// Stack is the dialogs that are open on a canvas. Only the top one takes input.
type Stack struct {
	Canvas fyne.Canvas
	// OnEmpty, if not nil, hears that the last dialog has closed.
	OnEmpty func()
	// Post runs a function on the window's goroutine, and Go runs one on a goroutine of its own.
	Post, Go func(func())

	open []*Dialog
}

// Answer is a button that closes a dialog and then, if Then is not nil, calls it.
type Answer struct {
	Label string
	Then  func()
}

// Answers that only close the dialog.
var (
	Cancel = Answer{Label: "Cancel"}
	Close  = Answer{Label: "Close"}
)

// Dialog is one open dialog.
type Dialog struct {
	Title string
	// StayOpen, if not nil, is called on the last answer, and keeps the dialog open by returning true.
	StayOpen func() bool

	stack   *Stack
	popup   *widget.PopUp
	buttons []*widget.Button
}

// Show opens a dialog of the given width, with at least one answer.
func (s *Stack) Show(title string, content fyne.CanvasObject, width float32, answers ...Answer) *Dialog {
	d := &Dialog{Title: title, stack: s}
	row := container.NewHBox(layout.NewSpacer())
	for i, answer := range answers {
		button := widget.NewButton(answer.Label, func() { d.give(answer, i == len(answers)-1) })
		d.buttons = append(d.buttons, button)
		row.Add(widgets.Sized(84, 30, button))
	}
	d.buttons[len(answers)-1].Importance = widget.HighImportance
	head := widgets.Heading(title)
	head.SizeName = theme.SizeNameSubHeadingText
	body := widgets.Padded(8, 10, container.NewBorder(head, widgets.Padded(6, 4, row), nil, nil, content))
	d.popup = widget.NewModalPopUp(body, s.Canvas)
	s.open = append(s.open, d)
	width = min(width, s.Canvas.Size().Width-40)
	d.popup.Show()
	for range 2 { // wrapped text knows its height only once it has its width
		d.popup.Resize(fyne.NewSize(width, body.MinSize().Height))
	}
	return d
}

func (d *Dialog) give(answer Answer, isLast bool) {
	if isLast && d.StayOpen != nil && d.StayOpen() {
		return
	}
	d.Close()
	if answer.Then != nil {
		answer.Then()
	}
}

// Close removes the dialog with no answer.
func (d *Dialog) Close() {
	s := d.stack
	d.popup.Hide()
	s.open = slices.DeleteFunc(s.open, func(other *Dialog) bool { return other == d })
	if !s.IsOpen() && s.OnEmpty != nil {
		s.OnEmpty()
	}
}

// IsOpen reports whether any dialog is open.
func (s *Stack) IsOpen() bool { return len(s.open) > 0 }

// Top gives the dialog that takes input, or nil.
func (s *Stack) Top() *Dialog {
	if !s.IsOpen() {
		return nil
	}
	return s.open[len(s.open)-1]
}

// TakeKey gives Enter and Escape to the top dialog, and reports whether it took the key.
func (s *Stack) TakeKey(event *fyne.KeyEvent) bool {
	top := s.Top()
	if top == nil {
		return false
	}
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		top.buttons[len(top.buttons)-1].OnTapped()
	case fyne.KeyEscape:
		top.buttons[0].OnTapped()
	default:
		return false
	}
	return true
}

// ReleaseKeyboard takes the keyboard from a list or check box that has just been used, so that Enter answers
// the dialog.
func (s *Stack) ReleaseKeyboard() { s.Canvas.Unfocus() }

// Ask shows a question in words.
func (s *Stack) Ask(title, text string, answers ...Answer) {
	const messageWidth = 480
	s.Show(title, widgets.Paragraph(text), messageWidth, answers...)
}

// Tell shows a message.
func (s *Stack) Tell(title string, lines ...string) {
	s.Ask(title, strings.Join(lines, "\n"), Answer{Label: "OK"})
}

// ShowError says why something could not be done.
func (s *Stack) ShowError(err error) { s.Tell("That did not work", widgets.Sentence(err)) }
