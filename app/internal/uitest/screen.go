package uitest

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/canvas/drawing"
)

// Screen is a window under Fyne's test driver. The test's goroutine stands for the window's.
type Screen struct {
	*fixture.Loop
	T           *testing.T
	App         fyne.App
	Window      fyne.Window
	Environment *document.Environment
	Dialogs     *dialogs.Stack
}

// NewScreen makes an empty window.
func NewScreen(t *testing.T) *Screen {
	t.Helper()
	s := &Screen{Loop: fixture.NewLoop(), T: t, App: test.NewTempApp(t)}
	s.App.Settings().SetTheme(theme.New(false))
	s.Window = s.App.NewWindow("")
	s.Show(container.NewStack())
	s.Environment = &document.Environment{Post: s.Post}
	s.Work = &s.Environment.Work
	s.Dialogs = &dialogs.Stack{Canvas: s.Window.Canvas(), Post: s.Post, Go: s.Work.Go}
	s.Window.Canvas().SetOnTypedKey(func(event *fyne.KeyEvent) { s.Dialogs.TakeKey(event) })
	t.Cleanup(s.Work.Wait)
	return s
}

// Show fills the window with an object.
func (s *Screen) Show(object fyne.CanvasObject) View {
	s.Window.SetContent(object)
	s.Window.Resize(fyne.NewSize(1000, 700))
	return s.View(object)
}

// View gives a part of the window.
func (s *Screen) View(root fyne.CanvasObject) View { return View{s.T, s.Window.Canvas(), root} }

// Open makes a document, which is closed with the test.
func (s *Screen) Open(d *drawing.Design) *document.Document {
	doc := document.New(d, s.Environment)
	s.T.Cleanup(doc.Close)
	return doc
}

// Press presses keys.
func (s *Screen) Press(keys ...fyne.KeyName) {
	for _, key := range keys {
		event := &fyne.KeyEvent{Name: key}
		if focused := s.Window.Canvas().Focused(); focused != nil {
			focused.TypedKey(event)
		} else {
			s.Window.Canvas().OnTypedKey()(event)
		}
	}
}

// Dialog gives the top dialog, and ends the test if there is none.
func (s *Screen) Dialog() View {
	s.T.Helper()
	if !s.Dialogs.IsOpen() {
		s.T.Fatal("no dialog is open")
	}
	return s.View(s.Window.Canvas().Overlays().Top())
}

// Answer clicks a button of the top dialog.
func (s *Screen) Answer(label string) {
	s.T.Helper()
	s.Dialog().Tap(label)
}

// Reply types into the entry that a dialog has given the keyboard, and presses Enter.
func (s *Screen) Reply(text string) {
	s.T.Helper()
	entry, ok := s.Window.Canvas().Focused().(*dialogs.Entry)
	if !ok {
		s.T.Fatal("no dialog is waiting for text")
	}
	entry.SetText(text)
	s.Press(fyne.KeyReturn)
}

// ReplyAll types into the top dialog's first entries, in order, and presses Enter.
func (s *Screen) ReplyAll(texts ...string) {
	s.T.Helper()
	entries := All[*dialogs.Entry](s.Dialog())
	for i, text := range texts {
		entries[i].SetText(text)
	}
	s.Press(fyne.KeyReturn)
}
