// Package storage moves designs between files and tabs: it opens, imports, saves and recovers them.
package storage

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/assets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/layout"
)

// Opener gives files and examples tabs of their own.
type Opener struct {
	Dialogs *dialogs.Stack
	Tabs    *tabs.List
	Choose  func(chooser.Request)
	// OnOpened hears of each file that has been read.
	OnOpened func(path string)

	// corrected, if not nil, is the tab whose table is being read again.
	corrected *tabs.Tab
}

// OpenExample opens a design that comes with the program.
func (o Opener) OpenExample(example assets.Example) {
	opened, err := files.Read(context.Background(), "example"+document.Extension, example.File, files.Settings{})
	if err != nil {
		o.Dialogs.ShowError(err)
		return
	}
	o.Tabs.Open(opened.Design, document.File{})
}

// Ask asks for a file and opens it.
func (o Opener) Ask() { o.choose("Open a design or import a network", o.OpenChosen) }

// AskThen asks for a file and opens it as it stands, with no preview.
// It calls chosen once there is a file, and opened once that has been read or refused.
func (o Opener) AskThen(title string, chosen, opened func()) {
	o.choose(title, func(path string) {
		chosen()
		o.openThen(files.Settings{}, []string{path}, opened)
	})
}

func (o Opener) choose(title string, chosen func(path string)) {
	o.Choose(chooser.Request{Title: title, Verb: "Open", Extensions: openable(false), Chosen: chosen})
}

// OpenChosen opens a file that the user has just picked. A table is shown first, so that its columns can be checked.
func (o Opener) OpenChosen(path string) {
	if isTable(path) {
		o.previewTable(path)
	} else {
		o.Open(files.Settings{}, path)
	}
}

// Open reads and lays out files in the background, one after another. One that is open already is only shown.
func (o Opener) Open(settings files.Settings, paths ...string) {
	o.openThen(settings, paths, func() {})
}

func (o Opener) openThen(settings files.Settings, paths []string, then func()) {
	if len(paths) == 0 {
		then()
		return
	}
	next := func() { o.openThen(settings, paths[1:], then) }
	path := paths[0]
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if t := o.Tabs.Find(func(t *tabs.Tab) bool { return t.Path == path && !t.Imported }); t != nil {
		o.Tabs.Activate(t)
		next()
		return
	}
	work := func(ctx context.Context) (loaded, error) { return load(ctx, path, settings) }
	dialogs.Wait(o.Dialogs, "Opening "+filepath.Base(path), work, func(l loaded, err error) {
		if err != nil {
			o.Dialogs.Tell("The file cannot be opened", forWindow(fromRefusal, widgets.Sentence(err))[0])
		} else {
			o.show(l)
		}
		next()
	})
}

// loaded is a design that is ready for a tab.
type loaded struct {
	design *drawing.Design
	file   document.File
	// notes are routine, and warnings tell of a likely misread.
	notes, warnings []string
}

func load(ctx context.Context, path string, settings files.Settings) (loaded, error) {
	seen := document.FingerprintOf(path) // first, so that a change during the reading counts as unseen
	opened, err := files.Open(ctx, path, settings)
	if err != nil {
		return loaded{}, err
	}
	d := opened.Design
	notes := slices.Concat(opened.Notes[:len(opened.Notes)-len(opened.Warnings)], layout.Complete(ctx, d))
	if opened.Imported && settings.Range.IsSet() {
		d = withRadioLinks(d, settings.Range)
	}
	if at := slices.Index(notes, words.NothingFails); at >= 0 {
		failure := drawing.New().Defaults.Edge.Failure
		d.Defaults.Edge.Failure = failure
		notes[at] = "Since no failure data was read, edges start with " + words.Failure(failure) +
			". Change that under Default edge."
	}
	return loaded{d, document.File{Path: path, Imported: opened.Imported, Seen: seen}, notes, opened.Warnings}, nil
}

// withRadioLinks turns the edges that a range gave a table of positions into radio links, which follow their
// vertices. It gives d itself where the links would be other edges, as they can on a large map.
func withRadioLinks(d *drawing.Design, reach drawing.Number) *drawing.Design {
	linked, err := d.Edited(func(d *drawing.Design) {
		d.Edges = nil
		d.Radio.Range = reach
	})
	same := func(a, b drawing.Edge) bool { return a.From == b.From && a.To == b.To && a.Values == b.Values }
	if err != nil || !slices.EqualFunc(linked.Edges, d.Edges, same) {
		return d
	}
	return linked
}

// show gives a design a tab, with a notice of how it was read.
func (o Opener) show(l loaded) {
	o.OnOpened(l.file.Path)
	t := o.Tabs.Open(l.design, l.file)
	if old := o.corrected; old != nil && !old.CanUndo() && !old.CanRedo() {
		o.Tabs.Remove(old)
	}
	var buttons []fyne.CanvasObject
	advisesMerging := func(warning string) bool { return strings.Contains(warning, "--merge-opposites") }
	if slices.ContainsFunc(l.warnings, advisesMerging) {
		buttons = append(buttons, widget.NewButton("Merge opposites", func() {
			t.Edit("Merge opposites", (*drawing.Design).MergeOpposites)
			t.Notice.Close()
		}))
	}
	if l.file.Imported && isTable(l.file.Path) {
		again := o
		again.corrected = t
		buttons = append(buttons, widget.NewButton("Columns…", func() { again.previewTable(l.file.Path) }))
	}
	t.Notice.Warn(forWindow(fromNotice, l.warnings...), forWindow(fromNotice, l.notes...), buttons...)
}
