package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
)

// An entry is one word that says how many terminals of a group a holder has.
// The holder is a block of a partition, or the set of slots that reach those terminals.
const (
	countBits   = 12
	groupBits   = 12
	holderShift = countBits + groupBits
	countMask   = 1<<countBits - 1
	groupMask   = 1<<groupBits - 1

	// secured is the holder of the members that have succeeded.
	secured = 1
	// vital is the group of all the members that must succeed. Only their
	// presence matters, so they are not counted.
	vital = 0
)

func entry(holder uint64, group, count int) uint64 {
	return holder<<holderShift | uint64(group)<<countBits | uint64(count)
}

func holderOf(e uint64) uint64 { return e >> holderShift }
func groupOf(e uint64) int     { return int(e >> countBits & groupMask) }
func countOf(e uint64) int     { return int(e & countMask) }

func withHolder(e, holder uint64) uint64 { return holder<<holderShift | e&(1<<holderShift-1) }

type verdict uint8

const (
	pending verdict = iota
	works
	fails
)

// ledger knows the terminal groups of a plan: group 0 is vital, then come the
// member groups that need only some, then the anchor groups.
type ledger struct {
	need     []int
	anchors  int     // the first anchor group
	memberOf [][]int // by vertex
	anchorOf [][]int
	// toCome gives, by level and group, the terminals that later levels decide.
	toCome [][]int32
}

// newLedger gives nil where groups or counts do not fit an entry.
func newLedger(p *plan, watch bool) *ledger {
	n := p.net
	l := &ledger{need: []int{vital: 1}, memberOf: make([][]int, n.Vertices), anchorOf: make([][]int, n.Vertices)}
	add := func(g network.Group, group int, to [][]int) {
		for _, v := range g.Vertices {
			if !slices.Contains(to[v], group) {
				to[v] = append(to[v], group)
			}
		}
	}
	for _, g := range n.Members {
		if g.All() && !watch {
			add(g, vital, l.memberOf)
		} else {
			add(g, len(l.need), l.memberOf)
			l.need = append(l.need, g.Need)
		}
	}
	l.anchors = len(l.need)
	for _, g := range n.Anchors {
		add(g, len(l.need), l.anchorOf)
		l.need = append(l.need, g.Need)
	}
	if len(l.need) > groupMask || slices.Max(l.need) > countMask {
		return nil
	}
	l.toCome = make([][]int32, p.levels())
	counts := make([]int32, len(l.need))
	for level := p.levels() - 1; level >= 0; level-- {
		l.toCome[level] = counts
		for _, o := range p.level(level) {
			if groups := l.groupsMet(o); len(groups) > 0 {
				counts = slices.Clone(counts)
				for _, g := range groups {
					counts[g]++
				}
			}
		}
	}
	return l
}

func (l *ledger) groupsMet(o op) []int {
	switch o.kind {
	case opVertex:
		return l.anchorOf[o.component]
	case opCollect:
		return l.memberOf[o.component]
	default:
		return nil
	}
}

// combine sorts entries and adds up those with the same holder and group.
func (l *ledger) combine(entries []uint64) []uint64 {
	for i := 1; i < len(entries); i++ {
		for j := i; j > 0 && entries[j-1] > entries[j]; j-- {
			entries[j-1], entries[j] = entries[j], entries[j-1]
		}
	}
	out := entries[:0]
	for _, e := range entries {
		if last := len(out) - 1; last >= 0 && out[last]>>countBits == e>>countBits {
			out[last] = e&^countMask | uint64(min(countOf(out[last])+countOf(e), l.need[groupOf(e)]))
		} else {
			out = append(out, e)
		}
	}
	return out
}

// auditor is a ledger with scratch space for one thread.
type auditor struct {
	*ledger
	missing, offered []int
}

func (l *ledger) newAuditor() *auditor {
	return &auditor{ledger: l, missing: make([]int, len(l.need)), offered: make([]int, len(l.need))}
}

// settle gives the canonical entries after a level, in which no holder has more
// of a group than is still missing, and says whether they decide the matter.
// rooted says whether any frontier vertex succeeds already.
func (a *auditor) settle(entries []uint64, level int, rooted bool) ([]uint64, verdict) {
	for g, need := range a.need {
		a.missing[g], a.offered[g] = need, int(a.toCome[level][g])
	}
	entries = a.combine(entries)
	out := entries[:0]
	for _, e := range entries {
		switch g := groupOf(e); {
		case holderOf(e) != secured:
			if count := min(countOf(e), a.missing[g]); count > 0 {
				a.offered[g] += count
				out = append(out, e&^countMask|uint64(count))
			}
		case g != vital && g < a.anchors: // these sort first, so missing is known in time
			a.missing[g] -= countOf(e)
			out = append(out, e)
		}
	}
	done := a.offered[vital] == 0
	for g := vital + 1; g < a.anchors; g++ {
		if a.offered[g] < a.missing[g] {
			return nil, fails
		}
		done = done && a.missing[g] == 0
	}
	if done {
		return nil, works
	}
	for g := a.anchors; g < len(a.need) && !rooted; g++ {
		if a.offered[g] < a.need[g] {
			return nil, fails
		}
	}
	if level == len(a.toCome)-1 {
		return nil, fails
	}
	return out, pending
}
