package storage

import (
	"errors"
	"path/filepath"
	"slices"

	"github.com/netrel/netrel/app/internal/chooser"
	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
)

// Saver writes tabs to their files, and closes them only once no work can be lost.
type Saver struct {
	Dialogs *dialogs.Stack
	Tabs    *tabs.List
	Choose  func(chooser.Request)
	// OnSaved hears of each file that has been written.
	OnSaved func(path string)
	// Announce shows a short message that needs no answer.
	Announce func(message string)
}

// Save writes a tab to its own file, or asks for one.
func (s Saver) Save(t *tabs.Tab) { s.save(t, func() {}) }

// SaveAs asks for a file, and writes a tab to it.
func (s Saver) SaveAs(t *tabs.Tab) { s.saveAs(t, func() {}) }

// save calls saved only once the design is in a file, as do saveAs and write.
func (s Saver) save(t *tabs.Tab, saved func()) {
	switch {
	case t.Path == "" || t.Imported:
		s.saveAs(t, saved)
	case t.ChangedOnDisk():
		s.Dialogs.Ask("The file has changed",
			"Another program has changed "+t.Name()+" since it was opened. Saving over it would lose those changes.",
			dialogs.Cancel,
			dialogs.Answer{Label: "Overwrite", Then: func() { s.write(t, t.Path, saved) }},
			dialogs.Answer{Label: "Save as…", Then: func() { s.saveAs(t, saved) }})
	default:
		s.write(t, t.Path, saved)
	}
}

func (s Saver) saveAs(t *tabs.Tab, saved func()) {
	s.Choose(chooser.Request{
		Title: "Save the design", Verb: "Save",
		Extensions: []string{document.Extension},
		Suggestion: t.SuggestedPath(document.Extension),
		Chosen:     func(path string) { s.write(t, path, saved) },
	})
}

func (s Saver) write(t *tabs.Tab, path string, saved func()) {
	if err := t.SaveAs(path); err != nil {
		s.Dialogs.Ask("The design was not saved", explainUnsaved(err),
			dialogs.Cancel,
			dialogs.Answer{Label: "Save elsewhere…", Then: func() { s.saveAs(t, saved) }})
		return
	}
	s.OnSaved(path)
	s.Announce("Saved " + filepath.Base(path) + ".")
	saved()
}

// explainUnsaved says why a save failed, and what became of the file.
func explainUnsaved(err error) string {
	var damage interface{ Damaged() }
	if errors.As(err, &damage) {
		return widgets.Sentence(err)
	}
	return widgets.Sentence(err) + "\nAny earlier file is as it was."
}

// Close closes a tab, unless it has unsaved work and the user cancels.
func (s Saver) Close(t *tabs.Tab) {
	s.askAboutUnsaved([]*tabs.Tab{t}, func() { s.Tabs.Remove(t) })
}

// CloseAll ends the work of every tab and then calls closed, unless the user cancels over some unsaved work.
func (s Saver) CloseAll(closed func()) {
	s.askAboutUnsaved(s.Tabs.All(), func() {
		for _, t := range s.Tabs.All() {
			t.Close()
		}
		closed()
	})
}

// askAboutUnsaved asks about each tab's unsaved work in turn, and calls then unless the user cancels.
func (s Saver) askAboutUnsaved(open []*tabs.Tab, then func()) {
	widgets.FinishTyping(s.Dialogs.Canvas)
	i := slices.IndexFunc(open, (*tabs.Tab).Unsaved)
	if i < 0 {
		then()
		return
	}
	t := open[i]
	next := func() { s.askAboutUnsaved(open[i+1:], then) }
	s.Tabs.Activate(t)
	s.Dialogs.Ask("Save your changes?", t.Name()+" has changes that are not saved.",
		dialogs.Cancel,
		dialogs.Answer{Label: "Don't save", Then: next},
		dialogs.Answer{Label: "Save", Then: func() { s.save(t, next) }})
}
