package app

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// tab is one open design with its view.
type tab struct {
	*document.Document
	editor *canvas.Editor
	notice *notice
	item   *container.TabItem
	// litCut is the cut set that is being looked at.
	litCut      []string
	suggestions *suggestions
	// phase is the phase on view, counted from 1, or 0 for the whole mission.
	phase int
	// baseline is the tab that this one is a variant of, if any.
	baseline *tab
}

func (w *workspace) newTab(doc *document.Document) *tab {
	t := &tab{Document: doc, editor: canvas.NewEditor(doc)}
	t.notice = newNotice(t.editor)
	t.item = container.NewTabItem(doc.Name(), t.notice.page)
	t.OnChange = func() { w.refresh(t) }
	t.editor.Hooks = canvas.Hooks{
		OnChange: t.OnChange, OnMenu: w.showContextMenu, OnRename: w.rename, OnPlaced: w.detail,
		// Fyne takes the keyboard from a dialog that opens while it is still handling a click.
		OnMeasure: func(length float64) { w.environment.Post(func() { w.askForScale(length) }) },
		OnWhatIf:  func(id string) { t.Switch(id) }, OnClick: func(id string) bool { return w.acceptSuggestion(t, id) },
		OnRefused: w.showError, OnAlt: w.keepMenuShut, Describe: t.describe,
	}
	return t
}

// rename puts the keyboard in the name of what is selected.
func (w *workspace) rename() {
	if fields := w.inspector.form.fields; len(w.current.editor.Selection()) == 1 && len(fields) > 0 {
		w.inspector.focus(fields[0].label)
	}
}

// detail asks for what a new note or area needs first.
func (w *workspace) detail(id string) {
	if at, ok := areaAt(w.current.Settled(), id); ok {
		w.inspector.focus(at.needLabel())
	} else {
		w.rename()
	}
}

// keepMenuShut closes the menu that Fyne opens whenever Alt is let go, even after an Alt-drag.
func (w *workspace) keepMenuShut() {
	driver, isDesktop := w.app.Driver().(desktop.Driver)
	menus, canDismiss := w.window.Canvas().(interface{ DismissMenu() bool })
	if !isDesktop || !canDismiss || w.watchingAlt {
		return
	}
	var watch func()
	watch = func() {
		if w.watchingAlt = driver.CurrentKeyModifiers()&fyne.KeyModifierAlt != 0; w.watchingAlt {
			time.AfterFunc(10*time.Millisecond, func() { w.environment.Post(watch) })
		} else {
			menus.DismissMenu()
		}
	}
	watch()
}

// describe gives a component's values and importance.
func (t *tab) describe(id string) []string {
	if lines := t.suggestions.describe(id); lines != nil {
		return lines
	}
	d, result := t.Design(), fresh(t.Analysis())
	var values drawing.Values
	title, more := words.Name(d, id), []string(nil)
	if v := d.Vertex(id); v != nil {
		if values = d.VertexValues(v); v.Kind != "" {
			title += " (" + string(v.Kind) + ")"
		}
		if !d.VertexEquipment(v).Relays.Or(true) {
			more = append(more, "Does not relay for others")
		}
	} else if e := d.Edge(id); e != nil {
		if values = d.EdgeValues(e); d.Units.Length != "" {
			more = append(more, "Length "+words.Length(d, d.Length(e)))
		}
	} else if risk := d.Risk(id); risk != nil {
		values, more = risk.Values, []string{"Takes down " + words.Count(len(risk.Members), "component", "components")}
	} else {
		return nil
	}
	if delay, ok := values.Delay.Get(); ok {
		more = slices.Insert(more, 0, "Delay "+words.Number(delay, 6)+words.DelayUnit(d))
	}
	lines := append([]string{title, words.Failure(values.Failure)}, more...)
	if reach, ok := result.Reach[id]; ok {
		lines = append(lines, "In touch with probability "+words.Chance(reach, 3))
	}
	if importance, ok := result.Importance[id]; ok {
		lines = append(lines, words.Importance(importance)...)
	}
	return lines
}
