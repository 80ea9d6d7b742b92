package words_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

// shares gives a result in which the sets a, b, c… have shares of the failures within these intervals, in percent.
func shares(intervals ...[2]float64) *solver.Result {
	r := &solver.Result{}
	for i, ends := range intervals {
		share := sampled((ends[0]+ends[1])/200, ends[0]/100, ends[1]/100)
		set := solver.SetImportance{Members: []string{string(rune('a' + i)), "z"}, Criticality: share}
		r.CorrelatedSets = append(r.CorrelatedSets, set)
	}
	return r
}

func ranks(ranking words.Ranking) string {
	var rows []string
	for _, w := range ranking.Listed {
		rows = append(rows, w.Rank()+" "+w.Members[0])
	}
	return strings.Join(rows, ", ")
}

func ranked(intervals ...[2]float64) words.Ranking {
	return words.Weakest(shares(intervals...), 4, words.Ranking{})
}

func TestARankIsOnlyAsSharpAsTheIntervals(t *testing.T) {
	apart := ranked([2]float64{10, 12}, [2]float64{30, 32})
	tied := ranked([2]float64{40, 44}, [2]float64{20, 24}, [2]float64{21, 25}, [2]float64{5, 6})
	chained := ranked([2]float64{30, 40}, [2]float64{22, 32}, [2]float64{15, 24})
	const key = "Where ranks are equal, overlap or show “?”, the estimates cannot tell the components apart."
	check(t,
		ranks(apart), "1 b, 2 a", apart.Key(), "", apart.Caveat, "",
		ranks(tied), "1 a, =2 c, =2 b, 4 d", tied.Key(), key,
		ranks(chained), "1–2 a, 1–3 b, 2–3 c", chained.Key(), key,
	)
}

func TestATieThatTheListCutsShortIsCounted(t *testing.T) {
	keyOfTie := func(size int) string {
		tie := slices.Repeat([][2]float64{{10, 12}}, size)
		key, _, _ := strings.Cut(ranked(append(tie, [2]float64{30, 32}, [2]float64{2, 3})...).Key(), "Where")
		return key
	}
	check(t,
		keyOfTie(3), "",
		keyOfTie(4), "1 more component has rank =2. ",
		keyOfTie(9), "6 more components have rank =2. ",
	)
}

func TestOnlyALargeUncertainShareMayHideACulprit(t *testing.T) {
	known := sampled(0.3, 0.25, 0.35)
	for other, want := range map[solver.Estimate]bool{
		sampled(0.1, 0.01, 0.4): true,
		sampled(0.01, 0, 0.1):   false,
		sampled(0.2, 0.15, 0.3): false,
		words.Exactly(0):        false,
	} {
		if got := words.MayHideCulprit([]solver.Estimate{known, other}); got != want {
			t.Errorf("%v gave %v", other, got)
		}
	}
}

func TestNoiseIsNoCulprit(t *testing.T) {
	someNoise := ranked([2]float64{1, 45}, [2]float64{10, 12})
	allNoise := ranked([2]float64{1, 45}, [2]float64{0, 100})
	crowd := append([][2]float64{{10, 12}}, slices.Repeat([][2]float64{{0, 15}}, 21)...)
	harmless := ranked([2]float64{0, 2}, [2]float64{10, 12})
	check(t,
		ranks(someNoise), "1–2 b",
		someNoise.Caveat, "Some components are too uncertain to rank. None of them causes more than 45% of failures.",
		ranks(allNoise), "", allNoise.Caveat, "The components' shares are too uncertain to rank.",
		ranks(ranked(crowd...)), "? a",
		ranks(harmless), "1 b", harmless.Caveat, "",
	)
	if blame := words.Blame(sampled(0.2, 0.01, 0.45)); blame != 0 {
		t.Errorf("noise is blamed for %v", blame)
	}
}

func TestARankingKeepsItsOrderUntilTheIntervalsPart(t *testing.T) {
	earlier := ranked([2]float64{21, 25}, [2]float64{20, 24})
	check(t,
		ranks(words.Weakest(shares([2]float64{20, 24}, [2]float64{23, 27}), 4, earlier)), "=1 a, =1 b",
		ranks(words.Weakest(shares([2]float64{20, 22}, [2]float64{23, 27}), 4, earlier)), "1 b, 2 a",
	)
}

func TestCutsCaveat(t *testing.T) {
	noted := &solver.Result{CutsIncomplete: true, Notes: []string{"No delay.", "The cut sets are rough."}}
	check(t,
		words.CutsCaveat(&solver.Result{}), "",
		words.CutsCaveat(&solver.Result{CutsIncomplete: true}), "Likelier cut sets than these may be missing.",
		words.CutsCaveat(noted), "The cut sets are rough.",
		strings.Join(words.GeneralNotes(noted), " "), "No delay.",
	)
}
