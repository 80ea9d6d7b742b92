package drawing

import (
	"slices"

	"github.com/netrel/netrel/solver"
)

// Ages reports whether any component's chance depends on time.
func (d *Design) Ages() bool {
	for i := range d.Vertices {
		if d.vertexFailure(&d.Vertices[i]).MTTF.set {
			return true
		}
	}
	find := d.vertexFinder()
	for i := range d.Edges {
		// Values "per" length are scaled only where there is an MTTF, which an edge of length 0 loses.
		e := &d.Edges[i]
		mayAge := e.MTTF.set || !e.isGiven() && d.Defaults.Edge.MTTF.set
		if mayAge && d.edgeValues(e, find).MTTF.set {
			return true
		}
	}
	return slices.ContainsFunc(d.Risks, func(r Risk) bool { return r.MTTF.set })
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
