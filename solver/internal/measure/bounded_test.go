package measure

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// roughly gives the study of a grid that is large enough to be pruned, and content with wide bounds.
func roughly(t *testing.T) *Study {
	t.Helper()
	s := newStudy(t, fixture.Grid(6, 7, 0.01), "auto")
	s.Precision = 0.1
	return s
}

func bounds(t *testing.T, name string, got, exact model.Estimate, widest float64) {
	t.Helper()
	if got.Method == model.Sampled || !fixture.Holds(got, exact.Value) || got.Width() > widest {
		t.Errorf("%s is %+v, want narrow bounds on %v", name, got, exact.Value)
	}
}

func TestBoundedImportanceHoldsTheExact(t *testing.T) {
	s := roughly(t)
	exact := find(t, s, Importance)
	var got Importances
	if err := boundImportance(t.Context(), s, func(found Importances) { got = found }); err != nil {
		t.Fatal(err)
	}
	if first := got.Of(got.Components[0]).Criticality; first.Method != model.Bounded {
		t.Errorf("nothing was pruned: %+v", first)
	}
	for _, c := range got.Components {
		bounds(t, "Birnbaum", got.Of(c).Birnbaum, exact.Of(c).Birnbaum, 1e-5)
		bounds(t, "criticality", got.Of(c).Criticality, exact.Of(c).Criticality, 1e-3)
		bounds(t, "RAW", got.Of(c).RAW, exact.Of(c).RAW, 0.1)
	}
}

func TestBoundedReachHoldsTheExact(t *testing.T) {
	s := roughly(t)
	exact := find(t, s, Reach)
	var got Reaches
	err := boundReach(t.Context(), s, network.ForReach(s.Problem, s.Index), func(found Reaches) { got = found })
	if err != nil {
		t.Fatal(err)
	}
	for v, want := range exact.Vertices {
		bounds(t, "reach", got.Vertices[v], want, 1e-4)
	}
}
