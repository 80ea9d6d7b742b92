package report

import (
	"slices"
	"sync"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// singlePointTest gives a function that tells whether a component stops the network by itself.
// Where the result has importance but no cut sets, it switches the component off to see, at the cost of one search.
func (e Entry) singlePointTest() func(id string) bool {
	r := e.Result
	if r.SinglePoints != nil || r.Reliability.High == 0 {
		return func(id string) bool { return slices.Contains(r.SinglePoints, id) }
	}
	problemOf := sync.OnceValues(e.Design.Problem)
	return func(id string) bool {
		// RAW times Q is the unreliability with the component down, which for a single point is 1.
		const rounding = 1e-6
		c, ok := r.Importance[id]
		if !ok || !(c.Improvement > 0) || c.Estimates().RAW.High*r.Unreliability.High < 1-rounding {
			return false
		}
		problem, err := problemOf()
		if err != nil {
			return false
		}
		route, err := solver.Trace(problem, []string{id})
		return err == nil && route.Used == nil
	}
}

// singleRisks names the first few shared risks that are single points of failure, however low they rank.
func (e namedEntry) singleRisks() string {
	const named = 4
	isSinglePoint := e.singlePointTest()
	var names []string
	for _, risk := range e.Design.Risks {
		if len(names) <= named && isSinglePoint(risk.ID) {
			names = append(names, e.name(risk.ID))
		}
	}
	switch len(names) {
	case 0:
		return ""
	case 1:
		return "The shared risk " + names[0] + " is a single point of failure."
	case named + 1:
		names[named] = "…"
	}
	return "Shared risks that are single points of failure: " + words.List(names, len(names))
}
