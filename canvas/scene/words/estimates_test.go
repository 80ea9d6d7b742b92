package words_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

func bounded(low, high float64) solver.Estimate {
	return solver.Estimate{Value: (low + high) / 2, Low: low, High: high, Method: solver.Bounded}
}

func TestNoPlaceholderIsShownAsAValue(t *testing.T) {
	inf := math.Inf(1)
	late, never := sampled(inf, 1234, inf), sampled(inf, inf, inf)
	check(t,
		words.Value(sampled(0, 0, 0.00123), 4), "< 0.0013",
		words.Value(bounded(0, 0.00123), 4), "< 0.0013",
		words.Value(bounded(1.29e-9, 0.291), 4), "1.2e-9 to 0.3",
		words.ValueIn(sampled(math.NaN(), 0, inf), 4, " ms"), "unknown",
		words.Value(sampled(12345, 11000, 14000), 6), "≈ 12000",
		words.Percentile(sampled(0, 0, 3), 4, " ms"), "≤ 3 ms",
		words.Reliability(failing(bounded(0, 0.00123)), 4), "> 0.9987",
		words.Reliability(failing(bounded(0, 1)), 4), "unknown",
		words.Chance(sampled(0, 0, 0.00123), 4), "< 0.0013",
		words.Chance(bounded(0.1, 0.99), 4), "0.1 to 0.99",
		verdict(failing(bounded(0, 1))), "not known yet",
		verdict(failing(bounded(0, 0.7))), "no failure seen",
		verdict(failing(bounded(1e-9, 0.01))), "only roughly known; at least 2.00 nines",
		verdict(failing(sampled(1, 0.999, 1))), "no success seen",
		verdict(failing(sampled(0.01234, 0.011, 0.014))), "≈ 1.9 nines · fails about 1 in 81",
		words.Share(sampled(0, 0, 3)), "unknown",
		words.Share(sampled(0.41234, 0.35, 0.47)), "≈ 41%",
		words.Share(sampled(1.01, 0.934, 1.1)), "> 93%",
		words.Moment(late, words.Duration(late)), "later than 1200 h",
		words.Moment(never, words.Duration(never)), "never",
		words.Trust(late), "99% sure to be at least 1200",
		words.Duration(sampled(100, 90, 5000)), "90 to 5000 h",
		words.Duration(sampled(87660, 78894, 96426)), "≈ 10 years (99% within 9 to 11)",
		words.Margin(sampled(100, 99, 150), 5), "99% within 99 to 150",
		words.Factor(exactly(0.1), sampled(0, 0, 0.003)), "÷ 33 or more",
		words.Factor(bounded(0, 1), bounded(0, 1)), "unknown",
		words.Factor(exactly(0.1), sampled(0.105, 0.09, 0.12)), "× 0.9 to 1.2",
		words.Factor(exactly(0.1), exactly(0.10001)), "× 1.0001",
		fmt.Sprint(words.Earned(sampled(0.012345, 0.011117, 0.013551))), "{0.012 0.0111 0.0136 sampled}",
		fmt.Sprint(words.Earned(bounded(0, 0.013551))), "{NaN 0 0.014 bounds}",
		fmt.Sprint(words.ChanceOf(sampled(1, 0.99871, 1)).Earned()), "{NaN 0.9987 1 sampled}",
	)
}

func TestZeroAndOneAreShownOnlyWhereTheyAreTrue(t *testing.T) {
	hopeless := words.FigureOf(exactly(1e-20), exactly(1))
	failure, _ := hopeless.Failure(4)
	check(t,
		words.FigureOf(exactly(0), exactly(0.9999999999999999)).Verdict(), "never works",
		words.FigureOf(exactly(1), exactly(0)).Verdict(), "never fails",
		hopeless.Verdict(), "nearly always fails",
		failure, "1 − 1e-20",
		words.Value(exactly(0.9999996), 4), "0.9999996",
		words.Failure(drawing.Failure{Q: drawing.Some(0.99999999)}), "q = 0.99999999",
	)
}

func TestATinyImportanceIsNegligible(t *testing.T) {
	c := solver.ComponentImportance{Birnbaum: 5e-16, Low: 1e-17, High: 9.9e-16, Method: solver.Bounded}
	check(t, words.Importance(c)[1], "Birnbaum < 9.9e-16 (negligible)")
}

func TestFussellVeselyOfSampledCuts(t *testing.T) {
	r := &solver.Result{
		Cuts: []solver.Cut{
			{Members: []string{"a"}, Probability: 0.2, Sampled: new(sampled(0.2, 0.1, 0.3))},
			{Members: []string{"b"}, Probability: 0.1},
		},
		FussellVesely: map[string]float64{"a": 2.0 / 3},
	}
	check(t, words.Trust(words.FussellVesely(r, "a")), "99% within 0.5 to 0.75")
}

func required(least float64, r *solver.Result) (words.Figure, drawing.Outcome) {
	d := &drawing.Design{Requirements: drawing.Requirements{Reliability: drawing.Some(least)}}
	return words.ReliabilityOf(d, r), drawing.Overall(d.Requirements.Judge(r))
}

func TestANearMissShowsItsDigits(t *testing.T) {
	miss, _ := required(0.99, failing(exactly(0.010000001)))
	failure, _ := miss.Failure(4)
	tiny, _ := required(0.9999999999, failing(exactly(1.00001e-10)))
	check(t,
		miss.Value(4), "0.989999999",
		failure, "0.010000001",
		miss.Verdict(), "1.99 nines · fails 1 in 99.99999",
		tiny.Value(4), "1 − 1.00001e-10",
	)
}

func TestRoundingNeverContradictsAnOutcome(t *testing.T) {
	read := func(text string) *big.Rat {
		rest, isComplement := strings.CutPrefix(strings.TrimPrefix(text, "≈ "), "1 − ")
		x, ok := new(big.Rat).SetString(rest)
		if !ok {
			t.Fatalf("%q is no number", text)
		}
		if isComplement {
			x.Sub(big.NewRat(1, 1), x)
		}
		return x
	}
	random := rand.New(rand.NewPCG(1, 3))
	leasts := []float64{0.2, 0.5, 0.97, 0.99, 0.987654321, 0.99999, 0.999999999, 0.999999999999}
	for i := range 4000 {
		least := leasts[random.IntN(len(leasts))]
		q := (1 - least) * (1 + (random.Float64()-0.5)*math.Pow10(-1-random.IntN(15)))
		margin := q * math.Pow10(-2-random.IntN(9))
		figure, outcome := required(least, failing([]solver.Estimate{exactly(q), bounded(q-margin, q+margin)}[i%2]))
		shown := []string{figure.Value(4), figure.Value(10)}
		if interval, ok := strings.CutPrefix(figure.Trust(), "certainly "); ok {
			shown = append(shown, strings.Split(interval, " to ")...)
		}
		for _, text := range shown {
			meets := read(text).Cmp(read(words.Exact(least))) >= 0
			if outcome != drawing.Undecided && meets != (outcome == drawing.Pass) {
				t.Fatalf("Q = %v is shown as %s beside %s ≥ %v", q, text, outcome, least)
			}
		}
	}
}

func TestAMarginHoldsAroundTheValueAsWritten(t *testing.T) {
	delay := bounded(12.195, 12.485)
	usual := words.FigureOf(bounded(0.97505, 0.98015), bounded(0.01985, 0.02495))
	rare := words.FigureOf(bounded(1-2.0000041e-12, 1-2.0000039e-12), bounded(2.0000039e-12, 2.0000041e-12))
	check(t,
		words.Value(delay, 5), "≈ 12.3",
		words.Margin(delay, 5), "± 0.19 at most",
		usual.Value(4), "≈ 0.978",
		usual.Margin(4), "± 0.003 at most",
		rare.Value(4), "≈ 1 − 2e-12",
		rare.Margin(4), rare.Trust(),
	)
}
