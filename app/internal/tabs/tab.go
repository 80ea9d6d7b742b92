// Package tabs holds the open designs, each with its own view.
package tabs

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/solver"
)

// Tab is one open design with its view.
type Tab struct {
	*document.Document
	Editor *canvas.Editor
	Notice *widgets.Notice
	// Baseline is the tab that this one is a variant of, if any.
	Baseline *Tab

	window      fyne.Canvas
	item        *container.TabItem
	phase       phases.Number
	litCut      []string
	suggestions *suggestions
	// saveNotes are those of the last save.
	saveNotes []string
}

// newTab fills in those of the editor's hooks that a tab can serve by itself.
func newTab(doc *document.Document, window fyne.Canvas, hooks canvas.Hooks, onChange func(*Tab)) *Tab {
	t := &Tab{Document: doc, Editor: canvas.NewEditor(doc), window: window}
	t.Notice = widgets.NewNotice(t.Editor)
	t.item = container.NewTabItem(doc.Name(), t.Notice.Page)
	t.OnChange = func() { onChange(t) }
	hooks.OnChange = t.OnChange
	hooks.OnWhatIf = func(id string) { t.Switch(id) }
	hooks.OnClick = t.acceptSuggestion
	hooks.Describe = t.describe
	t.Editor.Hooks = hooks
	return t
}

// Edit changes the design as one step, and tells the user if the change is refused.
func (t *Tab) Edit(name string, edit func(*drawing.Design)) {
	if err := t.Do(name, edit); err != nil {
		t.Editor.OnRefused(err)
	}
}

// SaveAs writes the design to a file. It shows the notes on that, unless the last save gave the same.
func (t *Tab) SaveAs(path string) error {
	notes, err := t.Document.SaveAs(path)
	if err != nil {
		return err
	}
	if len(notes) > 0 && !slices.Equal(notes, t.saveNotes) {
		t.Notice.Show(notes)
	}
	t.saveNotes = notes
	return nil
}

// Selection gives what is selected in the editor.
func (t *Tab) Selection() selection.Selection { return selection.Of(t.Settled(), t.Editor.Selection()) }

// UseTool changes the editor's tool, and gives the editor the keyboard.
func (t *Tab) UseTool(tool canvas.Tool) {
	t.Editor.SetTool(tool)
	t.Editor.TakeFocus()
}

// Phase gives the phase on view.
func (t *Tab) Phase() phases.Number { return t.phase }

// ViewPhase shows a phase, with nothing selected.
func (t *Tab) ViewPhase(number phases.Number) {
	widgets.FinishTyping(t.window)
	t.phase = number
	t.Editor.Select()
	t.OnChange()
}

// LitCut lists the members of the cut set that is lit up, if one is.
func (t *Tab) LitCut() []string { return t.litCut }

// ToggleCut lights up a cut set and brings it into view, or puts it out if it is lit.
func (t *Tab) ToggleCut(members []string) {
	if slices.Equal(t.litCut, members) {
		t.litCut = nil
	} else {
		t.litCut = members
		t.Editor.PanTo(members...)
	}
	t.OnChange()
}

// AskingWhatIf reports whether components are switched off, or the tool for that is in use.
func (t *Tab) AskingWhatIf() bool { return t.Editor.Tool() == canvas.WhatIfTool || len(t.Off()) > 0 }

// Present brings the editor up to date with the design and its results.
func (t *Tab) Present(overlay scene.Overlay) {
	t.dropOutdated()
	analysis := t.Analysis()
	result, stale := analysis.Result, analysis.Stale
	if needs := overlay.Needs(); result != nil && len(needs) > 0 {
		result, stale = analysis.Showing(needs[0])
	}
	t.Editor.Present(t.phase.WithTerminals(t.Shown()), scene.Options{
		Palette: theme.Palette(), Overlay: overlay, Result: result, Stale: stale, Marks: t.Marks(),
	})
}

// dropOutdated forgets the suggestions, phase and cut set that the design no longer has.
func (t *Tab) dropOutdated() {
	if t.suggestions != nil && t.suggestions.base != t.Design() {
		t.suggestions = nil
		t.Notice.Close()
	}
	t.phase = min(t.phase, phases.Number(len(t.Design().Phases)))
	isLit := func(cut solver.Cut) bool { return slices.Equal(cut.Members, t.litCut) }
	if !slices.ContainsFunc(t.Analysis().Fresh().Cuts, isLit) {
		t.litCut = nil
	}
}

// Shown gives the design as the editor draws it: with any suggested additions.
func (t *Tab) Shown() *drawing.Design {
	if t.suggestions != nil {
		return t.suggestions.shown
	}
	return t.Design()
}

// Marks gathers what the editor should point out, by id.
func (t *Tab) Marks() map[string]scene.Mark {
	marks := map[string]scene.Mark{}
	mark := func(with scene.Mark, ids []string) {
		for _, id := range ids {
			marks[id] |= with
		}
	}
	mark(scene.InCut, t.litCut)
	mark(scene.Dimmed, t.phase.In(t.Design()).Absent)
	if t.suggestions != nil {
		maps.Copy(marks, t.suggestions.marks)
	}
	if t.AskingWhatIf() {
		route, _ := t.Route()
		mark(scene.Off, t.Off())
		mark(scene.OnRoute, route.Used)
		mark(scene.Stranded, route.Stranded)
	}
	return marks
}
