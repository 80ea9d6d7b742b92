package editing

import (
	"context"
	"math"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/io/layout"
)

// Arrange lays the design out afresh, about as large as it was.
func (c Commands) Arrange(t *tabs.Tab, style layout.Style) {
	d := t.Settled()
	bounds := scene.New(d, scene.Options{Palette: theme.Palette()}).Bounds(nil)
	arrange := func(ctx context.Context) ([]drawing.Point, error) { return layout.Arrange(ctx, d, style) }
	dialogs.WaitFor(c.Dialogs, "Arranging", arrange, func(points []drawing.Point) {
		if len(points) > 1 {
			t.Edit("Arrange", moveInto(bounds, d, points))
			t.Editor.Fit()
		}
	})
}

// moveInto is the edit that moves the vertices of arranged to points, scaled into bounds.
// It goes by id, since the design may have been edited meanwhile.
func moveInto(bounds paint.Rect, arranged *drawing.Design, points []drawing.Point) func(*drawing.Design) {
	places := make([]paint.Point, len(points))
	for i, p := range points {
		places[i] = paint.Point(p)
	}
	from := paint.Bounds(places...)
	scale := 1.0
	if from.Size().Length() > 0 && bounds.Size().Length() > 0 {
		scale = scene.RoundStep(bounds.Size().Length() / from.Size().Length() / math.Sqrt2)
	}
	return func(d *drawing.Design) {
		index := d.VertexIndex()
		for i, place := range places {
			if at, ok := index[arranged.Vertices[i].ID]; ok {
				d.Vertices[at].MoveTo(drawing.Point(place.Minus(from.Min).Times(scale).Plus(bounds.Min)))
			}
		}
	}
}

// Align lines up the selection at a share of its extent along an axis, as a step with the given name.
func Align(t *tabs.Tab, name string, axis drawing.Axis, at float64) {
	ids := t.Editor.Selection()
	t.Edit(name, func(d *drawing.Design) { d.Align(ids, axis, at) })
}

// Distribute spaces the selection evenly along an axis, as a step with the given name.
func Distribute(t *tabs.Tab, name string, axis drawing.Axis) {
	ids := t.Editor.Selection()
	t.Edit(name, func(d *drawing.Design) { d.Distribute(ids, axis) })
}
