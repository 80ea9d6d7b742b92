package engine

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestTreePassesCloseInOnTheExactAnswer(t *testing.T) {
	c := fixture.Of(fixture.Grid(6, 7, 0.05))
	evaluator, err := NewCompiled(c.Net, roomy).By(t.Context(), Sweep)
	if err != nil {
		t.Fatal(err)
	}
	want, err := evaluator.Evaluate(t.Context(), c.Chances, Limits{Budget: roomy})
	if err != nil {
		t.Fatal(err)
	}
	passes := prunedTree(NewCompiled(c.Net, roomy), c.Chances)
	count := 0
	for more, width := true, 1.0; more; count++ {
		more = passes.Step(t.Context())
		got := passes.Odds().Fails
		if !fixture.Holds(got, want.Down) || got.Width() > width {
			t.Fatalf("pass %d gave %+v around %v, after a width of %v", count, got, want.Down, width)
		}
		width = got.Width()
	}
	if got := passes.Odds().Fails; count < 3 || got.Method != model.Exact || passes.Name() != Tree.Name() {
		t.Errorf("%d passes of %s ended at %+v", count, passes.Name(), got)
	}
}
