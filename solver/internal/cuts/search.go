package cuts

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Limits end a search.
type Limits struct {
	// Cuts is how many are wanted.
	Cuts int
	// Spread, if not 0, is how far a cut's Cost may exceed that of the likeliest.
	Spread float64
	// Effort, if not 0, bounds the work, roughly in arcs scanned. Unlike a deadline it gives the same list every time.
	Effort int
	Memory int64
}

// Search finds cuts in a network of any width, by Lawler's (1972) partition: a
// region of the cuts that holds one known cut splits into a region for each way
// of not holding it. Maximum flow bounds each region's cheapest cut. That bound is
// tight without risks and where groups need one or all of their members; otherwise
// the search may end at a limit, and then certain is false: likelier cuts may exist.
func Search(
	ctx context.Context, n *network.Network, chances []model.Chance, limits Limits,
) (found []Cut, certain bool) {
	s := searcher{flows: newFlows(ctx, n, chances), shrinker: NewShrinker(n, chances), seen: map[string]bool{}}
	s.regions.Add(0, region{})
	const regionBytes, slack = 250, 1e-9
	settled := 0
	first := math.Inf(1)
	for s.regions.Len() > 0 {
		bound := s.regions.Least()
		for ; s.unsettled.Len() > 0 && s.unsettled.Least() <= bound+slack; settled++ {
			cost, _ := s.unsettled.Take()
			first = min(first, cost)
		}
		if settled >= limits.Cuts || limits.Spread > 0 && bound > first+limits.Spread {
			break
		}
		effort := s.flows.effort + s.shrinker.Tests*n.Components()
		tooLong := limits.Effort > 0 && effort > limits.Effort
		tooLarge := regionBytes*int64(s.regions.Len()+len(s.found)) > limits.Memory
		if ctx.Err() != nil || tooLong || tooLarge {
			return s.best(limits.Cuts), false
		}
		s.explore(s.regions.Take())
	}
	return s.best(limits.Cuts), ctx.Err() == nil
}

// Suits reports whether Search's bounds are tight for a network's groups: whether each needs one member, or all.
func Suits(n *network.Network) bool {
	needsSome := func(g network.Group) bool { return g.Need > 1 && !g.All() }
	return !slices.ContainsFunc(slices.Concat(n.Anchors, n.Members), needsSome)
}

// region is the cuts that hold all of down and none of up.
type region struct{ down, up *chosen }

type searcher struct {
	flows     *flows
	shrinker  *Shrinker
	regions   model.Queue[region]
	found     []Cut
	seen      map[string]bool
	unsettled model.Queue[struct{}] // the costs of found cuts that a region may still beat
}

func (s *searcher) best(most int) []Cut {
	Sort(s.found)
	return s.found[:min(len(s.found), most)]
}

// explore finds one cut by way of a region, and queues the regions that remain without it.
func (s *searcher) explore(bound float64, r region) {
	down := r.down.list()
	up := r.up.list()
	least, stopping := s.flows.cheapest(down, up, s.shrinker.Stops)
	if stopping == nil {
		return
	}
	cut := s.shrinker.Shrink(stopping)
	if key := fmt.Sprint(cut.Components); !s.seen[key] {
		s.seen[key] = true
		s.found = append(s.found, cut)
		s.unsettled.Add(cut.Cost, struct{}{})
	}
	for _, c := range cut.Components {
		if !slices.Contains(down, c) {
			s.regions.Add(max(bound, least), region{r.down, &chosen{c, r.up}})
			r.down = &chosen{c, r.down}
		}
	}
}
