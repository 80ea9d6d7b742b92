package frontier

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// This file keeps delay states few: it forgets whatever cannot change the
// network's delay, so that states which differ only in that become equal.

// foresee finds the earliest that each signal could come to each slot by a way
// that is still open, and to the members to come.
func (r *routes) foresee(ahead *outlook) {
	w, stride := r.width, r.width+2
	for signal := range r.signals {
		soonest, best := r.soonest[signal*stride:][:stride], r.best
		copy(soonest, ahead.delay[(w+signal)*stride:])
		for k, at := range r.from[signal*w:][:w] {
			if best[k] = at; at < never {
				ahead.arrive(soonest, k, at)
			}
		}
		for changed := true; changed; {
			changed = false
			for i, linked := range r.linked {
				for ; linked != 0; linked &= linked - 1 {
					j := bits.TrailingZeros64(linked)
					if at := soonest[i] + r.pair[i*w+j]; at < best[j] {
						ahead.arrive(soonest, j, at)
						best[j], changed = at, true
					}
				}
			}
		}
	}
}

// arrive lowers soonest by the ways onward from a signal that is at slot k at the given time.
func (o *outlook) arrive(soonest []int64, k int, at int64) {
	onward := o.delay[k*len(soonest):][:len(soonest)]
	for j, known := range soonest {
		soonest[j] = min(known, at+onward[j])
	}
	if o.undecided>>k&1 != 0 {
		soonest[k] = min(soonest[k], at)
	}
}

// successTime is when a member succeeds, given each signal's arrival.
func (r *routes) successTime(arrivals []int64) int64 {
	if r.signals == 1 {
		return arrivals[0]
	}
	var time int64
	for i, q := range r.quorums {
		r.sorted = append(r.sorted[:0], arrivals[q.from:q.to]...)
		if nth := network.Nth(r.sorted, q.need); i == 0 || nth > time {
			time = nth
		}
	}
	return time
}

// earliest is a time before which a waiter cannot succeed.
func (r *routes) earliest(m waiter) int64 {
	for signal := range r.signals {
		at, soonest := m.delay[signal], r.soonest[signal*(r.width+2):]
		for i, via := range m.delay[r.signals:] {
			at = min(at, soonest[i]+via)
		}
		r.future[signal] = at
	}
	return r.successTime(r.future)
}

// earliestToCome is the same for an outlook's column of members to come.
func (r *routes) earliestToCome(column int) int64 {
	for signal := range r.signals {
		r.future[signal] = r.soonest[signal*(r.width+2)+column]
	}
	return r.successTime(r.future)
}

// groupTime is when a counted group is met, with the given time for each of its
// waiters and for some more members.
func (r *routes) groupTime(g int, timeOf func(waiter) int64, more int, theirs int64) int64 {
	missing := r.need[g] - r.done[g]
	if missing == 0 {
		return r.floor
	}
	r.times = r.times[:0]
	for _, m := range r.waiting {
		if m.group == g {
			r.times = append(r.times, timeOf(m))
		}
	}
	for range min(more, missing) {
		r.times = append(r.times, theirs)
	}
	return network.Nth(r.times, missing)
}

func (r *routes) current(m waiter) int64 { return r.successTime(m.delay) }

// bound raises the floor and lowers the ceiling. They meet once nothing to come can matter.
func (r *routes) bound(level int) {
	toCome := r.toCome[level]
	floor, ceiling := r.floor, r.floor
	if toCome[vital] > 0 {
		floor, ceiling = max(floor, r.earliestToCome(r.width+1)), never
	}
	for _, m := range r.waiting {
		if m.group == vital {
			floor, ceiling = max(floor, r.earliest(m)), max(ceiling, r.current(m))
		}
	}
	for g := vital + 1; g < r.anchors; g++ {
		floor = max(floor, r.groupTime(g, r.earliest, int(toCome[g]), r.earliestToCome(r.width)))
		ceiling = max(ceiling, r.groupTime(g, r.current, 0, 0))
	}
	r.floor, r.ceiling = floor, min(r.ceiling, ceiling)
}

// begins is the earliest that a signal could start on a route out of slot i to
// any effect, or never: a decided vertex has already passed on what it has.
func (r *routes) begins(ahead *outlook, signal, i int) int64 {
	at := r.soonest[signal*(r.width+2)+i]
	if ahead.undecided>>i&1 == 0 && at >= r.from[signal*r.width+i] {
		return never
	}
	return at
}

func (r *routes) forgetRoutes(ahead *outlook) {
	w := r.width
	for i, linked := range r.linked {
		var useful uint64
		for signal := 0; signal < r.signals && linked != 0; signal++ {
			begins, from := r.begins(ahead, signal, i), r.from[signal*w:]
			for rest := linked & ahead.onward; rest != 0 && begins < never; rest &= rest - 1 {
				j := bits.TrailingZeros64(rest)
				if at := begins + r.pair[i*w+j]; at < from[j] && at+ahead.toMember[j] < r.ceiling {
					useful |= 1 << j
				}
			}
		}
		r.linked[i] = useful
	}
}

// forgetArrivals runs last, since an arrival also shows which routes are useless.
func (r *routes) forgetArrivals(ahead *outlook) {
	for signal := range r.signals {
		from := r.from[signal*r.width:][:r.width]
		for j, at := range from {
			if ahead.onward>>j&1 == 0 || at+ahead.toMember[j] >= r.ceiling {
				from[j] = never
			}
		}
	}
}

func (r *routes) forgetWaiters(ahead *outlook) {
	if len(r.waiting) == 0 {
		return
	}
	for g := range r.anchors {
		limit := r.ceiling
		if g != vital {
			limit = min(limit, r.groupTime(g, r.current, 0, 0))
		}
		for _, m := range r.waiting {
			if m.group == g {
				r.trim(ahead, m, limit)
			}
		}
	}
	slices.SortFunc(r.waiting, func(a, b waiter) int {
		if a.group != b.group {
			return cmp.Compare(a.group, b.group)
		}
		if a.group == vital { // the latest first, since it implies the earlier ones
			a, b = b, a
		}
		return slices.Compare(a.delay, b.delay)
	})
	kept := 0
	for i, m := range r.waiting {
		if r.matters(m, r.waiting[:kept]) {
			r.waiting[kept], r.waiting[i] = m, r.waiting[kept]
			kept++
		}
	}
	r.waiting = r.waiting[:kept]
}

// trim forgets the routes that cannot bring a waiter forward to before limit,
// and moves its arrivals between the floor and the ceiling.
func (r *routes) trim(ahead *outlook, m waiter, limit int64) {
	arrivals, via := m.delay[:r.signals], m.delay[r.signals:]
	settled, early := true, r.current(m) <= r.floor
	for i, delay := range via {
		useful := false
		for signal := 0; signal < r.signals && delay < never && !early && !useful; signal++ {
			useful = arrivals[signal] > r.floor && r.begins(ahead, signal, i)+delay < min(arrivals[signal], limit)
		}
		if !useful {
			via[i] = never
		}
		settled = settled && !useful
	}
	if settled {
		fill(arrivals, r.current(m))
	}
	for signal, at := range arrivals {
		if arrivals[signal] = max(at, r.floor); at >= r.ceiling || at > limit {
			arrivals[signal] = never
		}
	}
}

// matters says whether a waiter must be kept, given those kept before it. One
// that succeeds by the floor is counted as done instead.
func (r *routes) matters(m waiter, kept []waiter) bool {
	time := r.current(m)
	if time <= r.floor {
		if m.group != vital {
			r.done[m.group] = min(r.done[m.group]+1, r.need[m.group])
		}
		return false
	}
	if m.group == vital {
		return !slices.ContainsFunc(kept, func(later waiter) bool { return noLater(m.delay, later.delay) })
	}
	if slices.Min(m.delay[r.signals:]) < never {
		return true
	}
	ahead := r.done[m.group]
	for _, other := range kept {
		if other.group == m.group && r.current(other) <= time {
			ahead++
		}
	}
	return time < never && ahead < r.need[m.group]
}

func noLater(a, b []int64) bool {
	for i := range a {
		if a[i] > b[i] {
			return false
		}
	}
	return true
}
