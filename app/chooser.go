package app

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// chooser picks a file. Fyne's own save dialog empties the chosen file before
// anything is written to it, and neither of its dialogs takes a typed path.
type chooser struct {
	w *workspace
	fileRequest

	folder    string
	entries   []os.DirEntry
	place     *widget.Label
	list      *widget.List
	name      *dialogEntry
	complaint *widget.Label
	dialog    *modal
}

// fileRequest says what a chooser is for.
type fileRequest struct {
	title, verb string
	// extensions are those that are listed. In saving, a name with none of them gets the suggestion's.
	extensions []string
	// suggestion is set only for saving.
	suggestion string
	// options, if not nil, makes further controls, given the field for the name.
	options func(name *dialogEntry) fyne.CanvasObject
	chosen  func(path string)
}

const lastFolderKey = "lastFolder"

func (w *workspace) chooseFile(request fileRequest) {
	c := &chooser{w: w, fileRequest: request, place: heading(""), name: w.newDialogEntry(""), complaint: caption(" ")}
	c.complaint.Importance = widget.DangerImportance
	c.list = widget.NewList(func() int { return len(c.entries) },
		func() fyne.CanvasObject {
			return container.NewBorder(nil, nil, widget.NewIcon(nil), nil, &widget.Label{Truncation: fyne.TextTruncateEllipsis})
		}, c.fillRow)
	c.list.HideSeparators, c.list.OnSelected = true, c.pick
	home, _ := os.UserHomeDir() // without one, the button leads to the working folder
	top := container.NewBorder(nil, nil, container.NewHBox(
		quietButton("", theme.MoveUpIcon(), func() { c.enter(filepath.Dir(c.folder)) }),
		quietButton("", theme.HomeIcon(), func() { c.enter(home) })), nil, c.place)
	bottom := column(3, widget.NewSeparator(), labelled("Name or path", c.name))
	if request.options != nil {
		bottom.Add(request.options(c.name))
	}
	bottom.Add(c.complaint)
	start := w.app.Preferences().String(lastFolderKey)
	if filepath.IsAbs(request.suggestion) {
		start = filepath.Dir(request.suggestion)
	} else if w.current.Path != "" {
		start = filepath.Dir(w.current.Path)
	}
	if !c.enter(start) {
		c.enter(".")
	}
	c.dialog = w.ask(request.title, container.NewBorder(top, bottom, nil, nil, sized(0, 280, c.list)), 620, cancel, answer{label: request.verb})
	c.dialog.stay = func() bool { c.confirm(); return true }
	if request.suggestion != "" {
		c.name.SetText(filepath.Base(request.suggestion))
	}
	c.name.grab()
}

func (c *chooser) fillRow(i widget.ListItemID, row fyne.CanvasObject) {
	icon := theme.DocumentIcon()
	if c.isFolder(c.entries[i]) {
		icon = theme.FolderIcon()
	}
	box, _ := row.(*fyne.Container)
	for _, part := range box.Objects {
		switch part := part.(type) {
		case *widget.Label:
			part.SetText(c.entries[i].Name())
		case *widget.Icon:
			part.SetResource(icon)
		}
	}
}

func (c *chooser) isFolder(entry os.DirEntry) bool {
	if entry.Type()&os.ModeSymlink == 0 {
		return entry.IsDir()
	}
	info, err := os.Stat(filepath.Join(c.folder, entry.Name()))
	return err == nil && info.IsDir()
}

func (c *chooser) listed(name string) bool {
	return slices.Contains(c.extensions, strings.ToLower(filepath.Ext(name)))
}

// enter lists a folder, and reports whether it could.
func (c *chooser) enter(folder string) bool {
	folder, err := filepath.Abs(folder)
	entries, readErr := os.ReadDir(folder)
	if err = errors.Join(err, readErr); err != nil {
		c.complaint.SetText(sentence(err))
		return false
	}
	c.folder = folder
	c.entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return e.Name()[0] == '.' || !c.isFolder(e) && !c.listed(e.Name()) })
	sortKey := func(e os.DirEntry) string { return fmt.Sprint(!c.isFolder(e), strings.ToLower(e.Name())) }
	slices.SortFunc(c.entries, func(a, b os.DirEntry) int { return cmp.Compare(sortKey(a), sortKey(b)) })
	c.place.SetText(folder)
	c.complaint.SetText(" ")
	c.list.ScrollToOffset(0)
	c.list.Refresh()
	return true
}

// pick enters a folder, or takes a file's name. A second click on the file confirms it.
func (c *chooser) pick(i widget.ListItemID) {
	c.list.UnselectAll()
	switch entry := c.entries[i]; {
	case c.isFolder(entry):
		c.enter(filepath.Join(c.folder, entry.Name()))
	case c.name.Text == entry.Name():
		c.confirm()
		return
	default:
		c.name.SetText(entry.Name())
	}
	c.name.grab()
}

func (c *chooser) typedPath() string {
	path := strings.TrimSpace(c.name.Text)
	if home, err := os.UserHomeDir(); err == nil && (path == "~" || strings.HasPrefix(path, "~/")) {
		path = home + path[1:]
	}
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(c.folder, path)
}

func (c *chooser) confirm() {
	path, saving := c.typedPath(), c.suggestion != ""
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		c.name.SetText("")
		c.enter(path)
		return
	}
	if saving && !c.listed(path) {
		path += filepath.Ext(c.suggestion)
	}
	finish := func() {
		c.dialog.close()
		c.w.app.Preferences().SetString(lastFolderKey, filepath.Dir(path))
		c.chosen(path)
	}
	switch _, err := os.Stat(path); {
	case err != nil && !saving:
		c.complaint.SetText("There is no such file.")
	case err == nil && saving:
		c.w.ask("Replace the file?", paragraph(filepath.Base(path)+" exists already."), messageWidth, cancel, answer{"Replace", finish})
	default:
		finish()
	}
}
