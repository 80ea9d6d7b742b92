package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

const never = network.Never

// distanceBounds holds the shortest delays through the undecided part of the
// network after one level, if nothing in it fails. They bound every real delay
// from below, so a route that does not help even then can be forgotten.
type distanceBounds struct {
	// delay has a row for each slot and then each signal, and a column for each
	// slot, then the nearest member to come, then the last mandatory member to come.
	delay []int64
	// toMember bounds the delay from each slot to any member, past or future.
	toMember []int64
	// undecided flags the slots whose vertex is still to be decided or collected,
	// and onward those that some route can still leave.
	undecided, onward uint64
	// signalsToCome is set while an anchor has yet to enter.
	signalsToCome bool
}

// delayPlan is what all the threads of a delay sweep share. It is not changed once made.
type delayPlan struct {
	*plan
	*terminalGroups
	cost []int64
	// A signal is a set of anchors whose arrivals need not be told apart.
	signals   int
	signalsOf [][]int // by vertex
	// quorums has one entry for each anchor group.
	quorums []quorum
	// bounds has one entry for each level.
	bounds []distanceBounds
}

// quorum says that a member needs that many of the signals in [from, to).
type quorum struct{ from, to, need int }

// maxBoundCells holds the distance bounds to 32 MiB.
const maxBoundCells = 4 << 20

// newDelayPlan gives nil where the plan is too wide.
func newDelayPlan(p *plan, cost []int64) *delayPlan {
	t := &delayPlan{
		plan:           p,
		terminalGroups: newTerminalGroups(p, false),
		cost:           cost,
		signalsOf:      make([][]int, p.net.Vertices),
	}
	for _, g := range p.net.Anchors {
		first := t.signals
		for _, start := range g.Starts() {
			for _, v := range start {
				t.signalsOf[v] = append(t.signalsOf[v], t.signals)
			}
			t.signals++
		}
		t.quorums = append(t.quorums, quorum{first, t.signals, g.Need})
	}
	if t.terminalGroups == nil || p.width > 64 || p.levels()*(p.width+t.signals)*(p.width+2) > maxBoundCells {
		return nil
	}
	t.findDistanceBounds()
	return t
}

// findDistanceBounds goes through the ops backwards with everything up, keeping all
// the shortest delays as Floyd and Warshall do. It takes O(w²) steps an op at width w.
func (t *delayPlan) findDistanceBounds() {
	w := t.width
	stride, rows := w+2, w+t.signals
	nearest := w
	lastMandatory := w + 1
	ahead := distanceBounds{delay: slices.Repeat([]int64{never}, rows*stride), toMember: make([]int64, w)}
	lower := func(i, j int, delay int64) { ahead.delay[i*stride+j] = min(ahead.delay[i*stride+j], delay) }
	passThrough := func(k int) {
		for i := range rows {
			for j := range stride {
				lower(i, j, ahead.delay[i*stride+k]+ahead.delay[k*stride+j])
			}
		}
	}
	toMember := t.net.DelaysToMembers(t.cost)
	vertexAt := make([]int32, w)
	metMandatory := false
	t.bounds = make([]distanceBounds, t.levels())
	for level := t.levels() - 1; level >= 0; level-- {
		t.bounds[level] = ahead
		ahead.delay, ahead.toMember = slices.Clone(ahead.delay), slices.Clone(ahead.toMember)
		for _, o := range slices.Backward(t.level(level)) {
			a, b := int(o.a), int(o.b)
			switch o.kind {
			case opLeave:
				vertexAt[a] = o.component
				ahead.toMember[a] = toMember[o.component]
			case opEdge:
				lower(a, b, t.cost[o.component]+t.cost[vertexAt[b]])
				ahead.onward |= 1 << a
				if !o.directed {
					lower(b, a, t.cost[o.component]+t.cost[vertexAt[a]])
					ahead.onward |= 1 << b
				}
				passThrough(a)
				passThrough(b)
			case opCollect, opVertex:
				ahead.undecided, ahead.onward = ahead.undecided|1<<a, ahead.onward|1<<a
				if o.kind == opCollect {
					lower(a, nearest, 0)
					if !metMandatory && slices.Contains(t.memberOf[o.component], mandatory) {
						lower(a, lastMandatory, 0)
						metMandatory = true
					}
					passThrough(a)
				}
			case opEnter:
				for _, signal := range t.signalsOf[o.component] {
					lower(w+signal, a, t.cost[o.component])
					ahead.signalsToCome = true
				}
				passThrough(a)
				for i := range rows {
					ahead.delay[i*stride+a] = never
				}
				fill(ahead.delay[a*stride:][:stride], never)
				ahead.undecided, ahead.onward = ahead.undecided&^(1<<a), ahead.onward&^(1<<a)
			}
		}
	}
}

func fill(delays []int64, value int64) {
	for i := range delays {
		delays[i] = value
	}
}
