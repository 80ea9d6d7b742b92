package document

import (
	"maps"
	"slices"

	"github.com/netrel/netrel/solver"
)

// Off lists the components that are switched off to see what would happen. The design knows nothing of it.
func (doc *Document) Off() []string {
	if len(doc.off) == 0 {
		return nil
	}
	return slices.DeleteFunc(doc.Design().IDs(), func(id string) bool { return !doc.off[id] })
}

// Switch turns components off, or on again if they are all off already.
func (doc *Document) Switch(ids ...string) {
	turnOff := slices.ContainsFunc(ids, func(id string) bool { return !doc.off[id] })
	for _, id := range ids {
		doc.off[id] = turnOff
	}
	doc.changed()
}

// switchOff makes the components that are off fail for certain. It forgets those
// that are gone, so that a new component with the same id starts on.
func switchOff(p *solver.Problem, off map[string]bool) {
	present := map[string]bool{}
	for c := 0; c < p.Components() && len(off) > 0; c++ {
		id, _ := p.Component(c)
		if !off[id] {
			continue
		}
		present[id] = true
		switch {
		case c < len(p.Vertices):
			p.Vertices[c].Failure = solver.Works(0)
		case c < len(p.Vertices)+len(p.Edges):
			p.Edges[c-len(p.Vertices)].Failure = solver.Works(0)
		default:
			p.Risks[c-len(p.Vertices)-len(p.Edges)].Failure = solver.Works(0)
		}
		for _, phase := range p.Phases {
			delete(phase.Overrides, id)
		}
	}
	maps.DeleteFunc(off, func(id string, _ bool) bool { return !present[id] })
}

// Route follows the messages with only the switched-off components down.
// It reports false where the design cannot be solved.
func (doc *Document) Route() (solver.Route, bool) {
	problem := doc.analysis.problem
	if problem == nil {
		return solver.Route{}, false
	}
	if problem != doc.traced {
		doc.traced = problem
		doc.route, doc.routeErr = solver.Trace(problem, slices.Collect(maps.Keys(doc.off)))
	}
	return doc.route, doc.routeErr == nil
}
