// Package table is the panel that lists every vertex and edge. As in a
// spreadsheet, the chosen cell is edited in a bar above, and Enter moves down.
package table

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/document"
	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// Hooks are how the table asks for what is not its job. None may be nil.
type Hooks struct {
	// OnReveal asks for components to be selected and brought into view.
	OnReveal func(ids ...string)
	// OnDone hears that the user has left a cell by Escape, so that it can give up the keyboard.
	OnDone func()
	// Post runs a function on the window's goroutine, once the current event has been handled.
	Post func(func())
}

// Table is the panel, which is hidden at first.
type Table struct {
	// Page holds some content with the table under it.
	Page *fyne.Container

	window     fyne.Canvas
	hooks      Hooks
	panel, bar *fyne.Container
	grid       *widget.Table
	// form is nil unless a cell is being edited.
	form *form.Form

	document *document.Document
	// The rows were made from this design and result.
	design *drawing.Design
	result *solver.Result
	rows   []row

	sortedBy   int
	descending bool
}

// unsorted stands for the design's own order, in place of a column.
const unsorted = -1

// New puts a table under content, for the caller to place on window.
func New(content fyne.CanvasObject, window fyne.Canvas, hooks Hooks) *Table {
	t := &Table{window: window, hooks: hooks, sortedBy: unsorted, bar: container.NewStack()}
	size := func() (int, int) { return len(t.rows), len(columns) }
	t.grid = widget.NewTable(size, func() fyne.CanvasObject { return widgets.Line("") }, t.fillCell)
	t.grid.ShowHeaderRow = true
	t.grid.CreateHeader = func() fyne.CanvasObject { return widgets.QuietButton("", nil, nil) }
	t.grid.UpdateHeader = t.fillHeader
	t.grid.OnSelected = t.edit
	for i, c := range columns {
		t.grid.SetColumnWidth(i, c.width)
	}
	hide := widgets.QuietButton("", theme.CancelIcon(), t.Toggle)
	barRow := container.NewBorder(nil, nil, nil, hide, widgets.Sized(0, 32, t.bar))
	top := widgets.Column(0, widget.NewSeparator(), barRow)
	t.panel = widgets.Sized(0, 230, container.NewBorder(top, nil, nil, nil, t.grid))
	t.panel.Hide()
	t.Page = container.NewBorder(nil, t.panel, nil, nil, content)
	return t
}

// Toggle shows or hides the table. It must have been given a document.
func (t *Table) Toggle() {
	widgets.ShowIf(t.panel, !t.panel.Visible())
	t.stopEditing()
	t.Show(t.document)
	t.Page.Refresh()
}

// Show brings the table up to date. While it is hidden, that costs nothing.
func (t *Table) Show(doc *document.Document) {
	t.document = doc
	if !t.panel.Visible() {
		return
	}
	if t.form != nil && t.form.Document != doc {
		t.stopEditing()
	}
	if doc.Settled() != t.design || doc.Analysis().Result != t.result {
		t.design = doc.Settled()
		t.result = doc.Analysis().Result
		t.rows = rowsOf(t.design, doc.Analysis().Fresh())
		t.sort()
	}
	if t.form != nil {
		t.form.Refresh()
	}
}

func (t *Table) sort() {
	if t.sortedBy != unsorted {
		by := columns[t.sortedBy]
		slices.SortStableFunc(t.rows, func(a, b row) int {
			if t.descending {
				return by.compare(&b, &a)
			}
			return by.compare(&a, &b)
		})
	}
	t.grid.Refresh()
}

// sortBy puts the largest numbers first, and text in rising order; a second call turns that round.
func (t *Table) sortBy(column int) {
	if column == t.sortedBy {
		t.descending = !t.descending
	} else {
		t.sortedBy = column
		t.descending = columns[column].number != nil
	}
	t.stopEditing()
	t.sort()
}

func (t *Table) fillHeader(at widget.TableCellID, cell fyne.CanvasObject) {
	button, ok := cell.(*widget.Button)
	if !ok || at.Col < 0 {
		return
	}
	title := columns[at.Col].title
	switch {
	case at.Col == t.sortedBy && t.descending:
		title += " ▼"
	case at.Col == t.sortedBy:
		title += " ▲"
	}
	button.Alignment = widget.ButtonAlignLeading
	button.OnTapped = func() { t.sortBy(at.Col) }
	button.SetText(title)
}

func (t *Table) fillCell(at widget.TableCellID, cell fyne.CanvasObject) {
	label, ok := cell.(*widget.Label)
	if !ok || at.Row >= len(t.rows) {
		return
	}
	c, r := columns[at.Col], &t.rows[at.Row]
	importance := widget.MediumImportance
	if c.inherited != nil && c.inherited(r) {
		importance = widget.LowImportance
	}
	widgets.Tint(label, words.Shorten(c.text(r), 80), importance)
}

func (t *Table) stopEditing() {
	t.grid.UnselectAll()
	t.setBar(nil, widgets.Caption("Click a cell to edit it, or a heading to sort. Grey values come from the defaults."))
}

func (t *Table) setBar(f *form.Form, content fyne.CanvasObject) {
	t.form = f
	t.bar.Objects = []fyne.CanvasObject{content}
	t.bar.Refresh()
}

func (t *Table) edit(at widget.TableCellID) {
	widgets.FinishTyping(t.window)
	c, r := columns[at.Col], t.rows[at.Row]
	t.hooks.OnReveal(r.id)
	if c.editable&r.sort == 0 {
		t.setBar(nil, widgets.Caption(c.title+" cannot be edited."))
		return
	}
	d := t.document.Settled()
	f := form.New(t.document, t.hooks.OnDone)
	field := f.NewField(c.title, c.bind(selection.Of(d, []string{r.id})))
	field.OnSubmitted = func(string) {
		if field.Commit() && at.Row+1 < len(t.rows) {
			t.grid.Select(widget.TableCellID{Row: at.Row + 1, Col: at.Col})
		}
	}
	f.Refresh()
	left := container.NewHBox(widget.NewLabel(c.title+" of "+words.Name(d, r.id)), widgets.Sized(170, 0, field))
	t.setBar(f, container.NewBorder(nil, nil, left, nil, field.Error))
	t.hooks.Post(func() { t.window.Focus(field) }) // the grid takes the keyboard after this call
}
