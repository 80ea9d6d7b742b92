package sweep

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

func TestProgressFollowsTheWeights(t *testing.T) {
	p := newThreshold(1, 3, 5)
	spec := p.spec(true)
	spec.Weights = []float64{1, 5, 2}
	var progress []float64
	options := roomy(1)
	options.Progress = func(done float64) { progress = append(progress, done) }
	mustRun(t, spec, p.chances, options)
	if !slices.Equal(progress, []float64{0.125, 0.75, 1}) {
		t.Errorf("got %v", progress)
	}
}

func TestMeterGivesUpOnlyWithoutHope(t *testing.T) {
	for name, test := range map[string]struct {
		early  bool
		size   int
		growth float64
		took   time.Duration
		want   error
	}{
		"within limits":   {true, predictFrom, 2, 0, nil},
		"too large":       {true, predictFrom, 1e6, 0, model.ErrMemoryLimit},
		"too slow":        {true, predictFrom, 2, 1000 * time.Hour, model.ErrTimeLimit},
		"too soon to say": {true, predictFrom - 1, 1e6, 0, nil},
		"not asked to":    {false, predictFrom, 1e6, 0, nil},
	} {
		options := roomy(1)
		options.GiveUpEarly = test.early
		m := newMeter(&Spec{Weights: []float64{1, test.growth}}, options)
		m.last = m.last.Add(-test.took)
		if err := m.passed(t.Context(), 0, &cursor{size: test.size}); !errors.Is(err, test.want) {
			t.Errorf("%s: got %v, want %v", name, err, test.want)
		}
	}
}

func TestOnePauseAmongManySmallLevelsIsNoReasonToGiveUp(t *testing.T) {
	options := roomy(1)
	options.GiveUpEarly = true
	// Half of the levels have taken two hours, one of them in a pause. A context without a deadline has a day left.
	m := newMeter(&Spec{Weights: slices.Repeat([]float64{1}, 1000)}, options)
	m.done = 500
	m.began = m.began.Add(-2 * time.Hour)
	m.last = m.last.Add(-time.Hour)
	if err := m.passed(t.Context(), 500, &cursor{size: roughlyFrom}); err != nil {
		t.Error(err)
	}
}
