package table

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/fixture"
	"github.com/netrel/netrel/app/internal/uitest"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/attribute"
)

// bench is an open table alone in a window.
type bench struct {
	*uitest.Screen
	*Table
	view     uitest.View
	revealed string
}

func tabulate(t *testing.T, d *drawing.Design) *bench {
	t.Helper()
	b := &bench{Screen: uitest.NewScreen(t)}
	doc := b.Open(d)
	b.Table = New(container.NewStack(), b.Window.Canvas(), Hooks{
		OnReveal: func(ids ...string) { b.revealed = ids[0] }, OnDone: func() {}, Post: b.Post,
	})
	b.view = b.Screen.Show(b.Page)
	doc.OnChange = func() { b.Table.Show(doc) }
	b.Settle()
	fixture.Equal(t, "rows while hidden", len(b.rows), 0)
	b.Toggle()
	return b
}

func columnOf(title string) int {
	return slices.IndexFunc(columns, func(c column) bool { return c.title == title })
}

func (b *bench) cells(title string) (texts []string) {
	for i := range b.rows {
		texts = append(texts, columns[columnOf(title)].text(&b.rows[i]))
	}
	return texts
}

func (b *bench) click(row int, title string) {
	b.grid.Select(widget.TableCellID{Row: row, Col: columnOf(title)})
	b.Settle()
}

func TestCellsGiveTheValuesInForce(t *testing.T) {
	d := fixture.Bridge()
	d.Edges[0].Delay = drawing.Some(7.0)
	b := tabulate(t, d)
	fixture.Alike(t, "delays", b.cells("Delay"), strings.Fields("0 0 0 0 7 1 1 1 1"))
	fixture.Alike(t, "p", b.cells("Works with p"), strings.Fields("1 1 1 1 0.9 0.9 0.9 0.9 0.9"))
	// With e3 sure R is 0.99² = 0.9801, and without it 1 − 0.19² = 0.9639.
	fixture.Equal(t, "Birnbaum of e3", b.cells("Birnbaum")[6], "0.0162")
	for row, want := range map[int]widget.Importance{4: widget.MediumImportance, 5: widget.LowImportance} {
		cell := widget.NewLabel("")
		b.fillCell(widget.TableCellID{Row: row, Col: columnOf("Delay")}, cell)
		fixture.Equal(t, "tint", cell.Importance, want)
	}
	fixture.Must(t, b.document.Do("Weaken", fixture.SetP(0.5)))
	fixture.Equal(t, "a stale importance", b.cells("Birnbaum")[6], "")
}

func TestSorting(t *testing.T) {
	d := fixture.Bridge()
	d.Edges[1].Cost = drawing.Some(9.0)
	d.Vertices[2].Cost = drawing.Some(10.0)
	b := tabulate(t, d)
	b.view.Tap("Cost")
	fixture.Alike(t, "dearest first", b.cells("Id")[:3], []string{"v3", "e2", "v1"})
	b.view.Tap("Cost ▼")
	fixture.Alike(t, "dearest last", b.cells("Id")[7:], []string{"e2", "v3"})
	b.view.Tap("Id")
	fixture.Equal(t, "text rises", b.cells("Id")[0], "e1")
}

func TestEnterEditsAndMovesDown(t *testing.T) {
	b := tabulate(t, fixture.Bridge())
	b.click(7, "Works with p")
	b.view.Fill(b.view.Focused(), "2")
	fixture.Equal(t, "row after a refusal", b.revealed, "e4")
	b.view.Fill("Works with p", "0.5")
	fixture.Equal(t, "next row", b.revealed, "e5")
	b.view.Fill("Works with p", "0.25")
	fixture.Alike(t, "p", b.cells("Works with p")[7:], []string{"0.5", "0.25"})
	b.click(0, "Id")
	b.view.Says("Id cannot be edited.")
	b.click(0, "Label")
	b.Table.Show(b.Open(fixture.Bridge()))
	b.view.Says("Click a cell to edit it")
}

func TestEveryDeclaredAmountHasAColumn(t *testing.T) {
	b := tabulate(t, fixture.Bridge())
	for sort, row := range map[attribute.Sort]int{attribute.Vertex: 0, attribute.Edge: 8} {
		for _, a := range attribute.Of(sort, attribute.Amount) {
			b.click(row, a.Title)
			b.view.Fill(a.Title, "0.5")
			fixture.Equal(t, a.Key, b.cells(a.Title)[row], "0.5")
		}
	}
}

func TestAmountOfEdgesOnlyIsBlankForVertices(t *testing.T) {
	toll := *attribute.Cost
	toll.Applies = attribute.Edge
	c := amountColumn(&toll)
	vertex, edge := &row{sort: attribute.Vertex}, &row{sort: attribute.Edge}
	fixture.Equal(t, "texts", [2]string{c.text(vertex), c.text(edge)}, [2]string{"", "0"})
	fixture.Equal(t, "order", c.compare(vertex, edge), -1)
	fixture.Equal(t, "editable", c.editable, attribute.Edge)
}
