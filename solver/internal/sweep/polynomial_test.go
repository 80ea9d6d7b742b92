package sweep

import (
	"fmt"
	"math/big"
	"slices"
	"testing"
)

func TestCountGivesBinomials(t *testing.T) {
	// Of 80 variables 30 must be up. The counts need more than one word.
	const variables, need = 80, 30
	p := threshold{weights: slices.Repeat([]uint64{1}, variables), goal: need}
	counts, err := Count(t.Context(), p.spec(true), slices.Repeat([]bool{true}, variables), variables, roomy(1))
	if err != nil || len(counts) != variables+1 {
		t.Fatalf("got %v and %v", counts, err)
	}
	for down, got := range counts {
		want := new(big.Int)
		if down <= variables-need {
			want.Binomial(variables, int64(down))
		}
		if got.Cmp(want) != 0 {
			t.Errorf("%d down: got %v, want %v", down, got, want)
		}
	}
}

func TestCountWithSureAndIrrelevantVariables(t *testing.T) {
	// One variable is sure, so one of the other two must be up: 1 + 2x. A third that never matters adds 1 + x.
	p := threshold{weights: []uint64{1, 1, 1}, goal: 2}
	counts, err := Count(t.Context(), p.spec(false), []bool{true, false, true}, 3, roomy(1))
	if err != nil || fmt.Sprint(counts) != "[1 3 2 0]" {
		t.Errorf("got %v and %v", counts, err)
	}
}
