package sweep

import (
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

func TestAGainThatIsFarBelowTheRestKeepsItsDigitsOrSaysSo(t *testing.T) {
	// It works with the last variable and either of the first two. So the first matters only when the second fails.
	even := model.Chance{Up: 0.3, Down: 0.7}
	for _, q := range []float64{1e-12, 1e-17, 1e-40} {
		p := threshold{weights: []uint64{1, 1, 2}, goal: 3, chances: []model.Chance{even, {Up: 1 - q, Down: q}, even}}
		first := mustRun(t, p.spec(true), p.chances, roomy(1))
		for _, rough := range []bool{false, true} {
			options := roomy(1)
			options.Rough = rough
			_, influences, err := Influences(t.Context(), p.spec(true), p.chances, first, options)
			got := influences[0].Birnbaum()
			if err != nil || !fixture.Holds(got, 0.3*q) || (got.Method == model.Bounded) != rough {
				t.Errorf("with q = %v and rough = %v, got %+v (%v)", q, rough, got, err)
			}
		}
	}
}
