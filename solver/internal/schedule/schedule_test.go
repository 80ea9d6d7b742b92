package schedule

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// withSeconds runs a test on a simulated clock, with a deadline.
func withSeconds(t *testing.T, seconds time.Duration, test func(ctx context.Context, t *testing.T)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), seconds*time.Second)
		defer cancel()
		test(ctx, t)
	})
}

func TestAShareIsOfTheTimeThatIsLeft(t *testing.T) {
	withSeconds(t, 10, func(ctx context.Context, t *testing.T) {
		time.Sleep(2 * time.Second)
		quarter, cancel := Share(0.25).Of(ctx)
		defer cancel()
		if got := model.Remaining(quarter); got != 2*time.Second {
			t.Errorf("a quarter of 8 s is %v", got)
		}
	})
}

func TestSharesOfATurn(t *testing.T) {
	for tasks, want := range map[int][3]Share{0: {1, 0.85, 1}, 1: {1, 0.85, 1}, 5: {0.2, 0.5, 0.4}} {
		turn := Turn{Own: 1, Later: Weight(max(tasks-1, 0))}
		if got := [3]Share{turn.Fair(), turn.Exact(), turn.Listing()}; got != want {
			t.Errorf("with %d tasks the shares are %v, want %v", tasks, got, want)
		}
	}
}

func TestHopelessFollowsTimeAndThreads(t *testing.T) {
	withSeconds(t, 10, func(ctx context.Context, t *testing.T) {
		if !Hopeless(ctx, 1.5e10, 1) || Hopeless(ctx, 1.5e10, 2) {
			t.Error("1.5e10 states should be beyond one thread in ten seconds, but not beyond two")
		}
	})
}

func TestPassesGrowUntilTheNextWouldNotFit(t *testing.T) {
	withSeconds(t, 10, func(ctx context.Context, t *testing.T) {
		passes := NewPasses(1999)
		var sizes []int
		sweep := func(most int) error {
			sizes = append(sizes, most)
			time.Sleep(time.Duration(most) * time.Millisecond)
			return nil
		}
		for more := true; more; {
			more = passes.Run(ctx, sweep)
		}
		// After 4 s the next pass may take 65% of the 6 s that are left.
		if want := []int{100, 300, 900, 2700, 3900}; !slices.Equal(sizes, want) {
			t.Errorf("the passes were %v, want %v", sizes, want)
		}
	})
}

func TestAFailedPassIsTheLast(t *testing.T) {
	if NewPasses(1).Run(t.Context(), func(int) error { return errors.New("no room") }) {
		t.Error("it would go on")
	}
}

// steady is a contender whose steps take 10 ms, and whose interval never changes.
func steady(estimate model.Estimate, steps *int) Contender {
	return Contender{
		Estimate: func() model.Estimate { return estimate },
		Step: func(context.Context) bool {
			*steps++
			time.Sleep(10 * time.Millisecond)
			return true
		},
	}
}

func never() bool { return false }

func TestRaceDividesTheTime(t *testing.T) {
	leader := model.Between(0.5, 0.501)
	for name, c := range map[string]struct {
		rival model.Estimate
		steps int // of 700
	}{
		"a close rival gets a seventh":          {model.Between(0.5, 0.502), 100},
		"one far behind is dropped at a tenth":  {model.Between(0, 1), 71},
		"an undefined interval is far behind":   {model.Between(math.NaN(), 1), 71},
		"a sampler that has seen nothing: half": {model.Estimate{High: 1, Method: model.Sampled}, 350},
	} {
		withSeconds(t, 14, func(ctx context.Context, t *testing.T) {
			var leaders, rivals int
			Turn{Own: 1, Later: 1}.Race(ctx, []Contender{steady(leader, &leaders), steady(c.rival, &rivals)}, never)
			if total := leaders + rivals; total < 700 || total > 701 || math.Abs(float64(rivals-c.steps)) > 1 {
				t.Errorf("%s: the leader had %d steps and the rival %d", name, leaders, rivals)
			}
		})
	}
}

func TestRaceEndsWhenSettledOrFinished(t *testing.T) {
	withSeconds(t, 1, func(ctx context.Context, t *testing.T) {
		var steps, heard int
		var done float64
		turn := Turn{Progress: func(part float64) { done = part }, Improved: func() { heard++ }}
		contender := steady(model.Between(0, 1), &steps)
		turn.Race(ctx, []Contender{contender}, func() bool { return steps == 3 })
		if steps != 3 || heard != 2 || done != 0.02 {
			t.Errorf("%d steps were made, %d were heard of, and %v was done", steps, heard, done)
		}
		contender.Step = func(context.Context) bool { steps++; return false }
		turn.Race(ctx, []Contender{contender}, never)
		if steps != 4 {
			t.Errorf("a contender that finishes at once made %d steps", steps-3)
		}
	})
}
