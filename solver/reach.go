package solver

import "github.com/netrel/netrel/solver/internal/measure"

func (r *Result) setReach(s *measure.Study, found measure.Reaches) {
	r.Reach = make(map[string]Estimate, len(found.Vertices))
	for v, reach := range found.Vertices {
		r.Reach[s.Problem.Vertices[v].ID] = estimateOf(reach)
	}
	r.InTouch = new(estimateOf(found.InTouch))
}
