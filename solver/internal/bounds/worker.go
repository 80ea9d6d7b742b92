package bounds

import (
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// costScale turns −log p into the whole numbers that paths are measured in.
const costScale = 1e6

// worker holds one thread's current subproblem.
type worker struct {
	net     *network.Network
	chances []model.Chance
	tester  *network.Tester
	timer   *network.Timer
	// state is all lanes or none for each component, and open flags those that are still undecided.
	state, live []uint64
	open        []bool
	cost        []int64
}

func newWorker(n *network.Network, chances []model.Chance) *worker {
	w := &worker{
		net:     n,
		chances: chances,
		tester:  network.NewTester(n),
		timer:   network.NewTimer(n, make([]int64, n.Components())),
		state:   n.AllUp(),
		live:    n.AllUp(),
		open:    make([]bool, n.Components()),
		cost:    make([]int64, n.Components()),
	}
	for c, chance := range chances {
		w.cost[c] = 1 + int64(-costScale*math.Log(max(chance.Up, 1e-30)))
	}
	return w
}

// reopen makes a component undecided.
func (w *worker) reopen(c int) {
	w.state[c] = network.AllLanes
	w.open[c] = w.net.Fallible[c]
	w.timer.SetCost(c, w.cost[c])
}

// decide fixes a component as up or down. Paths through it then cost nothing.
func (w *worker) decide(c int, lanes uint64) {
	w.state[c] = lanes
	w.open[c] = false
	w.timer.SetCost(c, 0)
}

// enter makes sub the current subproblem.
func (w *worker) enter(sub subproblem) {
	for c := range w.state {
		w.reopen(c)
	}
	for ; sub.split != nil; sub = sub.parent {
		for _, c := range sub.path[:sub.first] {
			w.decide(c, network.AllLanes)
		}
		w.decide(sub.path[sub.first], 0)
	}
}

// split divides the current subproblem, of the given mass, on its likeliest paths, and
// gives their undecided components. It adds to t the mass that this decides, and
// visits the children that can still work.
func (w *worker) split(mass float64, t *tally, visit func(first int, mass float64)) (path []int) {
	used, _ := w.timer.Routes(w.net.Live(w.state, w.live), 1)
	if used == nil {
		t.found.Down += mass
		return nil
	}
	path = slices.DeleteFunc(network.Flagged(w.net.WithRisks(used)), func(c int) bool { return !w.open[c] })
	for start := 0; start < len(path); start += 64 {
		batch := path[start:min(start+64, len(path))]
		for lane, c := range batch {
			w.state[c] &^= 1 << lane
		}
		canWork := w.tester.Works(w.state)
		for lane, c := range batch {
			w.state[c] = network.AllLanes
			down := mass * w.chances[c].Down
			switch {
			case canWork>>lane&1 == 0:
				t.found.Down += down
			case down > 0:
				visit(start+lane, down)
			}
			mass *= w.chances[c].Up
		}
	}
	t.found.Up += mass
	return path
}

// search splits the current subproblem depth first. Those no heavier than threshold are left as the gap.
func (w *worker) search(ctx context.Context, mass, threshold float64, t *tally) {
	if mass <= threshold || ctx.Err() != nil {
		t.gap += mass
		return
	}
	masses := map[int]float64{}
	path := w.split(mass, t, func(first int, mass float64) { masses[first] = mass })
	for first, c := range path {
		w.decide(c, 0)
		if masses[first] > 0 {
			w.search(ctx, masses[first], threshold, t)
		}
		w.decide(c, network.AllLanes)
	}
	for _, c := range path {
		w.reopen(c)
	}
}
