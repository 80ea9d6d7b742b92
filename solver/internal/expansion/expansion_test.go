package expansion

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestSolveAgreesWithTheOracle(t *testing.T) {
	for seed, c := range fixture.Random(300) {
		got, err := Solve(t.Context(), c.Net, c.Chances, fixture.Memory)
		if want := c.Chance(); err != nil || !fixture.SameChance(got, want) {
			t.Errorf("seed %d: got %v and %v, want %v", seed, got, err, want)
		}
	}
}

func TestSubnetworksMeetInTheMemo(t *testing.T) {
	// A chain of 30 bridges has 4³⁰ paths.
	const bridges = 30
	var edges [][2]int
	for v := 0; v < 3*bridges; v += 3 {
		edges = append(edges, [][2]int{{v, v + 1}, {v, v + 2}, {v + 1, v + 2}, {v + 1, v + 3}, {v + 2, v + 3}}...)
	}
	c := fixture.Of(fixture.Graph(3*bridges+1, 0.1, edges...))
	got, err := Solve(t.Context(), c.Net, c.Chances, 16<<20)
	if want := math.Pow(1-fixture.BridgeFails(0.1), bridges); err != nil || !fixture.Near(got.Up, want) {
		t.Errorf("got %v and %v, want %v", got, err, want)
	}
}

func TestSolveStopsAtItsLimits(t *testing.T) {
	c := fixture.Of(fixture.Grid(4, 4, 0.1))
	if _, err := Solve(t.Context(), c.Net, c.Chances, 10_000); !errors.Is(err, model.ErrMemoryLimit) {
		t.Errorf("with little memory: %v", err)
	}
	if _, err := Solve(fixture.Cancelled(), c.Net, c.Chances, fixture.Memory); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}
