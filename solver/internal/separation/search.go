package separation

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
)

// Limits end a search.
type Limits struct {
	// Events is how many are wanted at most.
	Events int
	// Negligible is the share of the bounds so far below which an event is not worth having.
	Negligible float64
	// Effort bounds the work, in edges looked at. Unlike a deadline it gives the same list every time.
	Effort int
}

// Search finds likely events of a network in which any anchor will do. It lists none for any other. It may miss likely
// ones, and it leaves risks out of account. Each of the seeds is a set of vertices that is known to get cut off.
//
// It first grows a set from each member, always by the neighbour that is most tightly joined to it, and notes the
// sizes at which that set is easiest to cut off. It then goes from the likeliest sets to those that have one vertex
// more or fewer, or one small cluster more.
func Search(ctx context.Context, n *network.Network, chances []model.Chance, seeds [][]int32, limits Limits) []Event {
	if !n.Rooted() {
		return nil
	}
	s := &searcher{region: newRegion(n, chances), limits: limits, seen: map[uint64]bool{}, grown: map[uint64]bool{}}
	var groups []*group
	members := 0
	for i, g := range n.Members {
		groups = append(groups, &group{number: i, members: g.Vertices, fatal: len(g.Vertices) - g.Need + 1})
		members += len(g.Vertices)
	}
	var everything []int32
	for v, anchor := range s.anchor {
		if !anchor {
			everything = append(everything, int32(v))
		}
	}
	for _, g := range groups {
		for _, seed := range append([][]int32{nil, everything}, seeds...) {
			s.offer(candidate{group: g, base: seed, key: keyOf(g, seed...), moved: none}, math.Inf(1))
		}
		for i := 0; i < len(g.members) && ctx.Err() == nil; i++ {
			s.grow(g, int32(g.members[i]), limits.Effort/3/members)
		}
	}
	s.limits.Effort += s.effort - limits.Effort/3
	for s.queue.Len() > 0 && len(s.events) < limits.Events && s.effort < s.limits.Effort && ctx.Err() == nil {
		if rank, next := s.queue.Take(); s.matters(-rank) {
			s.visit(next)
		} else {
			break
		}
	}
	slices.SortStableFunc(s.events, func(a, b Event) int { return cmp.Compare(b.Bound, a.Bound) })
	return s.events
}

type searcher struct {
	*region
	limits Limits
	// queue is ranked by the negated logarithm of about what each candidate's bound is.
	queue model.Queue[candidate]
	// seen holds the keys of the sets that have been queued, and grown those that grow has come by.
	seen, grown map[uint64]bool
	// clusters holds, for each group, the small sets that are likeliest to be cut off.
	clusters map[*group][]cluster
	events   []Event
	total    float64
}

// candidate is a set: the vertices of base and of more, with moved put in or taken out.
type candidate struct {
	group      *group
	base, more []int32
	moved      int32
	key        uint64
}

const none = -1

// cluster is a small set, and the logarithm of the probability that it is cut off.
type cluster struct {
	vertices  []int32
	logChance float64
}

// keyOf hashes a group's set so that putting a vertex in, or taking it out, is one exclusive or.
func keyOf(g *group, vertices ...int32) uint64 {
	key := hash(-1 - int32(g.number))
	for _, v := range vertices {
		key ^= hash(v)
	}
	return key
}

func hash(v int32) uint64 { return model.Scramble(uint64(v)) }

func (s *searcher) matters(logBound float64) bool {
	return math.Exp(logBound) > s.limits.Negligible*s.total
}

func (s *searcher) offer(c candidate, logBound float64) {
	if s.matters(logBound) && !s.seen[c.key] {
		s.seen[c.key] = true
		s.queue.Add(-logBound, c)
	}
}

// grow makes a set larger until it has taken so much effort, or is one that another start has led to.
func (s *searcher) grow(g *group, start int32, effort int) {
	s.reset(g)
	end := s.effort + effort
	key := keyOf(g)
	var peaks []cluster
	logChance := 0.0
	rising := true
	for next := start; next != none && !s.anchor[next]; next = s.tightest() {
		change := math.Log(s.change(next, 1))
		if rising && change < 0 && len(s.vertices) > 0 {
			peaks = append(peaks, cluster{s.vertices[:len(s.vertices):len(s.vertices)], logChance})
		}
		rising = change >= 0 || len(s.vertices) == 0
		key ^= hash(next)
		if s.grown[key] || s.effort > end && len(s.vertices) > 0 {
			break
		}
		s.grown[key] = true
		s.add(next)
		logChance += change
	}
	if rising && len(s.vertices) > 0 {
		peaks = append(peaks, cluster{s.vertices, logChance})
	}
	vertices := slices.Clone(s.vertices)
	for _, peak := range peaks {
		peak.vertices = vertices[:len(peak.vertices)]
		s.offer(candidate{group: g, base: peak.vertices, moved: none, key: keyOf(g, peak.vertices...)}, peak.logChance)
		s.noteCluster(g, peak)
	}
}

// tightest gives the vertex outside the set whose edges into it are least likely to be down, as a share of all its
// edges.
func (s *searcher) tightest() (best int32) {
	best = none
	least := math.Inf(1)
	s.effort += len(s.feeders) / 8
	for _, w := range s.feeders {
		if s.isInside[w] || s.anchor[w] {
			continue
		}
		// The exponent of a float is its logarithm, nearly enough.
		strength := float64(int64(math.Float64bits(s.edgesDown[w])) - int64(math.Float64bits(1)))
		if share := strength / float64(max(len(s.into.From(int(w))), 1)); share < least {
			best = w
			least = share
		}
	}
	return best
}

// noteCluster keeps the few likeliest sets that are too small to stop the network.
func (s *searcher) noteCluster(g *group, found cluster) {
	const most = 16
	if len(found.vertices) >= g.fatal {
		return
	}
	if s.clusters == nil {
		s.clusters = map[*group][]cluster{}
	}
	clusters := append(s.clusters[g], found) //nolint:gocritic // stored back below
	slices.SortStableFunc(clusters, func(a, b cluster) int { return cmp.Compare(b.logChance, a.logChance) })
	s.clusters[g] = clusters[:min(len(clusters), most)]
}

// visit scores a candidate. If it is still the likeliest, it becomes an event, and its neighbours candidates.
func (s *searcher) visit(c candidate) {
	s.reset(c.group)
	for _, v := range slices.Concat(c.base, c.more) {
		if v != c.moved {
			s.add(v)
		}
	}
	if c.moved != none && !slices.Contains(c.base, c.moved) {
		s.add(c.moved)
	}
	power, logBound := s.bestTilt()
	// A little disorder saves scoring most candidates twice.
	const slack = 1
	if s.queue.Len() > 0 && logBound+slack < -s.queue.Least() {
		s.queue.Add(-logBound, c)
		return
	}
	event, possible := s.event(power, logBound)
	if !possible || !s.matters(logBound) {
		return
	}
	s.events = append(s.events, event)
	s.total += event.Bound
	s.offerNeighbours(c.key, event.tilt, logBound)
}

func (s *searcher) offerNeighbours(key uint64, tilt, logBound float64) {
	base := slices.Clone(s.vertices)
	move := func(v int32) {
		if !s.seen[key^hash(v)] {
			next := candidate{group: s.group, base: base, moved: v, key: key ^ hash(v)}
			s.offer(next, logBound+math.Log(s.change(v, tilt)))
		}
	}
	for _, w := range s.feeders {
		if !s.isInside[w] && !s.anchor[w] {
			move(w)
		}
	}
	isOutside := func(arc network.Arc) bool { return !s.isInside[arc.To] }
	for _, v := range base {
		if slices.ContainsFunc(s.into.From(int(v)), isOutside) {
			move(v)
		}
	}
	isTaken := func(v int32) bool { return s.isInside[v] }
	for i := 0; i < len(s.clusters[s.group]) && s.lost < s.group.fatal; i++ {
		more := s.clusters[s.group][i]
		if slices.ContainsFunc(more.vertices, isTaken) {
			continue
		}
		next := candidate{group: s.group, base: base, more: more.vertices, moved: none}
		next.key = key ^ keyOf(s.group) ^ keyOf(s.group, more.vertices...)
		s.offer(next, logBound+more.logChance+float64(len(more.vertices))*math.Log(tilt))
	}
}
