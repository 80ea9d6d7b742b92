package app

import (
	"path/filepath"
	"slices"
)

const designExtension = ".netrel"

// finishTyping puts into force what is typed in the field that has the keyboard.
func (w *workspace) finishTyping() {
	if entry, ok := w.window.Canvas().Focused().(*field); ok {
		entry.commit()
	}
}

// save writes a tab to its own file, or asks for one. It calls then, if not nil, only once the design is safe.
func (w *workspace) save(t *tab, then func()) {
	switch {
	case t.Path == "" || t.Imported:
		w.saveAs(t, then)
	case t.ChangedOnDisk():
		w.ask("The file has changed", paragraph("Another program has changed "+t.Name()+" since it was opened. Saving over it would lose those changes."), messageWidth,
			cancel, answer{"Overwrite", func() { w.write(t, t.Path, then) }}, answer{"Save as…", func() { w.saveAs(t, then) }})
	default:
		w.write(t, t.Path, then)
	}
}

func (w *workspace) saveAs(t *tab, then func()) {
	w.chooseFile(fileRequest{
		title: "Save the design", verb: "Save", extensions: []string{designExtension}, suggestion: t.SuggestedPath(designExtension),
		chosen: func(path string) { w.write(t, path, then) },
	})
}

func (w *workspace) write(t *tab, path string, then func()) {
	if err := t.SaveAs(path); err != nil {
		w.ask("The design was not saved", paragraph(sentence(err)+"\nAny earlier file is as it was."), messageWidth,
			cancel, answer{"Save elsewhere…", func() { w.saveAs(t, then) }})
		return
	}
	w.remember(path)
	if w.status.announce("Saved %s.", filepath.Base(path)); then != nil {
		then()
	}
}

// whenSafe asks about each tab's unsaved work, and calls then unless the user cancels.
func (w *workspace) whenSafe(tabs []*tab, then func()) {
	w.finishTyping()
	i := slices.IndexFunc(tabs, func(t *tab) bool { return t.Unsaved() })
	if i < 0 {
		then()
		return
	}
	t, next := tabs[i], func() { w.whenSafe(tabs[i+1:], then) }
	w.activate(t)
	w.ask("Save your changes?", paragraph(t.Name()+" has changes that are not saved."), messageWidth,
		cancel, answer{"Don't save", next}, answer{"Save", func() { w.save(t, next) }})
}

func (w *workspace) closeTab(t *tab) { w.whenSafe([]*tab{t}, func() { w.remove(t) }) }

func (w *workspace) quit() {
	w.whenSafe(slices.Clone(w.tabs), func() {
		for _, t := range w.tabs {
			t.Close()
		}
		w.window.Close()
	})
}
