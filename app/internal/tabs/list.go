package tabs

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// Hooks are how a list of tabs asks for what is not its job. None may be nil.
type Hooks struct {
	// OnChange hears that the current tab has changed in any way, or that another has become current.
	OnChange func(*Tab)
	// OnClose hears of a click on a tab's cross. The tab stays until it is removed.
	OnClose func(*Tab)
	// InDialog reports whether a dialog has the keyboard.
	InDialog func() bool
	// Editor is given to each tab's editor. The tab itself serves OnChange, OnWhatIf, OnClick and Describe.
	Editor canvas.Hooks
}

// List is the open tabs. Once it has one it always has one, and one of them is current.
type List struct {
	Object *container.DocTabs

	window      fyne.Canvas
	environment *document.Environment
	hooks       Hooks
	all         []*Tab
	current     *Tab
}

// NewList makes an empty list, for the caller to place on window.
func NewList(window fyne.Canvas, environment *document.Environment, hooks Hooks) *List {
	l := &List{Object: container.NewDocTabs(), window: window, environment: environment, hooks: hooks}
	l.Object.OnSelected = func(item *container.TabItem) { l.Activate(l.tabOf(item)) }
	l.Object.CloseIntercept = func(item *container.TabItem) { hooks.OnClose(l.tabOf(item)) }
	return l
}

func (l *List) tabOf(item *container.TabItem) *Tab {
	return l.Find(func(t *Tab) bool { return t.item == item })
}

// Find gives the first tab that matches, or nil.
func (l *List) Find(matches func(*Tab) bool) *Tab {
	if i := slices.IndexFunc(l.all, matches); i >= 0 {
		return l.all[i]
	}
	return nil
}

// All lists the tabs as they stand now.
func (l *List) All() []*Tab { return slices.Clone(l.all) }

// Current gives the tab on show.
func (l *List) Current() *Tab { return l.current }

// Add opens a design that is in no file, and makes its tab current.
func (l *List) Add(d *drawing.Design) *Tab { return l.add(d, document.File{}) }

func (l *List) add(d *drawing.Design, file document.File) *Tab {
	doc := document.New(d, l.environment)
	doc.File = file
	t := newTab(doc, l.window, l.hooks.Editor, l.changed)
	l.all = append(l.all, t)
	l.Object.Append(t.item)
	l.Activate(t)
	return t
}

// Open is Add for a design from a file or an example. It takes the place of an empty tab that has never been used.
func (l *List) Open(d *drawing.Design, file document.File) *Tab {
	before := l.current
	t := l.add(d, file)
	if before.Path == "" && !before.CanUndo() && !before.CanRedo() && len(before.Design().Vertices) == 0 {
		l.Remove(before)
	}
	return t
}

// Activate makes a tab current.
func (l *List) Activate(t *Tab) {
	if t == l.current {
		return
	}
	if l.current != nil {
		widgets.FinishTyping(l.window)
		l.current.Editor.Cancel()
	}
	l.current = t
	l.Object.Select(t.item)
	l.changed(t)
	if !l.hooks.InDialog() {
		l.window.Focus(t.Editor) // not TakeFocus: an editor that has never been drawn cannot find its window
	}
}

// Step goes round the tabs by 1 or −1.
func (l *List) Step(by int) {
	at := slices.Index(l.all, l.current)
	l.Activate(l.all[(at+by+len(l.all))%len(l.all)])
}

// Remove closes a tab without a question. The last one is replaced by an empty design.
func (l *List) Remove(t *Tab) {
	i := slices.Index(l.all, t)
	switch {
	case i < 0:
		return
	case len(l.all) == 1:
		l.Add(drawing.New())
	case t == l.current && i == 0:
		l.Activate(l.all[1])
	case t == l.current:
		l.Activate(l.all[i-1])
	}
	current := l.current // Fyne may select another while it removes one
	t.Close()
	l.Object.Remove(t.item)
	l.all = slices.Delete(l.all, i, i+1)
	l.Activate(current)
	l.Object.Select(current.item)
}

// changed keeps a tab's label up to date, and passes on the news if the tab is on show.
func (l *List) changed(t *Tab) {
	label := words.Shorten(t.Name(), 40)
	if t.Unsaved() {
		label += " •"
	}
	if t.item.Text != label {
		t.item.Text = label
		l.Object.Refresh()
	}
	if t == l.current {
		l.hooks.OnChange(t)
	}
}
