package order

import (
	"math"

	"github.com/netrel/netrel/solver/internal/network"
)

// estimator guesses how many states a sweep holds. The guess is the Catalan
// number of the frontier's width, which is right for planar networks, adjusted for
// how many edges of each frontier vertex are decided and for terminals already met.
type estimator struct {
	net      *network.Network
	degree   []int32
	decided  []int32
	terminal []bool
	// awaited flags the anchors of an anchored sweep.
	awaited []bool
}

// growth is the factor that a frontier vertex adds, by its decided edges.
var growth = func() (factors [16]float64) {
	factors[0] = 1
	for d := 1; d < len(factors); d++ {
		factors[d] = 4 * math.Pow(float64(d)/2, 0.25)
	}
	return factors
}()

// marking is the factor for telling apart the blocks that hold terminals, by the number of terminals met.
var marking = [...]float64{1, 3, 8, 14, 20}

// unanchored is the factor for the levels of an anchored sweep that come before
// its first anchor. A twentieth of it applies from there until the last anchor.
const unanchored = 400

func newEstimator(n *network.Network, anchored bool) *estimator {
	e := &estimator{
		net:      n,
		degree:   make([]int32, n.Vertices),
		decided:  make([]int32, n.Vertices),
		terminal: n.Terminals(),
	}
	for _, edge := range n.Edges {
		if edge.From != edge.To {
			e.degree[edge.From]++
			e.degree[edge.To]++
		}
	}
	if anchored {
		e.awaited = n.Marks(n.Anchors)
		return e
	}
	e.awaited = make([]bool, n.Vertices)
	if n.Spanning() { // every block holds terminals, so none needs marking
		clear(e.terminal)
	}
	return e
}

// states sums the estimate over an order. It is infinite beyond MaxWidth.
func (e *estimator) states(edges []int) float64 {
	total := 0.0
	if !e.walk(edges, func(states float64) { total += states }) {
		return math.Inf(1)
	}
	return total
}

// walk reports the estimate after each edge, and whether the frontier stayed within MaxWidth.
func (e *estimator) walk(edges []int, visit func(states float64)) bool {
	clear(e.decided)
	product, width, met := 1.0, 0, 0
	awaited := len(network.Flagged(e.awaited))
	waiting := awaited
	const top = int32(len(growth) - 1)
	for _, i := range edges {
		for _, v := range [2]int{e.net.Edges[i].From, e.net.Edges[i].To} {
			before := e.decided[v]
			e.decided[v]++
			if before == 0 {
				width++
				if e.awaited[v] {
					waiting--
				}
				if e.terminal[v] {
					met = min(met+1, len(marking)-1)
				}
			}
			product /= growth[min(before, top)]
			if before+1 < e.degree[v] {
				product *= growth[min(before+1, top)]
			} else {
				width--
			}
		}
		if width > MaxWidth-2 {
			return false
		}
		penalty := unanchored / 20.0
		switch waiting {
		case 0:
			penalty = 1
		case awaited:
			penalty = unanchored
		}
		w := float64(width + 1)
		visit(1 + penalty*marking[met]*product/(1.8*w*math.Sqrt(w)))
	}
	return true
}

// Profile gives the estimated states after each edge of an order, by edge number.
func Profile(n *network.Network, o Order) []float64 {
	profile := make([]float64, len(n.Edges))
	step := 0
	newEstimator(n, false).walk(o.Edges, func(states float64) {
		profile[o.Edges[step]] = states
		step++
	})
	return profile
}
