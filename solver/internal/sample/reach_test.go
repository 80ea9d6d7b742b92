package sample

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestReachCoversTheTruth(t *testing.T) {
	var vertices, totals coverage
	for seed, c := range fixture.Random(60) {
		subject := Subject{Net: network.ForReach(c.Problem, c.Index), Chances: c.Chances}
		r := NewReach(subject, Runner{Threads: 2, Seed: seed})
		r.Step(t.Context())
		total := 0.0
		for v, truth := range c.Reach() {
			vertices.add(r.Vertex(v), truth)
			total += truth
		}
		totals.add(r.InTouch(), total)
		if r.States() < 30_000 || r.InTouch().Width() > 0.2 {
			t.Errorf("seed %d: %v from %v states", seed, r.InTouch(), r.States())
		}
	}
	vertices.check(t)
	totals.check(t)
}

func TestAReachThatIsCertainIsNotSampled(t *testing.T) {
	// The source never fails, and the third vertex has no edge.
	r := NewReach(subjectOf(fixture.Of(fixture.Graph(3, 0.1, [2]int{0, 1}))), Runner{Threads: 1})
	r.Step(t.Context())
	if r.Vertex(0) != model.Exactly(1) || r.Vertex(1).Method != model.Sampled || r.Vertex(2) != model.Exactly(0) {
		t.Errorf("got %v, %v and %v", r.Vertex(0), r.Vertex(1), r.Vertex(2))
	}
}
