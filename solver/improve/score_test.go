package improve

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/sample"
)

func scorerOf(p *model.Problem, candidates []Candidate) *scorer {
	index, _ := model.Check(p)
	s := newScorer(p, index, model.Phase{}, 1)
	s.offer(candidates, every(candidates))
	return s
}

func TestScoreAgreesWithAddingEachLink(t *testing.T) {
	for seed, c := range fixture.Random(150) {
		links := randomLinks(seed, 6, len(c.Vertices))
		var with []*oracle.Oracle
		for i := range links {
			links[i].Link.Directed = i%2 == 0
			links[i].Link.Failure = solver.Fails(0.5)
			with = append(with, oracle.New(built(c.Problem, links, []int{i})))
		}
		s := scorerOf(c.Problem, links)
		states := 0
		c.EachState(func(down []bool, _ float64) {
			states++
			if states%7 != 1 || c.Works(down) {
				return
			}
			got := make([]float64, len(links))
			s.score(t.Context(), sample.State{Down: network.Flagged(down), Weight: 4}, false, got)
			grown := slices.Insert(slices.Clone(down), c.Net.RiskComponent(0), false)
			for i, o := range with {
				if works := o.Works(grown); works && got[i] != 2 || !works && got[i] != 0 {
					t.Fatalf("seed %d: %+v scores %v with %v down", seed, links[i].Link, got[i], network.Flagged(down))
				}
			}
		})
	}
}

func TestScoreOfMoreLinksThanLanes(t *testing.T) {
	// Of all the links among 20 lone vertices, only the one from source to target helps.
	c := fixture.Of(fixture.Graph(20, 0))
	var links []Candidate
	for _, e := range fixture.Complete(20, 0).Edges {
		links = append(links, Candidate{Link: solver.Edge{From: e.From, To: e.To}})
	}
	got := make([]float64, len(links))
	scorerOf(c.Problem, links).score(t.Context(), sample.State{Weight: 1}, false, got)
	for i, candidate := range links {
		if helps := candidate.Link.From == "v0" && candidate.Link.To == "v19"; helps != (got[i] == 1) {
			t.Errorf("%+v scores %v", candidate.Link, got[i])
		}
	}
}

func TestATwinRepairsItsVertexAndItsEdges(t *testing.T) {
	c := fixture.Of(fixture.Grid(1, 4, 0.1)) // whose vertices never fail, so that nor do their twins
	s := scorerOf(c.Problem, []Candidate{{Twin: "v1"}, {Twin: "v2"}})
	got := make([]float64, 2)
	s.score(t.Context(), sample.State{Down: []int{1, 4}, Weight: 1}, false, got) // v1 and the edge before it
	s.score(t.Context(), sample.State{Down: []int{5}, Weight: 2}, false, got)    // the edge between the two
	s.score(t.Context(), sample.State{Down: []int{1, 2}, Weight: 4}, false, got)
	if !slices.Equal(got, []float64{3, 2}) {
		t.Errorf("got %v", got)
	}
}
