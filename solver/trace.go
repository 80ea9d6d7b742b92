package solver

import (
	"fmt"
	"math"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Route is what becomes of messages in one state of a network.
type Route struct {
	// Used lists the vertices and edges on a set of quickest paths that make the network work, or nothing if it does not.
	Used []string
	// Delay is the network's delay, or infinity if it does not work.
	Delay float64
	// Stranded lists the working vertices that are out of touch, as [Result.Reach] means it.
	Stranded []string
}

// Trace follows the messages while the named components are down and all others
// are up. It uses the problem's own terminals, and takes no account of phases.
func Trace(p *Problem, down []string) (Route, error) {
	static := *p
	static.Phases, static.Time = nil, new(0.0)
	index, err := model.Check(&static)
	if err == nil {
		err = model.CheckSolvable(&static)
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
	live, route := n.Live(state, n.AllUp()), Route{Delay: math.Inf(1)}
	if used, delay := network.NewTimer(n, metric.Cost).Routes(live, 1); used != nil {
		route.Delay = metric.Value(float64(delay))
		for _, c := range network.Flagged(used) {
			id, _ := p.Component(c)
			route.Used = append(route.Used, id)
		}
	}
	for v, lanes := range network.NewTester(network.ForReach(p, index)).Succeeds(state) {
		if lanes == 0 && live[v] != 0 {
			route.Stranded = append(route.Stranded, p.Vertices[v].ID)
		}
	}
	return route, nil
}
