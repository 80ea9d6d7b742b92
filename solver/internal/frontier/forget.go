package frontier

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// This file keeps delay states few: it forgets whatever cannot change the
// network's delay, so that states which differ only in that become equal.

// boundArrivals fills s.soonest: the earliest that each signal could come, over
// an undecided edge, to each slot and to the members still to come. It alternates
// between the distance bounds and the state's own routes until nothing improves.
func (s *delayState) boundArrivals(ahead *distanceBounds) {
	w := s.width
	stride := s.width + 2
	for signal := range s.signals {
		soonest := s.soonest[signal*stride:][:stride]
		best := s.best
		copy(soonest, ahead.delay[(w+signal)*stride:])
		for k, at := range s.from[signal*w:][:w] {
			best[k] = at
			if at < never {
				ahead.arrive(soonest, k, at)
			}
		}
		for changed := true; changed; {
			changed = false
			for i, linked := range s.linked {
				for ; linked != 0; linked &= linked - 1 {
					j := bits.TrailingZeros64(linked)
					if at := soonest[i] + s.pair[i*w+j]; at < best[j] {
						ahead.arrive(soonest, j, at)
						best[j] = at
						changed = true
					}
				}
			}
		}
	}
}

// arrive lowers soonest by the ways onward from a signal that is at slot k at the given time.
func (b *distanceBounds) arrive(soonest []int64, k int, at int64) {
	onward := b.delay[k*len(soonest):][:len(soonest)]
	for j, known := range soonest {
		soonest[j] = min(known, at+onward[j])
	}
	if b.undecided>>k&1 != 0 {
		soonest[k] = min(soonest[k], at)
	}
}

// successTime is when a member succeeds, given each signal's arrival.
func (s *delayState) successTime(arrivals []int64) int64 {
	if s.signals == 1 {
		return arrivals[0]
	}
	var time int64
	for i, q := range s.quorums {
		s.sorted = append(s.sorted[:0], arrivals[q.from:q.to]...)
		if nth := network.Nth(s.sorted, q.need); i == 0 || nth > time {
			time = nth
		}
	}
	return time
}

// earliest is a time before which a pending member cannot succeed.
func (s *delayState) earliest(m pendingMember) int64 {
	for signal := range s.signals {
		at := m.delay[signal]
		soonest := s.soonest[signal*(s.width+2):]
		for i, via := range m.delay[s.signals:] {
			at = min(at, soonest[i]+via)
		}
		s.future[signal] = at
	}
	return s.successTime(s.future)
}

// earliestToCome is the same for the members still to come, given their column in the distance bounds.
func (s *delayState) earliestToCome(column int) int64 {
	for signal := range s.signals {
		s.future[signal] = s.soonest[signal*(s.width+2)+column]
	}
	return s.successTime(s.future)
}

// groupTime is when a group that needs only some members is met, if each pending
// member succeeds at timeOf, and more members besides succeed at the time theirs.
func (s *delayState) groupTime(g int, timeOf func(pendingMember) int64, more int, theirs int64) int64 {
	missing := s.need[g] - s.done[g]
	if missing == 0 {
		return s.floor
	}
	s.times = s.times[:0]
	for _, m := range s.waiting {
		if m.group == g {
			s.times = append(s.times, timeOf(m))
		}
	}
	for range min(more, missing) {
		s.times = append(s.times, theirs)
	}
	return network.Nth(s.times, missing)
}

// current is when a pending member succeeds if every undecided component fails.
func (s *delayState) current(m pendingMember) int64 { return s.successTime(m.delay) }

// bound raises the floor and lowers the ceiling. They meet once nothing to come can matter.
func (s *delayState) bound(level int) {
	toCome := s.toCome[level]
	floor, ceiling := s.floor, s.floor
	if toCome[mandatory] > 0 {
		floor = max(floor, s.earliestToCome(s.width+1))
		ceiling = never
	}
	for _, m := range s.waiting {
		if m.group == mandatory {
			floor, ceiling = max(floor, s.earliest(m)), max(ceiling, s.current(m))
		}
	}
	for g := mandatory + 1; g < s.anchors; g++ {
		floor = max(floor, s.groupTime(g, s.earliest, int(toCome[g]), s.earliestToCome(s.width)))
		ceiling = max(ceiling, s.groupTime(g, s.current, 0, 0))
	}
	s.floor = floor
	s.ceiling = min(s.ceiling, ceiling)
}

// begins is the earliest that a signal could start on a route out of slot i. It is
// never if that would change nothing: a decided vertex has already passed on
// the signal that it has, so only an earlier arrival counts.
func (s *delayState) begins(ahead *distanceBounds, signal, i int) int64 {
	at := s.soonest[signal*(s.width+2)+i]
	if ahead.undecided>>i&1 == 0 && at >= s.from[signal*s.width+i] {
		return never
	}
	return at
}

// forgetRoutes drops the routes that can bring no signal anywhere sooner than it
// arrives already, or soon enough to lower the ceiling.
func (s *delayState) forgetRoutes(ahead *distanceBounds) {
	w := s.width
	for i, linked := range s.linked {
		var useful uint64
		for signal := 0; signal < s.signals && linked != 0; signal++ {
			begins := s.begins(ahead, signal, i)
			from := s.from[signal*w:]
			for rest := linked & ahead.onward; rest != 0 && begins < never; rest &= rest - 1 {
				j := bits.TrailingZeros64(rest)
				if at := begins + s.pair[i*w+j]; at < from[j] && at+ahead.toMember[j] < s.ceiling {
					useful |= 1 << j
				}
			}
		}
		s.linked[i] = useful
	}
}

// forgetArrivals drops the arrivals that can go no further, or not soon enough to lower
// the ceiling. It runs last, since an arrival also shows which routes are useless.
func (s *delayState) forgetArrivals(ahead *distanceBounds) {
	for signal := range s.signals {
		from := s.from[signal*s.width:][:s.width]
		for j, at := range from {
			if ahead.onward>>j&1 == 0 || at+ahead.toMember[j] >= s.ceiling {
				from[j] = never
			}
		}
	}
}

// forgetPending simplifies the pending members, sorts them, and drops those that no longer matter.
func (s *delayState) forgetPending(ahead *distanceBounds) {
	if len(s.waiting) == 0 {
		return
	}
	for g := range s.anchors {
		limit := s.ceiling
		if g != mandatory {
			limit = min(limit, s.groupTime(g, s.current, 0, 0))
		}
		for _, m := range s.waiting {
			if m.group == g {
				s.trim(ahead, m, limit)
			}
		}
	}
	slices.SortFunc(s.waiting, func(a, b pendingMember) int {
		if a.group != b.group {
			return cmp.Compare(a.group, b.group)
		}
		if a.group == mandatory { // the latest first, since it implies the earlier ones
			a, b = b, a
		}
		return slices.Compare(a.delay, b.delay)
	})
	kept := 0
	for i, m := range s.waiting {
		if s.matters(m, s.waiting[:kept]) {
			s.waiting[kept], s.waiting[i] = m, s.waiting[kept]
			kept++
		}
	}
	s.waiting = s.waiting[:kept]
}

// trim forgets the routes that cannot make a pending member succeed sooner, and
// before limit. It then clamps the member's arrivals to the floor and the ceiling.
func (s *delayState) trim(ahead *distanceBounds, m pendingMember, limit int64) {
	arrivals := m.delay[:s.signals]
	via := m.delay[s.signals:]
	settled := true
	early := s.current(m) <= s.floor
	for i, delay := range via {
		useful := false
		for signal := 0; signal < s.signals && delay < never && !early && !useful; signal++ {
			useful = arrivals[signal] > s.floor && s.begins(ahead, signal, i)+delay < min(arrivals[signal], limit)
		}
		if !useful {
			via[i] = never
		}
		settled = settled && !useful
	}
	if settled {
		fill(arrivals, s.current(m))
	}
	for signal, at := range arrivals {
		arrivals[signal] = max(at, s.floor)
		if at >= s.ceiling || at > limit {
			arrivals[signal] = never
		}
	}
}

// matters reports whether a pending member must be kept, given those kept before
// it. One that succeeds by the floor is counted as done instead.
func (s *delayState) matters(m pendingMember, kept []pendingMember) bool {
	time := s.current(m)
	if time <= s.floor {
		if m.group != mandatory {
			s.done[m.group] = min(s.done[m.group]+1, s.need[m.group])
		}
		return false
	}
	if m.group == mandatory {
		return !slices.ContainsFunc(kept, func(later pendingMember) bool { return noLater(m.delay, later.delay) })
	}
	if slices.Min(m.delay[s.signals:]) < never {
		return true
	}
	sooner := s.done[m.group]
	for _, other := range kept {
		if other.group == m.group && s.current(other) <= time {
			sooner++
		}
	}
	return time < never && sooner < s.need[m.group]
}

// noLater reports whether every delay in a is at most its counterpart in b.
func noLater(a, b []int64) bool {
	for i := range a {
		if a[i] > b[i] {
			return false
		}
	}
	return true
}
