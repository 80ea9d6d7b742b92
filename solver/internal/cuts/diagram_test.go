package cuts

import (
	"errors"
	"testing"

	"github.com/netrel/netrel/solver/internal/frontier"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
	"github.com/netrel/netrel/solver/internal/order"
	"github.com/netrel/netrel/solver/internal/sweep"
)

func diagramOf(t *testing.T, c fixture.Case) *sweep.Diagram {
	t.Helper()
	spec, err := frontier.Connectivity(c.Net, order.Find(t.Context(), c.Net, order.Purpose{CostPerState: 1}))
	if err != nil {
		t.Fatal(err)
	}
	options := sweep.Options{Budget: model.Budget{Memory: fixture.Memory}, Record: true}
	out, err := sweep.Run(t.Context(), spec, c.Chances, options)
	if err != nil {
		t.Fatal(err)
	}
	return out.Diagram
}

func TestFromDiagramListsTheLikeliestCuts(t *testing.T) {
	for seed, c := range fixture.Random(200) {
		all := allCuts(c)
		d := diagramOf(t, c)
		for _, most := range []int{1, 3, 1000} {
			got, err := FromDiagram(t.Context(), d, c.Chances, most, fixture.Memory)
			if err != nil {
				t.Fatal(err)
			}
			checkLikeliest(t, seed, got, all, most)
		}
	}
}

func TestFromDiagramCountsTheCutsOfACompleteGraph(t *testing.T) {
	// Each of the 6 inner vertices is on the source's side or on the target's.
	c := fixture.Of(fixture.Complete(8, 0.1))
	d := diagramOf(t, c)
	if got, err := FromDiagram(t.Context(), d, c.Chances, 1000, fixture.Memory); err != nil || len(got) != 1<<6 {
		t.Errorf("got %d cuts and %v", len(got), err)
	}
	if _, err := FromDiagram(t.Context(), d, c.Chances, 1000, 1000); !errors.Is(err, model.ErrMemoryLimit) {
		t.Errorf("with little memory: %v", err)
	}
}
