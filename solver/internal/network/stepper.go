package network

import "math/bits"

// Stepper finds the delays of 64 states at once, where every hop takes the same time and any anchor will do. It is a
// breadth-first search in every lane. It is not safe for concurrent use.
type Stepper struct {
	net  *Network
	arcs Adjacency
	// first is the delay of an anchor, and hop what each hop adds.
	first, hop int64
	// groupsOf lists each vertex's groups, and tallies counts each group's members that have been reached.
	groupsOf [][]int
	tallies  []counter
	// reached gives each vertex's lanes so far, and fresh those of them that the next hop starts from.
	reached, fresh []uint64
	next           []int32
	front          []arrival
}

// arrival is a vertex, and the lanes in which the latest hop reached it.
type arrival struct {
	vertex int32
	lanes  uint64
}

// NewStepper gives nil for a network, or costs, that need a Timer.
func NewStepper(n *Network, cost []int64) *Stepper {
	if !n.Rooted() || len(n.Edges) == 0 || !n.isUniform(cost) {
		return nil
	}
	s := &Stepper{
		net: n, arcs: n.Adjacency(Forward), first: cost[0], hop: cost[0] + cost[n.EdgeComponent(0)],
		groupsOf: make([][]int, n.Vertices), tallies: make([]counter, len(n.Members)),
		reached: make([]uint64, n.Vertices), fresh: make([]uint64, n.Vertices),
	}
	for i, g := range n.Members {
		for _, v := range g.Vertices {
			s.groupsOf[v] = append(s.groupsOf[v], i)
		}
	}
	return s
}

// AppendDelays adds the delay of each lane in which the network works. live comes from Network.Live.
func (s *Stepper) AppendDelays(delays []int64, live []uint64) []int64 {
	clear(s.reached)
	for i, g := range s.net.Members {
		s.tallies[i] = s.tallies[i].reset(g.Need)
	}
	for _, v := range s.net.Anchors[0].Vertices {
		s.reach(int32(v), live[v])
	}
	waiting := AllLanes
	for hops := int64(0); ; hops++ {
		works := s.advance()
		for range bits.OnesCount64(works & waiting) {
			delays = append(delays, s.first+hops*s.hop)
		}
		waiting &^= works
		if waiting == 0 || len(s.front) == 0 {
			return delays
		}
		for _, from := range s.front {
			if hops == 0 || !s.net.NoRelay[from.vertex] {
				s.hopFrom(from.vertex, from.lanes&waiting, live)
			}
		}
	}
}

func (s *Stepper) hopFrom(v int32, lanes uint64, live []uint64) {
	edges := live[s.net.Vertices:]
	for _, arc := range s.arcs.From(int(v)) {
		s.reach(arc.To, lanes&edges[arc.Edge]&live[arc.To])
	}
}

func (s *Stepper) reach(v int32, lanes uint64) {
	lanes &^= s.reached[v]
	if lanes == 0 {
		return
	}
	if s.fresh[v] == 0 {
		s.next = append(s.next, v)
	}
	s.reached[v] |= lanes
	s.fresh[v] |= lanes
}

// advance makes the vertices just reached the front, and gives the lanes in which the network works by now.
func (s *Stepper) advance() (works uint64) {
	s.front = s.front[:0]
	for _, v := range s.next {
		s.front = append(s.front, arrival{v, s.fresh[v]})
		for _, group := range s.groupsOf[v] {
			s.tallies[group].add(s.fresh[v])
		}
		s.fresh[v] = 0
	}
	s.next = s.next[:0]
	works = AllLanes
	for _, tally := range s.tallies {
		works &= tally.full()
	}
	return works
}
