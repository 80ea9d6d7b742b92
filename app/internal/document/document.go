// Package document is one open design: its edits, its file and its results. It
// has no user interface, and all its methods belong to the window's goroutine.
package document

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/solver"
)

// Document is one open design.
type Document struct {
	File
	// OnChange hears of every change to the design or its analysis.
	OnChange func()

	history *drawing.History
	saved   *drawing.Design
	// trial is the design as a gesture or a half-typed value would leave it.
	trial    *drawing.Design
	analysis analyser

	// off holds the components that a what-if has switched off. route is kept for the problem traced.
	off      map[string]bool
	traced   *solver.Problem
	route    solver.Route
	routeErr error

	// backedUp is the design in the recovery copy, or nil while there is none.
	backedUp   *drawing.Design
	backUpName string
	closed     bool
}

// New opens a valid design, which it must not share, and starts to solve it.
func New(d *drawing.Design, environment *Environment) *Document {
	doc := &Document{history: drawing.NewHistory(d), saved: d, OnChange: func() {}, off: map[string]bool{}}
	doc.analysis = analyser{environment: environment, changed: func() { doc.OnChange() }}
	doc.analysis.follow(doc.problem())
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
	if doc.closed {
		return
	}
	doc.analysis.follow(doc.problem())
	if doc.Unsaved() {
		doc.backUp(doc.Settled())
	} else {
		doc.backUp(nil)
	}
	doc.OnChange()
}

// problem gives what the solver is to be asked about the design as it is shown.
func (doc *Document) problem() (*solver.Problem, request, error) {
	d := doc.Design()
	p, err := d.Problem()
	if err == nil {
		switchOff(p, doc.off)
	}
	asked := request{measures: d.Measures(), isTrial: doc.trial != nil}
	if slices.Contains(asked.measures, solver.Lifetime) {
		asked.level = d.Requirements.Reliability.Or(0)
	}
	return p, asked, err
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
	doc.try(edit, func(*drawing.Design) error { return nil })
}

// TryIfValid is Try for an edit that may leave an invalid design, in which case it ends the trial.
func (doc *Document) TryIfValid(edit func(*drawing.Design)) {
	doc.try(edit, (*drawing.Design).Validate)
}

func (doc *Document) try(edit func(*drawing.Design), check func(*drawing.Design) error) {
	trial, err := doc.history.Current().Edited(edit)
	if err != nil || check(trial) != nil {
		trial = nil
	}
	doc.trial = trial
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

// Close stops the document's work, and gives up whatever is unsaved.
func (doc *Document) Close() {
	doc.closed = true
	doc.analysis.abandon()
	doc.backUp(nil)
}

// Stop ends the solve that is running, and keeps the best answer so far.
func (doc *Document) Stop() {
	if doc.analysis.Running {
		doc.analysis.stop()
		doc.OnChange()
	}
}

// Refine works on the results up to the user's limits. What is known stays on show until it is bettered.
func (doc *Document) Refine() {
	doc.analysis.refine()
	doc.OnChange()
}

// SolveAgain starts afresh, as after a change of method.
func (doc *Document) SolveAgain() {
	doc.analysis.abandon()
	doc.changed()
}
