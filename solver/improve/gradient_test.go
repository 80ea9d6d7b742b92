package improve

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func every(candidates []Candidate) (all []int) {
	for c := range candidates {
		all = append(all, c)
	}
	return all
}

func findingsOf(t *testing.T, p *model.Problem, candidates []Candidate) *findings {
	t.Helper()
	options := solver.Options{Threads: 1, MemoryLimit: 1 << 30}
	return examine(t.Context(), offered(p), candidates, every(candidates), options)
}

func gainsOf(t *testing.T, p *model.Problem, candidates []Candidate) []float64 {
	t.Helper()
	return findingsOf(t, p, candidates).gains
}

// site is a vertex that fails with q, and has links that fail with 0.1.
func site(id string, q float64, neighbours ...string) Candidate {
	s := &Site{Vertex: solver.Vertex{ID: id, Failure: solver.Fails(q)}}
	for _, other := range neighbours {
		s.Links = append(s.Links, solver.Edge{From: id, To: other, Failure: solver.Fails(0.1)})
	}
	return Candidate{Site: s, Cost: 1}
}

func TestASiteGainsByTheChanceThatItBridgesAFailure(t *testing.T) {
	sites := []Candidate{site("relay", 0.2, "v0", "v1"), site("spur", 0, "v0"), site("gateway", 0.5, "v0")}
	sites[2].Site.Like = "v1"
	got := gainsOf(t, fixture.Grid(1, 2, 0.5), sites)
	for c, want := range []float64{0.5 * 0.8 * 0.81, 0, 0.5 * 0.5 * 0.9} {
		if math.Abs(got[c]-want) > 0.01 {
			t.Errorf("%s gains %v, want %v", sites[c].Site.Vertex.ID, got[c], want)
		}
	}
}

func TestGradientIsNearTheTrueGain(t *testing.T) {
	plain := fixture.Bridge(0.1)
	timed := fixture.Bridge(0.1)
	timed.Edges[0].Failure = model.Exponential(10)
	timed.Time = new(3.0)
	for name, p := range map[string]*model.Problem{"plain": plain, "at a time": timed} {
		q := ask(p, randomLinks(1, 8, 4), 0, 0)
		before := failsWith(q, nil)
		for c, got := range gainsOf(t, p, q.Candidates) {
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
	got := gainsOf(t, p, []Candidate{link(0, 1, 0.2, 1)})
	if math.Abs(got[0]-0.8*(0.5+1)) > 0.01 {
		t.Errorf("got %v", got)
	}
}
