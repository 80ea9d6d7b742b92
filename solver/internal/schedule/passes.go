package schedule

import (
	"context"
	"time"
)

// Passes sizes the ever larger runs of a pruned sweep, so that the last one just fits the time.
type Passes struct {
	// Most is how many states a level may keep in the latest pass, or in the first if none has run.
	Most int
	took time.Duration
}

// NewPasses starts with a pass of a few milliseconds, for a sweep of so many levels.
func NewPasses(levels int) *Passes {
	const firstStates, fewest, most = 200_000, 16, 4096
	return &Passes{Most: min(max(firstStates/(levels+1), fewest), most)}
}

// Run calls sweep with the next limit on a level's states. It reports false if that failed, or if the time that is
// left allows no pass that is usefully larger than the last.
func (p *Passes) Run(ctx context.Context, sweep func(most int) error) bool {
	const growth, leastGrowth = 3, 1.25
	if p.took > 0 {
		factor := min(growth, float64(LastPass.Duration(ctx))/float64(p.took))
		if factor < leastGrowth {
			return false
		}
		p.Most = int(float64(p.Most) * factor)
	}
	began := time.Now()
	err := sweep(p.Most)
	p.took = time.Since(began)
	return err == nil
}
