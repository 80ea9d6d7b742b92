package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/editing"
	"github.com/netrel/netrel/app/internal/inspector"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/results"
	"github.com/netrel/netrel/app/internal/statusbar"
	"github.com/netrel/netrel/app/internal/table"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
)

// panels are what surrounds the tabs. A new one is made in newPanels, placed in layOut and fed in show.
type panels struct {
	phases    *phases.Strip
	table     *table.Table
	results   *results.Panel
	inspector *inspector.Inspector
	status    *statusbar.Bar
}

// newPanels ties each panel's hooks to whichever tab is current.
func newPanels(w *workspace) *panels {
	current := w.tabs.Current
	focusEditor := func() { current().Editor.TakeFocus() }
	reveal := func(ids ...string) { current().Editor.Reveal(ids...) }
	viewPhase := func(number phases.Number) { current().ViewPhase(number) }

	p := &panels{}
	p.phases = phases.NewStrip(w.tabs.Object, viewPhase, func() { editing.AddPhase(current()) })
	p.table = table.New(p.phases.Page, w.window.Canvas(), table.Hooks{
		OnReveal: reveal,
		OnDone:   focusEditor,
		Post:     w.environment.Post,
	})
	p.results = results.New(results.Hooks{
		OnReveal:  reveal,
		OnDone:    focusEditor,
		OnCut:     func(members []string) { current().ToggleCut(members) },
		OnHeatMap: func() { w.setOverlay(scene.Reach) },
		OnRefused: w.dialogs.ShowError,
	})
	p.inspector = inspector.New(w.window.Canvas(), inspector.Hooks{
		OnDone:      focusEditor,
		OnSelect:    func(ids ...string) { current().Editor.Select(ids...) },
		OnReveal:    reveal,
		OnViewPhase: viewPhase,
		OnMakeGroup: func(role drawing.Role) { w.commands.Editing.MakeGroup(current(), role) },
		OnRefused:   w.dialogs.ShowError,
	})
	p.status = statusbar.New(func() { current().Stop() }, func() { current().Refine() })
	return p
}

// layOut gives the window's content. The tabs are in the phase strip's page, and that is in the table's.
func (p *panels) layOut(toolbar fyne.CanvasObject) fyne.CanvasObject {
	const sideWidth = 330
	side := container.NewVSplit(p.results.Object, p.inspector.Object)
	side.Offset = 0.6
	top := widgets.Column(0, toolbar, widget.NewSeparator())
	bottom := widgets.Column(0, widget.NewSeparator(), p.status.Object)
	right := container.NewBorder(nil, nil, widget.NewSeparator(), nil, widgets.Sized(sideWidth, 0, side))
	return container.NewBorder(top, bottom, nil, right, p.table.Page)
}

// show gives each panel its part of a tab.
func (p *panels) show(t *tabs.Tab) {
	chosen := t.Selection()
	p.phases.Show(t.Design(), t.Phase())
	p.table.Show(t.Document)
	p.results.Show(results.Subject{
		Document: t.Document, Selected: chosen.IDs, LitCut: t.LitCut(), AskingWhatIf: t.AskingWhatIf(),
	})
	p.inspector.Show(inspector.Subject{Document: t.Document, Selection: chosen, Phase: t.Phase()})
	p.status.Show(t.Design(), t.Analysis(), t.Editor.Tool())
}
