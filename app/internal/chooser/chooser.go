// Package chooser is the dialog that picks a file. Fyne's own save dialog empties the chosen
// file before anything is written to it, and neither of its dialogs takes a typed path.
package chooser

import (
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/widgets"
)

// Request says what a file is wanted for.
type Request struct {
	Title, Verb string
	// Extensions are those that are listed. In saving, a name with none of them gets the suggestion's.
	Extensions []string
	// Suggestion is the path to save to. It is empty for opening.
	Suggestion string
	// Options, if not nil, makes further controls, given the entry for the name.
	Options func(name *dialogs.Entry) fyne.CanvasObject
	// Chosen gets the path, once the dialog has closed. The file has not been touched.
	Chosen func(path string)
}

// Chooser opens file dialogs, and remembers the last folder.
type Chooser struct {
	Dialogs     *dialogs.Stack
	Preferences fyne.Preferences
	// CurrentFile gives the file that is being worked on, if any, in whose folder the dialog starts.
	CurrentFile func() string
}

const lastFolderKey = "lastFolder"

// Choose opens the dialog.
func (c Chooser) Choose(request Request) {
	d := &fileDialog{
		Request: request, chooser: c,
		place: widgets.Heading(""), name: c.Dialogs.NewEntry(""), refusal: widgets.ErrorLabel(" "),
	}
	content := d.build()
	if !d.enter(c.startFolder(request)) {
		d.enter(".")
	}
	d.dialog = c.Dialogs.Show(request.Title, content, 620, dialogs.Cancel, dialogs.Answer{Label: request.Verb})
	d.dialog.StayOpen = func() bool {
		d.confirm() // it closes the dialog itself
		return true
	}
	if request.Suggestion != "" {
		d.name.SetText(filepath.Base(request.Suggestion))
	}
	d.name.TakeFocus()
}

func (c Chooser) startFolder(request Request) string {
	if filepath.IsAbs(request.Suggestion) {
		return filepath.Dir(request.Suggestion)
	}
	if path := c.CurrentFile(); path != "" {
		return filepath.Dir(path)
	}
	return c.Preferences.String(lastFolderKey)
}

// fileDialog is one open dialog.
type fileDialog struct {
	Request
	chooser Chooser

	folder  string
	entries []entry

	place, refusal *widget.Label
	list           *widget.List
	name           *dialogs.Entry
	dialog         *dialogs.Dialog
}

func (d *fileDialog) build() fyne.CanvasObject {
	newRow := func() fyne.CanvasObject {
		return container.NewBorder(nil, nil, widget.NewIcon(nil), nil, widgets.Line(""))
	}
	d.list = widget.NewList(func() int { return len(d.entries) }, newRow, d.fillRow)
	d.list.HideSeparators = true
	d.list.OnSelected = d.pick

	home, _ := os.UserHomeDir() // without one, the button leads to the working folder
	buttons := container.NewHBox(
		widgets.QuietButton("", theme.MoveUpIcon(), func() { d.enter(filepath.Dir(d.folder)) }),
		widgets.QuietButton("", theme.HomeIcon(), func() { d.enter(home) }))
	top := container.NewBorder(nil, nil, buttons, nil, d.place)
	bottom := widgets.Column(3, widget.NewSeparator(), widgets.Labelled("Name or path", d.name))
	if d.Options != nil {
		bottom.Add(d.Options(d.name))
	}
	bottom.Add(d.refusal)
	return container.NewBorder(top, bottom, nil, nil, widgets.Sized(0, 280, d.list))
}

func (d *fileDialog) fillRow(i widget.ListItemID, row fyne.CanvasObject) {
	icon := theme.DocumentIcon()
	if d.entries[i].isFolder {
		icon = theme.FolderIcon()
	}
	box, _ := row.(*fyne.Container)
	for _, part := range box.Objects {
		switch part := part.(type) {
		case *widget.Label:
			part.SetText(d.entries[i].name)
		case *widget.Icon:
			part.SetResource(icon)
		}
	}
}

// enter lists a folder, and reports whether it could.
func (d *fileDialog) enter(folder string) bool {
	folder, entries, err := list(folder, d.Extensions)
	if err != nil {
		d.refusal.SetText(widgets.Sentence(err))
		return false
	}
	d.folder = folder
	d.entries = entries
	d.place.SetText(folder)
	d.refusal.SetText(" ")
	d.list.ScrollToOffset(0)
	d.list.Refresh()
	return true
}

// pick enters a folder, or takes a file's name. A second click on the file confirms it.
func (d *fileDialog) pick(i widget.ListItemID) {
	d.list.UnselectAll()
	picked := d.entries[i]
	switch {
	case picked.isFolder:
		d.enter(filepath.Join(d.folder, picked.name))
	case d.name.Text == picked.name:
		d.confirm()
		return
	default:
		d.name.SetText(picked.name)
	}
	d.name.TakeFocus()
}

// confirm acts on the typed name: it enters a folder, or chooses a file.
func (d *fileDialog) confirm() {
	path := resolve(d.folder, strings.TrimSpace(d.name.Text))
	if isFolder(path) {
		d.name.SetText("")
		d.enter(path)
		return
	}
	saving := d.Suggestion != ""
	if saving && !HasExtension(path, d.Extensions) {
		path += filepath.Ext(d.Suggestion)
	}
	finish := func() {
		d.dialog.Close()
		d.chooser.Preferences.SetString(lastFolderKey, filepath.Dir(path))
		d.Chosen(path)
	}
	_, err := os.Stat(path)
	switch {
	case err != nil && !saving:
		d.refusal.SetText("There is no such file.")
	case err == nil && saving:
		d.chooser.Dialogs.Ask("Replace the file?", filepath.Base(path)+" exists already.",
			dialogs.Cancel, dialogs.Answer{Label: "Replace", Then: finish})
	default:
		finish()
	}
}
