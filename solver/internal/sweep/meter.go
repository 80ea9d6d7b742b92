package sweep

import (
	"context"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

// meter reports a sweep's progress, and predicts whether it will pass a limit.
type meter struct {
	options     Options
	weights     []float64
	done, total float64
	// peak gives the heaviest level from each one on.
	peak []float64
	last time.Time
}

func newMeter(spec *Spec, options Options) *meter {
	m := &meter{options: options, weights: spec.Weights, last: time.Now()}
	if m.weights == nil || options.Pruning.Most > 0 {
		m.weights = slices.Repeat([]float64{1}, len(spec.Variables))
	}
	m.peak = make([]float64, len(m.weights)+1)
	for level, weight := range slices.Backward(m.weights) {
		m.total += weight
		m.peak[level] = max(m.peak[level+1], weight)
	}
	return m
}

const (
	// predictFrom is the size from which a level says something about the later ones.
	predictFrom = 100_000
	// The weights are rough, so a limit counts as certain only when it is exceeded this many times.
	hopelessBy = 4
)

// passed notes the end of a level, and reports a limit that the sweep has no hope of keeping.
func (m *meter) passed(ctx context.Context, level int, c *cursor) error {
	weight := m.weights[level]
	took := time.Since(m.last)
	m.done += weight
	m.last = m.last.Add(took)
	if m.options.Progress != nil {
		m.options.Progress(m.done / m.total)
	}
	switch {
	case !m.options.GiveUpEarly || c.size < predictFrom:
		return nil
	case float64(c.need())*m.peak[level]/weight > hopelessBy*float64(m.options.Memory):
		return model.ErrMemoryLimit
	case took.Seconds()*(m.total-m.done)/weight > hopelessBy*model.Remaining(ctx).Seconds():
		return model.ErrTimeLimit
	default:
		return nil
	}
}
