// Package document is one open design: its edits, its file and its results. It
// has no user interface, and all its methods belong to the window's goroutine.
package document

import (
	"cmp"
	"path/filepath"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

// Document is one open design.
type Document struct {
	// Path is the file that the design came from or was last saved to, if any.
	Path string
	// Imported is set while Path is in another tool's format, which saving must not replace.
	Imported bool
	// OnChange hears of every change to the design or its analysis.
	OnChange func()

	history *drawing.History
	saved   *drawing.Design
	// trial is the design as a gesture or a half-typed value would leave it.
	trial    *drawing.Design
	analysis analyser
}

// New opens a valid design, which it must not share, and starts to solve it.
func New(d *drawing.Design, environment *Environment) *Document {
	doc := &Document{history: drawing.NewHistory(d), saved: d, OnChange: func() {}}
	doc.analysis = analyser{environment: environment, changed: func() { doc.OnChange() }}
	doc.analysis.follow(d)
	return doc
}

// Design gives the design as it is shown. It must not be changed.
func (doc *Document) Design() *drawing.Design { return cmp.Or(doc.trial, doc.history.Current()) }

// Settled gives the design without any trial. It must not be changed.
func (doc *Document) Settled() *drawing.Design { return doc.history.Current() }

// Analysis gives the results so far.
func (doc *Document) Analysis() Analysis { return doc.analysis.Analysis }

// Name is what to call the document: its file's name, or failing that the design's.
func (doc *Document) Name() string {
	if doc.Path != "" {
		return filepath.Base(doc.Path)
	}
	return cmp.Or(doc.Design().Name, "Untitled")
}

// Unsaved reports whether closing the document would lose work.
func (doc *Document) Unsaved() bool { return doc.history.Current() != doc.saved }

func (doc *Document) changed() {
	doc.analysis.follow(doc.Design())
	doc.OnChange()
}

// Do makes an edit as one undoable step, in place of any trial.
func (doc *Document) Do(name string, edit func(*drawing.Design)) error {
	defer doc.changed()
	doc.trial = nil
	return doc.history.Do(name, edit)
}

// Try shows and solves the design as an edit would leave it, without making the
// edit. Each call starts again from the last step. The edit must keep ids sound.
func (doc *Document) Try(edit func(*drawing.Design)) {
	doc.trial = doc.history.Current().Clone()
	edit(doc.trial)
	doc.changed()
}

// TryIfValid is Try for an edit that may leave an invalid design, in which case it ends the trial.
func (doc *Document) TryIfValid(edit func(*drawing.Design)) {
	doc.trial = doc.history.Current().Clone()
	if edit(doc.trial); doc.trial.Validate() != nil {
		doc.trial = nil
	}
	doc.changed()
}

// Abandon ends a trial.
func (doc *Document) Abandon() {
	if doc.trial != nil {
		doc.trial = nil
		doc.changed()
	}
}

// Undo takes back the last step and gives its name.
func (doc *Document) Undo() (name string, ok bool) {
	defer doc.changed()
	doc.trial = nil
	return doc.history.Undo()
}

// Redo repeats the last step undone and gives its name.
func (doc *Document) Redo() (name string, ok bool) {
	defer doc.changed()
	doc.trial = nil
	return doc.history.Redo()
}

// CanUndo reports whether there is a step to undo.
func (doc *Document) CanUndo() bool { return doc.history.CanUndo() }

// CanRedo reports whether there is a step to redo.
func (doc *Document) CanRedo() bool { return doc.history.CanRedo() }

// SuggestedPath gives a file name with the extension, beside the document's own file if it has one.
func (doc *Document) SuggestedPath(extension string) string {
	if doc.Path != "" {
		return strings.TrimSuffix(doc.Path, filepath.Ext(doc.Path)) + extension
	}
	return strings.NewReplacer("/", "-", `\`, "-", ":", "-").Replace(doc.Name()) + extension
}

// SaveAs writes the design in netrel's own format, and makes that file the document's.
func (doc *Document) SaveAs(path string) error {
	d := doc.history.Current()
	if _, err := files.Save(path, d); err != nil {
		return err
	}
	doc.Path, doc.Imported, doc.saved = path, false, d
	doc.OnChange()
	return nil
}

// Close stops the document's work.
func (doc *Document) Close() { doc.analysis.abandon() }

// Stop ends the solve that is running, and keeps the best answer so far.
func (doc *Document) Stop() {
	if doc.analysis.Running {
		doc.analysis.stop()
		doc.OnChange()
	}
}

// SolveAgain starts afresh, as after a change of method.
func (doc *Document) SolveAgain() {
	doc.analysis.abandon()
	doc.changed()
}
