package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

const never = network.Never

// outlook is what the undecided part of the network offers after one level if
// nothing in it fails. No real future is better, so a route that does not help
// even then can be forgotten.
type outlook struct {
	// delay has a row for each slot and then each signal, and a column for each
	// slot, then the nearest member to come, then the last vital member to come.
	delay []int64
	// toMember bounds the delay from each slot to any member, past or future.
	toMember []int64
	// undecided flags the slots whose vertex is still to be decided or collected,
	// and onward those that some route can still leave.
	undecided, onward uint64
	// signalsToCome is set while an anchor has yet to enter.
	signalsToCome bool
}

// timing is what all the threads of a delay sweep share.
type timing struct {
	*plan
	*ledger
	cost []int64
	// A signal is a set of anchors whose arrivals need not be told apart.
	signals   int
	signalsOf [][]int // by vertex
	// quorums gives, for each anchor group, its run of signals and how many are needed.
	quorums  []quorum
	outlooks []outlook
}

type quorum struct{ from, to, need int }

// maxOutlookCells holds the outlooks to 32 MiB.
const maxOutlookCells = 4 << 20

// newTiming gives nil where the plan is too wide.
func newTiming(p *plan, cost []int64) *timing {
	t := &timing{plan: p, ledger: newLedger(p, false), cost: cost, signalsOf: make([][]int, p.net.Vertices)}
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
	if t.ledger == nil || p.width > 64 || p.levels()*(p.width+t.signals)*(p.width+2) > maxOutlookCells {
		return nil
	}
	t.lookAhead()
	return t
}

// lookAhead sweeps backwards with everything up.
func (t *timing) lookAhead() {
	w := t.width
	stride, rows := w+2, w+t.signals
	nearest, lastVital := w, w+1
	ahead := outlook{delay: slices.Repeat([]int64{never}, rows*stride), toMember: make([]int64, w)}
	lower := func(i, j int, delay int64) { ahead.delay[i*stride+j] = min(ahead.delay[i*stride+j], delay) }
	passThrough := func(k int) {
		for i := range rows {
			for j := range stride {
				lower(i, j, ahead.delay[i*stride+k]+ahead.delay[k*stride+j])
			}
		}
	}
	toMember, vertexAt, metVital := t.net.DelaysToMembers(t.cost), make([]int32, w), false
	t.outlooks = make([]outlook, t.levels())
	for level := t.levels() - 1; level >= 0; level-- {
		t.outlooks[level] = ahead
		ahead.delay, ahead.toMember = slices.Clone(ahead.delay), slices.Clone(ahead.toMember)
		for _, o := range slices.Backward(t.level(level)) {
			a, b := int(o.a), int(o.b)
			switch o.kind {
			case opLeave:
				vertexAt[a], ahead.toMember[a] = o.component, toMember[o.component]
			case opEdge:
				lower(a, b, t.cost[o.component]+t.cost[vertexAt[b]])
				if ahead.onward |= 1 << a; !o.directed {
					lower(b, a, t.cost[o.component]+t.cost[vertexAt[a]])
					ahead.onward |= 1 << b
				}
				passThrough(a)
				passThrough(b)
			case opCollect, opVertex:
				ahead.undecided, ahead.onward = ahead.undecided|1<<a, ahead.onward|1<<a
				if o.kind == opCollect {
					lower(a, nearest, 0)
					if !metVital && slices.Contains(t.memberOf[o.component], vital) {
						lower(a, lastVital, 0)
						metVital = true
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
