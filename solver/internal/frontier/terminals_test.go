package frontier

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestEntryRoundTrip(t *testing.T) {
	const largestHolder = 1<<(64-holderShift) - 1
	e := entry(largestHolder, groupMask-1, countMask-2)
	if holderOf(e) != largestHolder || groupOf(e) != groupMask-1 || countOf(e) != countMask-2 {
		t.Errorf("got %x", e)
	}
	if got := withHolder(e, 5); got != entry(5, groupMask-1, countMask-2) {
		t.Errorf("with another holder: %x", got)
	}
}

func TestNormalize(t *testing.T) {
	// Group 1 needs three members, of which one is still to come. Group 2 is the anchor, which has been decided.
	groups := &terminalGroups{need: []int{1, 3, 1}, anchors: 2, toCome: [][]int32{{0, 1, 0}, {0, 0, 0}}}
	for name, test := range map[string]struct {
		entries, want []uint64
		rooted        bool
		verdict       verdict
	}{
		"sorted, summed and capped": {
			[]uint64{entry(5, 1, 2), entry(atRoot, 1, 1), entry(atRoot, 1, 1)},
			[]uint64{entry(atRoot, 1, 2), entry(5, 1, 1)}, true, pending,
		},
		"a mandatory member waits": {
			[]uint64{entry(atRoot, 1, 3), entry(4, mandatory, 1), entry(4, mandatory, 1)},
			[]uint64{entry(atRoot, 1, 3), entry(4, mandatory, 1)}, true, pending,
		},
		"met":          {[]uint64{entry(atRoot, 1, 3), entry(atRoot, mandatory, 1)}, nil, true, works},
		"too few left": {[]uint64{entry(atRoot, 1, 1)}, nil, true, fails},
		"no anchor":    {[]uint64{entry(5, 1, 3)}, nil, false, fails},
	} {
		got, verdict := groups.newCounter().normalize(test.entries, 0, test.rooted)
		if !slices.Equal(got, test.want) || verdict != test.verdict {
			t.Errorf("%s: got %x and verdict %d", name, got, verdict)
		}
	}
}

func TestANeedTooLargeForAnEntryIsRefused(t *testing.T) {
	n := fixture.Of(fixture.AllTerminal(fixture.Grid(1, countMask+3, 0))).Net
	p := newPlan(n, asListed(n), planOptions{})
	for need, fits := range map[int]bool{countMask: true, countMask + 1: false, countMask + 2: true} {
		n.Members[0].Need = need // the last is all of them, which are not counted
		if got := newPartition(p) != nil; got != fits {
			t.Errorf("need %d: served is %v", need, got)
		}
	}
}
