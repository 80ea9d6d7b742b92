package drawing

import (
	"slices"

	"github.com/netrel/netrel/solver"
)

// Ages reports whether any component's chance depends on time.
func (d *Design) Ages() bool {
	for _, values := range d.EachEdgeValues() {
		if values.MTTF.IsSet() {
			return true
		}
	}
	return slices.ContainsFunc(d.Vertices, func(v Vertex) bool { return d.VertexValues(&v).MTTF.IsSet() }) ||
		slices.ContainsFunc(d.Risks, func(r Risk) bool { return r.MTTF.IsSet() })
}

// Measures lists what a full account of the design holds. A mission has only its phases.
func (d *Design) Measures() []solver.Measure {
	if len(d.Phases) > 0 {
		return nil
	}
	measures := []solver.Measure{solver.Importance, solver.Delay, solver.Hops, solver.Reach, solver.Cuts}
	if d.Ages() {
		return append(measures, solver.Lifetime)
	}
	return measures
}
