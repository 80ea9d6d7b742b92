package frontier

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestDistanceBoundsOnAPath(t *testing.T) {
	n := fixture.Of(fixture.Grid(1, 4, 0.1)).Net
	p := newDelayPlan(newPlan(n, asListed(n), planOptions{late: true}), []int64{0, 0, 0, 0, 1, 10, 100})
	// The path's vertices take slots 0 and 1 in turn. After level l, vertex l is the first with an undecided edge.
	for level, want := range []int64{111, 110, 100} {
		ahead := p.bounds[level]
		slot := level % 2
		toNearest := ahead.delay[slot*(p.width+2)+p.width]
		if level == 2 { // the member has entered already
			toNearest = ahead.delay[slot*(p.width+2)+1]
		}
		if toNearest != want || ahead.toMember[slot] != want || ahead.signalsToCome {
			t.Errorf("level %d: got %+v, want a delay of %d", level, ahead, want)
		}
	}
}
