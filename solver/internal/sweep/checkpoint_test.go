package sweep

import (
	"slices"
	"testing"

	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestCheckpointsReplaceADiagramThatDoesNotFit(t *testing.T) {
	p := newThreshold(6, 80, 30)
	for _, oneWord := range []bool{true, false} {
		options := roomy(2)
		full := mustRun(t, p.spec(oneWord), p.chances, options)
		options.Memory = full.Peak + full.Diagram.Bytes()
		first := mustRun(t, p.spec(oneWord), p.chances, options)
		var progress []float64
		options.Progress = func(done float64) { progress = append(progress, done) }
		total, influences, err := Influences(t.Context(), p.spec(oneWord), p.chances, first, options)
		if err != nil || !fixture.SameChance(total, full.Found) {
			t.Fatalf("got %v and %v, want %v", total, err, full.Found)
		}
		if len(progress) < 2 || !slices.IsSorted(progress) || progress[len(progress)-1] != 1 {
			t.Errorf("progress %v does not show several runs of levels", progress)
		}
		checkInfluences(t, p, influences, p.spec(oneWord).Variables...)
	}
}
