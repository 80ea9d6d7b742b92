package frontier

import (
	"slices"

	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// A state's terminal counts are a sorted list of entries. An entry is one word
// that says how many terminals of one group a holder has. In a partition the
// holder is a block's label; in a directed state it is the set of slots that
// reach those terminals.
const (
	countBits   = 12
	groupBits   = 12
	holderShift = countBits + groupBits
	countMask   = 1<<countBits - 1
	groupMask   = 1<<groupBits - 1

	// atRoot is the holder of whatever enough anchors reach already.
	atRoot = 1
	// mandatory is the group of all the members that must succeed. Only their
	// presence matters, so their count stays at 1.
	mandatory = 0
)

func entry(holder uint64, group, count int) uint64 {
	return holder<<holderShift | uint64(group)<<countBits | uint64(count)
}

func holderOf(e uint64) uint64 { return e >> holderShift }
func groupOf(e uint64) int     { return int(e >> countBits & groupMask) }
func countOf(e uint64) int     { return int(e & countMask) }

func withHolder(e, holder uint64) uint64 { return holder<<holderShift | e&(1<<holderShift-1) }

// verdict says whether a state is decided, and how.
type verdict uint8

const (
	pending verdict = iota
	works
	fails
)

// terminalGroups numbers the groups of a plan. Group 0 is mandatory, then come the
// member groups that need only some of their vertices, then the anchor groups.
type terminalGroups struct {
	need     []int   // by group
	anchors  int     // the first anchor group
	memberOf [][]int // by vertex
	anchorOf [][]int
	// toCome gives, by level and group, the terminals that later levels decide.
	toCome [][]int32
}

// newTerminalGroups gives nil where there are too many groups, or one needs too many vertices, for an entry.
func newTerminalGroups(p *plan, watch bool) *terminalGroups {
	n := p.net
	t := &terminalGroups{
		need:     []int{mandatory: 1},
		memberOf: make([][]int, n.Vertices),
		anchorOf: make([][]int, n.Vertices),
	}
	add := func(g network.Group, group int, to [][]int) {
		for _, v := range g.Vertices {
			if !slices.Contains(to[v], group) {
				to[v] = append(to[v], group)
			}
		}
	}
	for _, g := range n.Members {
		if g.All() && !watch {
			add(g, mandatory, t.memberOf)
		} else {
			add(g, len(t.need), t.memberOf)
			t.need = append(t.need, g.Need)
		}
	}
	t.anchors = len(t.need)
	for _, g := range n.Anchors {
		add(g, len(t.need), t.anchorOf)
		t.need = append(t.need, g.Need)
	}
	if len(t.need) > groupMask || slices.Max(t.need) > countMask {
		return nil
	}
	t.toCome = make([][]int32, p.levels())
	counts := make([]int32, len(t.need))
	for level := p.levels() - 1; level >= 0; level-- {
		t.toCome[level] = counts
		for _, o := range p.level(level) {
			if groups := t.groupsMet(o); len(groups) > 0 {
				counts = slices.Clone(counts)
				for _, g := range groups {
					counts[g]++
				}
			}
		}
	}
	return t
}

// groupsMet lists the groups that gain a terminal by an op.
func (t *terminalGroups) groupsMet(o op) []int {
	switch o.kind {
	case opVertex:
		return t.anchorOf[o.component]
	case opCollect:
		return t.memberOf[o.component]
	default:
		return nil
	}
}

// combine sorts entries and adds up those with the same holder and group, to at most what the group needs.
func (t *terminalGroups) combine(entries []uint64) []uint64 {
	for i := 1; i < len(entries); i++ {
		for j := i; j > 0 && entries[j-1] > entries[j]; j-- {
			entries[j-1], entries[j] = entries[j], entries[j-1]
		}
	}
	out := entries[:0]
	for _, e := range entries {
		if last := len(out) - 1; last >= 0 && out[last]>>countBits == e>>countBits {
			out[last] = e&^countMask | uint64(min(countOf(out[last])+countOf(e), t.need[groupOf(e)]))
		} else {
			out = append(out, e)
		}
	}
	return out
}

// terminalCounter checks terminal counts against the groups' needs. Each thread has its own.
type terminalCounter struct {
	*terminalGroups
	// By group: the terminals that are still needed, and those that could yet succeed.
	missing, offered []int
}

func (t *terminalGroups) newCounter() *terminalCounter {
	return &terminalCounter{terminalGroups: t, missing: make([]int, len(t.need)), offered: make([]int, len(t.need))}
}

// normalize gives the canonical entries after a level, in which no holder has more
// of a group than is still missing, and says whether they decide the state.
// rooted says whether enough anchors reach any frontier vertex already.
func (c *terminalCounter) normalize(entries []uint64, level int, rooted bool) ([]uint64, verdict) {
	for g, need := range c.need {
		c.missing[g] = need
		c.offered[g] = int(c.toCome[level][g])
	}
	entries = c.combine(entries)
	out := entries[:0]
	for _, e := range entries {
		switch g := groupOf(e); {
		case holderOf(e) != atRoot:
			if count := min(countOf(e), c.missing[g]); count > 0 {
				c.offered[g] += count
				out = append(out, e&^countMask|uint64(count))
			}
		case g != mandatory && g < c.anchors: // these sort first, so missing is known in time
			c.missing[g] -= countOf(e)
			out = append(out, e)
		}
	}
	done := c.offered[mandatory] == 0
	for g := mandatory + 1; g < c.anchors; g++ {
		if c.offered[g] < c.missing[g] {
			return nil, fails
		}
		done = done && c.missing[g] == 0
	}
	if done {
		return nil, works
	}
	for g := c.anchors; g < len(c.need) && !rooted; g++ {
		if c.offered[g] < c.need[g] {
			return nil, fails
		}
	}
	if level == len(c.toCome)-1 {
		return nil, fails
	}
	return out, pending
}

// conclude finishes the state that begins at out[start] with entries, or replaces it by its verdict.
func conclude(out []uint64, start int, entries []uint64, v verdict) []uint64 {
	switch v {
	case works:
		return append(out[:start], sweep.Works)
	case fails:
		return append(out[:start], sweep.Fails)
	default:
		return append(out, entries...)
	}
}
