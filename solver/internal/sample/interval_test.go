package sample

import (
	"math"
	"testing"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/oracle/fixture"
)

// atMost is the binomial probability of up to hits in trials.
func atMost(hits, trials, p float64) (sum float64) {
	logFactorial := func(n float64) float64 {
		value, _ := math.Lgamma(n + 1)
		return value
	}
	for k := 0.0; k <= hits; k++ {
		ways := logFactorial(trials) - logFactorial(k) - logFactorial(trials-k)
		sum += math.Exp(ways + k*math.Log(p) + (trials-k)*math.Log1p(-p))
	}
	return sum
}

// By its definition, each end of Clopper and Pearson's interval leaves 0.5% in a binomial tail.
func TestProportionLeavesHalfAPercentOnEachSide(t *testing.T) {
	for _, test := range []struct{ hits, trials, slack float64 }{
		{1, 10, 1e-6}, {5, 10, 1e-6}, {97, 100, 1e-6}, {1000, 50_000, 1e-6},
		{3, 1e6, 1e-3}, {900, 1e7, 1e-3}, // the Poisson limit
		{1500, 4000, 0.05}, {2000, 1e6, 0.1}, // Wilson's interval
	} {
		e := Proportion(test.hits, test.trials)
		below := 1 - atMost(test.hits-1, test.trials, e.Low)
		above := atMost(test.hits, test.trials, e.High)
		worst := max(math.Abs(below/0.005-1), math.Abs(above/0.005-1))
		if !(worst <= test.slack) || !fixture.Near(e.Value, test.hits/test.trials) || e.Method != model.Sampled {
			t.Errorf("%+v: %v leaves tails of %v and %v", test, e, below, above)
		}
	}
}

func TestProportionAtTheEnds(t *testing.T) {
	limit := 1 - math.Pow(0.005, 1.0/20)
	for _, test := range []struct{ hits, trials, low, high float64 }{
		{0, 0, 0, 1},
		{0, 20, 0, limit},
		{20, 20, 1 - limit, 1},
		{0, 1e12, 0, -math.Log(0.005) / 1e12},
	} {
		if e := Proportion(test.hits, test.trials); !fixture.Near(e.Low, test.low) || !fixture.Near(e.High, test.high) {
			t.Errorf("%+v: got %v", test, e)
		}
	}
}

func TestZIsTheQuantileOfTheTail(t *testing.T) {
	if got := math.Erfc(Z/math.Sqrt2) / 2; !fixture.Near(got, 0.005) {
		t.Errorf("Z leaves %v", got)
	}
}

func TestMeanByHand(t *testing.T) {
	var m moments
	m.add(4, 1)
	if e := m.mean(0, 10); e.Low != 0 || e.High != 10 {
		t.Errorf("one value gives %v", e)
	}
	m.add(4, 49)
	m.add(6, 50)
	// The mean is 5, and the sample variance 100/99.
	half := Z / math.Sqrt(99)
	e := m.mean(0, 20)
	if e.Value != 5 || !fixture.Near(e.Low, 5-half-0.053*5) || !fixture.Near(e.High, 5+half+0.053*15) {
		t.Errorf("got %v", e)
	}
}

func TestEffectiveSampleSize(t *testing.T) {
	var m moments
	empty := m.effective()
	m.add(3, 8)
	equal := m.effective()
	m.add(12, 2)
	if unequal := m.effective(); empty != 0 || equal != 8 || unequal != 48.0*48/360 {
		t.Errorf("got %v, %v and %v", empty, equal, unequal)
	}
}

func TestAnOutcomeThatWasNeverSeenIsNotCalledImpossible(t *testing.T) {
	never := OddsOf(Proportion(0, 1e6)).Fails
	always := OddsOf(Proportion(1e6, 1e6)).Works
	for _, e := range []model.Estimate{never, always} {
		if e.Low != 0 || math.Abs(e.Value-0.5e-6) > 1e-9 {
			t.Errorf("got %+v", e)
		}
	}
}
