package app

import (
	"maps"
	"slices"

	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/solver"
)

// marks gathers what the canvas should point out.
func (t *tab) marks() map[string]scene.Mark {
	marks := map[string]scene.Mark{}
	mark := func(with scene.Mark, ids ...string) {
		for _, id := range ids {
			marks[id] |= with
		}
	}
	if !slices.ContainsFunc(fresh(t.Analysis()).Cuts, func(cut solver.Cut) bool { return slices.Equal(cut.Members, t.litCut) }) {
		t.litCut = nil // the design has moved on
	}
	mark(scene.InCut, t.litCut...)
	mark(scene.Dimmed, t.phaseOf(t.Design()).Absent...)
	if t.suggestions != nil {
		mark(scene.Ghost, slices.Collect(maps.Keys(t.suggestions.stepOf))...)
	}
	if t.askingWhatIf() {
		route, _ := t.Route()
		mark(scene.Off, t.Off()...)
		mark(scene.OnRoute, route.Used...)
		mark(scene.Stranded, route.Stranded...)
	}
	return marks
}
