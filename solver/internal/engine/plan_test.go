package engine

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// tracedPlan has all three ways, and notes each that is used.
func tracedPlan(used *[]string, exactErr error) Plan {
	once := func(name string) []schedule.Contender {
		return []schedule.Contender{{
			Estimate: func() model.Estimate { return model.Between(0, 1) },
			Step: func(context.Context) bool {
				*used = append(*used, name)
				return false
			},
		}}
	}
	return Plan{
		Exact: func(context.Context) error {
			*used = append(*used, "exact")
			return exactErr
		},
		Bounds:   func(context.Context) ([]schedule.Contender, error) { return once("bounds"), nil },
		Sampling: func() []schedule.Contender { return once("sampling") },
	}
}

func TestEachMethodUsesOnlyItsOwnWays(t *testing.T) {
	want := map[string][2]string{ // where the exact way works, and where it fails
		"auto":      {"exact", "exact sampling bounds"},
		"frontier":  {"exact", "exact error"},
		"expansion": {"exact", "exact error"},
		"bounds":    {"bounds", "bounds"},
		"sample":    {"sampling", "sampling"},
	}
	for _, method := range Methods {
		for i, exactErr := range []error{nil, model.ErrTooWide} {
			var used []string
			err := method.Reliability.Run(t.Context(), schedule.Turn{}, tracedPlan(&used, exactErr))
			if errors.Is(err, model.ErrTooWide) {
				used = append(used, "error")
			}
			if got := strings.Join(used, " "); got != want[method.Name][i] {
				t.Errorf("%s used %q, want %q", method.Name, got, want[method.Name][i])
			}
		}
	}
}

func TestAPlanWithoutBoundsIsSolvedExactlyOrNotAtAll(t *testing.T) {
	var used []string
	plan := tracedPlan(&used, model.ErrMemoryLimit)
	plan.Bounds = nil
	if err := Certain.Run(t.Context(), schedule.Turn{}, plan); !errors.Is(err, model.ErrMemoryLimit) || len(used) != 1 {
		t.Errorf("it used %v, and gave %v", used, err)
	}
	plan.Sampling = nil
	if err := Sampled.Run(t.Context(), schedule.Turn{}, plan); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("sampling what cannot be sampled gave %v", err)
	}
}

func TestBoundsThatCannotStartSayWhyUnlessSamplingStandsIn(t *testing.T) {
	var used []string
	plan := tracedPlan(&used, model.ErrTimeLimit)
	plan.Bounds = func(context.Context) ([]schedule.Contender, error) { return nil, model.ErrTooWide }
	if err := Certain.Run(t.Context(), schedule.Turn{}, plan); !errors.Is(err, model.ErrTooWide) {
		t.Errorf("bounds gave %v", err)
	}
	if err := anything.Run(t.Context(), schedule.Turn{}, plan); err != nil {
		t.Errorf("auto gave %v", err)
	}
}

func TestAnExactAttemptLeavesTimeForWhatMayFollow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Second)
		defer cancel()
		timeOf := func(policy Policy) (given time.Duration) {
			measure := func(ctx context.Context) error {
				given = model.Remaining(ctx)
				return nil
			}
			if err := policy.Run(ctx, schedule.Turn{}, Plan{Exact: measure}); err != nil {
				t.Fatal(err)
			}
			return given
		}
		auto := timeOf(anything)
		if alone := timeOf(sweepOnly); auto != 85*time.Second || alone != 100*time.Second {
			t.Errorf("auto had %v, and the sweep alone %v", auto, alone)
		}
	})
}

func TestASlowUpdateComesRarely(t *testing.T) {
	updatesOf := func(slow bool) (updates int) {
		synctest.Test(t, func(t *testing.T) {
			steps := 0
			step := func(context.Context) bool {
				time.Sleep(110 * time.Millisecond)
				steps++
				return steps < 10
			}
			sampling := func() []schedule.Contender {
				return []schedule.Contender{{Step: step, Estimate: func() model.Estimate { return model.Exactly(1) }}}
			}
			plan := Plan{Sampling: sampling, SlowUpdate: slow, Update: func() { updates++ }}
			if err := Sampled.Run(t.Context(), schedule.Turn{}, plan); err != nil {
				t.Fatal(err)
			}
		})
		return updates
	}
	got := [2]int{updatesOf(false), updatesOf(true)}
	if want := [2]int{11, 3}; got != want {
		t.Errorf("the updates were %v, want %v", got, want)
	}
}
