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
	peak        []float64
	began, last time.Time
}

func newMeter(spec *Spec, options Options) *meter {
	m := &meter{options: options, weights: spec.Weights, began: time.Now(), last: time.Now()}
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
	// Where time is short, a sweep cannot wait for that. It goes by smaller levels once it has had a part of its time.
	roughlyFrom, afterShare = 2000, 0.04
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
	late := m.last.Sub(m.began).Seconds() > afterShare*model.Remaining(ctx).Seconds()
	pace := took.Seconds() / weight
	if c.size < predictFrom {
		// One pause of the process can be many times a small level's time.
		pace = min(pace, m.last.Sub(m.began).Seconds()/m.done)
	}
	switch {
	case !m.options.GiveUpEarly || c.size < roughlyFrom || c.size < predictFrom && !late:
		return nil
	case float64(c.need())*m.peak[level]/weight > hopelessBy*float64(m.options.Memory):
		return model.ErrMemoryLimit
	case pace*(m.total-m.done) > hopelessBy*model.Remaining(ctx).Seconds():
		return model.ErrTimeLimit
	default:
		return nil
	}
}
