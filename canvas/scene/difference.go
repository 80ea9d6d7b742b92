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
func Difference(baseline, d *drawing.Design) (*drawing.Design, map[string]Mark) {
	shown, marks, old, now := d.Clone(), map[string]Mark{}, baseline.VertexIndex(), d.VertexIndex()
	if !slices.ContainsFunc(d.Vertices, func(v drawing.Vertex) bool { _, shared := old[v.ID]; return shared }) {
		return shown, marks // unrelated designs
	}
	for i := range d.Vertices {
		v := &d.Vertices[i]
		if at, kept := old[v.ID]; !kept {
			marks[v.ID] = Added
		} else if was := &baseline.Vertices[at]; baseline.VertexValues(was) != d.VertexValues(v) || baseline.VertexEquipment(was).Relays.Or(true) != d.VertexEquipment(v).Relays.Or(true) {
			marks[v.ID] = Changed
		}
	}
	for _, v := range baseline.Vertices {
		if _, kept := now[v.ID]; !kept {
			shown.Vertices, marks[v.ID] = append(shown.Vertices, v), Removed
		}
	}
	for _, e := range markEdges(baseline, d, marks) {
		e.ID = "\x00" + e.ID // no id of d's
		shown.Edges, marks[e.ID] = append(shown.Edges, e), Removed
	}
	return shown, marks
}

// likeness is all that makes an edge what it is.
type likeness struct {
	ends     [2]string
	directed bool
	values   drawing.Values
}

func likenesses(d *drawing.Design) []likeness {
	all := make([]likeness, len(d.Edges))
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		if all[i] = (likeness{[2]string{e.From, e.To}, d.IsDirected(e), values}); !all[i].directed {
			all[i] = likeness{all[i].pair().ends, false, values}
		}
	}
	return all
}

func (l likeness) pair() likeness {
	return likeness{ends: [2]string{min(l.ends[0], l.ends[1]), max(l.ends[0], l.ends[1])}}
}

// markEdges matches equal edges first, then those with the same ends, and gives the baseline's that are left.
func markEdges(baseline, d *drawing.Design, marks map[string]Mark) (removed []drawing.Edge) {
	old, now := likenesses(baseline), likenesses(d)
	oldMatched, nowMatched := make([]bool, len(old)), make([]bool, len(now))
	for round, key := range []func(likeness) likeness{func(l likeness) likeness { return l }, likeness.pair} {
		waiting := map[likeness][]int{}
		for i, l := range old {
			if !oldMatched[i] {
				waiting[key(l)] = append(waiting[key(l)], i)
			}
		}
		for i, l := range now {
			if queue := waiting[key(l)]; !nowMatched[i] && len(queue) > 0 {
				if oldMatched[queue[0]], nowMatched[i], waiting[key(l)] = true, true, queue[1:]; round > 0 {
					marks[d.Edges[i].ID] = Changed
				}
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
	for i := 0; i < len(variants) && len(variants) > 1; i++ {
		shared = shared.With(New(variants[i].Design, Options{Palette: palette, Overlay: overlay, Result: variants[i].Result}).Scale)
	}
	var corners []paint.Point
	for i, v := range variants {
		shown, options := v.Design, Options{Palette: palette, Overlay: overlay, Result: v.Result, Scale: shared}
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
