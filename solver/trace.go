package solver

import (
	"fmt"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Route is what becomes of messages in one state of a network.
type Route struct {
	// Used lists the vertices and edges on a set of quickest paths that make the network work, if it does.
	Used []string
	// Delay is the network's delay, or infinity if it does not work.
	Delay float64
	// Stranded lists the working vertices that are out of touch, as [Result.Reach] means it.
	Stranded []string
}

// Trace follows the messages while the named components are down and all others
// are up. It uses the problem's own terminals, and takes no account of phases.
func Trace(problem *Problem, down []string) (Route, error) {
	p := problem.internal()
	p.Phases = nil
	p.Time = new(0.0)
	index, err := model.Check(p)
	if err == nil {
		err = model.CheckSolvable(p)
	}
	if err != nil {
		return Route{}, err
	}
	metric, err := network.Delays(p)
	if err != nil {
		return Route{}, err
	}
	n := network.New(p, index, p.Sources, p.Targets)
	state := n.AllUp()
	for _, id := range down {
		c, known := index[id]
		if !known {
			return Route{}, fmt.Errorf("there is no component %q", id)
		}
		state[c] = 0
	}
	live := n.Live(state, n.AllUp())
	route := Route{Delay: math.Inf(1)}
	if used, delay := network.NewTimer(n, metric.Cost).Routes(live, 1); used != nil {
		route.Delay = metric.Value(float64(delay))
		route.Used = idsOf(p, network.Flagged(used))
	}
	for v, lanes := range network.NewTester(network.ForReach(p, index)).Succeeds(state) {
		if lanes == 0 && live[v] != 0 {
			route.Stranded = append(route.Stranded, p.Vertices[v].ID)
		}
	}
	return route, nil
}
