package app

import (
	"context"
	"fmt"
	"math"

	"fyne.io/fyne/v2"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/layout"
)

func (w *workspace) arrangeMenu() *fyne.Menu {
	menu := fyne.NewMenu("Arrange")
	for _, style := range []layout.Style{layout.ForceDirected, layout.Layered, layout.Circular} {
		menu.Items = append(menu.Items, w.item(string(style)+" layout", nil, func() { w.arrange(style) }))
	}
	menu.Items = append(append(menu.Items, separator()), w.alignItems()...)
	return menu
}

func (w *workspace) alignItems() []*fyne.MenuItem {
	onSelection := func(label string, edit func(d *drawing.Design, ids []string)) *fyne.MenuItem {
		return w.item(label, nil, func() {
			ids := w.current.editor.Selection()
			w.edit(label, func(d *drawing.Design) { edit(d, ids) })
		})
	}
	align := func(label string, axis drawing.Axis, at float64) *fyne.MenuItem {
		return onSelection("Align "+label, func(d *drawing.Design, ids []string) { d.Align(ids, axis, at) })
	}
	return []*fyne.MenuItem{
		align("left", drawing.Horizontal, 0), align("centres", drawing.Horizontal, 0.5), align("right", drawing.Horizontal, 1),
		align("top", drawing.Vertical, 0), align("middles", drawing.Vertical, 0.5), align("bottom", drawing.Vertical, 1),
		separator(),
		onSelection("Distribute across", func(d *drawing.Design, ids []string) { d.Distribute(ids, drawing.Horizontal) }),
		onSelection("Distribute down", func(d *drawing.Design, ids []string) { d.Distribute(ids, drawing.Vertical) }),
	}
}

// arrange lays the design out afresh, about as large as it was.
func (w *workspace) arrange(style layout.Style) {
	t, d := w.current, w.current.Settled()
	was := scene.New(d, scene.Options{Palette: currentPalette()}).Bounds(nil)
	w.whileWaiting("Arranging", func(ctx context.Context) func() {
		points, err := layout.Arrange(ctx, d, style)
		return func() {
			if err == nil && len(points) > 1 {
				err = t.Do("Arrange", placing(d, points, was))
				t.editor.Fit()
			}
			if err != nil {
				w.showError(err)
			}
		}
	})
}

// placing moves the vertices of arranged to points, scaled into a rectangle. It goes by id, since the design may have been edited meanwhile.
func placing(arranged *drawing.Design, points []drawing.Point, into paint.Rect) change {
	corners := make([]paint.Point, len(points))
	for i, p := range points {
		corners[i] = paint.Point(p)
	}
	from, scale := paint.Bounds(corners...), 1.0
	if from.Size().Length() > 0 && into.Size().Length() > 0 {
		scale = scene.RoundStep(into.Size().Length() / from.Size().Length() / math.Sqrt2)
	}
	return func(d *drawing.Design) {
		index := d.VertexIndex()
		for i, corner := range corners {
			if at, ok := index[arranged.Vertices[i].ID]; ok {
				d.Vertices[at].MoveTo(drawing.Point(corner.Minus(from.Min).Times(scale).Plus(into.Min)))
			}
		}
	}
}

func (w *workspace) insertMenu() *fyne.MenuItem {
	sized := func(label string, count int, generate func(int) (*drawing.Design, error)) *fyne.MenuItem {
		return w.item(label+"…", nil, func() {
			q := w.newQuestionnaire()
			q.count("Vertices", &count)
			w.askToInsert(q, label, true, func() (*drawing.Design, error) { return generate(count) })
		})
	}
	rows, columns, field := 4, 6, drawing.Field{Sensors: 50, Width: 1000, Height: 500, Range: 180}
	seed := 1
	return submenu("Insert",
		w.item("Grid…", nil, func() {
			q := w.newQuestionnaire()
			q.count("Rows", &rows)
			q.count("Columns", &columns)
			w.askToInsert(q, "Grid", true, func() (*drawing.Design, error) { return drawing.Grid(rows, columns) })
		}),
		sized("Ring", 8, drawing.Ring),
		sized("Full mesh", 6, drawing.Complete),
		w.item("Random field…", nil, func() {
			q := w.newQuestionnaire()
			q.count("Sensors", &field.Sensors)
			q.number("Width", &field.Width)
			q.number("Height", &field.Height)
			q.number("Link those within", &field.Range)
			q.count("Seed", &seed)
			w.askToInsert(q, "Random field", false, func() (*drawing.Design, error) {
				field.Seed = uint64(seed)
				return field.Scatter()
			})
		}),
		separator(),
		w.item("Note", nil, func() { w.useTool(canvas.NoteTool) }))
}

// maxInserted is more than the window can usefully show.
const maxInserted = 100_000

// askToInsert adds a generated network. One whose size means nothing is scaled to the view.
func (w *workspace) askToInsert(q *questionnaire, name string, toView bool, generate func() (*drawing.Design, error)) {
	q.show("Insert: "+name, "Insert", func() error {
		part, err := generate()
		if err != nil {
			return err
		}
		if len(part.Vertices)+len(part.Edges) > maxInserted {
			return fmt.Errorf("that is %s, too many to edit; netrel generate can write it to a file", words.Size(part))
		}
		t := w.current
		empty := len(t.Settled().Vertices) == 0
		if part.Defaults = t.Settled().Defaults; !empty {
			part.Sources, part.Targets = nil, nil
		}
		if toView {
			part.Rescale(scene.RoundStep(0.7 / t.editor.View().Zoom))
		}
		if t.editor.Insert("Insert "+name, part, false); empty {
			t.editor.Select()
			t.editor.Fit()
		}
		return nil
	})
}
