package separation

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/cuts"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Cuts lists the likeliest minimal cuts that make one of the events happen, up to most of them. It looks at ever
// less likely ones, a band of costs at a time, until it has enough or ctx ends.
func Cuts(ctx context.Context, n *network.Network, chances []model.Chance, events []Event, most int) []cuts.Cut {
	// A band is a factor of ten in probability, and the last is far below anything of interest.
	const band, bands = math.Ln10, 30
	l := lister{
		ctx: ctx, net: n, chances: chances, most: most,
		shrinker: cuts.NewShrinker(n, chances), seen: map[string]bool{}, members: map[int][]int{},
	}
	if len(events) == 0 {
		return nil
	}
	first := max(-math.Log(events[0].Bound), 0)
	for ceiling := first + band; len(l.found) < most && ceiling < first+bands*band; ceiling += band {
		l.ceiling = ceiling
		for i := 0; i < len(events) && ctx.Err() == nil; i++ {
			if -math.Log(events[i].Bound) < l.ceiling {
				l.list(&events[i])
			}
		}
	}
	return l.found
}

type lister struct {
	ctx      context.Context
	net      *network.Network
	chances  []model.Chance
	shrinker *cuts.Shrinker
	most     int
	// members caches each group's fallible members, the likeliest to fail first.
	members map[int][]int

	seen  map[string]bool
	found []cuts.Cut
	// ceiling is the cost that a cut must stay below.
	ceiling float64

	// These describe the event that is being listed: its members that are neither inside nor gates, the least cost of
	// the gates from each one on, and the components that have been chosen.
	event  *Event
	free   []int
	rest   []float64
	chosen []int
}

func (l *lister) cost(c int) float64 { return -math.Log(l.chances[c].Down) }

func (l *lister) edgesCost(g *gate) (cost float64) {
	if g.edges == nil {
		return math.Inf(1)
	}
	for _, c := range g.edges {
		cost += l.cost(int(c))
	}
	return cost
}

func (l *lister) list(e *Event) {
	l.event = e
	l.rest = append(l.rest[:0], make([]float64, len(e.gates)+1)...)
	for i := range slices.Backward(e.gates) {
		l.rest[i] = l.rest[i+1] + min(l.cost(int(e.gates[i].vertex)), l.edgesCost(&e.gates[i]))
	}
	l.free = nil
	if e.needed > 0 && l.rest[0] < l.ceiling {
		l.free = slices.DeleteFunc(slices.Clone(l.membersOf(e.group)), func(v int) bool {
			isGate := func(g gate) bool { return int(g.vertex) == v }
			return slices.Contains(e.inside, int32(v)) || slices.ContainsFunc(e.gates, isGate)
		})
	}
	l.shut(0, e.needed, 0)
}

func (l *lister) membersOf(group int) []int {
	if _, known := l.members[group]; !known {
		members := slices.Clone(l.net.Members[group].Vertices)
		slices.SortStableFunc(members, func(a, b int) int { return cmp.Compare(l.chances[b].Down, l.chances[a].Down) })
		l.members[group] = members
	}
	return l.members[group]
}

// shut chooses how each gate from one on is shut, while so many more members must be down.
func (l *lister) shut(next, needed int, cost float64) {
	if !(cost+l.rest[next] < l.ceiling) || l.ctx.Err() != nil {
		return
	}
	if next == len(l.event.gates) {
		l.lose(0, needed, cost)
		return
	}
	g := &l.event.gates[next]
	before := len(l.chosen)
	counts := 0
	if needed > 0 && slices.Contains(l.net.Members[l.event.group].Vertices, int(g.vertex)) {
		counts = 1
	}
	l.chosen = append(l.chosen, int(g.vertex))
	l.shut(next+1, needed-counts, cost+l.cost(int(g.vertex)))
	l.chosen = l.chosen[:before]
	for _, c := range g.edges {
		l.chosen = append(l.chosen, int(c))
	}
	l.shut(next+1, needed, cost+l.edgesCost(g))
	l.chosen = l.chosen[:before]
}

// lose chooses so many more of the free members, from one on.
func (l *lister) lose(next, needed int, cost float64) {
	if needed == 0 {
		l.consider(cost)
		return
	}
	for ; next+needed <= len(l.free) && l.ctx.Err() == nil; next++ {
		least := cost
		for _, v := range l.free[next:][:needed] {
			least += l.cost(v)
		}
		if !(least < l.ceiling) {
			return
		}
		l.chosen = append(l.chosen, l.free[next])
		l.lose(next+1, needed-1, cost+l.cost(l.free[next]))
		l.chosen = l.chosen[:len(l.chosen)-1]
	}
}

// consider keeps the chosen components if they are a minimal cut that is new.
func (l *lister) consider(cost float64) {
	components := slices.Sorted(slices.Values(l.chosen))
	key := fmt.Sprint(components)
	if l.seen[key] {
		return
	}
	l.seen[key] = true
	if !l.shrinker.IsMinimal(components) {
		return
	}
	l.found = append(l.found, cuts.Cut{Components: components, Cost: cost})
	cuts.Sort(l.found)
	if len(l.found) >= l.most {
		l.found = l.found[:l.most]
		// Cuts that are only as likely as the last can be very many.
		l.ceiling = l.found[l.most-1].Cost - 1e-9
	}
}
