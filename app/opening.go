package app

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/layout"
)

// start opens the files from the command line, or with none the first example.
func (w *workspace) start(paths []string, settings files.Settings) {
	if len(paths) == 0 {
		w.openExample(assets.Examples()[0])
	}
	w.open(settings, paths...)
}

func (w *workspace) openExample(example assets.Example) {
	opened, err := files.Read(context.Background(), "example.netrel", example.File, files.Settings{})
	if err != nil {
		w.showError(err)
		return
	}
	w.addInstead(w.newDocument(opened.Design))
}

func (w *workspace) askToOpen() {
	w.chooseFile(fileRequest{title: "Open a design or import a network", verb: "Open", extensions: files.Extensions(), chosen: w.openChosen})
}

func (w *workspace) open(settings files.Settings, paths ...string) {
	w.openThen(settings, paths, func() {})
}

// openThen reads and lays out files in the background, one after another, and gives each a tab.
func (w *workspace) openThen(settings files.Settings, paths []string, then func()) {
	if len(paths) == 0 {
		then()
		return
	}
	path, rest := paths[0], paths[1:]
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	for _, t := range w.tabs {
		if t.Path == path && !t.Imported {
			w.activate(t)
			w.openThen(settings, rest, then)
			return
		}
	}
	w.whileWaiting("Opening "+filepath.Base(path), func(ctx context.Context) func() {
		seen := document.FingerprintOf(path) // first, so that a change during the reading counts as unseen
		opened, err := files.Open(ctx, path, settings)
		if err == nil {
			opened.Notes = append(opened.Notes, layout.Complete(ctx, opened.Design)...)
			adoptRange(opened, settings.Range)
		}
		return func() {
			if err != nil {
				w.tell("The file cannot be opened", sentence(err))
			} else {
				w.addOpened(path, seen, opened)
			}
			w.openThen(settings, rest, then)
		}
	})
}

func (w *workspace) addOpened(path string, seen document.Fingerprint, opened *files.Opened) {
	d := opened.Design
	if at := slices.Index(opened.Notes, words.NothingFails); at >= 0 {
		d.Defaults.Edge.Failure = drawing.New().Defaults.Edge.Failure
		opened.Notes[at] = "The file gives no failure data, so edges start with " + words.Failure(d.Defaults.Edge.Failure) + ". Change that under Default edge."
	}
	doc := w.newDocument(d)
	doc.Path, doc.Imported, doc.Seen = path, opened.Imported, seen
	w.remember(path)
	t := w.addInstead(doc)
	var actions []fyne.CanvasObject
	if opened.Imported && d.ListsBothWays() {
		actions = append(actions, widget.NewButton("Merge opposites", func() {
			w.edit("Merge opposites", (*drawing.Design).MergeOpposites)
			t.notice.show(nil)
		}))
	}
	if opened.Imported && isTable(path) {
		actions = append(actions, widget.NewButton("Columns…", func() { w.previewTable(path) }))
	}
	t.notice.show(opened.Notes, actions...)
}

// openChosen opens a file that the user has just picked. A table is shown first, so that its columns can be checked.
func (w *workspace) openChosen(path string) {
	if isTable(path) {
		w.previewTable(path)
	} else {
		w.open(files.Settings{}, path)
	}
}

// drop opens dropped files. A picture becomes the floor plan.
func (w *workspace) drop(dropped []fyne.URI) {
	var designs []string
	for _, uri := range dropped {
		if slices.Contains(pictureExtensions, strings.ToLower(uri.Extension())) {
			w.setBackground(uri.Path())
		} else {
			designs = append(designs, uri.Path())
		}
	}
	if len(designs) == 1 {
		w.openChosen(designs[0])
	} else {
		w.open(files.Settings{}, designs...)
	}
}
