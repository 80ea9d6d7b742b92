package scene

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/solver"
)

// Difference gives a design for showing d against a baseline: d with what it
// lacks put back, and the marks of what is added, removed and changed. Vertices
// are matched by id, and edges by their ends, since their ids may be mere positions.
// Designs that share no vertex are unrelated, and get no marks.
func Difference(baseline, d *drawing.Design) (*drawing.Design, map[string]Mark) {
	shown := d.Clone()
	marks := map[string]Mark{}
	old, now := baseline.VertexIndex(), d.VertexIndex()
	isShared := func(v drawing.Vertex) bool {
		_, shared := old[v.ID]
		return shared
	}
	if !slices.ContainsFunc(d.Vertices, isShared) {
		return shown, marks
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		switch at, kept := old[v.ID]; {
		case !kept:
			marks[v.ID] = Added
		case keyOfVertex(baseline, &baseline.Vertices[at]) != keyOfVertex(d, v):
			marks[v.ID] = Changed
		}
	}
	for _, v := range baseline.Vertices {
		if _, kept := now[v.ID]; !kept {
			shown.Vertices = append(shown.Vertices, v)
			marks[v.ID] = Removed
		}
	}
	for _, e := range markEdges(baseline, d, marks) {
		e.ID = "\x00" + e.ID // so that it cannot clash with an id in d
		shown.Edges = append(shown.Edges, e)
		marks[e.ID] = Removed
	}
	return shown, marks
}

// vertexKey is equal for two vertices that behave alike. It holds whole sets of attributes, so that it holds new ones.
type vertexKey struct {
	values    drawing.Values
	equipment drawing.Equipment
}

func keyOfVertex(d *drawing.Design, v *drawing.Vertex) vertexKey {
	equipment := d.VertexEquipment(v)
	equipment.Relays = drawing.Some(equipment.Relays.Or(true))
	// These two act only through the edges and groups that they make.
	equipment.Range, equipment.Sensing = drawing.Number{}, drawing.Number{}
	return vertexKey{d.VertexValues(v), equipment}
}

// edgeKey is equal for two edges that behave alike.
type edgeKey struct {
	ends     [2]string
	directed bool
	values   drawing.Values
}

func edgeKeys(d *drawing.Design) []edgeKey {
	keys := make([]edgeKey, len(d.Edges))
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		keys[i] = edgeKey{[2]string{e.From, e.To}, d.IsDirected(e), values}
		if !keys[i].directed {
			keys[i].ends = keys[i].endsOnly().ends
		}
	}
	return keys
}

func (k edgeKey) whole() edgeKey { return k }

// endsOnly keeps the two ends, in sorted order.
func (k edgeKey) endsOnly() edgeKey {
	return edgeKey{ends: [2]string{min(k.ends[0], k.ends[1]), max(k.ends[0], k.ends[1])}}
}

// markEdges matches equal edges first, then those with the same ends, and gives the baseline's that are left.
func markEdges(baseline, d *drawing.Design, marks map[string]Mark) (removed []drawing.Edge) {
	old, now := edgeKeys(baseline), edgeKeys(d)
	oldMatched, nowMatched := make([]bool, len(old)), make([]bool, len(now))
	for round, keyOf := range []func(edgeKey) edgeKey{edgeKey.whole, edgeKey.endsOnly} {
		waiting := map[edgeKey][]int{}
		for i, k := range old {
			if !oldMatched[i] {
				waiting[keyOf(k)] = append(waiting[keyOf(k)], i)
			}
		}
		for i, k := range now {
			queue := waiting[keyOf(k)]
			if nowMatched[i] || len(queue) == 0 {
				continue
			}
			waiting[keyOf(k)] = queue[1:]
			oldMatched[queue[0]], nowMatched[i] = true, true
			if round > 0 {
				marks[d.Edges[i].ID] = Changed
			}
		}
	}
	for i, matched := range nowMatched {
		if !matched {
			marks[d.Edges[i].ID] = Added
		}
	}
	for i, matched := range oldMatched {
		if !matched {
			removed = append(removed, baseline.Edges[i])
		}
	}
	return removed
}

// Variant is one of several designs that are shown together. Its result may be nil.
type Variant struct {
	Design *drawing.Design
	Result *solver.Result
}

// SideBySide prepares scenes on one colour scale, each marked against the first, and gives the bounds of them all.
func SideBySide(variants []Variant, palette *Palette, overlay Overlay) (scenes []*Scene, bounds paint.Rect) {
	var shared Scale
	if len(variants) > 1 {
		for _, v := range variants {
			alone := New(v.Design, Options{Palette: palette, Overlay: overlay, Result: v.Result})
			shared = shared.With(alone.Scale)
		}
	}
	var corners []paint.Point
	for i, v := range variants {
		shown := v.Design
		options := Options{Palette: palette, Overlay: overlay, Result: v.Result, Scale: shared}
		if i > 0 {
			shown, options.Marks = Difference(variants[0].Design, v.Design)
		}
		if len(variants) > 1 { // notes would crowd the narrow panes
			shown = new(*shown)
			shown.Notes = nil
		}
		scenes = append(scenes, New(shown, options))
		corners = append(corners, scenes[i].Bounds(nil).Corners()...)
	}
	return scenes, paint.Bounds(corners...)
}
