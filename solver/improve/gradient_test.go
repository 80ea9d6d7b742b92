package improve

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestGradientIsNearTheTrueGain(t *testing.T) {
	plain := fixture.Bridge(0.1)
	timed := fixture.Bridge(0.1)
	timed.Edges[0].Failure = model.Exponential(10)
	timed.Time = new(3.0)
	for name, p := range map[string]*model.Problem{"plain": plain, "at a time": timed} {
		q := ask(p, randomLinks(1, 8, 4), 0, 0)
		before := failsWith(q, nil)
		for c, got := range gradient(t.Context(), offered(p), q.Candidates, q.Options) {
			if want := before - failsWith(q, []int{c}); math.Abs(got-want) > 0.05*before {
				t.Errorf("%s, %+v: got %v, want %v", name, q.Candidates[c].Link, got, want)
			}
		}
	}
}

func TestGradientSumsOverPhases(t *testing.T) {
	// The link helps in half of the first phase's states, and in all of the second's, which has no edge.
	p := fixture.Grid(1, 2, 0.5)
	p.Phases = []model.Phase{{Duration: 1}, {Duration: 1, Absent: []string{"e0"}}}
	got := gradient(t.Context(), offered(p), []Candidate{link(0, 1, 0.2, 1)}, solver.Options{Threads: 1})
	if math.Abs(got[0]-0.8*(0.5+1)) > 0.01 {
		t.Errorf("got %v", got)
	}
}
