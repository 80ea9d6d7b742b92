package model

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync/atomic"
	"testing"
	"time"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= 1e-12*math.Abs(want)) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func TestChanceOfEachFailureModel(t *testing.T) {
	for name, c := range map[string]struct {
		failure     Failure
		hours, down float64
	}{
		"never":           {Failure{}, 5, 0},
		"p":               {Works(0.75), 5, 0.25},
		"a tiny q":        {Fails(1e-30), 5, 1e-30},
		"exponential":     {Exponential(2), 2 * math.Ln2, 0.5},
		"a short time":    {Exponential(1), 1e-20, 1e-20},
		"Rayleigh":        {Weibull(1, 2), 1, 1 - math.Exp(-math.Pi/4)},
		"steady state":    {Repairable(9, 1), math.Inf(1), 0.1},
		"tiny means":      {Repairable(1e-320, 1e-320), 0, 0},
		"huge means":      {Repairable(1e308, 1e308), math.Inf(1), 0.5},
		"a huge life":     {Weibull(1e308, 0.5), 1e308, 1 - math.Exp(-math.Sqrt2)},
		"halfway to that": {Repairable(9, 1), 0.9 * math.Ln2, 0.05},
	} {
		got := ChanceAt(c.failure, c.hours)
		near(t, name+" down", got.Down, c.down)
		near(t, name+" up", got.Up, 1-c.down)
	}
}

func TestLifeInvertsTheChanceOfBeingDown(t *testing.T) {
	for _, failure := range []Failure{Exponential(7), Weibull(7, 0.5), Weibull(7, 3), Repairable(7, 1)} {
		near(t, "the chance", ChanceAt(failure, Life(failure, 0.1)).Down, 0.1)
		near(t, "the mean", MeanTimes(failure).MTTF, 7)
	}
	near(t, "a chance beyond the steady state", Life(Repairable(7, 1), 0.2), math.Inf(1))
	near(t, "a fixed component that is down", Life(Fails(0.4), 0.3), 0)
	near(t, "a fixed component that is up", Life(Fails(0.2), 0.3), math.Inf(1))
	if Fallible(Works(1)) || !Fallible(Fails(1e-300)) || !Fallible(Exponential(1e300)) {
		t.Error("just what can be down should be fallible")
	}
}

func TestChancesKeepTinyProbabilities(t *testing.T) {
	rarelyDown := Chance{Up: 1, Down: 1e-20}
	rarelyUp := Chance{Up: 1e-20, Down: 1}
	near(t, "series", rarelyDown.And(rarelyDown).Down, 2e-20)
	near(t, "parallel", rarelyUp.Or(rarelyUp).Up, 2e-20)
	near(t, "mixture", Chance{0.25, 0.75}.Mix(Sure, rarelyDown).Down, 0.75e-20)
}

func TestInfluencesChain(t *testing.T) {
	// A component in series with 0.5 makes a part, which is in parallel with 0.2.
	inner := Influence{IfUp: Chance{0.5, 0.5}, IfDown: Chance{0, 1}, Gain: 0.5}
	got := inner.Through(Influence{IfUp: Sure, IfDown: Chance{0.2, 0.8}, Gain: 0.8})
	near(t, "up", got.IfUp.Up, 0.6)
	near(t, "down", got.IfDown.Up, 0.2)
	near(t, "gain", got.Gain, 0.4)
}

func TestBoundsGiveTheGapToBothOutcomes(t *testing.T) {
	odds := BoundedOdds(Chance{Up: 0.7, Down: 0.1}, 0.2)
	near(t, "R at most", odds.Works.High, 0.9)
	near(t, "Q at most", odds.Fails.High, 0.3)
	near(t, "the rarer outcome", odds.Rarer().Value, 0.2)
	if !(odds.Works.Low < 0.7) || odds.Works.Method != Bounded || !Within(odds.Works, 0.26) ||
		Within(odds.Works, 0.24) {
		t.Errorf("R is %+v", odds.Works)
	}
	if got := BoundedOdds(Chance{Up: 1 + 1e-15}, 0).Works; got != Exactly(1) {
		t.Errorf("with no gap, R is %+v", got)
	}
	near(t, "the width of the unknown", UnknownOdds().Fails.Width(), 1)
}

func TestArithmeticCombinesTheEndsAndKeepsTheWeakerMethod(t *testing.T) {
	bounded := Between(2, 4)
	sampled := Estimate{Value: 2, Low: 1, High: 4, Method: Sampled}
	for _, c := range [][2]Estimate{
		{Sum(Exactly(1), bounded), Between(3, 5)},
		{Product(bounded, sampled), {6, 2, 16, Sampled}},
		{Ratio(sampled, bounded), {2.0 / 3, 0.25, 2, Sampled}},
		{Ratio(bounded, Exactly(2)), Between(1, 2)},
		{Complement(Scaled(bounded, 0.125)), Between(0.5, 0.75)},
		{Clamped(sampled, 3, 3.5), {3, 3, 3.5, Sampled}},
	} {
		if c[0] != c[1] {
			t.Errorf("got %v, want %v", c[0], c[1])
		}
	}
}

func TestQueueGivesTheLeastRankAndThenTheNewest(t *testing.T) {
	var q Queue[string]
	for i, item := range []string{"third", "second", "last", "first"} {
		q.Add([]float64{2, 1, 3, 1}[i], item)
	}
	if ranks := slices.Sorted(q.Ranks()); q.Least() != 1 || !slices.Equal(ranks, []float64{1, 1, 2, 3}) {
		t.Errorf("the ranks are %v", ranks)
	}
	var got []string
	for q.Len() > 0 {
		_, item := q.Take()
		got = append(got, item)
	}
	if !slices.Equal(got, []string{"first", "second", "third", "last"}) {
		t.Errorf("the order is %v", got)
	}
}

func TestParallelDoesEachJobOnce(t *testing.T) {
	for _, threads := range []int{1, 3} {
		var sum atomic.Int64
		Parallel(threads, 100, func(worker, i int) {
			if worker < threads {
				sum.Add(int64(i))
			}
		})
		if sum.Load() != 4950 {
			t.Errorf("on %d threads the jobs sum to %d", threads, sum.Load())
		}
	}
}

func TestADeadlineIsTheTimeLimit(t *testing.T) {
	late, cancel := context.WithTimeout(t.Context(), -time.Second)
	defer cancel()
	cancelled, stop := context.WithCancel(t.Context())
	stop()
	if !errors.Is(Stopped(late), ErrTimeLimit) || !errors.Is(Stopped(cancelled), context.Canceled) {
		t.Errorf("the errors are %v and %v", Stopped(late), Stopped(cancelled))
	}
	if Remaining(late) > 0 || Remaining(t.Context()) != 24*time.Hour {
		t.Errorf("%v and %v are left", Remaining(late), Remaining(t.Context()))
	}
}
