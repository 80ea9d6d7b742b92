package app

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// sentence gives an error as the window words it, and nothing for nil.
func sentence(err error) string {
	if err == nil {
		return ""
	}
	text := err.Error()
	first, size := utf8.DecodeRuneInString(text)
	if word, _, _ := strings.Cut(text, " "); !strings.ContainsAny(word, `./\`) { // a file's name keeps its case
		text = string(unicode.ToUpper(first)) + text[size:]
	}
	if strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}

// answer is a button that closes a dialog and then, if it has one, does something.
type answer struct {
	label string
	then  func()
}

var cancel = answer{label: "Cancel"}

// modal is a dialog that answers to the keyboard, which Fyne's own do not:
// Enter gives its last answer, and Escape its first.
type modal struct {
	w       *workspace
	title   string
	popup   *widget.PopUp
	buttons []*widget.Button
	// stay, if not nil, can keep the dialog open after its last answer by returning true.
	stay func() bool
}

// ask shows a dialog of the given width.
func (w *workspace) ask(title string, content fyne.CanvasObject, width float32, answers ...answer) *modal {
	m := &modal{w: w, title: title}
	row := container.NewHBox(layout.NewSpacer())
	for i, a := range answers {
		button := widget.NewButton(a.label, func() {
			if i == len(answers)-1 && m.stay != nil && m.stay() {
				return
			}
			if m.close(); a.then != nil {
				a.then()
			}
		})
		m.buttons = append(m.buttons, button)
		row.Add(sized(84, 30, button))
	}
	m.buttons[len(answers)-1].Importance = widget.HighImportance
	head := heading(title)
	head.SizeName = theme.SizeNameSubHeadingText
	body := padded(8, 10, container.NewBorder(head, padded(6, 4, row), nil, nil, content))
	m.popup = widget.NewModalPopUp(body, w.window.Canvas())
	w.dialogs = append(w.dialogs, m)
	width = min(width, w.window.Canvas().Size().Width-40)
	m.popup.Show()
	for range 2 { // wrapped text knows its height only once it has its width
		m.popup.Resize(fyne.NewSize(width, body.MinSize().Height))
	}
	return m
}

func (m *modal) close() {
	m.popup.Hide()
	m.w.dialogs = slices.DeleteFunc(m.w.dialogs, func(other *modal) bool { return other == m })
	if !m.w.inDialog() {
		m.w.current.editor.TakeFocus()
	}
}

func (m *modal) accept()  { m.buttons[len(m.buttons)-1].OnTapped() }
func (m *modal) dismiss() { m.buttons[0].OnTapped() }

func (w *workspace) inDialog() bool { return len(w.dialogs) > 0 }

// dialogKey gives Enter and Escape to the top dialog, and reports whether it took the key.
func (w *workspace) dialogKey(event *fyne.KeyEvent) bool {
	if !w.inDialog() {
		return false
	}
	switch top := w.dialogs[len(w.dialogs)-1]; event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		top.accept()
	case fyne.KeyEscape:
		top.dismiss()
	default:
		return false
	}
	return true
}

// dialogEntry is a line of text in a dialog, which passes Enter and Escape on.
type dialogEntry struct {
	widget.Entry
	w *workspace
}

func (w *workspace) newDialogEntry(text string) *dialogEntry {
	e := &dialogEntry{w: w}
	e.Text, e.Wrapping, e.Scroll = text, fyne.TextWrapOff, fyne.ScrollHorizontalOnly
	e.ExtendBaseWidget(e)
	return e
}

func (e *dialogEntry) TypedKey(event *fyne.KeyEvent) {
	if !e.w.dialogKey(event) {
		e.Entry.TypedKey(event)
	}
}

// grab takes the keyboard, with the text selected so that typing replaces it.
func (e *dialogEntry) grab() {
	e.w.window.Canvas().Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}

const messageWidth = 480

func (w *workspace) tell(title string, lines ...string) {
	w.ask(title, paragraph(strings.Join(lines, "\n")), messageWidth, answer{label: "OK"})
}

func (w *workspace) showError(err error) { w.tell("That did not work", sentence(err)) }
