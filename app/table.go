package app

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// componentTable lists every component under the canvas. As in a spreadsheet,
// the chosen cell is edited in a bar above, and Enter moves down.
type componentTable struct {
	w      *workspace
	object *fyne.Container
	grid   *widget.Table
	bar    *fyne.Container
	form   *form

	design *drawing.Design
	result *solver.Result
	rows   []componentRow
	// sortedBy is a column, or −1 for the design's own order.
	sortedBy   int
	descending bool
}

func newComponentTable(w *workspace) *componentTable {
	t := &componentTable{w: w, sortedBy: -1, bar: container.NewStack()}
	t.grid = widget.NewTable(func() (int, int) { return len(t.rows), len(tableColumns) },
		func() fyne.CanvasObject { return &widget.Label{Truncation: fyne.TextTruncateEllipsis} }, t.fillCell)
	t.grid.ShowHeaderRow, t.grid.OnSelected = true, t.edit
	t.grid.CreateHeader, t.grid.UpdateHeader = func() fyne.CanvasObject { return quietButton("", nil, nil) }, t.fillHeader
	for i, c := range tableColumns {
		t.grid.SetColumnWidth(i, c.width)
	}
	top := container.NewBorder(nil, nil, nil, quietButton("", theme.CancelIcon(), t.toggle), sized(0, 32, t.bar))
	t.object = sized(0, 230, container.NewBorder(column(0, widget.NewSeparator(), top), nil, nil, nil, t.grid))
	t.object.Hide()
	return t
}

func (t *componentTable) toggle() {
	showIf(t.object, !t.object.Visible())
	t.stopEditing()
	t.refresh()
	t.w.centre.Refresh()
}

func (t *componentTable) refresh() {
	if !t.object.Visible() {
		return
	}
	current := t.w.current
	if t.form != nil && t.form.tab != current {
		t.stopEditing()
	}
	if d, result := current.Settled(), current.Analysis().Result; d != t.design || result != t.result {
		t.design, t.result, t.rows = d, result, componentRows(d, fresh(current.Analysis()))
		t.sort()
	}
	if t.form != nil {
		t.form.refresh()
	}
}

func (t *componentTable) sort() {
	if t.sortedBy >= 0 {
		c := tableColumns[t.sortedBy]
		slices.SortStableFunc(t.rows, func(a, b componentRow) int {
			if t.descending {
				a, b = b, a
			}
			if c.number != nil {
				return cmp.Compare(c.number(&a), c.number(&b))
			}
			return cmp.Compare(c.text(&a), c.text(&b))
		})
	}
	t.grid.Refresh()
}

func (t *componentTable) fillHeader(at widget.TableCellID, cell fyne.CanvasObject) {
	button, ok := cell.(*widget.Button)
	if !ok || at.Col < 0 {
		return
	}
	title := tableColumns[at.Col].title
	if at.Col == t.sortedBy {
		title += map[bool]string{false: " ▲", true: " ▼"}[t.descending]
	}
	button.Alignment, button.OnTapped = widget.ButtonAlignLeading, func() { t.sortBy(at.Col) }
	button.SetText(title)
}

// sortBy puts the largest numbers first, and text in rising order; a second call turns that round.
func (t *componentTable) sortBy(column int) {
	if column == t.sortedBy {
		t.descending = !t.descending
	} else {
		t.sortedBy, t.descending = column, tableColumns[column].number != nil
	}
	t.stopEditing()
	t.sort()
}

func (t *componentTable) fillCell(at widget.TableCellID, cell fyne.CanvasObject) {
	if label, ok := cell.(*widget.Label); ok && at.Row < len(t.rows) {
		c, row, importance := tableColumns[at.Col], &t.rows[at.Row], widget.MediumImportance
		if c.inherited != nil && c.inherited(row) {
			importance = widget.LowImportance
		}
		tint(label, words.Shorten(c.text(row), 80), importance)
	}
}

func (t *componentTable) stopEditing() {
	t.grid.UnselectAll()
	t.setBar(nil, caption("Click a cell to edit it, or a heading to sort. Grey values come from the defaults."))
}

func (t *componentTable) setBar(f *form, content fyne.CanvasObject) {
	t.form, t.bar.Objects = f, []fyne.CanvasObject{content}
	t.bar.Refresh()
}

func (t *componentTable) edit(at widget.TableCellID) {
	t.w.finishTyping()
	current, c, id := t.w.current, tableColumns[at.Col], t.rows[at.Row].id
	if current.editor.Reveal(id); c.bind == nil {
		t.setBar(nil, caption(c.title+" cannot be edited."))
		return
	}
	f, chosen := newForm(current), choose(current.Settled(), []string{id})
	entry := f.newField(c.title, c.bind(valuesForm{f, chosen.values, chosen.inherited}, chosen))
	entry.OnSubmitted = func(string) {
		if entry.commit() && at.Row+1 < len(t.rows) {
			t.grid.Select(widget.TableCellID{Row: at.Row + 1, Col: at.Col})
		}
	}
	f.refresh()
	t.setBar(f, container.NewBorder(nil, nil, container.NewHBox(widget.NewLabel(c.title+" of "+words.Name(current.Settled(), id)), sized(170, 0, entry)), nil, entry.complaint))
	t.w.environment.Post(func() { t.w.window.Canvas().Focus(entry) }) // the table takes the keyboard after this call
}
