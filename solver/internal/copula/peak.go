package copula

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"github.com/netrel/netrel/solver/internal/model"
)

// Event is that some components are all down.
type Event struct {
	Down []int
	// Scale multiplies the event's probability, where that matters more or less than others do.
	Scale float64
}

// peak is the value of the factors from which an event is likeliest to come.
//
// The logarithm of the event's probability is concave in the factors. So if they are drawn around the peak, with their
// usual spread, no draw adds more than bound to the estimate of that probability, however small it is.
type peak struct {
	at    []float64
	bound float64
}

// peakFinder finds peaks for one set of chances. An event's peak is that of its members in each set, side by side.
type peakFinder struct {
	joint      *Copula
	chances    []model.Chance
	thresholds []float64
	// place gives each member's set, and its place in that set.
	place map[int][2]int
	known map[string]peak
}

// peaksOf gives the peaks of at most so many events, the likeliest first. Events with the same members share one.
func (j *Copula) peaksOf(events []Event, chances []model.Chance, most int) (peaks []peak) {
	f := peakFinder{j, chances, j.thresholds(chances), map[int][2]int{}, map[string]peak{}}
	for number, s := range j.sets {
		for i, c := range s.members {
			f.place[c] = [2]int{number, i}
		}
	}
	shared := map[string]int{}
	for _, event := range events {
		found := f.of(event)
		key := fmt.Sprint(found.at)
		if i, known := shared[key]; known {
			peaks[i].bound += found.bound
		} else if found.bound > 0 {
			shared[key] = len(peaks)
			peaks = append(peaks, found)
		}
	}
	slices.SortStableFunc(peaks, func(a, b peak) int { return cmp.Compare(b.bound, a.bound) })
	return peaks[:min(len(peaks), most)]
}

func (f peakFinder) of(event Event) peak {
	whole := peak{at: make([]float64, f.joint.factors), bound: event.Scale}
	inSets := make([][]int, len(f.joint.sets))
	for _, c := range event.Down {
		// A member that is surely up or down does not depend on the factors.
		if place, member := f.place[c]; member && !math.IsInf(f.thresholds[c], 0) {
			inSets[place[0]] = append(inSets[place[0]], place[1])
		} else {
			whole.bound *= f.chances[c].Down
		}
	}
	for number, places := range inSets {
		if places == nil {
			continue
		}
		s := f.joint.sets[number]
		key := fmt.Sprint(number, places)
		if _, known := f.known[key]; !known {
			f.known[key] = s.peakOf(places, f.thresholds)
		}
		copy(whole.at[s.first:], f.known[key].at)
		whole.bound *= f.known[key].bound
	}
	return whole
}

// peakOf finds the peak, among the set's own factors, of the event that the members at some places are down.
func (s set) peakOf(places []int, thresholds []float64) peak {
	// A member with a smaller own part is treated as if it had this one, so that the function has a gradient.
	const leastOwn = 0.05
	margin := func(i int, z []float64) (margin, own float64) {
		own = max(s.own[i], leastOwn)
		return (thresholds[s.members[i]] - floats.Dot(s.loadings[i], z)) / own, own
	}
	problem := optimize.Problem{
		Func: func(z []float64) float64 {
			cost := floats.Dot(z, z) / 2
			for _, i := range places {
				x, _ := margin(i, z)
				cost -= logBelow(x)
			}
			return cost
		},
		Grad: func(gradient, z []float64) {
			copy(gradient, z)
			for _, i := range places {
				x, own := margin(i, z)
				slope := math.Exp(-x*x/2-logBelow(x)) / math.Sqrt(2*math.Pi)
				floats.AddScaled(gradient, slope/own, s.loadings[i])
			}
		},
	}
	// A search that stops short, with an error, still gives its best point. That costs precision, not correctness.
	settings := &optimize.Settings{GradientThreshold: 1e-4, MajorIterations: 200}
	result, _ := optimize.Minimize(problem, make([]float64, s.rank()), settings, &optimize.LBFGS{})
	return peak{at: result.X, bound: math.Exp(-result.F)}
}

// logBelow is the logarithm of below, also where that underflows.
func logBelow(x float64) float64 {
	if x > -30 {
		return math.Log(below(x))
	}
	return -x*x/2 - math.Log(-x*math.Sqrt(2*math.Pi)) + math.Log1p(-1/(x*x))
}
