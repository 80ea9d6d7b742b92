package unused

import (
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

const relinking = " Any edit in the window brings the links up to date."

// RadioWarnings says where the edges of a design just read ignore its radio, as they may in a file that was typed by
// hand or saved by the first release. A design that has been edited has no such fault.
func RadioWarnings(d *drawing.Design) (warnings []string) {
	unfaded := func(e drawing.Edge) bool { return e.Radio && !e.Fading.IsSet() }
	mayNotFade := d.Radio.Shadowing.IsSet() && slices.ContainsFunc(d.Edges, unfaded)
	if !mayNotFade && (len(d.Edges) > 0 || !hasRange(d)) {
		return nil
	}
	linked, err := d.Edited(func(*drawing.Design) {})
	if err != nil || len(linked.Edges) == 0 {
		return nil
	}
	if len(d.Edges) == 0 {
		return []string{`The radio's "range" has no effect yet: the file lists no edges.` + relinking}
	}
	fades := map[string]bool{}
	for i := range linked.Edges {
		fades[linked.Edges[i].ID] = linked.Edges[i].Fading.Or(0) > 0
	}
	var neverFade, neverAge bool
	for i := range d.Edges {
		if e := &d.Edges[i]; unfaded(*e) && fades[e.ID] {
			neverFade = neverFade || !e.Q.IsSet()
			neverAge = neverAge || e.Q.IsSet() && d.Defaults.Edge.MTTF.IsSet()
		}
	}
	if neverFade {
		const text = `The key "shadowing" has no effect on radio links that were saved without their "fading".`
		warnings = append(warnings, text+relinking)
	}
	if neverAge {
		const text = `The default edge's "mttf" has no effect on radio links that were saved with their own "q".`
		warnings = append(warnings, text+relinking)
	}
	return warnings
}
