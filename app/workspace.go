package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
)

// workspace is the main window. It holds the open designs and keeps the panels in step with the current one.
type workspace struct {
	app         fyne.App
	window      fyne.Window
	environment *document.Environment

	tabs        []*tab
	current     *tab
	overlay     scene.Overlay
	dialogs     []*modal
	watchingAlt bool

	strip     *container.DocTabs
	centre    *fyne.Container
	table     *componentTable
	phases    *phaseStrip
	toolbar   *toolbar
	results   *resultsPanel
	inspector *inspector
	status    *statusBar
}

const panelWidth = 330

// newWorkspace builds the window with an empty design. post runs a function on the window's goroutine.
func newWorkspace(app fyne.App, post func(func())) *workspace {
	w := &workspace{app: app, environment: &document.Environment{Post: post}, overlay: scene.Importance}
	w.applyPreferences()
	w.window, w.strip = app.NewWindow("netrel"), container.NewDocTabs()
	w.toolbar, w.results, w.inspector, w.status = newToolbar(w), newResultsPanel(w), newInspector(w), newStatusBar(w)
	w.strip.OnSelected = func(item *container.TabItem) { w.activate(w.tabOf(item)) }
	w.strip.CloseIntercept = func(item *container.TabItem) { w.closeTab(w.tabOf(item)) }

	w.table, w.phases = newComponentTable(w), newPhaseStrip(w)
	w.centre = container.NewBorder(nil, w.table.object, nil, nil, w.phases.page)
	side := container.NewVSplit(w.results.object, w.inspector.object)
	side.Offset = 0.6
	w.window.SetContent(container.NewBorder(
		column(0, w.toolbar.object, widget.NewSeparator()), column(0, widget.NewSeparator(), w.status.object), nil,
		container.NewBorder(nil, nil, widget.NewSeparator(), nil, sized(panelWidth, 0, side)), w.centre))
	w.window.SetMainMenu(w.mainMenu())
	w.window.SetPadded(false)
	w.window.SetMaster()
	w.window.SetCloseIntercept(w.quit)
	w.window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { w.drop(dropped) })
	w.window.Resize(fyne.NewSize(1280, 720))
	// With no field in use, keys still belong to the canvas.
	w.window.Canvas().SetOnTypedKey(w.strayKey)
	w.add(w.newDocument(drawing.New()))
	return w
}

func (w *workspace) strayKey(event *fyne.KeyEvent) {
	if !w.inDialog() {
		w.current.editor.TakeFocus()
		w.current.editor.TypedKey(event)
	} else {
		w.dialogKey(event)
	}
}

func (w *workspace) newDocument(d *drawing.Design) *document.Document {
	return document.New(d, w.environment)
}

func (w *workspace) tabOf(item *container.TabItem) *tab {
	return w.tabs[slices.IndexFunc(w.tabs, func(t *tab) bool { return t.item == item })]
}

// add opens a tab for a document.
func (w *workspace) add(doc *document.Document) *tab {
	t := w.newTab(doc)
	w.tabs = append(w.tabs, t)
	w.strip.Append(t.item)
	w.activate(t)
	return t
}

// addInstead is add, but takes the place of an empty design that has never been touched.
func (w *workspace) addInstead(doc *document.Document) *tab {
	before := w.current
	t := w.add(doc)
	if before.Path == "" && !before.CanUndo() && !before.CanRedo() && len(before.Design().Vertices) == 0 {
		w.remove(before)
	}
	return t
}

func (w *workspace) activate(t *tab) {
	if t == w.current {
		return
	}
	if w.current != nil {
		w.finishTyping()
		w.current.editor.Cancel()
	}
	w.current = t
	w.strip.Select(t.item)
	w.refresh(t)
	if !w.inDialog() {
		w.window.Canvas().Focus(t.editor) // one that has never been drawn cannot find its window
	}
}

// remove closes a tab without a question. The window always keeps one.
func (w *workspace) remove(t *tab) {
	i := slices.Index(w.tabs, t)
	switch {
	case i < 0:
		return
	case len(w.tabs) == 1:
		w.add(w.newDocument(drawing.New()))
	case t == w.current && i == 0:
		w.activate(w.tabs[1])
	case t == w.current:
		w.activate(w.tabs[i-1])
	}
	current := w.current
	t.Close()
	w.strip.Remove(t.item)
	w.tabs = slices.Delete(w.tabs, i, i+1)
	w.activate(current)
	w.strip.Select(current.item)
}

// refresh brings the window up to date after any change to a tab.
func (w *workspace) refresh(t *tab) {
	name := words.Shorten(t.Name(), 40)
	if t.Unsaved() {
		name += " •"
	}
	if t.item.Text != name {
		t.item.Text = name
		w.strip.Refresh()
	}
	if t != w.current {
		return
	}
	if title := t.Name() + " – netrel"; title != w.window.Title() {
		w.window.SetTitle(title)
	}
	analysis := t.Analysis()
	t.dropOldSuggestions()
	w.phases.refresh()
	t.editor.Present(t.inPhase(t.shown()), scene.Options{Palette: currentPalette(), Overlay: w.overlay, Result: analysis.Result, Stale: analysis.Stale, Marks: t.marks()})
	t.editor.Snap = w.snapping()
	w.toolbar.refresh()
	w.table.refresh()
	w.results.refresh()
	w.inspector.refresh()
	w.status.refresh()
}

func (w *workspace) setOverlay(overlay scene.Overlay) {
	w.overlay = overlay
	w.refresh(w.current)
}

// edit changes the current design as one step, and says so if the change is refused.
func (w *workspace) edit(name string, change func(*drawing.Design)) {
	if err := w.current.Do(name, change); err != nil {
		w.showError(err)
	}
}

// inBackground runs work off the window's goroutine, and then what work gives on it.
func (w *workspace) inBackground(work func() (then func())) {
	w.environment.Work.Go(func() { w.environment.Post(work()) })
}
