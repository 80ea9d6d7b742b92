// Package oracle is for tests only. It solves small problems by listing every
// state and applying the definitions word for word, and shares no logic with any method.
package oracle

import (
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
)

// Oracle judges single states of one problem.
type Oracle struct {
	*model.Problem
	index model.Index
	// Chances are the components' own, at the problem's time.
	Chances []model.Chance
}

// New prepares a valid problem.
func New(p *model.Problem) *Oracle {
	o := &Oracle{Problem: p, index: model.Index{}}
	hours := math.Inf(1)
	if p.Time != nil {
		hours = *p.Time
	}
	for c := range p.Components() {
		id, failure := p.Component(c)
		o.index[id] = c
		o.Chances = append(o.Chances, model.ChanceAt(failure, hours))
	}
	return o
}

// EachState visits every state of the fallible components, with its probability.
func (o *Oracle) EachState(visit func(down []bool, probability float64)) {
	down := make([]bool, len(o.Chances))
	var decide func(c int, probability float64)
	decide = func(c int, probability float64) {
		if c == len(down) {
			visit(down, probability)
			return
		}
		decide(c+1, probability*o.Chances[c].Up)
		if o.Chances[c].Down > 0 {
			down[c] = true
			decide(c+1, probability*o.Chances[c].Down)
			down[c] = false
		}
	}
	decide(0, 1)
}

// paths gives the least delay between every two vertices, in billionths, by Bellman and Ford's method.
func (o *Oracle) paths(down []bool, hops bool) [][]float64 {
	down = slices.Clone(down)
	for _, risk := range o.Risks {
		for _, id := range risk.Members {
			down[o.index[id]] = down[o.index[id]] || down[o.index[risk.ID]]
		}
	}
	cost := func(id string, delay, hop float64) float64 {
		if down[o.index[id]] {
			return math.Inf(1)
		}
		if hops {
			delay = hop
		}
		return math.Round(delay * 1e9)
	}
	type step struct {
		from, to int
		delay    float64 // of the edge and the vertex that it leads to
	}
	var steps []step
	add := func(e model.Edge, from, to string) {
		delay := cost(e.ID, e.Delay, 1) + cost(to, o.Vertices[o.index[to]].Delay, 0)
		steps = append(steps, step{o.index[from], o.index[to], delay})
	}
	for _, e := range o.Edges {
		add(e, e.From, e.To)
		if !e.Directed {
			add(e, e.To, e.From)
		}
	}
	paths := make([][]float64, len(o.Vertices))
	for start, first := range o.Vertices {
		best := slices.Repeat([]float64{math.Inf(1)}, len(o.Vertices))
		best[start] = cost(first.ID, first.Delay, 0)
		for changed := true; changed; {
			changed = false
			for _, s := range steps {
				if at := best[s.from] + s.delay; at < best[s.to] && (s.from == start || !o.Vertices[s.from].NoRelay) {
					best[s.to] = at
					changed = true
				}
			}
		}
		paths[start] = best
	}
	return paths
}

// Delay is a state's delay or hop count, or infinity where the network fails.
func (o *Oracle) Delay(down []bool, hops bool) float64 {
	return o.delayBetween(o.Sources, o.Targets, o.paths(down, hops)) / 1e9
}

// Works reports whether the network works in a state.
func (o *Oracle) Works(down []bool) bool { return !math.IsInf(o.Delay(down, true), 1) }

func (o *Oracle) delayBetween(sources, targets []model.Group, paths [][]float64) float64 {
	// met is the least d at which every group has enough members whose time is d or less.
	met := func(groups []model.Group, time func(v int) float64) (d float64) {
		for _, g := range groups {
			var times []float64
			for _, id := range g.Members {
				times = append(times, time(o.index[id]))
			}
			slices.Sort(times)
			d = max(d, times[g.Required()-1])
		}
		return d
	}
	if o.Each == model.EachSource {
		return met(sources, func(s int) float64 { return met(targets, func(t int) float64 { return paths[s][t] }) })
	}
	return met(targets, func(t int) float64 { return met(sources, func(s int) float64 { return paths[s][t] }) })
}

// Distribution gives the probability of each delay; that of failing is under infinity.
func (o *Oracle) Distribution(hops bool) map[float64]float64 {
	masses := map[float64]float64{}
	o.EachState(func(down []bool, probability float64) { masses[o.Delay(down, hops)] += probability })
	return masses
}

// Chance gives the probabilities that the network works and fails.
func (o *Oracle) Chance() model.Chance { return o.Forced(-1, false) }

// Forced is Chance with component c forced down or up.
func (o *Oracle) Forced(c int, isDown bool) (chance model.Chance) {
	forced := *o
	if c >= 0 {
		forced.Chances = slices.Clone(o.Chances)
		forced.Chances[c] = model.Sure
	}
	forced.EachState(func(down []bool, probability float64) {
		if c >= 0 {
			down[c] = isDown
		}
		if o.Works(down) {
			chance.Up += probability
		} else {
			chance.Down += probability
		}
	})
	return chance
}

// Reach gives each vertex's chance of being in touch.
func (o *Oracle) Reach() []float64 {
	distinct := func(groups []model.Group) (ids []string) {
		for _, g := range groups {
			ids = append(ids, g.Members...)
		}
		slices.Sort(ids)
		return slices.Compact(ids)
	}
	sources := distinct(o.Sources)
	targets := distinct(o.Targets)
	reach := make([]float64, len(o.Vertices))
	o.EachState(func(down []bool, probability float64) {
		paths := o.paths(down, true)
		for v := range reach {
			reaches := func(s string) bool { return !math.IsInf(paths[o.index[s]][v], 1) }
			isReached := func(t string) bool { return !math.IsInf(paths[v][o.index[t]], 1) }
			inTouch := slices.ContainsFunc(sources, reaches)
			if len(sources) > len(targets) {
				inTouch = slices.ContainsFunc(targets, isReached)
			}
			if inTouch {
				reach[v] += probability
			}
		}
	})
	return reach
}

// Structure gives the minimal cut sets, as ids in the problem's order, and the
// number of working states with each number of failures.
func (o *Oracle) Structure() (cuts [][]string, counts []int64) {
	o.EachState(func(down []bool, _ float64) {
		ids := []string{}
		minimal := true
		works := o.Works(down)
		for c, isDown := range down {
			if isDown {
				id, _ := o.Component(c)
				down[c] = false
				ids = append(ids, id)
				minimal = minimal && !works && o.Works(down)
				down[c] = true
			}
		}
		for len(counts) <= len(ids) {
			counts = append(counts, 0)
		}
		if works {
			counts[len(ids)]++
		} else if minimal {
			cuts = append(cuts, ids)
		}
	})
	return cuts, counts
}
